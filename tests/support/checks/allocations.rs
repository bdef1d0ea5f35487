//! How often the library allocates, and how much.

use combirank::*;

pub fn round_trip<S: Space>(space: Result<S, Error>) {
    let space = space.unwrap();
    let rank = space.count() / S::Count::from(3);
    assert_eq!(space.rank(&space.unrank(&rank).unwrap()), Ok(rank));
}
