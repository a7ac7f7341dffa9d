//! The lazy stages.

use rayon::iter::{Filter, FilterMap, FlatMapIter, IntoParallelIterator, Map, ParallelIterator};

use super::stage::Stage;

/// Yields `f` of each item.
///
/// ```
/// # use collection_core::{op, par, prelude::*};
/// assert_eq!(pipe!(vec![3, 1, 2] |> par::map(op::mul(2)) |> par::to_vec), [6, 2, 4]);
/// ```
#[doc(alias = "asyncMap")]
pub fn map<I, F, T>(f: F, items: I) -> Stage<Map<I::Iter, F>>
where
    I: IntoParallelIterator,
    F: Fn(I::Item) -> T + Send + Sync,
    T: Send,
{
    Stage(items.into_par_iter().map(f))
}

/// Yields the items that pass `test`.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(1..=5 |> par::filter(_ % 2 == 0) |> par::to_vec), [2, 4]);
/// ```
pub fn filter<I, F>(test: F, items: I) -> Stage<Filter<I::Iter, F>>
where
    I: IntoParallelIterator,
    F: Fn(&I::Item) -> bool + Send + Sync,
{
    Stage(items.into_par_iter().filter(test))
}

/// Yields the items that fail `test`.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(["a", "", "b"] |> par::reject(str::is_empty) |> par::to_vec), ["a", "b"]);
/// ```
#[expect(clippy::type_complexity, reason = "an alias cannot hold the closure")]
pub fn reject<I, F>(test: F, items: I) -> Stage<Filter<I::Iter, impl Fn(&I::Item) -> bool + Send + Sync>>
where
    I: IntoParallelIterator,
    F: Fn(&I::Item) -> bool + Send + Sync,
{
    filter(move |item| !test(item), items)
}

/// Yields the `Some` results of `f`.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(["1", "x", "3"] |> par::filter_map(_.parse::<u8>().ok()) |> par::to_vec), [1, 3]);
/// ```
pub fn filter_map<I, F, T>(f: F, items: I) -> Stage<FilterMap<I::Iter, F>>
where
    I: IntoParallelIterator,
    F: Fn(I::Item) -> Option<T> + Send + Sync,
    T: Send,
{
    Stage(items.into_par_iter().filter_map(f))
}

/// Yields the items of each result of `f`, which is an ordinary iterable and is run through on one thread.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(["a b", "c"] |> par::flat_map(words) |> par::to_vec), ["a", "b", "c"]);
/// ```
pub fn flat_map<I, F, J>(f: F, items: I) -> Stage<FlatMapIter<I::Iter, F>>
where
    I: IntoParallelIterator,
    F: Fn(I::Item) -> J + Send + Sync,
    J: IntoIterator<Item: Send>,
{
    Stage(items.into_par_iter().flat_map_iter(f))
}
