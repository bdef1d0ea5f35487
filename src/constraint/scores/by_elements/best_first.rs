//! Lists plain combinations by rising cost, lazily. An item's cost is the sum of its elements'.
//!
//! Sort the elements by cost, and then by index. An element's *place* is where it stands in that
//! order, so the best item has the first k places. Call them its *members*. Any other item comes from
//! it in just one way: the last member moves up a place at a time, then the one before it does, and so
//! on. An item therefore has at most two successors. For 3 of 5, with the moving member marked:
//!
//! ```text
//! 0 1 3'   is followed by   0 1 4'   where it moves again
//!                    and    0 2'3    where it stays, and the member before it starts
//! ```
//!
//! A move never lowers the cost. If it keeps it, it swaps an element for a higher one, which makes the
//! item later in the space's order. So no item is due before the one that it follows, and a heap of
//! the successors so far always has the next.

use alloc::{sync::Arc, vec::Vec};
use core::cmp::Ordering;
use core::iter::successors;

use crate::collections::heap;
use crate::limits::{Account, Refusal};

#[derive(Clone)]
pub(crate) struct BestChoices {
    sorted: Arc<Sorted>,
    /// The members that have stopped moving, in the items so far. Items share them.
    stopped: Vec<Member>,
    /// A heap of the items that may be next.
    waiting: Vec<Candidate>,
}

struct Sorted {
    /// The cost and the element at each place.
    places: Vec<(i64, usize)>,
    /// The elements of the best item, rising, each with its place.
    best: Vec<(usize, usize)>,
}

/// A member that has moved, and through it all the later ones.
#[derive(Clone, Copy)]
struct Member {
    place: usize,
    /// The next member, as an index into those that have stopped, or [`NO_MEMBER`].
    next: usize,
}

const NO_MEMBER: usize = usize::MAX;

/// An item: the first `unmoved` places, and then those from the `moving` member on.
#[derive(Clone, Copy)]
struct Candidate {
    cost: i128,
    unmoved: usize,
    moving: Member,
}

impl BestChoices {
    /// For items of `k` elements, from 1 up to as many as there are `costs`.
    pub fn new(costs: Vec<i64>, k: usize, account: &mut Account) -> Result<Self, Refusal> {
        let mut places = account.vec(costs.len())?;
        places.extend(costs.iter().copied().zip(0..));
        account.free(costs);
        places.sort_unstable();

        let mut best = account.vec(k)?;
        best.extend(places[..k].iter().map(|&(_, element)| element).zip(0..));
        best.sort_unstable();

        let moving = Member { place: k - 1, next: NO_MEMBER };
        let first = Candidate { cost: cost_of(&places[..k]), unmoved: k - 1, moving };
        let sorted = Arc::new(Sorted { places, best });
        Ok(Self { sorted, stopped: Vec::new(), waiting: Vec::from([first]) })
    }

    /// The costs of the first item and of the last.
    pub fn extremes(&self) -> [i128; 2] {
        let Sorted { places, best } = &*self.sorted;
        [&places[..best.len()], &places[places.len() - best.len()..]].map(cost_of)
    }

    pub fn next(&mut self) -> Option<(Vec<usize>, i128)> {
        let item = *self.waiting.first()?;
        let moved_again = self.moved(item);
        let started = self.with_next_member(item).and_then(|item| self.moved(item));

        let precedes = |a: &_, b: &_| self.sorted.precedes(a, b, &self.stopped);
        if let Some(successor) = moved_again {
            self.waiting[0] = successor;
            heap::sink_front(&mut self.waiting, precedes);
        } else {
            heap::pop(&mut self.waiting, precedes);
        }
        if let Some(successor) = started {
            heap::push(&mut self.waiting, successor, precedes);
        }
        Some((self.elements(&item), item.cost))
    }

    /// The item whose moving member is one place higher, if that place is free.
    fn moved(&self, item: Candidate) -> Option<Candidate> {
        let places = &self.sorted.places;
        let end = self.stopped.get(item.moving.next).map_or(places.len(), |next| next.place);
        let from = item.moving.place;
        (from + 1 < end).then(|| {
            let rise = i128::from(places[from + 1].0) - i128::from(places[from].0);
            let moving = Member { place: from + 1, ..item.moving };
            Candidate { cost: item.cost + rise, moving, ..item }
        })
    }

    /// The same item, with its moving member stopped, and the one before about to move.
    fn with_next_member(&mut self, item: Candidate) -> Option<Candidate> {
        let unmoved = item.unmoved.checked_sub(1)?;
        let moving = Member { place: unmoved, next: self.stopped.len() };
        self.stopped.push(item.moving);
        Some(Candidate { unmoved, moving, ..item })
    }

    fn elements(&self, item: &Candidate) -> Vec<usize> {
        let Sorted { places, best } = &*self.sorted;
        let mut elements = Vec::with_capacity(best.len());
        let unmoved = best.iter().map(|&(_, place)| place).filter(|&place| place < item.unmoved);
        let moved = item.places_from(item.unmoved, &self.stopped);
        unmoved.chain(moved).for_each(|place| elements.push(places[place].1));
        // Most are in order already, and the stable sort makes use of that.
        elements.sort();
        elements
    }
}

impl Candidate {
    /// Its places, rising, but for the first `shared`, which have not moved.
    fn places_from(&self, shared: usize, stopped: &[Member]) -> impl Iterator<Item = usize> {
        let moved = successors(Some(self.moving), |member| stopped.get(member.next).copied());
        (shared..self.unmoved).chain(moved.map(|member| member.place))
    }
}

impl Sorted {
    #[inline]
    fn precedes(&self, a: &Candidate, b: &Candidate, stopped: &[Member]) -> bool {
        if a.cost == b.cost { self.is_earlier(a, b, stopped) } else { a.cost < b.cost }
    }

    /// Of two combinations, the earlier has the lowest element that is in only one of them.
    fn is_earlier(&self, a: &Candidate, b: &Candidate, stopped: &[Member]) -> bool {
        const PAST_ALL: usize = usize::MAX;
        let shared = a.unmoved.min(b.unmoved);
        let mut places = [a, b].map(|item| item.places_from(shared, stopped).peekable());
        let mut lowest_own = [PAST_ALL; 2];
        loop {
            let fronts = places.each_mut().map(|places| *places.peek().unwrap_or(&PAST_ALL));
            let owner = match fronts[0].cmp(&fronts[1]) {
                Ordering::Less => 0,
                Ordering::Greater => 1,
                Ordering::Equal if fronts[0] == PAST_ALL => return lowest_own[0] < lowest_own[1],
                Ordering::Equal => {
                    places.iter_mut().for_each(|places| _ = places.next());
                    continue;
                }
            };
            lowest_own[owner] = lowest_own[owner].min(self.places[fronts[owner]].1);
            places[owner].next();
        }
    }
}

fn cost_of(places: &[(i64, usize)]) -> i128 {
    places.iter().map(|&(cost, _)| i128::from(cost)).sum()
}
