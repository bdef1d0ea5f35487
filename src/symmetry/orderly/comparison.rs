//! The state of one symmetry in the search, packed so that a million of them take little room.

use crate::symmetry::action::Action;

/// How far one symmetry has compared: the numbers of its two maps and a position, in one word. The
/// limit on a group's size leaves room for all three.
pub(super) type Comparison = u32;

/// Where a comparison keeps its map of the sites, and that of the letters.
#[derive(Clone, Copy)]
pub(super) struct Packing {
    sites_shift: u32,
    letters_shift: u32,
}

impl Packing {
    #[inline]
    pub fn new(action: &Action) -> Self {
        let bits = |values: usize| values.next_power_of_two().ilog2();
        let sites_shift = bits(action.n());
        Self { sites_shift, letters_shift: sites_shift + bits(action.sites.order()) }
    }

    /// A comparison at position 0 for each symmetry.
    #[inline]
    pub fn comparisons(self, action: &Action) -> impl Iterator<Item = Comparison> {
        let maps = (0..action.sites.order() as u32).map(move |map| map << self.sites_shift);
        let names = (0..action.letters.order() as u32).map(move |map| map << self.letters_shift);
        names.flat_map(move |names| maps.clone().map(move |sources| names | sources))
    }

    /// The two maps of a comparison, and its position.
    #[inline(always)]
    pub fn unpack(self, action: &Action, comparison: Comparison) -> (&[u32], &[u32], usize) {
        let sites = &*action.sites.0;
        let letters = &*action.letters.0;
        let sources =
            sites.map(((comparison % (1 << self.letters_shift)) >> self.sites_shift) as usize);
        let names = if letters.order > 1 {
            letters.map((comparison >> self.letters_shift) as usize)
        } else {
            &[]
        };
        (sources, names, (comparison % (1 << self.sites_shift)) as usize)
    }
}
