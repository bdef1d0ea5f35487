use combirank::BigUint;
use combirank::factoradic::{digits, value};

use crate::laws::assert_exact;
use crate::oracle;

#[test]
fn numbers_count_through_the_digits() {
    for n in 0..=6 {
        let all = oracle::sequences(n, n, |code| code[code.len() - 1] + code.len() <= n);
        each_count!(C => {
            for (x, code) in all.iter().enumerate() {
                assert_eq!(digits(C::from(x as u64), n).as_ref(), Ok(code));
                assert_eq!(value(code), Ok(C::from(x as u64)));
            }
            assert_error!(digits(C::from(all.len() as u64), n), RankOutOfRange);
        });
    }
    assert_eq!(digits(53u64, 5), Ok(vec![2, 0, 2, 1, 0]));
    assert_error!(value::<u64>(&[2, 0, 1, 3, 0]), InvalidItem);
    assert_error!(value::<u64>(&[1]), InvalidItem);
}

#[test]
fn each_factorial_and_the_number_before_it() {
    let mut factorial = BigUint::ONE;
    for n in 1..=120usize {
        factorial *= n;
        let highest: Vec<_> = (0..n).rev().collect();
        assert_eq!(digits(&factorial - 1u8, n).as_ref(), Ok(&highest));
        assert_error!(digits(factorial.clone(), n), RankOutOfRange);
        let one = [vec![0, 1], vec![0; n]].concat();
        assert_eq!(digits(factorial.clone(), n + 2).as_ref(), Ok(&one));
        each_count!(C => assert_exact(value::<C>(&highest), &(&factorial - 1u8)));
        each_count!(C => assert_exact(value::<C>(&one), &factorial));
    }
}
