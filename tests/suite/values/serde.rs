//! Users store these forms, so they must never change.

use combirank::{Combination, Permutation};
use serde_json::{from_str, to_string};
use serde_test::{Token, assert_tokens};

#[test]
fn the_forms_are_pinned() {
    let combination = Combination::from_slice(5, &[0, 4]).unwrap();
    assert_eq!(to_string(&combination).unwrap(), r#"{"n":5,"elements":[0,4]}"#);
    let sequence =
        |a, b| [Token::Seq { len: Some(2) }, Token::U64(a), Token::U64(b), Token::SeqEnd];
    let fields = [
        Token::Struct { name: "Combination", len: 2 },
        Token::Str("n"),
        Token::U64(5),
        Token::Str("elements"),
    ];
    assert_tokens(&combination, &[&fields[..], &sequence(0, 4), &[Token::StructEnd]].concat());

    let permutation = Permutation::from_slice(&[1, 0]).unwrap();
    assert_eq!(to_string(&permutation).unwrap(), "[1,0]");
    assert_tokens(&permutation, &sequence(1, 0));
}

#[test]
fn invalid_values_are_neither_read_nor_written() {
    for json in [r#"{"n":5,"elements":[2,0]}"#, r#"{"n":2,"elements":[2]}"#, r#"{"n":5}"#, "3"] {
        assert!(from_str::<Combination>(json).is_err(), "{json}");
    }
    for json in ["[0,0]", "[1]", "[-1]"] {
        assert!(from_str::<Permutation>(json).is_err(), "{json}");
    }
    assert!(to_string(&Combination::from_slice_unchecked(5, &[2, 2])).is_err());
    assert!(to_string(&Permutation::from_slice_unchecked(&[1])).is_err());
}
