//! The stored form of a permutation. Users keep it, so it must not change.
//!
//! Both directions validate, so whatever was stored opens again.

use alloc::vec::Vec;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use super::Permutation;

/// The sequence of its elements: in JSON, `[2,0,1]`. An invalid value is an error. Needs the
/// feature `serde`.
impl Serialize for Permutation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.validate().map_err(ser::Error::custom)?;
        self.as_slice().serialize(serializer)
    }
}

/// Validates as [`Permutation::from_slice`] does. Needs the feature `serde`.
impl<'de> Deserialize<'de> for Permutation {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::try_from(Vec::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}
