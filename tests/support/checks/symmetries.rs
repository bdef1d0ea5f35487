//! Groups that the crate has no constructor for.

use combirank::Symmetry;

use crate::oracle::Item;

/// The sites of a face-centred cubic crystal with so many `cells` each way, and its symmetries.
pub fn crystal(cells: usize) -> (usize, Vec<Item>) {
    let side = 2 * cells;
    let all = itertools::iproduct!(0..side, 0..side, 0..side).map(<[usize; 3]>::from);
    let sites = Vec::from_iter(all.filter(|site| site.iter().sum::<usize>() % 2 == 0));
    let moved = |which: usize, [x, y, z]: [usize; 3]| {
        let image = [[y, z, x], [y, x, z], [side - x, y, z], [x + 1, y + 1, z]][which];
        sites.binary_search(&image.map(|c| c % side)).unwrap()
    };
    (sites.len(), (0..4).map(|which| sites.iter().map(|&s| moved(which, s)).collect()).collect())
}

pub fn crystal_symmetry(cells: usize) -> Symmetry {
    let (n, generators) = crystal(cells);
    Symmetry::new(n, &generators).unwrap()
}

/// The orders of so many `vertices`, as they act on pairs.
pub fn on_pairs(vertices: usize) -> Vec<Item> {
    let pairs = crate::oracle::combinations(vertices, 2);
    let moved = |image: &dyn Fn(usize) -> usize| {
        let place = |a: usize, b: usize| pairs.binary_search(&vec![a.min(b), a.max(b)]).unwrap();
        pairs.iter().map(|pair| place(image(pair[0]), image(pair[1]))).collect()
    };
    vec![moved(&|v| (v + 1) % vertices), moved(&|v| if v < 2 { 1 - v } else { v })]
}
