//! Constraints of every kind, each with the same condition said plainly.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::{RangeBounds, RangeInclusive};
use std::rc::Rc;

use combirank::constraint::{self, Constraint, Outline};
use rand::{RngExt, SeedableRng, rngs::StdRng};

/// One type for every constraint, so that each family's search is compiled once.
pub type Rule = Box<dyn Constraint<State = usize>>;

type Filter = dyn Fn(&[usize]) -> bool;

#[derive(Clone)]
pub struct Case {
    pub rule: Rc<dyn Fn() -> Rule>,
    pub meets: Rc<Filter>,
}

/// A constraint whose states are replaced by their numbers.
struct Numbered<K: Constraint> {
    inner: K,
    numbers: RefCell<HashMap<K::State, usize>>,
    states: RefCell<Vec<K::State>>,
}

impl<K: Constraint> Numbered<K> {
    fn number(&self, state: K::State) -> usize {
        *self.numbers.borrow_mut().entry(state).or_insert_with_key(|state| {
            self.states.borrow_mut().push(state.clone());
            self.states.borrow().len() - 1
        })
    }
}

impl<K: Constraint> Constraint for Numbered<K> {
    type State = usize;

    fn start(&self) -> usize {
        self.number(self.inner.start())
    }

    fn step(&self, &i: &usize, position: usize, element: usize) -> Option<usize> {
        let next = self.inner.step(&self.states.borrow()[i], position, element)?;
        Some(self.number(next))
    }

    fn accepts(&self, &i: &usize) -> bool {
        self.inner.accepts(&self.states.borrow()[i])
    }

    fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
        self.inner.prepare(outline)
    }

    fn next_bounds(&self, &i: &usize, position: usize) -> RangeInclusive<usize> {
        self.inner.next_bounds(&self.states.borrow()[i], position)
    }

    fn is_settled(&self, &i: &usize) -> bool {
        self.inner.is_settled(&self.states.borrow()[i])
    }
}

fn case<K: Constraint + 'static>(
    make: impl Fn() -> K + 'static,
    meets: impl Fn(&[usize]) -> bool + 'static,
) -> Case {
    let rule = move || -> Rule {
        Box::new(Numbered {
            inner: make(),
            numbers: RefCell::default(),
            states: RefCell::default(),
        })
    };
    Case { rule: Rc::new(rule), meets: Rc::new(meets) }
}

/// No tested family has more elements, or longer items.
const MOST: usize = 20;

fn sums(weights: [i64; MOST], range: impl RangeBounds<i64> + Clone + 'static) -> [Case; 2] {
    let widen = |&end: &i64| i128::from(end);
    let bounds = (range.start_bound().map(widen), range.end_bound().map(widen));
    let same = range.clone();
    let weight = move |i: usize| i128::from(weights[i]);
    [
        case(
            move || constraint::weighted_sum(&weights, same.clone()),
            move |item| bounds.contains(&item.iter().map(|&e| weight(e)).sum()),
        ),
        case(
            move || constraint::dot(&weights, range.clone()),
            move |item| {
                bounds.contains(&item.iter().enumerate().map(|(i, &e)| weight(i) * e as i128).sum())
            },
        ),
    ]
}

/// Open quotas are wide, so these fill more than one word.
fn quotas(rng: &mut StdRng) -> Case {
    let categories = [(); MOST].map(|()| rng.random_range(0..4));
    let quotas = [(); 4].map(|()| {
        rng.random_range(0..5) / 3..=[1, 2, 3, 1 << 40, usize::MAX][rng.random_range(0..5)]
    });
    let rule = constraint::quotas(&categories, &quotas);
    let number = move |item: &[usize], c| item.iter().filter(|&&e| categories[e] == c).count();
    case(move || rule.clone(), move |item| (0..4).all(|c| quotas[c].contains(&number(item, c))))
}

/// A random table gives the next state. 0 refuses, and the odd ones accept.
fn machine(rng: &mut StdRng) -> Case {
    let table = [(); 5 * 3 * 7].map(|()| rng.random_range(0..10usize).div_ceil(3));
    let step = move |&state: &usize, position: usize, element: usize| {
        Some(table[(state * 3 + position % 3) * 7 + element % 7]).filter(|&next| next > 0)
    };
    let last =
        move |item: &[usize]| item.iter().enumerate().try_fold(1, |s, (i, &e)| step(&s, i, e));
    case(
        move || constraint::from_fn(1, step, |state| state % 2 == 1),
        move |item| last(item).is_some_and(|state| state % 2 == 1),
    )
}

