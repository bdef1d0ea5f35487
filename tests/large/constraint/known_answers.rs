//! Counts and items that are known from brute force or a separate dynamic program.

use combirank::*;

#[test]
fn the_formulas_of_a_mass() {
    let atoms = [12_000_000, 14_003_074, 15_994_915, 30_973_762, 31_972_071, 1_007_825];
    for (mass, error, right) in [(390_222_684, 3902, 470), (1_370_562_660, 13_705, 502_116)] {
        let counts = Product::<u64>::new(&atoms.map(|atom| ((mass + error) / atom + 1) as usize));
        let near = constraint::dot(&atoms, mass - error..=mass + error);
        assert_eq!(counts.unwrap().iter_such_that(near).unwrap().count(), right);
    }
}
