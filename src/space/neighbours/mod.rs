//! The ranks of the combinations that have one element fewer than an item, or one more.
//!
//! A rank is a sum with a term for each element, and a term depends only on the element and its
//! position. From one neighbour to the next, few elements move, so few terms change. In colex order,
//! the element e at position p has the term C(e, p + 1), and the facets of 1 3 4 are
//!
//! | Without | Facet | Its rank |
//! | --- | --- | --- |
//! | 1 | 3 4 | C(3, 1) + C(4, 2) = 9 |
//! | 3 | 1 4 | 9 − C(3, 1) + C(1, 1) = 7 |
//! | 4 | 1 3 | 7 − C(4, 2) + C(3, 2) = 4 |

mod cofacets;
mod facets;

pub use cofacets::Cofacets;
pub use facets::Facets;
