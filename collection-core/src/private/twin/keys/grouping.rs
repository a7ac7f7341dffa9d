//! The twins that return a map. They clone a lent key only when it is new.

use super::asking::Asking;
use super::looking_up::Lookup;
use crate::__private::twin::calls::Asked;
use crate::__private::twin::names::sequential;
use crate::agg::Aggregate;
use crate::operations::aggregation::aggregate_groups;
use crate::support::tables::groups::{GroupKey, GroupKeys};
use crate::support::tables::{grouping, hash_key::HashKey, map::Map};

/// Each row: an operation, its arguments between the key and the items, the values of its map, the function that does
/// its work, and its other bounds.
macro_rules! grouping {
    ($($name:ident[$($T:ident),*]($($argument:ident: $Argument:ty),*) -> $V:ty = $work:path where [$($bounds:tt)*];)+) => {
        twins! { Asked: $(
            fn sequential::$name[I, F, K, $($T),*](key: F, $($argument: $Argument,)* items: I) -> Map<K, $V>
            where [I: IntoIterator, F: FnMut(Lookup<'_, I::Item, GroupKeys<K>>) -> GroupKey<K>, K: HashKey, $($bounds)*] {
                $work(Asking(key), $($argument,)* items.into_iter())
            }
        )+}
    };
}

grouping! {
    count_by[]() -> usize = grouping::counts where [];
    group_by[]() -> Vec<I::Item> = grouping::members where [];
    index_by[]() -> I::Item = grouping::last_members where [];
    fold_by[A, G](start: A, f: G) -> A = grouping::folds where [A: Clone, G: FnMut(A, I::Item) -> A];
    aggregate_by[A, V](aggregate: A) -> V = aggregate_groups where [A: Aggregate<I::Item, Output = V>];
}
