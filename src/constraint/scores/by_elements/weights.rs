//! Chances for plain combinations, in proportion to the product of their elements' weights.
//!
//! In the product of (1 + w·x) over some elements, the coefficient of xʲ is the weight of all the ways
//! to choose j of them. Over all n elements, that of xᵏ is the total. A binary tree keeps the product
//! for each half of the elements, each quarter, and so on, without the degrees that no item could
//! reach. For 2 of the weights 1, 2, 3 and 4:
//!
//! ```text
//!                  35x²
//! 1 + 3x + 2x²            1 + 7x + 12x²
//! ```
//!
//! A draw splits k down the tree. Here the left half gets 0, 1 or 2 with the odds 12, 3 · 7 and 2.
//! For the chance of every element, a pass down gives each node the product over all that is *outside*
//! it. Nothing is ever subtracted, so small chances are as precise as large ones.

use alloc::{boxed::Box, vec::Vec};
use core::ops::Range;

use super::Choice;
use super::polynomial::Polynomial;
use super::prefixes::Prefixes;
use crate::limits::{Account, Refusal};
use crate::num::Scaled;

/// A leaf has up to this many elements. Its [`Prefixes`] are worked out again whenever they are needed.
const LEAF: usize = 8;

/// While n · k is no more than this, the first draw builds the [`Prefixes`] of all the elements, in up
/// to 4 MiB. A draw from those is several times as fast as one down the tree.
#[cfg(feature = "rand")]
const MAX_TABLED: usize = 1 << 17;

pub(crate) struct ElementWeights {
    weights: Vec<f64>,
    choice: Choice,
    root: Node,
    #[cfg(feature = "rand")]
    table: crate::collections::Once<Prefixes>,
}

struct Node {
    product: Polynomial,
    halves: Option<Box<[Node; 2]>>,
}

impl ElementWeights {
    /// The `weights` are finite and not negative.
    pub fn new(weights: Vec<f64>, choice: Choice, account: &mut Account) -> Result<Self, Refusal> {
        account.foresee(0.0, tree_bytes(choice) as f64)?;
        let root = Node::new(&weights, choice, &mut Prefixes::default(), account)?;
        Ok(Self {
            weights,
            choice,
            root,
            #[cfg(feature = "rand")]
            table: crate::collections::Once::new(),
        })
    }

    pub fn choice(&self) -> Choice {
        self.choice
    }

    pub fn of_element(&self, element: usize) -> f64 {
        self.weights[element]
    }

    pub fn of_item(&self, item: &[usize]) -> Scaled {
        let weights = item.iter().map(|&element| Scaled::new(self.weights[element]));
        weights.fold(Scaled::ONE, |product, weight| product * weight)
    }

    pub fn total(&self) -> Scaled {
        self.root.product.coefficient(self.choice.k)
    }

    /// The chance that each element is chosen. The total is not 0.
    pub fn chances(&self) -> Result<Vec<f64>, Refusal> {
        let mut account = Account::new();
        let chances = account.vec(self.choice.n)?;
        let mut pass = PassDown {
            choice: self.choice,
            total: self.total(),
            leaf: Prefixes::default(),
            chances,
            account,
        };
        pass.visit(&self.root, &self.weights, &Polynomial::new(0, [Scaled::ONE]))?;
        Ok(pass.chances)
    }

    /// An item in proportion to its weight. The total is not 0.
    #[cfg(feature = "rand")]
    pub fn draw(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Vec<usize> {
        let Choice { n, k } = self.choice;
        let mut item = alloc::vec![0; k];
        if n.saturating_mul(k) <= MAX_TABLED {
            let table = self.table.get_or_init(|| {
                let mut table = Prefixes::default();
                table.fill(&self.weights, k);
                table
            });
            table.draw(0, &mut item, rng);
        } else {
            self.root.draw(&self.weights, 0, &mut item, &mut Prefixes::default(), rng);
        }
        item
    }
}

impl Node {
    fn new(
        weights: &[f64],
        choice: Choice,
        leaf: &mut Prefixes,
        account: &mut Account,
    ) -> Result<Self, Refusal> {
        let degrees = degrees(choice, weights.len());
        account.take(size_of::<Self>())?;
        if weights.len() <= LEAF {
            account.take(degrees.len() * size_of::<Scaled>())?;
            leaf.fill(weights, degrees.end - 1);
            let kept = leaf.product(weights.len()).skip(degrees.start).copied();
            return Ok(Self { product: Polynomial::new(degrees.start, kept), halves: None });
        }
        let [left, right] = halves(weights);
        let left = Self::new(left, choice, leaf, account)?;
        let right = Self::new(right, choice, leaf, account)?;
        let product = left.product.times(&right.product, degrees, account)?;
        Ok(Self { product, halves: Some(Box::new([left, right])) })
    }

