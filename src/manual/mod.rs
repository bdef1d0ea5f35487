//! The manual: what to use for which task, and what it costs.
//!
//! | Page | Holds |
//! | --- | --- |
//! | [Families](families) | Each constructor, its count and its costs |
//! | [Constraints](constraints) | Which call to use, the ready-made constraints, and how to write one |
//! | [Scores](scores) | The best items first, the distribution of totals, and weights |
//! | [Symmetry](symmetry) | One item of each orbit |
//! | [Your own family](custom) | A space from a step and a count |
//! | [Recipes](recipes) | Short answers to common tasks |
//! | [Orders](orders) | Each order listed, and the software that it matches |
//! | [Parallel search](parallel) | Views, samples, threads, `mpirun` and `srun` |
//! | [Errors and limits](limits) | What is refused and when, and how to set your own limits |
//! | [Stored data](formats) | Ranks, shuffles and serde forms across releases |
//! | [Performance](performance) | The figures, where we lose, and how to measure |
//!
//! These modules hold no code. The examples that they name are in the crate's folder `examples`.

/// Makes a module of each page in `docs/`. A page that names some features is always shown, but its
/// programs are run as tests only with those.
///
/// A page defines its links as files, which is right in the repository. The first definition of a label
/// is the one that counts, so `links.md` comes before the page, and defines them as modules.
macro_rules! pages {
    ($($page:ident $(needs $($feature:literal)+)?,)*) => {$(
        #[cfg(any(not(doctest), all($($(feature = $feature),+)?)))]
        #[doc = include_str!("links.md")]
        #[doc = include_str!(concat!("../../docs/", stringify!($page), ".md"))]
        pub mod $page {}
    )*};
}

pages! {
    constraints,
    custom,
    families,
    formats,
    limits needs "std",
    orders,
    parallel needs "rand" "rayon",
    performance,
    recipes needs "rand" "rayon",
    scores,
    symmetry needs "rand",
}

/// Runs the README's programs as tests.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
mod readme {}
