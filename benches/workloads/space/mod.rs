//! What is written once for every space.

mod own_types;
#[cfg(feature = "rand")]
mod sampling;
mod views;

pub fn races() -> Vec<crate::harness::Race> {
    let groups = [
        own_types::races(),
        #[cfg(feature = "rand")]
        sampling::races(),
        views::races(),
    ];
    groups.into_iter().flatten().collect()
}
