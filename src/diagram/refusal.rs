//! Why building a diagram, or a pass over one, is given up.

use crate::collections::NoRoom;
use crate::error::{Error, Limit};

#[derive(Clone, Copy)]
pub(crate) enum Refusal {
    NoRoom(NoRoom),
    Steps,
    Work,
    /// The total of some item does not fit in `i64`.
    Overflow,
}

impl From<NoRoom> for Refusal {
    fn from(cause: NoRoom) -> Self {
        Self::NoRoom(cause)
    }
}

impl Refusal {
    #[cold]
    pub fn error(self, what: &str, remedy: &str) -> Error {
        match self {
            Self::NoRoom(cause) => cause.error(what, remedy),
            Self::Steps => Limit::ConstraintSteps.error(what, remedy),
            Self::Work => Limit::Work.error(what, remedy),
            Self::Overflow => Error::overflow(
                "the total of some item does not fit in i64; use smaller scores".into(),
            ),
        }
    }

    /// The error of `such_that`.
    pub fn for_constraint(self) -> Error {
        let remedy = "coarser weights may make it fit. With no table, iter_such_that lists the items, \
                      with no limit on its time. If a fair share of all items meet the rule, \
                      sample_such_that draws one. If the best items mostly do, leave the dear rules \
                      out, and use .filter on highest_first or lowest_first";
        self.error("the table for this constraint", remedy)
    }
}
