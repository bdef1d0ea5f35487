//! `such_that` against a memoised recursion in a standard hash map.

use std::collections::HashMap;
use std::hash::Hash;
use std::hint::black_box;
use std::ops::Range;
use std::rc::Rc;

use combirank::constraint::Constrained;
use combirank::constraint::{self, Constraint};
use combirank::space::PrefixTree;
use combirank::*;

use crate::harness::{Race, Sides};
use crate::workloads::{len, random_ranks, stepping, unranking};

const MEMOISED: &str = "memoised recursion";
/// Fewer than usual, because the baseline is slow.
const RANKS: usize = 2000;

/// Sequences of `k` elements, as a program for one problem would count them.
struct Problem<S, W> {
    k: usize,
    start: S,
    /// The elements to try at a position, from one above the last.
    elements: Box<dyn Fn(usize, usize) -> Range<usize>>,
    /// Whether the last element matters.
    rising: bool,
    memo: HashMap<(u8, u8, S), W>,
}

impl<S: Copy + Eq + Hash, W: Count> Problem<S, W> {
    fn rising(n: usize, k: usize, start: S) -> Self {
        let elements = Box::new(move |position, from| from..n - (k - 1 - position));
        Self { k, start, elements, rising: true, memo: HashMap::new() }
    }

    fn free(n: usize, k: usize, start: S) -> Self {
        Self { k, start, elements: Box::new(move |_, _| 0..n), rising: false, memo: HashMap::new() }
    }

    /// `step` refuses at the last position too, if the item does not meet the rule.
    fn count(
        &mut self,
        step: &impl Fn(S, usize, usize) -> Option<S>,
        position: usize,
        from: usize,
        state: S,
    ) -> W {
        if position == self.k {
            return W::one();
        }
        let key = (position as u8, if self.rising { from as u8 } else { 0 }, state);
        if let Some(known) = self.memo.get(&key) {
            return known.clone();
        }
        let mut ways = W::zero();
        for element in (self.elements)(position, from) {
            if let Some(next) = step(state, position, element) {
                ways += self.count(step, position + 1, element + 1, next);
            }
        }
        self.memo.insert(key, ways.clone());
        ways
    }

    fn unrank(
        &mut self,
        step: &impl Fn(S, usize, usize) -> Option<S>,
        mut rank: W,
        item: &mut Vec<usize>,
    ) {
        let (mut state, mut from) = (self.start, 0);
        item.clear();
        for position in 0..self.k {
            for element in (self.elements)(position, from) {
                let Some(next) = step(state, position, element) else { continue };
                let ways = self.count(step, position + 1, element + 1, next);
                if rank < ways {
                    item.push(element);
                    (state, from) = (next, element + 1);
                    break;
                }
                rank -= ways;
            }
        }
    }
}

fn both<B: PrefixTree, S: Copy + Eq + Hash + 'static>(
    name: &str,
    targets: [f64; 2],
    ours: impl Fn() -> Result<Constrained<B>, Error> + Clone + 'static,
    problem: fn() -> Problem<S, B::Count>,
    step: impl Fn(S, usize, usize) -> Option<S> + Clone + 'static,
) -> [Race; 2] {
    let (same, same_step) = (ours.clone(), step.clone());
    [
        Race::new(format!("build {name}"), MEMOISED, targets[0], move || {
            Sides::new(
                1,
                move || _ = black_box(same().unwrap()),
                move || {
                    let mut problem = black_box(problem());
                    black_box(problem.count(&same_step, 0, 0, problem.start));
                },
            )
        }),
        Race::new(format!("`unrank_into` {name}"), MEMOISED, targets[1], move || {
            let (space, mut problem, mut item, mut theirs) =
                (ours().unwrap(), problem(), Vec::new(), Vec::new());
            assert_eq!(space.count(), problem.count(&step, 0, 0, problem.start));
            let ranks = random_ranks(space.count())[..RANKS].to_vec();
            for m in &ranks {
                problem.unrank(&step, m.clone(), &mut theirs);
                assert_eq!(space.unrank(m).unwrap(), theirs);
            }
            let same = ranks.clone();
            Sides::new(
                RANKS,
                move || {
                    ranks.iter().for_each(|m| space.unrank_into(m, black_box(&mut item)).unwrap())
                },
                move || {
                    same.iter()
                        .for_each(|m| problem.unrank(&step, m.clone(), black_box(&mut theirs)))
                },
            )
        }),
    ]
}

fn tickets() -> Result<Constrained<Combinations>, Error> {
    Combinations::new(black_box(49), 6)?.such_that(constraint::sum(144..=144))
}

