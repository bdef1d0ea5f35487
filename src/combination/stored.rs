//! The stored form of a combination. Users keep it, so it must not change.
//!
//! Both directions validate, so whatever was stored opens again.

use alloc::vec::Vec;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use super::Combination;

#[derive(Serialize, Deserialize)]
#[serde(rename = "Combination", expecting = "a combination: n and its elements")]
struct Form<E> {
    n: usize,
    elements: E,
}

/// A struct of `n` and `elements`: in JSON, `{"n":5,"elements":[0,2,4]}`. An invalid value is an
/// error. Needs the feature `serde`.
impl Serialize for Combination {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.validate().map_err(ser::Error::custom)?;
        Form { n: self.n(), elements: self.as_slice() }.serialize(serializer)
    }
}

/// Validates as [`Combination::from_slice`] does. Needs the feature `serde`.
impl<'de> Deserialize<'de> for Combination {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Form { n, elements } = Form::<Vec<usize>>::deserialize(deserializer)?;
        Self::try_from((n, elements)).map_err(de::Error::custom)
    }
}
