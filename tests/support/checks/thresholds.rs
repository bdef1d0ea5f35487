//! Both sides of each size at which a family overflows, or changes its method.

/// In each count type, the space has the `right` count and round-trips, or else overflows.
macro_rules! counts_exactly {
    ($family:ident::$constructor:ident($($argument:expr),*), $right:expr) => {{
        let right: BigUint = $right;
        each_count!(C => {
            let space = $family::<C>::$constructor($($argument),*);
            space.iter().for_each(spot_check);
            assert_count(space, &right);
        });
    }};
}
