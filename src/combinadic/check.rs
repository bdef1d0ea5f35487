//! Whether some elements are a combination.

use crate::error::{Error, Flaw, check_item_len};
use crate::num::Slot;

/// Refuses anything but a combination of `n`.
pub(crate) fn validate(n: usize, item: &[usize]) -> Result<(), Error> {
    let k = item.len();
    check_item_len(k)?;
    check(n, item).map_err(|flaw| {
        Error::flawed(item, flaw, format_args!("{k} strictly increasing elements below {n}"))
    })
}

/// Whether the elements strictly increase and are below `n`.
pub(crate) fn check(n: usize, item: &[impl Slot]) -> Result<(), Flaw> {
    let mut least = 0;
    for (i, element) in item.iter().map(|element| element.index()).enumerate() {
        if !(least..n).contains(&element) {
            return Err(Flaw::At(i));
        }
        least = element + 1;
    }
    Ok(())
}
