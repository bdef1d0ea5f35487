//! The representative of a combination that is given as a bit mask.

use super::Orbits;
use super::action::Content;
use super::mask_tables::MaskTables;
use super::symmetric_space::SymmetricSpace;
use crate::bitmask::{self, Mask};
use crate::error::Error;
use crate::num::Count;

impl<C: Count> Orbits<C> {
    /// As [`canonicalize`](Self::canonicalize), for a combination as a mask with a bit set for each
    /// element.
    ///
    /// The result is the mask of the orbit's first item. That need not be its lowest mask.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] unless the orbits are of combinations, and [`Error::InvalidItem`]
    /// unless exactly `k` bits are set, all below `n`. If `M` has fewer than `n` bits, it is
    /// [`Error::Overflow`] where the representative needs more.
    ///
    /// # Complexity
    ///
    /// For up to 64 sites, the first call builds tables of about 50 bytes for each symmetry and site,
    /// if that is at most 8 MiB. A call then takes about g · n / 48 vector operations. Otherwise it is
    /// as fast as `canonicalize`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Symmetry};
    /// let spins = Combinations::<u64>::new(8, 3)?.up_to(&Symmetry::dihedral(8)?)?;
    /// assert_eq!(spins.canonical_mask(0b1101_0000u8)?, 0b1011);
    /// assert!(spins.canonical_mask(0b11u8).is_err());
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[inline]
    pub fn canonical_mask<M: Mask>(&self, mask: M) -> Result<M, Error> {
        if let Ok(narrow) = u64::try_from(mask.into())
            && let Some(first) = self.space.look_up(narrow)
            && let Some(first) = M::from(first)
        {
            return Ok(first);
        }
        let mut room = [0; u128::BITS as usize];
        bitmask::from_elements(self.space.canonical_elements(mask.into(), &mut room)?)
    }
}

impl SymmetricSpace {
    /// `None` if there are no tables, or `mask` is not an item.
    fn look_up(&self, mask: u64) -> Option<u64> {
        let Content::Choice([k, _]) = self.action.content else { return None };
        let tables = self.masks.get_or_init(|| MaskTables::new(&self.action.sites.0)).as_ref()?;
        let is_item = mask.count_ones() as usize == k && mask & !tables.all_sites == 0;
        is_item.then(|| tables.first_image(mask))
    }

    /// For any size, and to word the errors.
    fn canonical_elements<'a>(
        &self,
        mask: u128,
        room: &'a mut [usize],
    ) -> Result<&'a [usize], Error> {
        if !matches!(self.action.content, Content::Choice(_)) {
            let message =
                "only combinations are masks, and these orbits are of words; use canonicalize";
            return Err(Error::parameters(message.into()));
        }
        let item = &mut room[..mask.count_ones() as usize];
        item.iter_mut().zip(bitmask::elements(mask)).for_each(|(element, bit)| *element = bit);
        self.canonicalize(item).map_err(|error| {
            error.explained(format_args!("These numbers are the set bits of the mask {mask:#b}"))
        })?;
        Ok(item)
    }
}