pub fn races() -> Vec<Race> {
    const QUOTAS: [u8; 5] = [1, 2, 3, 2, 1];
    let table = |n: i64, f: fn(i64) -> i64| Rc::new(Vec::from_iter((0..n).map(f)));
    let (points, costs) =
        (table(52, |e| (e % 13 - 8).max(0)), table(200, |e| 30 + (7 * e * e + 13 * e) % 71));
    let cap = constraint::weighted_sum(&costs, ..=500);
    let classes = constraint::quotas(
        &Vec::from_iter((0..200).map(|e| e % 5)),
        &QUOTAS.map(|q| q.into()..=q.into()),
    );
    let (strength, rules) = (constraint::weighted_sum(&points, 15..=17), cap.clone().and(classes));
    let within_cap = move |sum: u16, position: usize, e: usize| {
        Some(sum + costs[e] as u16).filter(|&sum| sum + 30 * (8 - position as u16) <= 500)
    };
    let also_within_cap = within_cap.clone();
    let pairs = [
        both(
            "6 of 49 with sum 144",
            [5.0; 2],
            tickets,
            || Problem::rising(49, 6, 0u16),
            |sum, position, e| {
                Some(sum + e as u16).filter(|&sum| sum <= 144 && (position < 5 || sum == 144))
            },
        ),
        both(
            "13 of 52 with 15 to 17 points",
            [5.0; 2],
            move || Combinations::<u64>::new(52, 13)?.such_that(strength.clone()),
            || Problem::rising(52, 13, 0u16),
            move |sum, position, e| {
                Some(sum + points[e] as u16)
                    .filter(|&sum| sum <= 17 && (position < 12 || sum >= 15))
            },
        ),
        both(
            "9 of 200 under a cap",
            [5.0; 2],
            move || Combinations::<u64>::new(200, 9)?.such_that(cap.clone()),
            || Problem::rising(200, 9, 0u16),
            within_cap,
        ),
        both(
            "9 of 200 under a cap and five quotas",
            [5.0; 2],
            move || Combinations::<u64>::new(200, 9)?.such_that(rules.clone()),
            || Problem::rising(200, 9, (0u16, 0u16)),
            move |(sum, taken), position, e| {
                let has_room = (taken >> (2 * (e % 5)) & 3) < QUOTAS[e % 5].into();
                Some((
                    also_within_cap(sum, position, e).filter(|_| has_room)?,
                    taken + (1 << (2 * (e % 5))),
                ))
            },
        ),
        both(
            "DNA words of 100",
            [1.0, 2.0],
            || {
                let balanced = constraint::weighted_sum(&[0, 1, 1, 0], 40..=60);
                Product::<BigUint>::new(&[4; 100])?.such_that(balanced.and(constraint::max_run(3)))
            },
            || Problem::free(4, 100, (0u8, 0u8, 0u8)),
            |(gc, last, run), position, e| {
                let (gc, run) =
                    (gc + u8::from(e == 1 || e == 2), if e as u8 == last { run + 1 } else { 1 });
                (run <= 3 && gc <= 60 && gc + (99 - position as u8) >= 40)
                    .then_some((gc, e as u8, run))
            },
        ),
        both(
            "ménage permutations of 18",
            [1.0, 2.0],
            || {
                Permutations::<u64>::new(18)?
                    .such_that(constraint::allowed(|p, e| e != p && e != (p + 1) % 18))
            },
            || Problem::free(18, 18, 0u32),
            |used, p, e| {
                (used >> e & 1 == 0 && e != p && e != (p + 1) % 18).then_some(used | 1 << e)
            },
        ),
    ];
    pairs.into_iter().flatten().chain([ranking(), cursor(), listing(), subset_sums()]).collect()
}

fn ranking() -> Race {
    Race::new("`rank` 6 of 49 with sum 144", "our `unrank_into`", 1.5, || {
        let space = tickets().unwrap();
        let items =
            Vec::from_iter(random_ranks(space.count()).iter().map(|m| space.unrank(m).unwrap()));
        let theirs = unranking(space.clone());
        Sides::new(
            items.len(),
            move || items.iter().for_each(|item| _ = black_box(space.rank(item).unwrap())),
            theirs,
        )
    })
}

fn cursor() -> Race {
    Race::new("`cursor` 6 of 49 with sum 144", "our `for_each`", 0.5, || {
        let space = tickets().unwrap();
        Sides::new(len(&space), stepping(space.clone()), crate::workloads::listing(space))
    })
}

fn listing() -> Race {
    Race::new("build and list 6 of 49 with sum 144", "our `for_each` with a filter", 10.0, || {
        let all = Combinations::<u64>::new(49, 6).unwrap();
        Sides::new(
            len(&tickets().unwrap()),
            || tickets().unwrap().for_each(|item| _ = black_box(item)),
            move || {
                all.for_each(|item| {
                    if item.iter().sum::<usize>() == 144 {
                        black_box(item);
                    }
                });
            },
        )
    })
}

fn subset_sums() -> Race {
    Race::new(
        "build and list 8 of 50 kinds with a given sum",
        "our `walk` with a bound",
        1.0,
        || {
            let mut weights =
                Vec::from_iter((0..50i64).map(|i| (i * i * i * 37 + i * 101) % 4001 - 2000));
            weights.sort_unstable();
            let all =
                MultisetCombinations::<u64>::new(&Vec::from_iter((0..50).map(|i| 1 + i % 5)), 8)
                    .unwrap();
            let (space, rule) = (all.clone(), constraint::weighted_sum(&weights, 1234..=1234));
            let ours = move || {
                let mut found = 0;
                space
                    .such_that(rule.clone())
                    .unwrap()
                    .for_each(|item| found += black_box(item).len() / 8);
                found
            };
            let theirs = move || {
                let (mut found, mut sums) = (0, [0; 9]);
                all.walk(|prefix| {
                    let (len, weight) = (prefix.len(), weights[prefix[prefix.len() - 1]]);
                    sums[len] = sums[len - 1] + weight;
                    let (missing, left) = (1234 - sums[len], 8 - len as i64);
                    if missing < left * weight || missing > left * weights[49] {
                        return Step::Skip;
                    }
                    found += black_box(prefix).len() / 8;
                    Step::Descend
                });
                found
            };
            assert_eq!(ours(), theirs());
            Sides::new(ours(), move || _ = ours(), move || _ = theirs())
        },
    )
}
