//! Pairs of elements that may not be in one item.

use alloc::{boxed::Box, format, string::String, vec::Vec};

use super::{Constraint, Outline};

/// No item holds both elements of one of these `pairs`.
///
/// **Positions do not matter.** In a [`Product`](crate::Product), the pair (3, 1) bars 3 and 1 from
/// any two positions, in either order. To bar a value at one position from a value at another, use
/// [`from_fn`](super::from_fn): [a recipe](crate::manual::recipes#bar-a-pair-of-traits) shows how.
///
/// The state is the set of elements that the prefix bars and that could still come. In combinations
/// those are only the higher ones, so number the elements of a pair close together if you can.
///
/// [`such_that`](crate::Space::such_that) refuses a pair that names one element twice, or one that
/// is past the family's elements.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space, constraint};
///
/// let at_peace = Combinations::<u64>::new(4, 3)?.such_that(constraint::conflicts(&[(3, 0)]))?;
/// assert!(at_peace.iter().eq([[0, 1, 2], [1, 2, 3]]));
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn conflicts(pairs: &[(usize, usize)]) -> Conflicts {
    let mut arcs = Vec::from_iter(pairs.iter().flat_map(|&(a, b)| [(a, b), (b, a)]));
    arcs.sort_unstable();
    let mut involved = Vec::from_iter(arcs.iter().map(|&(element, _)| element));
    involved.dedup();
    let index = |element| involved.partition_point(|&other| other < element);
    let of_each = arcs.chunk_by(|a, b| a.0 == b.0);
    let rivals =
        of_each.map(|arcs| arcs.iter().map(|&(_, rival)| index(rival)).collect()).collect();
    Conflicts { involved, rivals, never_fall: false, longest: usize::MAX }
}

/// The constraint that [`conflicts`] makes. See there for an example.
#[derive(Clone, Debug)]
#[must_use = "a constraint does nothing until it is given to a space"]
pub struct Conflicts {
    /// The elements that are in a pair, in order. The rest is by their indices here.
    involved: Vec<usize>,
    rivals: Vec<Box<[usize]>>,
    never_fall: bool,
    longest: usize,
}

/// The state of [`Conflicts`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct ConflictsState {
    /// A bit for each of the first 64 involved elements that is barred.
    first: u64,
    /// The indices of the others that are, in order, if there are any.
    more: Option<Box<[usize]>>,
    /// Whether no element of a pair can come any more.
    is_past_all: bool,
}

impl Constraint for Conflicts {
    type State = ConflictsState;

    #[inline]
    fn start(&self) -> ConflictsState {
        ConflictsState { is_past_all: self.involved.is_empty(), ..Default::default() }
    }

    #[inline]
    fn step(
        &self,
        state: &ConflictsState,
        position: usize,
        element: usize,
    ) -> Option<ConflictsState> {
        let more = state.more.as_deref().unwrap_or_default();
        // `above` is the index of the first involved element that is higher than this one.
        let (above, rivals) = match self.involved.binary_search(&element) {
            Ok(i @ ..64) if state.first & (1 << i) != 0 => return None,
            Ok(i) if more.binary_search(&i).is_ok() => return None,
            Ok(i) => (i + 1, &self.rivals[i][..]),
            Err(i) => (i, &[][..]),
        };
        // Those below this index cannot follow.
        let next = if self.never_fall { above } else { 0 };
        if state.is_past_all || next == self.involved.len() || position + 1 == self.longest {
            return Some(ConflictsState { is_past_all: true, ..Default::default() });
        }
        let (low, high) = rivals.split_at(rivals.partition_point(|&rival| rival < 64));
        let first = low.iter().fold(state.first, |barred, rival| barred | (1 << rival));
        let mut more = Vec::from_iter(more.iter().chain(high).copied().filter(|&i| i >= next));
        more.sort_unstable();
        more.dedup();
        let first = first & u64::MAX.unbounded_shl(next.min(64) as u32);
        Some(ConflictsState {
            first,
            more: (!more.is_empty()).then(|| more.into()),
            is_past_all: false,
        })
    }

    #[inline]
    fn accepts(&self, _: &ConflictsState) -> bool {
        true
    }

    fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
        if let Some(i) = (0..self.involved.len()).find(|i| self.rivals[*i].contains(i)) {
            let element = self.involved[i];
            return Err(format!(
                "({element}, {element}) names one element twice; give two different ones"
            ));
        }
        let end = outline.elements_below;
        if let Some(element) = self.involved.last().filter(|&&last| last >= end && end < usize::MAX)
        {
            return Err(format!(
                "a pair has the element {element}; give only elements below {end}"
            ));
        }
        self.never_fall = outline.least_rise.is_some();
        self.longest = *outline.lengths.end();
        Ok(())
    }

    #[inline]
    fn is_settled(&self, state: &ConflictsState) -> bool {
        state.is_past_all
    }
}
