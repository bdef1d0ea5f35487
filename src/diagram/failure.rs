//! Why a pass over a diagram's scores gives no answer.

use crate::error::Error;
use crate::limits::Refusal;

#[derive(Clone, Copy)]
pub(crate) enum Failure {
    Refused(Refusal),
    /// The total of some item does not fit in `i64`.
    Overflow,
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl Failure {
    #[cold]
    pub fn error(self, what: &str, remedy: &str) -> Error {
        match self {
            Self::Refused(refusal) => refusal.error(what, remedy),
            Self::Overflow => Error::overflow(
                "the total of some item does not fit in i64; use smaller scores".into(),
            ),
        }
    }
}

/// The error of `such_that`.
pub(crate) fn no_table_for_constraint(refusal: Refusal) -> Error {
    let remedy = "coarser weights may make it fit. With no table, iter_such_that lists the items, but \
                  may search without end between two of them. If a fair share of all items meet the \
                  rule, sample_such_that draws one. If the best items mostly do, leave the dear rules \
                  out, and use .filter on highest_first or lowest_first";
    refusal.error("the table for this constraint", remedy)
}
