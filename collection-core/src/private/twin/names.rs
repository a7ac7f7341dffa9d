//! The operations that have a twin, or that a rule has to recognise.
//!
//! Each is a module. `pin(ours)` is our function with dummy types for its parameters, so that nothing is left to infer.

type Items = [u8; 0];
type References = &'static [u8];
type Pairs = [(u8, u8); 0];
type Nested = [Items; 0];
type Give = fn(u8) -> u8;
type Check = fn(u8) -> bool;
type Try = fn(u8) -> Option<u8>;
type Test = fn(&u8) -> bool;
type Key = fn(&u8) -> u8;
type Fold = fn(u8, u8) -> u8;
#[cfg(feature = "std")]
type Compare = fn(&u8, &u8) -> core::cmp::Ordering;

/// Without the feature, the name can only be the user's, and a function that nobody can name stands in for ours.
macro_rules! names {
    ($when:meta, $root:ident: $($family:ident::$name:ident($($Argument:ty),+);)+) => {$(
        #[cfg($when)]
        pub mod $name {
            use super::super::*;
            pub use crate::$root::$family::$name as ours;

            pub enum Name {}

            #[inline(always)]
            pub fn pin<F: FnOnce($($Argument),+) -> R, R>(function: F) -> F {
                function
            }
        }

        #[cfg(not($when))]
        pub mod $name {
            pub use core::convert::identity as pin;

            pub enum Name {}

            pub fn ours() {}
        }
    )+};
}

pub mod sequential {
    names! { all(), operations:
        aggregation::aggregate(crate::agg::Count, Items);
        search::all(Check, Items);
        search::any(Check, Items);
        transform::cloned(References);
        search::contains(u8, Items);
        transform::copied(References);
        reduce::count(Items);
        select::dedup_by(Key, Items);
        transform::enumerate(Items);
        select::filter(Test, Items);
        keyed::filter_keys(Test, Pairs);
        transform::filter_map(Try, Items);
        keyed::filter_values(Test, Pairs);
        search::find(Test, Items);
        search::find_map(Try, Items);
        search::first(Items);
        transform::flat_map(Try, Items);
        transform::flatten(Nested);
        reduce::fold(u8, Fold, Items);
        reduce::for_each(fn(u8), Items);
        search::is_empty(Items);
        search::is_sorted_by(Key, Items);
        keyed::keys(Pairs);
        search::last(Items);
        transform::map(Give, Items);
        keyed::map_keys(Give, Pairs);
        keyed::map_values(Give, Pairs);
        reduce::max(Items);
        reduce::max_by(Key, Items);
        statistics::mean(Items);
        combine::merge_by(Items, Key, Items);
        reduce::min(Items);
        reduce::min_by(Key, Items);
        search::nth(usize, Items);
        search::position(Check, Items);
        search::position_max_by(Key, Items);
        search::position_min_by(Key, Items);
        statistics::product(Items);
        select::reject(Test, Items);
        slice::skip(usize, Items);
        statistics::sum(Items);
        slice::take(usize, Items);
        slice::take_while(Test, Items);
        keyed::values(Pairs);
    }

    names! { feature = "std", operations:
        aggregation::aggregate_by(Key, crate::agg::Count, Items);
        joins::anti_join(Items, Key, Key, Items);
        group::count_by(Key, Items);
        select::distinct(Items);
        select::distinct_by(Key, Items);
        select::duplicates_by(Key, Items);
        group::fold_by(Key, u8, Fold, Items);
        group::frequency(Items);
        joins::full_join(Items, Key, Key, Items);
        group::group_by(Key, Items);
        joins::group_join(Items, Key, Key, Items);
        group::index_by(Key, Items);
        joins::inner_join(Items, Key, Key, Items);
        text::join(&'static str, Items);
        order::largest_by(usize, Key, Items);
        joins::left_join(Items, Key, Key, Items);
        statistics::median(Items);
        order::reverse(Items);
        aggregation::rolling(usize, crate::agg::Count, Items);
        group::runs_by(Key, Items);
        joins::semi_join(Items, Key, Key, Items);
        order::smallest_by(usize, Key, Items);
        order::sort(Items);
        order::sort_by(Key, Items);
        order::sort_by_desc(Key, Items);
        order::sort_desc(Items);
        order::sort_with(Compare, Items);
        keyed::to_map(Pairs);
        reduce::to_vec(Items);
    }
}

/// A parallel operation that is not listed has no twin, and is told from its sequential namesake like any other function.
pub mod parallel {
    pub use super::sequential::*;

    names! { feature = "rayon", par:
        order::max_by(Key, Items);
        order::min_by(Key, Items);
        order::sort_by(Key, Items);
        order::sort_by_desc(Key, Items);
    }
}
