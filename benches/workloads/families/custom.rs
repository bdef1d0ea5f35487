//! A user's own family, against a recursion and a descent on the same table.

use std::hint::black_box;

use combirank::{Custom, Family, Space};

use crate::harness::{Race, Sides};
use crate::workloads::{RANKS, len, listing, random_ranks, unranking};

/// By position and then by height, the ways to finish a path of steps down, level and up.
#[derive(Clone, Debug)]
struct Motzkin(Vec<Vec<u64>>);

impl Motzkin {
    fn new(len: usize) -> Self {
        let mut ways = vec![vec![0; len + 2]; len + 1];
        ways[len][0] = 1;
        for (position, height) in (0..len).rev().flat_map(|p| (0..=p).map(move |h| (p, h))) {
            ways[position][height] =
                ways[position + 1][height.max(1) - 1..=height + 1].iter().sum();
        }
        Self(ways)
    }

    fn list(&self, item: &mut [usize], position: usize, height: usize) {
        if position == item.len() {
            black_box(&*item);
            return;
        }
        for step in usize::from(height == 0)..3 {
            if self.0[position + 1][height + step - 1] > 0 {
                item[position] = step;
                self.list(item, position + 1, height + step - 1);
            }
        }
    }

    fn unrank(&self, mut rank: u64, item: &mut [usize]) {
        let mut height = 0;
        for (slot, ways) in item.iter_mut().zip(&self.0[1..]) {
            let mut step = usize::from(height == 0);
            while rank >= ways[height + step - 1] {
                rank -= ways[height + step - 1];
                step += 1;
            }
            (*slot, height) = (step, height + step - 1);
        }
    }
}

impl Family for Motzkin {
    type State = usize;
    type Count = u64;

    fn length(&self) -> usize {
        self.0.len() - 1
    }

    fn universe(&self) -> usize {
        3
    }

    fn start(&self) -> usize {
        0
    }

    fn step(&self, height: &usize, _: usize, step: usize) -> Option<usize> {
        (height + step).checked_sub(1)
    }

    fn completions(&self, &height: &usize, position: usize) -> u64 {
        self.0[position][height]
    }
}

pub fn races() -> Vec<Race> {
    let inputs =
        |len| (Custom::new(Motzkin::new(black_box(len))).unwrap(), Motzkin::new(len), vec![0; len]);
    let unrank = |steps| {
        Race::new(format!("`unrank_into` Motzkin paths of {steps}"), "a descent", 0.5, move || {
            let (space, table, mut item) = inputs(steps);
            let ranks = random_ranks(space.count());
            table.unrank(ranks[0], &mut item);
            assert_eq!(space.rank(&item), Ok(ranks[0]));
            Sides::new(RANKS, unranking(space), move || {
                ranks.iter().for_each(|&rank| table.unrank(rank, black_box(&mut item)))
            })
        })
    };
    let list = Race::new("`for_each` Motzkin paths of 20", "a recursion", 0.5, move || {
        let (space, table, mut item) = inputs(20);
        Sides::new(len(&space), listing(space), move || table.list(&mut item, 0, 0))
    });
    vec![list, unrank(20), unrank(45)]
}
