//! Counts and ranks the merged tree. An edge's total is the leaves under it and its later siblings.
//!
//! The items after one are, for each of its elements, the total of the next sibling.

use alloc::{boxed::Box, sync::Arc, vec, vec::Vec};

use super::graph::{Edge, Graph, LEAF};
use super::too_many_bytes;
use crate::count::{Count, Slot, bytes_per_number, dual, least_nearby};
use crate::space::store;
use crate::space::tree::{Misfit, Rule, Tree};

impl Rule for Graph {
    /// By layer and edge.
    type Table<W: Count> = Arc<[Box<[W]>]>;

    /// Every edge leads to an item and is reached from the root, so no total passes the count.
    fn table<W: Count>(&self, room: usize) -> Result<(W, Self::Table<W>), Misfit> {
        let edges: usize = self.layers.iter().map(|layer| layer.edges.len()).sum();
        let mut bytes = edges * (size_of::<Edge>() + size_of::<W>());
        let check = |bytes| if bytes > room { Err(too_many_bytes()) } else { Ok(()) };
        check(bytes)?;
        let (mut table, one): (Vec<Box<[W]>>, _) = (Vec::new(), W::one());
        for layer in self.layers.iter().rev() {
            let mut totals = vec![W::zero(); layer.edges.len()];
            for edge in (0..layer.in_rows).rev().chain(layer.in_rows..layer.edges.len()) {
                let own = match (layer.edges[edge].child, table.last()) {
                    (child @ ..LEAF, Some(below)) => &below[child as usize],
                    _ => &one,
                };
                totals[edge] = match layer.after(edge).next() {
                    Some(next) => own.checked_add(&totals[next]).ok_or(Misfit::Overflow)?,
                    None => own.clone(),
                };
                bytes += bytes_per_number::<W>(totals[edge].bit_len()) - size_of::<W>();
                check(bytes)?;
            }
            table.push(totals.into());
        }
        let count = table.last().map_or(one, |root| root[0].clone());
        Ok((count, table.into_iter().rev().collect()))
    }

    fn leaves<W: Count>(&self, table: &Self::Table<W>, _: &W, &node: &usize, left: usize) -> W {
        table[self.lengths().end() - left][node].clone()
    }

    #[inline]
    fn rank<W: Count>(&self, table: &Self::Table<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        let (mut after, mut node, mut layers) = (W::zero(), 0, self.layers.iter().zip(&**table));
        for element in item {
            let (layer, totals) = layers.next().filter(|_| node != LEAF)?;
            let edge = layer.find(node as usize, element.index())?;
            layer.after(edge).take(1).for_each(|next| after += &totals[next]);
            node = layer.edges[edge].child;
        }
        (node == LEAF).then(|| dual(count, &after))
    }

    #[inline]
    fn unrank<W: Count>(&self, table: &Self::Table<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        let (mut after, mut edge) = (dual(count, rank), 0);
        for (position, (layer, totals)) in self.layers.iter().zip(&**table).enumerate() {
            let later = layer.after(edge);
            let next = least_nearby(later.start, later.end, |next| totals[next] <= after);
            if next < later.end {
                after -= &totals[next];
            }
            let Edge { element, child, .. } =
                layer.edges[if next > later.start { next - 1 } else { edge }];
            store(item, position, element);
            if child == LEAF {
                return item.truncate(position + 1);
            }
            edge = child as usize;
        }
    }
}

#[test]
fn big_totals_count_against_the_room() {
    use crate::space::{Sealed, Space};
    use num_bigint::BigUint;

    let words = crate::Product::<BigUint>::new(&[1 << 10; 20]).unwrap();
    let all = words.such_that(crate::constraint::sum(..)).unwrap();
    let fits = |room| all.order().rule.table::<BigUint>(room).is_ok();
    // The last six layers have totals of one word, the next six of two, and so on.
    let in_place = (20 << 10) * (size_of::<Edge>() + size_of::<BigUint>());
    let on_heap = |words: usize| (8 * words) << 10;
    assert!(!fits(in_place + on_heap(32)) && fits(in_place + on_heap(38)));
}
