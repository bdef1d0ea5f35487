//! Two ways to index chess positions up to symmetry: by the kings alone, or by all the pieces.

use std::hint::black_box;

use combirank::symmetry::Orbits;
use combirank::{Deals, MultisetPermutations, Product, RankMap, Space, Symmetry};

use super::{RANKS, random_ranks};
use crate::harness::{Race, Sides};

pub fn races() -> Vec<Race> {
    let name = "look up four chess pieces, by the kings' class";
    vec![Race::new(name, "`canonicalize`, and `representatives`", None, look_ups)]
}

/// Each piece is a letter, and the last letter is an empty square.
fn boards(pieces: usize) -> Orbits {
    let counts = [vec![1; pieces], vec![64 - pieces]].concat();
    MultisetPermutations::new(&counts).unwrap().up_to(&Symmetry::grid(8, 8).unwrap()).unwrap()
}

fn board(squares: &[usize]) -> [usize; 64] {
    let mut board = [squares.len(); 64];
    squares.iter().enumerate().for_each(|(piece, &square)| board[square] = piece);
    board
}

fn look_ups() -> Sides {
    let deals = |pieces| Deals::<u64>::new(64, &vec![1; pieces]).unwrap();
    let ranks = random_ranks(deals(4).count());
    let positions = Vec::from_iter(ranks.iter().map(|rank| deals(4).unrank(rank).unwrap()));
    let copies = positions.clone();

    let kings = boards(2);
    let classes = Vec::from_iter(&kings);
    let class_and_turn = |squares: &[usize]| {
        let mut board = board(squares).to_vec();
        let turn = kings.transporter(&board).unwrap().0;
        kings.canonicalize(&mut board).unwrap();
        (classes.binary_search(&board).unwrap(), turn)
    };
    let by_kings = RankMap::from_fn(&deals(2), class_and_turn).unwrap();
    let keys = Product::new(&[classes.len()]).unwrap().times(&deals(2)).unwrap();
    let table = RankMap::from_fn(&keys, |key| key[1] as u8).unwrap();
    let ours = move || {
        for squares in &positions {
            let (class, turn) = &by_kings[&squares[..2]];
            black_box(table[[*class, turn[squares[2]], turn[squares[3]]]]);
        }
    };

    let all = boards(4);
    let exact = RankMap::from_fn(&all.representatives().unwrap(), |board| board[0] as u8).unwrap();
    let by_all = move || {
        for squares in &copies {
            let mut board = board(squares);
            all.canonicalize(&mut board).unwrap();
            black_box(exact[board]);
        }
    };
    Sides::new(RANKS, ours, by_all)
}
