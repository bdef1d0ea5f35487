use combirank::space::{Change, UnitChanges};
use combirank::*;

use crate::checks::over::check_over;
use crate::laws::spot_check;
use crate::oracle::Item;

/// Each value of the first position is followed by the code of the rest, reversed every other time.
fn reflected(radices: &[usize]) -> Vec<Item> {
    let Some((&radix, rest)) = radices.split_first() else { return vec![vec![]] };
    let mut items = Vec::new();
    let mut endings = reflected(rest);
    for first in 0..radix {
        items.extend(endings.iter().map(|ending| [&[first], &ending[..]].concat()));
        endings.reverse();
    }
    items
}

#[test]
fn the_gray_code_obeys_the_laws() {
    for radices in [
        &[][..],
        &[0],
        &[1],
        &[5],
        &[2, 0, 3],
        &[2, 3],
        &[3, 2, 1],
        &[1, 4, 1, 3],
        &[2; 6],
        &[3, 4, 2, 5],
    ] {
        laws!(Product::gray(radices), reflected(radices));
    }
    assert_eq!(Product::<u64>::gray(&[3, 4, 2, 5]).unwrap().unrank(74), Ok(vec![1, 0, 1, 4]));
    assert_error!(Product::<u64>::gray(&[2; 64]), Overflow);
    spot_check(&Product::<u64>::gray(&[usize::MAX]).unwrap());
    spot_check(&Product::<u128>::gray(&[usize::MAX, 1, usize::MAX - 1]).unwrap());
    spot_check(&Product::<BigUint>::gray(&[3, 4, 5].repeat(100)).unwrap());
    check_over(&Product::gray(&[2, 3]).unwrap(), 3);
}

#[test]
fn a_cursor_says_what_changed() {
    fn check(space: &impl UnitChanges) {
        let mut cursor = space.cursor();
        let (first, change) = cursor.next_with_change().unwrap();
        let mut tuple = first.to_vec();
        assert_eq!(change, None);
        while let Some((item, change)) = cursor.next_with_change() {
            let Change { position, rose } = change.unwrap();
            tuple[position] = if rose { tuple[position] + 1 } else { tuple[position] - 1 };
            assert_eq!(tuple, item);
        }
    }
    let code = Product::<u64>::gray(&[3, 1, 4, 2, 5]).unwrap();
    check(&code);
    check(&code.reversed().shard(1, 3).unwrap());
}
