use combirank::BigUint;
use combirank::counting::*;

#[test]
fn every_method_for_blocks_agrees_with_the_triangle() {
    let mut row = vec![BigUint::ONE];
    for n in 1..=700 {
        row.push(BigUint::ZERO);
        row = (0..=n)
            .map(|k| if k == 0 { BigUint::ZERO } else { &row[k] * k + &row[k - 1] })
            .collect();
        if n % 7 == 0 {
            assert_eq!(bell::<BigUint>(n), Ok(row.iter().sum()));
        }
        if n == 150 || n == 700 {
            (0..=n).for_each(|k| assert_eq!(stirling2(n, k).as_ref(), Ok(&row[k]), "{n} {k}"));
        }
    }
}

/// The residues are those of FLINT's answers.
#[test]
fn big_counts_match_flint() {
    let residue = |count: Result<BigUint, _>| count.map(|count| count % 1_000_000_007u32);
    assert_eq!(residue(partitions(1_000_000)), Ok(419_139_981u32.into()));
    assert_eq!(residue(partitions(100_000_000)), Ok(524_037_933u32.into()));
    assert_eq!(residue(bell(10_000)), Ok(540_831_483u32.into()));
    assert_eq!(residue(stirling2(10_000, 5000)), Ok(909_305_378u32.into()));
}
