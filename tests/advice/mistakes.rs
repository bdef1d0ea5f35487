//! Mistakes that newcomers make. `.ci/advice` compiles each function alone, and looks in the
//! compiler's error for the words in the comment above it.

use combirank::*;

// use `u64`, `u128` or `BigUint`
fn usize_as_the_count_type() {
    let _ = Combinations::<usize>::new(5, 2);
}

// use `RankMap`
fn usize_as_the_type_of_a_rank() {
    let _ = Combination::new(5, 2).unwrap().rank::<usize>();
}

// use `u64`, `u128` or `BigUint`
fn a_float_as_the_type_of_a_count() {
    let _ = binomial::choose::<f64>(5, 2);
}

// use the lexicographic family
fn a_rule_on_another_order(space: RevolvingDoor) {
    let _ = space.such_that(constraint::sum(..=3));
}

// put the rule first
fn a_score_on_a_view(space: Combinations) {
    let _ = space.shuffled(1).highest_first(|_, element| element as i64);
}

// put the rule first
fn a_rule_on_a_view_of_things(space: space::Over<'_, Combinations, char>) {
    let _ = space.reversed().such_that(constraint::sum(..=3));
}

// write `1_000_000` for `1e6`
fn a_float_as_the_rank_of_a_value() {
    let _ = Combination::new(200, 10).unwrap().element(1e6);
}

// write `1_000_000` for `1e6`
fn a_float_as_a_rank_in_a_space(space: Combinations) {
    let _ = space.element(1e6);
}

// as it is a captured variable in a `Fn` closure
fn a_score_that_remembers_earlier_elements(space: Combinations) {
    let mut last = 0;
    let _ = space.highest_first(|_, element| std::mem::replace(&mut last, element as i64));
}

// `element` takes a rank of any integer type
fn a_usize_as_a_rank_of_the_count_type(space: Combinations, i: usize) {
    let _ = space.unrank(i);
}

// `constraint::allowed`, and for one with a state, `constraint::from_fn`
fn a_closure_as_a_constraint(space: Combinations) {
    let _ = space.such_that(|item: &[usize]| item[0] > 0);
}

// must be that of num-bigint 0.5; for one of 0.4
fn a_big_number_of_another_version_for_element(space: Combinations) {
    struct BigUint;
    let _ = space.element(BigUint);
}

// must be that of num-bigint 0.5, which is `combirank::BigUint`; for one of 0.4, see the recipe
fn a_big_number_of_another_version_for_unrank(space: Combinations<combirank::BigUint>) {
    struct BigUint;
    let _ = space.unrank(BigUint);
}

// `rank::<u64>()`
fn a_rank_with_no_type(c: Combination) -> Result<(), Error> {
    println!("{}", c.rank()?);
    Ok(())
}

// pass `&mut item[..]`
fn a_vector_of_bytes_as_a_buffer(space: Combinations, mut item: Vec<u8>) {
    let _ = space.unrank_into(0, &mut item);
}
