//! Stages that leave some items out.

use super::Stream;
use super::stage::{Stage, Step};
use crate::fallible::Outcome;
use crate::support::tables::hash_key::HashKey;
use crate::support::tables::numbering::{Numbering, itself};

/// Yields the items that pass `test`.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1..5 |> stream::iter |> stream::filter(_ > 2) |> stream::to_vec.await), [3, 4]);
/// # });
/// ```
pub fn filter<S: Stream, P: FnMut(&S::Item) -> bool>(test: P, items: S) -> Stage<S, Filter<P, true>> {
    Stage::new(Filter(test), items)
}

/// Yields the items that fail `test`.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1..5 |> stream::iter |> stream::reject(_ > 2) |> stream::to_vec.await), [1, 2]);
/// # });
/// ```
pub fn reject<S: Stream, P: FnMut(&S::Item) -> bool>(test: P, items: S) -> Stage<S, Filter<P, false>> {
    Stage::new(Filter(test), items)
}

#[derive(Clone)]
pub struct Filter<P, const WANTED: bool>(P);

impl<T, P: FnMut(&T) -> bool, const WANTED: bool> Step<T> for Filter<P, WANTED> {
    type Output = T;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        (self.0(&item) == WANTED).then_some(item)
    }
}

/// Yields the values that `f` finds.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// let items = pipe!(["1", "x"] |> stream::iter |> stream::filter_map(_.parse::<u8>().ok()) |> stream::to_vec.await);
/// assert_eq!(items, [1]);
/// # });
/// ```
pub fn filter_map<S: Stream, U, F: FnMut(S::Item) -> Option<U>>(f: F, items: S) -> Stage<S, FilterMap<F>> {
    Stage::new(FilterMap(f), items)
}

#[derive(Clone)]
pub struct FilterMap<F>(F);

impl<T, U, F: FnMut(T) -> Option<U>> Step<T> for FilterMap<F> {
    type Output = U;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        self.0(item)
    }
}

/// Yields each `Ok` whose value passes `test`, and every `Err`.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// let outcomes = [Ok(1), Err("lost"), Ok(3)];
/// let items = pipe!(outcomes |> stream::iter |> stream::filter_ok(_ > 2) |> stream::to_vec.await);
/// assert_eq!(items, [Err("lost"), Ok(3)]);
/// # });
/// ```
pub fn filter_ok<S: Stream<Item: Outcome<Value = T>>, T, P: FnMut(&T) -> bool>(
    test: P,
    items: S,
) -> Stage<S, FilterOk<P>> {
    Stage::new(FilterOk(test), items)
}

#[derive(Clone)]
pub struct FilterOk<P>(P);

impl<T: Outcome, P: FnMut(&T::Value) -> bool> Step<T> for FilterOk<P> {
    type Output = Result<T::Value, T::Error>;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        Some(item.into_result()).filter(|outcome| outcome.as_ref().map_or(true, &mut self.0))
    }
}

/// Yields the first of each run of equal items, at once. It holds a clone of that.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!([1, 1, 2, 1] |> stream::iter |> stream::dedup |> stream::to_vec.await), [1, 2, 1]);
/// # });
/// ```
pub fn dedup<S: Stream<Item: PartialEq + Clone>>(items: S) -> Stage<S, Dedup<S::Item>> {
    Stage::new(Dedup { last: None }, items)
}

#[derive(Clone)]
pub struct Dedup<T> {
    last: Option<T>,
}

impl<T: PartialEq + Clone> Step<T> for Dedup<T> {
    type Output = T;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        (self.last.as_ref() != Some(&item)).then(|| {
            self.last = Some(item.clone());
            item
        })
    }
}

/// Yields the first of each run of items with equal keys.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!([1, 3, 2, 5] |> stream::iter |> stream::dedup_by(_ % 2) |> stream::to_vec.await), [1, 2, 5]);
/// # });
/// ```
pub fn dedup_by<S: Stream, K: PartialEq, F: FnMut(&S::Item) -> K>(key: F, items: S) -> Stage<S, DedupBy<K, F>> {
    Stage::new(DedupBy { last: None, key }, items)
}

#[derive(Clone)]
pub struct DedupBy<K, F> {
    last: Option<K>,
    key: F,
}

impl<T, K: PartialEq, F: FnMut(&T) -> K> Step<T> for DedupBy<K, F> {
    type Output = T;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        let key = Some((self.key)(&item));
        (self.last != key).then(|| {
            self.last = key;
            item
        })
    }
}

/// Yields each item the first time that it comes. It holds a clone of each.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!([1, 2, 1] |> stream::iter |> stream::distinct |> stream::to_vec.await), [1, 2]);
/// # });
/// ```
pub fn distinct<S: Stream<Item: HashKey + Clone>>(items: S) -> Stage<S, Distinct<S::Item>> {
    Stage::new(Distinct { seen: Numbering::default() }, items)
}

#[derive(Clone)]
pub struct Distinct<T> {
    seen: Numbering<T>,
}

impl<T: HashKey + Clone> Step<T> for Distinct<T> {
    type Output = T;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        let address = self.seen.search_by(&item, itself).err()?;
        self.seen.insert(address, item.clone(), itself);
        Some(item)
    }
}

/// Yields the first item with each key. It holds the keys.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!([1, 3, 2, 5] |> stream::iter |> stream::distinct_by(_ % 2) |> stream::to_vec.await), [1, 2]);
/// # });
/// ```
pub fn distinct_by<S: Stream, K: HashKey, F: FnMut(&S::Item) -> K>(key: F, items: S) -> Stage<S, DistinctBy<K, F>> {
    Stage::new(DistinctBy { seen: Numbering::default(), key }, items)
}

#[derive(Clone)]
pub struct DistinctBy<K, F> {
    seen: Numbering<K>,
    key: F,
}

impl<T, K: HashKey, F: FnMut(&T) -> K> Step<T> for DistinctBy<K, F> {
    type Output = T;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        self.seen.add((self.key)(&item), itself).is_ok().then_some(item)
    }
}
