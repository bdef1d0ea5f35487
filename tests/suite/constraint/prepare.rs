//! What a constraint is told of its family, and the errors where the two do not fit.

use combirank::constraint::Constraint;
use combirank::constraint::Outline;
use combirank::space::PrefixTree;
use combirank::*;

#[test]
fn what_does_not_fit_the_family_is_refused() {
    fn says(space: &impl PrefixTree, constraint: impl Constraint + Clone, message: &str) {
        let error = space.such_that(constraint.clone()).unwrap_err();
        assert_eq!(space.iter_such_that(constraint).err().as_ref(), Some(&error));
        assert!(
            matches!(error, Error::InvalidParameters { .. }) && error.to_string().contains(message),
            "{error}"
        );
    }
    let triples = Combinations::<u64>::new(5, 3).unwrap();
    says(&triples, constraint::weighted_sum(&[1; 4], ..), "there are 4 weights; give at least 5");
    says(&triples, constraint::dot(&[1; 2], ..), "give at least 3, one for each position");
    says(&triples, constraint::quotas(&[0; 4], &[0..=3]), "there are 4 categories");
    says(&triples, constraint::quotas(&[0, 0, 0, 0, 2], &[0..=3, 0..=3]), "none for category 2");
    says(&triples, constraint::sum_by(&[1u8; 4], |&x| x, ..), "give at least 5");
    says(&triples, constraint::sum_by(&[1, 1, u64::MAX, 1, 1], |&x| x, ..), "thing 2 does not fit");
    says(&triples, constraint::conflicts(&[(0, 1), (2, 2)]), "(2, 2) names one element twice");
    says(&triples, constraint::conflicts(&[(5, 1)]), "give only elements below 5");
    let unfit = || constraint::dot(&[], ..);
    says(
        &triples,
        constraint::not(constraint::sum(..).or(constraint::all([unfit()]))),
        "0 weights",
    );
    says(&Combinations::<u64>::colex(5, 3).unwrap(), constraint::sum(..), "not colex");

    // The largest of three different parts of 10 is 7.
    let parts = Partitions::<u64>::distinct(10, 3).unwrap();
    says(&parts, constraint::weighted_sum(&[1; 7], ..), "give at least 8");
    assert_eq!(parts.such_that(constraint::weighted_sum(&[1; 8], 3..=3)).unwrap().count(), 4);
}

#[test]
fn an_error_says_whether_the_family_or_the_constraint_refused() {
    let words = Product::<u64>::new(&[2; 5]).unwrap().such_that(constraint::max_run(2)).unwrap();
    let cause = |item: &[usize]| words.rank(item).unwrap_err().to_string();
    assert!(cause(&[1, 0, 0, 0, 1]).contains("the constraint refuses 0 at position 3"));
    assert!(cause(&[0, 0, 0, 1, 2]).contains("2 cannot stand at position 4"));
    assert!(cause(&[0, 1]).contains("its length is 2"));
}

/// What a constraint is told of a space.
pub fn outline(space: Result<impl PrefixTree, Error>) -> Outline {
    struct Keeps(Option<Outline>);
    impl Constraint for Keeps {
        type State = ();
        fn start(&self) {}
        fn step(&self, (): &(), _: usize, _: usize) -> Option<()> {
            None
        }
        fn accepts(&self, (): &()) -> bool {
            false
        }
        fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
            self.0 = Some(outline.clone());
            Err("seen".into())
        }
    }
    let mut keeps = Keeps(None);
    assert_eq!(space.unwrap().iter_such_that(&mut keeps).unwrap_err().to_string(), "seen");
    keeps.0.unwrap()
}

#[test]
fn a_constraint_is_told_the_outline_of_its_family() {
    let fields = |outline: Outline| (outline.lengths, outline.elements_below, outline.least_rise);
    assert_eq!(fields(outline(Combinations::<u64>::new(5, 3))), (3..=3, 5, Some(1)));
    assert_eq!(fields(outline(Partitions::<u64>::new(6))), (1..=6, 7, Some(0)));
    assert_eq!(fields(outline(SetPartitions::<u64>::bounded(7, 2..=4))), (7..=7, 3, None));
    assert_eq!(fields(outline(Compositions::<u64>::new(9, 3))), (3..=3, 8, None));

    let bounds = |outline: Outline| [0, 1, 2].map(|position| outline.bounds_at(position));
    assert_eq!(bounds(outline(Combinations::<u64>::new(10, 3))), [0..=7, 1..=8, 2..=9]);
    assert_eq!(
        bounds(outline(CombinationsWithReplacement::<u64>::new(4, 3))),
        [0..=3, 0..=3, 0..=3]
    );
    let product = Product::<u64>::new(&[2, 7, 1]);
    assert_eq!(bounds(outline(product.clone())), [0..=1, 0..=6, 0..=0]);
    assert_eq!(
        bounds(outline(product.unwrap().such_that(constraint::sum(..)))),
        [0..=1, 0..=6, 0..=0]
    );
}
