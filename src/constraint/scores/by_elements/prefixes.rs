//! The product of (1 + w·x) over every prefix of some elements. It is the plain table, with an entry
//! for each prefix and degree, and so it is only for few elements.

use alloc::vec::Vec;

use crate::num::Scaled;

#[derive(Default)]
pub(super) struct Prefixes {
    /// A column for each degree, which rises with the length of the prefix.
    coefficients: Vec<Scaled>,
    /// The number of prefixes, from the empty one to the whole.
    height: usize,
}

impl Prefixes {
    /// Makes it the table of these `weights`, up to the degree `highest`. It reuses its memory.
    pub fn fill(&mut self, weights: &[f64], highest: usize) {
        let height = weights.len() + 1;
        self.height = height;
        let cells = &mut self.coefficients;
        cells.clear();
        cells.resize(height, Scaled::ONE);
        cells.resize(height * (highest + 1), Scaled::ZERO);
        for (i, &weight) in weights.iter().enumerate() {
            let weight = Scaled::new(weight);
            for degree in 1..highest.min(i + 1) + 1 {
                let shorter = degree * height + i;
                cells[shorter + 1] = cells[shorter] + weight * cells[shorter - height];
            }
        }
    }

    /// The coefficients for the first `len` elements, from the degree 0 up.
    #[inline]
    pub fn product(&self, len: usize) -> impl Iterator<Item = &Scaled> + Clone {
        self.coefficients[len..].iter().step_by(self.height)
    }

    /// Fills `chosen` with some of the elements, which are numbered from `first`. The ways to choose
    /// so many do not all weigh 0.
    ///
    /// A column says what the choices within each prefix weigh. So a random share of its last entry
    /// falls in the step of one element, which is the highest that is chosen. One that weighs 0 has no
    /// step.
    #[cfg(feature = "rand")]
    pub fn draw(&self, first: usize, chosen: &mut [usize], rng: &mut (impl rand::Rng + ?Sized)) {
        let mut end = self.height - 1;
        for (i, element) in chosen.iter_mut().enumerate().rev() {
            let column = &self.coefficients[(i + 1) * self.height..][..=end];
            let target = (column[end] * Scaled::random_share(rng)).key();
            let is_short = |weight: &Scaled| weight.key() < target;
            // The step is mostly near the end, at about the distance between two elements.
            let nearby = end.saturating_sub(2 * end / (i + 1));
            let (start, stop) = if is_short(&column[nearby]) { (nearby, end) } else { (0, nearby) };
            end = start + column[start..stop].partition_point(is_short) - 1;
            *element = first + end;
        }
    }
}
