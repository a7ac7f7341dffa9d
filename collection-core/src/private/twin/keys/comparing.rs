//! The twins of the operations that only compare their keys.

use super::asking::Asking;
use super::compared::{Question, Reply};
use super::ordinary::{Answer, Converting};
use crate::__private::twin::calls::Asked;
use crate::__private::twin::names::sequential;
use crate::operations::{combine::MergeBy, reduce, search};
use crate::support::comparing::compared_key::{Ordered, Rank};
use crate::support::comparing::ranking::{Ascending, Descending};
#[cfg(feature = "rayon")]
use crate::{__private::twin::names::parallel, par};
#[cfg(feature = "std")]
use crate::{
    operations::group::RunsBy,
    operations::order::{Leading, RankBy, SortBy, SortByDesc},
    support::comparing::compared_key::Equal,
};

/// Each row: an operation, its arguments before the key, its result, and what it does with the key and the items.
macro_rules! comparing {
    ($Mode:ty: $(
        $name:ident $([$J:ident])? ($($before:ident: $Before:ty)?) -> $R:ty = |$key:ident, $items:ident| $body:expr;
    )+) => {
        twins! { Asked: $(
            fn sequential::$name[I, F, R, K, $($J)?]($($before: $Before,)? $key: F, $items: I) -> $R
            where [
                I: IntoIterator, F: FnMut(Question<'_, I::Item, $Mode>) -> R, R: Reply<$Mode, Key = K>,
                $($J: IntoIterator<Item = I::Item>)?
            ] {
                let ($key, $items) = (Asking($key), $items.into_iter());
                $body
            }
        )+}
    };
}

/// The same for an operation whose iterator holds the key, which is its last type parameter.
macro_rules! holding {
    ($Mode:ty: $(
        $name:ident $([$J:ident])? ($($before:ident: $Before:ty)?) -> $Iterator:ident<$($Parameter:ty),+>
            = |$key:ident, $items:ident| $body:expr;
    )+) => {
        comparing! { $Mode: $(
            $name $([$J])? ($($before: $Before)?) -> $Iterator<$($Parameter,)+ Asking<F>> = |$key, $items| $body;
        )+}

        twins! { Converting: $(
            fn sequential::$name[I, F, R, K, Converter, G, H, $($J)?](converter: Converter, arguments: ($($Before,)? F, I))
                -> $Iterator<$($Parameter,)+ H>
            where [
                I: IntoIterator, F: FnMut(Question<'_, I::Item, $Mode>) -> R, Converter: FnOnce(Asking<F>) -> G,
                R: Answer<Key = K, Held<Asking<F>, G> = H>, H: Rank<I::Item, $Mode, Key = K>,
                $($J: IntoIterator<Item = I::Item>)?
            ] {
                let ($($before,)? $key, $items) = arguments;
                let ($key, $items) = (R::held(Asking($key), converter), $items.into_iter());
                $body
            }
        )+}
    };
}

comparing! { Ordered:
    min_by() -> Option<I::Item> = |key, items| reduce::first_by_key(Ascending, key, items);
    max_by() -> Option<I::Item> = |key, items| reduce::first_by_key(Descending, key, items);
    position_min_by() -> Option<usize> = |key, items| search::position_of_first(Ascending, key, items);
    position_max_by() -> Option<usize> = |key, items| search::position_of_first(Descending, key, items);
    is_sorted_by() -> bool = |key, items| search::is_ranked(key, items);
}

holding! { Ordered:
    merge_by[J](others: J) -> MergeBy<I::IntoIter, J::IntoIter, K> =
        |key, items| MergeBy::new(others.into_iter(), key, items);
}

#[cfg(feature = "std")]
holding! { Ordered:
    sort_by() -> SortBy<I::IntoIter, K> = |key, items| SortBy::new(key, items);
    sort_by_desc() -> SortByDesc<I::IntoIter, K> = |key, items| SortByDesc::new(key, items);
    rank_by() -> RankBy<I::IntoIter> = |key, items| RankBy::with_gaps(key, items);
    dense_rank_by() -> RankBy<I::IntoIter> = |key, items| RankBy::dense(key, items);
    smallest_by(n: usize) -> Leading<I::IntoIter> = |key, items| Leading::new(Ascending, n, key, items);
    largest_by(n: usize) -> Leading<I::IntoIter> = |key, items| Leading::new(Descending, n, key, items);
}

#[cfg(feature = "std")]
holding! { Equal:
    runs_by() -> RunsBy<I::IntoIter, K> = |key, items| RunsBy::new(key, items);
}

#[cfg(feature = "rayon")]
macro_rules! comparing_in_parallel {
    ($($name:ident -> $R:ty = $function:ident($direction:expr);)+) => {
        twins! { Asked: $(
            fn parallel::$name[I, F, R](key: F, items: I) -> $R
            where [
                I: par::IntoParallelIterator,
                F: Fn(Question<'_, I::Item, Ordered>) -> R + Sync,
                R: Reply<Ordered, Key: Send>,
            ] {
                par::order::$function($direction, Asking(&key), items)
            }
        )+}
    };
}

#[cfg(feature = "rayon")]
comparing_in_parallel! {
    sort_by -> Vec<I::Item> = sorted(Ascending);
    sort_by_desc -> Vec<I::Item> = sorted(Descending);
    min_by -> Option<I::Item> = first_by_key(Ascending);
    max_by -> Option<I::Item> = first_by_key(Descending);
}
