//! Reading the values back from text.

use combirank::{Combination, Error, Permutation};
use proptest::prelude::*;

#[test]
fn what_is_printed_reads_back() {
    for (n, k, m) in [(0, 0, 0), (1, 1, 0), (7, 3, 20), (usize::MAX, 12, u64::MAX)] {
        let c = Combination::new(n, k).unwrap().element(m).unwrap();
        for text in [c.to_string(), format!("{:?}", &c[..]), format!("{:#?}", &c[..])] {
            assert_eq!(Combination::parse(n, &text).as_ref(), Ok(&c));
        }
        let p = Permutation::new(2 * k).unwrap().element(m % 1000).unwrap();
        for text in [p.to_string(), format!("{:?}", &p[..]), format!("{:#?}", &p[..])] {
            assert_eq!(text.parse().as_ref(), Ok(&p));
        }
    }
}

#[test]
fn what_people_type_is_read() {
    for list in ["2 0 1", "2,0,1", " 2 , 0,\t1\r\n", "2\n0\n1", "2\u{a0}0\u{2003}1", "02 00 01,"] {
        for text in [list.into(), format!("[{list}]"), format!(" {{{list}}}\n")] {
            assert_eq!(text.parse(), Permutation::from_slice(&[2, 0, 1]), "{text:?}");
        }
    }
    assert_eq!(Combination::parse(7, "(1, 4, 6)"), Combination::from_slice(7, &[1, 4, 6]));
    for empty in ["", " ", "{}", "[ ]", "()"] {
        assert_eq!(Combination::parse(7, empty), Combination::new(7, 0));
    }
}

#[test]
fn a_width_pads_the_whole_value() {
    for elements in [&[][..], &[0], &[0, 9, 10, 999, 1000]] {
        let c = Combination::from_slice(2000, elements).unwrap();
        let text = c.to_string();
        assert_eq!(
            format!("{c:>30}|{c:30}|{c:*^31}|{c:2}"),
            format!("{text:>30}|{text:30}|{text:*^31}|{text}")
        );
        assert_eq!(format!("{c:.1}"), text);
    }
    assert_eq!(format!("{:>14}", Permutation::new(3).unwrap()), "     [ 0 1 2 ]");
}

#[track_caller]
fn mentions<T>(result: Result<T, Error>, words: &str) {
    let Err(error @ Error::InvalidItem { .. }) = result else { panic!("not an invalid item") };
    assert!(error.to_string().contains(words), "{error}");
}

#[test]
fn an_error_says_where_and_why() {
    for (text, words) in [
        ("0 x 2", r#"found "x" at character 3; expected a whole number from 0"#),
        ("0 1.5", r#"found ".5" at character 4"#),
        ("0 -1", r#"found "-1" at character 3"#),
        ("0,,1", r#"found ",1" at character 3"#),
        (",", "at character 1"),
        ("0\u{2003}é", r#"found "é" at character 3"#),
        ("[0 1", "found the end at character 5; expected a whole number from 0, or ']'"),
        ("[0 1}", r#"found "}" at character 5"#),
        ("0 1]", r#"found "]" at character 4"#),
        ("[[0 1]]", "at character 2"),
        ("[0] 1", "at character 5; expected nothing after the closing bracket"),
        ("0 99999999999999999999", "at character 3; expected a number up to"),
        ("0 0", "0 cannot stand at position 1"),
        ("1 2 3", "seems to count from 1, but elements count from 0"),
    ] {
        mentions(text.parse::<Permutation>(), words);
        mentions(Combination::parse(3, text), words);
    }
    mentions(" (0 1)".parse::<Permutation>(), "at character 2; expected square brackets or none");
    mentions("3 1 2".parse::<Permutation>(), "gives [2, 0, 1]");
    for not_from_one in ["0 3", "2 4", "3 1"] {
        assert!(!Combination::parse(3, not_from_one).unwrap_err().to_string().contains("from 1"));
    }
    let long = "é".repeat(10_000).parse::<Permutation>().unwrap_err();
    assert!(long.to_string().len() < 300);
}

proptest! {
    #![proptest_config(crate::seeded(2000))]

    #[test]
    fn a_text_that_is_read_holds_just_those_numbers(text in "[\\[{( ]?[0-3, é]{0,6}[\\])} ]?") {
        let numbers = text.split(|c: char| !c.is_ascii_digit()).filter_map(|word| word.parse().ok());
        if let Ok(c) = Combination::parse(40, &text) {
            prop_assert!(!text.contains('é') && c.into_iter().eq(numbers.collect::<Vec<usize>>()));
        }
    }

    #[test]
    fn every_list_in_a_known_form_is_read(
        elements in proptest::collection::btree_set(0..40usize, 0..6),
        separator in " ?, ?|[ \t\n]{1,2}",
        brackets in proptest::sample::select(&[("", ""), ("[", "]"), ("{ ", " }"), ("(", ")")]),
    ) {
        let text = [brackets.0, &itertools::join(&elements, &separator), brackets.1].concat();
        prop_assert!(Combination::parse(40, &text).unwrap().into_iter().eq(elements));
    }
}

#[test]
fn a_byte_order_mark_is_passed_over() {
    assert_eq!(
        Combination::parse(7, "\u{feff}{ 1 4 6 }\r\n"),
        Combination::from_slice(7, &[1, 4, 6])
    );
    assert_eq!("\u{feff}2 0 1".parse(), Permutation::from_slice(&[2, 0, 1]));
    assert_error!(Combination::parse(7, "1 \u{feff}4"), InvalidItem);
    assert_error!("\u{feff}(0 1 2)".parse::<Permutation>(), InvalidItem);
}
