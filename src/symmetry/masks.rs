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
            && let Some((first, _)) = self.space.look_up(narrow)
            && let Some(first) = M::from(first)
        {
            return Ok(first);
        }
        let mut room = [0; u128::BITS as usize];
        bitmask::from_elements(self.space.canonical_elements(mask.into(), &mut room)?)
    }

    /// As [`canonical_mask`](Self::canonical_mask), and the index of a symmetry that takes `mask` there.
    ///
    /// The index is that of a member in [`Symmetry::iter`](crate::Symmetry::iter), which moves bit `i` to
    /// bit `member[i]`. Where several would do, any of them may be given. A basis of spins needs it for
    /// a phase: see [the recipe](crate::manual::symmetry#a-spin-basis-at-any-momentum).
    ///
    /// # Errors
    ///
    /// As `canonical_mask`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Symmetry};
    /// let ring = Symmetry::cyclic(8)?;
    /// let spins = Combinations::<u64>::new(8, 3)?.up_to(&ring)?;
    /// let (first, index) = spins.mask_transporter(0b0101_1000u8)?;
    /// assert_eq!(first, 0b1011);
    /// assert_eq!(ring.iter().nth(index).unwrap()[3], 0);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[inline]
    pub fn mask_transporter<M: Mask>(&self, mask: M) -> Result<(M, usize), Error> {
        if let Ok(narrow) = u64::try_from(mask.into())
            && let Some((first, index)) = self.space.look_up(narrow)
            && let Some(first) = M::from(first)
        {
            return Ok((first, index));
        }
        let first = self.canonical_mask(mask)?;
        Ok((first, self.space.member_taking(mask.into(), first.into())))
    }
}

impl SymmetricSpace {
    /// `None` if there are no tables, or `mask` is not an item.
    fn look_up(&self, mask: u64) -> Option<(u64, usize)> {
        let Content::Choice([k, _]) = self.action.content else { return None };
        let tables = self.masks.get_or_init(|| MaskTables::new(&self.action.sites.0)).as_ref()?;
        let is_item = mask.count_ones() as usize == k && mask & !tables.all_sites == 0;
        is_item.then(|| tables.first_image(mask))
    }

    /// The index of a member that takes `mask` to `image`, which is in its orbit.
    fn member_taking(&self, mask: u128, image: u128) -> usize {
        let group = &self.action.sites.0;
        let takes_it_there = |&index: &usize| {
            let member = group.map(index);
            bitmask::elements(mask).all(|site| image.unbounded_shr(member[site]) & 1 == 1)
        };
        (0..group.order).find(takes_it_there).expect("the two are in one orbit")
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
