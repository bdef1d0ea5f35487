use crate::checks::combinations::*;
use crate::oracle::choose;
use combirank::Combinations;

#[test]
fn the_widest_spaces_of_each_word_and_the_next() {
    assert!(Combinations::<u64>::new(6074001000, 2).is_ok());
    for bits in [64, 128] {
        for k in 1..=bits / 2 + 2 {
            let mut n = k;
            let mut too_wide = usize::MAX;
            while n + 1 < too_wide {
                let middle = n.midpoint(too_wide);
                *(if choose(middle, k).bits() <= bits as u64 { &mut n } else { &mut too_wide }) =
                    middle;
            }
            each_count!(C => (n..=n + 1).for_each(|n| check_large::<C>(n, k)));
        }
    }
}
