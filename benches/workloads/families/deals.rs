//! Deals against code by hand that keeps a mask of the cards used, and their classes.

use std::hint::black_box;

use combirank::{Combinations, Deals, Space, binomial};

use crate::harness::{Race, Sides};
use crate::workloads::checks::same_answer;
use crate::workloads::{RANKS, len, listing, random_ranks, unranking};

const BY_HAND: &str = "by hand, with a mask of the cards used";
const YARDSTICK: &str = "our `unrank_into` C(200,10)";
const FLOP: &[usize] = &[2, 3];
const RIVER: &[usize] = &[2, 3, 1, 1];

pub fn races() -> Vec<Race> {
    let mut races = vec![
        Race::new("`rank` hands of 2, 3, 1, 1", YARDSTICK, 2.0, || {
            let (space, all) = (deals(RIVER), random_deals(RIVER));
            Sides::new(
                RANKS,
                move || _ = black_box(sum_over(&all, |deal| space.rank(deal).unwrap())),
                yardstick(),
            )
        }),
        Race::new("`rank` hands of 2, 3", BY_HAND, 0.5, || {
            let (space, all, same, table) =
                (deals(FLOP), random_deals(FLOP), random_deals(FLOP), pascal());
            let ours = move || sum_over(&all, |deal| space.rank(deal).unwrap());
            same_answer(RANKS, ours, move || sum_over(&same, |deal| rank(&table, deal)))
        }),
        Race::new("`unrank_into` hands of 2, 3", BY_HAND, 1.0, || {
            let (ranks, table) = (random_ranks(deals(FLOP).count()), pascal());
            assert_eq!(deals(FLOP).unrank(ranks[0]).unwrap(), unrank(&table, ranks[0]));
            let by_hand = move || ranks.iter().for_each(|&m| _ = black_box(unrank(&table, m)));
            Sides::new(RANKS, unranking(deals(FLOP)), by_hand)
        }),
        race!(
            "hands of 2, 3",
            "by hand, with a mask of the cards used",
            0.9,
            Deals::<u64>::new(52, FLOP),
            list(52)
        ),
    ];
    for (name, sizes) in [("2, 3", FLOP), ("2, 3, 1, 1", RIVER), ("2, 5", &[2, 5])] {
        races.push(Race::new(format!("`orbit_rank` {name} up to 4 suits"), YARDSTICK, 0.6, || {
            let (classes, all) = (deals(sizes).up_to_suits(4).unwrap(), random_deals(sizes));
            let ours =
                move || _ = black_box(sum_over(&all, |deal| classes.orbit_rank(deal).unwrap()));
            Sides::new(RANKS, ours, yardstick())
        }));
        races.push(Race::new(
            format!("`unrank_into` classes of {name} up to 4 suits"),
            YARDSTICK,
            0.4,
            || Sides::new(RANKS, unranking(deals(sizes).up_to_suits(4).unwrap()), yardstick()),
        ));
    }
    races
}

fn deals(sizes: &[usize]) -> Deals {
    Deals::new(52, sizes).unwrap()
}

fn yardstick() -> impl FnMut() {
    unranking(Combinations::<u64>::new(200, 10).unwrap())
}

/// One after another.
fn random_deals(sizes: &[usize]) -> Vec<usize> {
    let space = deals(sizes);
    random_ranks(space.count()).iter().flat_map(|m| space.unrank(m).unwrap()).collect()
}

#[inline(always)]
fn sum_over(deals: &[usize], rank: impl Fn(&[usize]) -> u64) -> u64 {
    deals.chunks(deals.len() / RANKS).map(|deal| rank(black_box(deal))).sum()
}

type Pascal = [[u64; 4]; 53];

fn pascal() -> Pascal {
    std::array::from_fn(|n| std::array::from_fn(|k| binomial::choose(n, k).unwrap()))
}

fn rank(choose: &Pascal, deal: &[usize]) -> u64 {
    let (mut rank, mut used, mut n) = (0, 0u64, 52);
    for hand in [&deal[..2], &deal[2..5]] {
        let (k, mut after) = (hand.len(), 0);
        for (i, &card) in hand.iter().enumerate() {
            after += choose[n - 1 - card + (used & ((1 << card) - 1)).count_ones() as usize][k - i];
        }
        hand.iter().for_each(|card| used |= 1 << card);
        (rank, n) = ((rank + 1) * choose[n][k] - 1 - after, n - k);
    }
    rank
}

fn unrank(choose: &Pascal, rank: u64) -> [usize; 5] {
    let (mut deal, flops) = ([0; 5], choose[50][3]);
    for (start, n, k, rank) in [(0, 52, 2, rank / flops), (2, 50, 3, rank % flops)] {
        let (mut after, mut above) = (choose[n][k] - 1 - rank, n);
        for i in 0..k {
            above -= 1;
            while choose[above][k - i] > after {
                above -= 1;
            }
            after -= choose[above][k - i];
            deal[start + i] = deal[..start]
                .iter()
                .fold(n - 1 - above, |card, &used| card + usize::from(used <= card));
        }
    }
    deal
}

fn list(n: usize, visit: &mut impl FnMut(&[usize])) {
    fn each(mut cards: u64, mut visit: impl FnMut(usize, u64)) {
        while cards != 0 {
            let card = cards.trailing_zeros() as usize;
            cards &= cards - 1;
            visit(card, cards);
        }
    }
    let deck = (1 << n) - 1;
    each(deck, |a, above| {
        each(above, |b, _| {
            each(deck ^ 1 << a ^ 1 << b, |c, above| {
                each(above, |d, above| each(above, |e, _| visit(&[a, b, c, d, e])))
            });
        });
    });
}
