//! Why building a diagram, or a pass over one, is given up.

use crate::collections::NoRoom;
use crate::error::{Error, Limit};

#[derive(Clone, Copy)]
pub(crate) enum Stop {
    NoRoom(NoRoom),
    Steps,
    Work,
    /// The total of some item does not fit in `i64`.
    Overflow,
}

impl From<NoRoom> for Stop {
    #[inline]
    fn from(cause: NoRoom) -> Self {
        Self::NoRoom(cause)
    }
}

impl Stop {
    #[cold]
    #[inline]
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
    #[inline]
    pub fn for_constraint(self) -> Error {
        let remedy = "list few items with iter_such_that, draw from many with sample_such_that, or \
                      use coarser weights";
        self.error("the table for this constraint", remedy)
    }
}
