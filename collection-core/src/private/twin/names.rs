//! The operations that expansions ask about: those that take a function of the item, and those that a rule names.
//!
//! Each is a module. `pin(ours)` is our function with dummy types for its parameters, so that nothing is left to infer.

type Items = [u8; 0];
type References = &'static [u8];
type Pairs = [(u8, u8); 0];
type Results = [Result<u8, u8>; 0];
type Nested = [Items; 0];
type Give = fn(u8) -> u8;
type Check = fn(u8) -> bool;
type Try = fn(u8) -> Option<u8>;
type Test = fn(&u8) -> bool;
type Key = fn(&u8) -> u8;
type Fold = fn(u8, u8) -> u8;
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
    names! { all(), functions:
        combinators::when(bool, fn(Items) -> Items, Items);
    }

    names! { all(), operations:
        aggregation::aggregate(crate::agg::Count, Items);
        combine::merge_by(Items, Key, Items);
        combine::zip_with(Items, Fold, Items);
        fallible::and_then(fn(u8) -> Result<u8, u8>, Results);
        fallible::filter_map_ok(Try, Results);
        fallible::map_ok(Give, Results);
        keyed::associate(Key, Give, Items);
        keyed::filter_keys(Test, Pairs);
        keyed::filter_values(Test, Pairs);
        keyed::keys(Pairs);
        keyed::map_keys(Give, Pairs);
        keyed::map_values(Give, Pairs);
        keyed::values(Pairs);
        reduce::count(Items);
        reduce::fold(u8, Fold, Items);
        reduce::for_each(fn(u8), Items);
        reduce::max(Items);
        reduce::max_by(Key, Items);
        reduce::max_with(Compare, Items);
        reduce::min(Items);
        reduce::min_by(Key, Items);
        reduce::min_with(Compare, Items);
        reduce::reduce(Fold, Items);
        reduce::try_fold(u8, fn(u8, u8) -> Option<u8>, Items);
        reduce::try_for_each(fn(u8) -> Option<()>, Items);
        search::all(Check, Items);
        search::any(Check, Items);
        search::contains(u8, Items);
        search::find(Test, Items);
        search::find_last(Test, Items);
        search::find_map(Try, Items);
        search::first(Items);
        search::is_empty(Items);
        search::is_sorted_by(Key, Items);
        search::last(Items);
        search::last_position(Check, Items);
        search::none(Check, Items);
        search::nth(usize, Items);
        search::position(Check, Items);
        search::position_max_by(Key, Items);
        search::position_min_by(Key, Items);
        search::positions(Check, Items);
        select::dedup_by(Key, Items);
        select::filter(Test, Items);
        select::reject(Test, Items);
        slice::map_while(Try, Items);
        slice::since(Test, Items);
        slice::skip(usize, Items);
        slice::skip_while(Test, Items);
        slice::stop_when(Test, Items);
        slice::take(usize, Items);
        slice::take_while(Test, Items);
        slice::until(Test, Items);
        source::iterate(Give, u8);
        source::times(Give, u8);
        statistics::mean(Items);
        statistics::product(Items);
        statistics::sum(Items);
        transform::cloned(References);
        transform::copied(References);
        transform::enumerate(Items);
        transform::filter_map(Try, Items);
        transform::flat_map(Try, Items);
        transform::flatten(Nested);
        transform::inspect(fn(&u8), Items);
        transform::map(Give, Items);
        transform::map_if(Test, Give, Items);
        transform::scan(u8, Fold, Items);
        transform::scan1(Fold, Items);
    }

    names! { feature = "std", operations:
        aggregation::aggregate_by(Key, crate::agg::Count, Items);
        aggregation::rolling(usize, crate::agg::Count, Items);
        group::count_by(Key, Items);
        group::fold_by(Key, u8, Fold, Items);
        group::frequency(Items);
        group::group_by(Key, Items);
        group::index_by(Key, Items);
        group::partition(Test, Items);
        group::partition_map(fn(u8) -> either::Either<u8, u8>, Items);
        group::runs_by(Key, Items);
        group::split_after(Test, Items);
        group::split_before(Test, Items);
        group::split_on(Test, Items);
        joins::anti_join(Items, Key, Key, Items);
        joins::full_join(Items, Key, Key, Items);
        joins::group_join(Items, Key, Key, Items);
        joins::inner_join(Items, Key, Key, Items);
        joins::left_join(Items, Key, Key, Items);
        joins::semi_join(Items, Key, Key, Items);
        keyed::to_map(Pairs);
        order::largest_by(usize, Key, Items);
        order::reverse(Items);
        order::smallest_by(usize, Key, Items);
        order::sort(Items);
        order::sort_by(Key, Items);
        order::sort_by_desc(Key, Items);
        order::sort_desc(Items);
        order::sort_with(Compare, Items);
        reduce::fold_right(u8, Fold, Items);
        reduce::reduce_right(Fold, Items);
        reduce::to_vec(Items);
        select::distinct(Items);
        select::distinct_by(Key, Items);
        select::duplicates_by(Key, Items);
        slice::skip_last_while(Test, Items);
        slice::span(Test, Items);
        slice::take_last_while(Test, Items);
        statistics::median(Items);
        text::join(&'static str, Items);
        transform::scan_right(u8, Fold, Items);
        transform::scan_right1(Fold, Items);
        tree::nest(Key, fn(&u8) -> Option<u8>, Items);
        tree::outline(&'static str, Give, [(usize, u8); 0]);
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
