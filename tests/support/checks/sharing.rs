//! Shards and threads, against `for_each`.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use combirank::Count;
use combirank::symmetry::Orbits;

use crate::oracle::Item;

pub fn all_of<C: Count>(orbits: &Orbits<C>) -> Vec<(Item, usize)> {
    let mut all = Vec::new();
    orbits.for_each(|item, size| all.push((item.to_vec(), size)));
    all
}

/// Returns the size of each shard.
pub fn check_shards<C: Count>(
    orbits: &Orbits<C>,
    all: &[(Item, usize)],
    parts: usize,
) -> Vec<usize> {
    let mut left = BTreeMap::from_iter(all.iter().map(|(item, size)| (&item[..], *size)));
    let check = |index| {
        let shard = orbits.shard(index, parts).unwrap();
        let mut own = Vec::new();
        shard.for_each(|item, size| {
            assert_eq!(left.remove(item), Some(size), "{item:?} in {shard:?} of {orbits:?}");
            own.push(item.to_vec());
        });
        assert!(own.is_sorted() && shard.iter().take(20).eq(own.iter().take(20).cloned()));
        let first = shard.try_for_each(|item, _| ControlFlow::Break(item.to_vec()));
        assert_eq!(first.break_value().as_ref(), own.first());
        own.len()
    };
    let sizes = (0..parts).map(check).collect();
    assert!(left.is_empty(), "{left:?} in {parts} shards of {orbits:?}");
    assert_error!(orbits.shard(parts, parts), InvalidParameters);
    sizes
}

#[cfg(feature = "rayon")]
pub fn check_threads<C: Count>(
    orbits: &Orbits<C>,
    all: &[(Item, usize)],
    pool: &rayon::ThreadPool,
) {
    let seen = std::sync::Mutex::new(Vec::new());
    pool.install(|| {
        orbits.par_for_each(|item, size| seen.lock().unwrap().push((item.to_vec(), size)))
    });
    let mut seen = seen.into_inner().unwrap();
    seen.sort();
    assert!(seen == all, "{orbits:?}");

    let add = |mut list: Vec<_>, item: &[usize], size| {
        list.push((item.to_vec(), size));
        list
    };
    let join = |mut earlier: Vec<_>, later| {
        earlier.extend(later);
        earlier
    };
    assert!(pool.install(|| orbits.par_fold(Vec::new, add, join)) == all, "{orbits:?}");
}

#[cfg(feature = "rayon")]
pub fn pool(threads: usize) -> rayon::ThreadPool {
    rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap()
}