fn conflicts(elements: usize, rng: &mut StdRng) -> Case {
    let pairs = [(); 3].map(|()| [(); 2].map(|()| rng.random_range(0..elements.max(1))).into());
    let pairs: Vec<(usize, usize)> = pairs.into_iter().filter(|(a, b)| a != b).collect();
    let rule = constraint::conflicts(&pairs);
    case(
        move || rule.clone(),
        move |item| !pairs.iter().any(|(a, b)| item.contains(a) && item.contains(b)),
    )
}

fn simple_cases(elements: usize, rng: &mut StdRng) -> Vec<Case> {
    let mut cases = Vec::new();
    for low in 0..14 {
        let high = low + rng.random_range(0..6);
        let total = |item: &[usize]| item.iter().sum::<usize>();
        cases.extend([
            case(
                move || constraint::sum(low..high),
                move |item| (low..high).contains(&total(item)),
            ),
            case(move || constraint::sum(low..), move |item| total(item) >= low),
            case(move || constraint::sum(..=high), move |item| total(item) <= high),
        ]);

        let weights = [(); MOST].map(|()| rng.random_range(-6..=6) + low as i64 % 3 * 4 - 4);
        let low = low as i64 - 7;
        let high = high as i64 - 7;
        cases.extend(
            [sums(weights, low..=high), sums(weights, low..), sums(weights, ..high)].concat(),
        );
        cases.push(case(
            move || constraint::sum_by(&weights, |weight| weight % 2 == 0, ..=high / 4),
            move |item| item.iter().filter(|&&e| weights[e] % 2 == 0).count() as i64 <= high / 4,
        ));

        let low = low / 2;
        let high = high / 2;
        cases.push(case(
            move || constraint::differences(low..=high),
            move |item| {
                item.windows(2)
                    .all(|pair| (low..=high).contains(&(pair[1] as i64 - pair[0] as i64)))
            },
        ));
        cases.extend([quotas(rng), machine(rng), conflicts(elements, rng)]);
    }
    let ends = std::array::from_fn(|i| [i64::MAX, i64::MIN, i64::MAX, 1, i64::MIN][i % 5]);
    cases.extend(
        [sums(ends, ..), sums(ends, -3..=3), sums(ends, i64::MAX..), sums(ends, ..i64::MIN)]
            .concat(),
    );
    for run in 0..4 {
        cases.push(case(
            move || constraint::max_run(run),
            move |item| item.chunk_by(|a, b| a == b).all(|same| same.len() <= run),
        ));
        let allowed = move |position, element| (position + 2 * element) % 5 != run;
        cases.push(case(
            move || constraint::allowed(allowed),
            move |item| item.iter().enumerate().all(|(i, &e)| allowed(i, e)),
        ));
    }
    cases
}

/// Rules of rules, nested to this depth.
fn nested(depth: usize, simple: &[Case], rng: &mut StdRng) -> Case {
    let (Some(depth), operator) = (depth.checked_sub(1), rng.random_range(0..7)) else {
        return simple[rng.random_range(0..simple.len())].clone();
    };
    let len = [2, 2, 2, 1, 1].get(operator).map_or_else(|| rng.random_range(0..4), |&len| len);
    let parts = Vec::from_iter((0..len).map(|_| nested(depth, simple, rng)));
    let (rules, meets): (Vec<_>, Vec<_>) =
        parts.into_iter().map(|part| (part.rule, part.meets)).unzip();
    let met = move |item: &[usize]| meets.iter().filter(|meets| meets(item)).count();
    match operator {
        0 => case(move || rules[0]().and(rules[1]()), move |item| met(item) == 2),
        1 | 2 => case(move || rules[0]().or(rules[1]()), move |item| met(item) > 0),
        3 | 4 => case(move || constraint::not(rules[0]()), move |item| met(item) == 0),
        _ => case(
            move || constraint::all(rules.iter().map(|rule| rule())),
            move |item| met(item) == len,
        ),
    }
}

/// The cases for a family that has so many elements.
pub fn cases(elements: usize) -> Vec<Case> {
    let mut rng = StdRng::seed_from_u64(1);
    let simple = simple_cases(elements, &mut rng);
    let nested = Vec::from_iter((0..300).map(|i| nested(1 + i % 3, &simple, &mut rng)));
    [simple, nested].concat()
}