    /// Fills `chosen` from the node's elements, which have these `weights` and start at `first`.
    #[cfg(feature = "rand")]
    fn draw(
        &self,
        weights: &[f64],
        first: usize,
        chosen: &mut [usize],
        leaf: &mut Prefixes,
        rng: &mut (impl rand::Rng + ?Sized),
    ) {
        let j = chosen.len();
        if j == 0 {
            return;
        }
        let Some([left, right]) = self.halves.as_deref() else {
            leaf.fill(weights, j);
            return leaf.draw(first, chosen, rng);
        };

        // Rounding may leave the sum just short. The last split that can occur is then taken.
        let target = self.product.coefficient(j) * Scaled::random_share(rng);
        let mut sum = Scaled::ZERO;
        let mut split = 0;
        for i in left.product.degrees_towards(&right.product, j) {
            let weight = left.product.coefficient(i) * right.product.coefficient(j - i);
            if weight > Scaled::ZERO {
                split = i;
                sum = sum + weight;
                if sum >= target {
                    break;
                }
            }
        }

        let [left_weights, right_weights] = halves(weights);
        let (left_chosen, right_chosen) = chosen.split_at_mut(split);
        left.draw(left_weights, first, left_chosen, leaf, rng);
        right.draw(right_weights, first + left_weights.len(), right_chosen, leaf, rng);
    }
}

/// Finds the chances of the elements, from left to right.
struct PassDown {
    choice: Choice,
    total: Scaled,
    leaf: Prefixes,
    chances: Vec<f64>,
    account: Account,
}

impl PassDown {
    /// For the elements of a `node`, which have these `weights`.
    fn visit(&mut self, node: &Node, weights: &[f64], outside: &Polynomial) -> Result<(), Refusal> {
        let Some([left, right]) = node.halves.as_deref() else {
            self.visit_leaf(weights, outside);
            return Ok(());
        };
        let [left_weights, right_weights] = halves(weights);
        for (half, weights, other) in [(left, left_weights, right), (right, right_weights, left)] {
            let degrees = degrees(self.choice, self.choice.n - weights.len());
            let outside_half = outside.times(&other.product, degrees, &mut self.account)?;
            self.visit(half, weights, &outside_half)?;
            self.account.give_back(outside_half.bytes());
        }
        Ok(())
    }

    fn visit_leaf(&mut self, weights: &[f64], outside: &Polynomial) {
        let k = self.choice.k;
        self.leaf.fill(weights, k.min(LEAF) - 1);
        // The weight of the ways to finish an item that has j elements of the leaf so far. It goes
        // back through the leaf, and takes in each element that it passes.
        let mut after: [Scaled; LEAF + 1] =
            core::array::from_fn(|j| outside.coefficient(k.wrapping_sub(j)));
        let mut chances = [0.0; LEAF];
        for (i, &weight) in weights.iter().enumerate().rev() {
            let weight = Scaled::new(weight);
            let most = k.min(i + 1);
            let others = Scaled::sum_of_products(self.leaf.product(i).zip(&after[1..=most]));
            chances[i] = (weight * others).share_of(self.total).min(1.0);
            for j in 0..most {
                after[j] = after[j] + weight * after[j + 1];
            }
        }
        self.chances.extend(&chances[..weights.len()]);
    }
}

/// How many of `len` elements an item may have.
fn degrees(Choice { n, k }: Choice, len: usize) -> Range<usize> {
    len.saturating_sub(n - k)..len.min(k) + 1
}

/// The first half is a power of two, so that all leaves but the last are full.
fn halves(weights: &[f64]) -> [&[f64]; 2] {
    weights.split_at(weights.len().next_power_of_two() / 2).into()
}

/// The memory of all the levels, from the leaves to the root.
fn tree_bytes(Choice { n, k }: Choice) -> usize {
    let mut bytes = 0usize;
    let mut len = LEAF;
    loop {
        let coefficients = len.min(k).min(n - k) + 1;
        let node = size_of::<Node>() + coefficients * size_of::<Scaled>();
        bytes = bytes.saturating_add(node.saturating_mul(n.div_ceil(len)));
        if len >= n {
            return bytes;
        }
        len *= 2;
    }
}
