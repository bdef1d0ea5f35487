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
