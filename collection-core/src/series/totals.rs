//! Each item beside the aggregate of all of them.

use std::vec;

use super::partitions::{KeyOf, Partitions, Unpartitioned};
use crate::agg::Aggregate;
use crate::support::iteration::adaptors::{adaptor, delegate, one_for_one};
use crate::support::iteration::deferred::Deferred;
use crate::support::tables::hash_key::HashKey;

/// Yields each item with the aggregate of all the items, which it holds.
///
/// ```
/// # use collection_core::{agg, prelude::*, series};
/// let shares = pipe!([1, 3] |> series::with_aggregate(agg::sum(_)) |> map(100 * _.0 / _.1) |> to_vec);
/// assert_eq!(shares, [25, 75]);
/// ```
pub fn with_aggregate<I, A, R>(aggregate: A, items: I) -> WithAggregate<I::IntoIter, Unpartitioned, A, R>
where
    I: IntoIterator,
    A: Aggregate<I::Item, Output = R>,
    R: Clone,
{
    WithAggregate::new::<()>(Unpartitioned(()), aggregate, items.into_iter())
}

/// Yields each item with the aggregate of all the items that have its key. It holds the items.
///
/// ```
/// # use collection_core::{agg, prelude::*, series};
/// assert_eq!(pipe!(1..=3 |> series::with_aggregate_by(_ % 2, agg::sum(_)) |> to_vec), [(1, 4), (2, 2), (3, 4)]);
/// ```
#[doc(alias("over", "transform"))]
pub fn with_aggregate_by<I, K, F, A, R>(key: F, aggregate: A, items: I) -> WithAggregate<I::IntoIter, F, A, R>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
    A: Aggregate<I::Item, Output = R>,
    R: Clone,
{
    WithAggregate::new(key, aggregate, items.into_iter())
}

adaptor! {
    /// The iterator that [`with_aggregate`] and [`with_aggregate_by`] return.
    pub struct WithAggregate<I, F, A, R, T = <I as Iterator>::Item> { inner: Deferred<(F, A, I), Totalled<T, R>> }
}

delegate! {
    impl<I, F, A, R, T> DoubleEndedIterator for WithAggregate<I, F, A, R, T> where [R: Clone] { type Item = (T, R); }
}

impl<I: ExactSizeIterator, F, A, R: Clone> ExactSizeIterator for WithAggregate<I, F, A, R> {}

impl<I: Iterator, F, A: Aggregate<I::Item, Output = R>, R> WithAggregate<I, F, A, R> {
    fn new<K: HashKey>(key: F, aggregate: A, items: I) -> Self
    where
        F: KeyOf<I::Item, K>,
    {
        Self { inner: Deferred::new((key, aggregate, items), |(_, _, items)| items.size_hint(), read) }
    }
}

fn read<I: Iterator, K: HashKey, A: Aggregate<I::Item>>(
    (mut key, aggregate, items): (impl KeyOf<I::Item, K>, A, I),
) -> Totalled<I::Item, A::Output> {
    let (mut partitions, expected) = (Partitions::new(), items.size_hint().0);
    let (mut held, mut numbers) = (Vec::with_capacity(expected), Vec::with_capacity(expected));
    items.for_each(|item| {
        let number = partitions.number(key.key_of(&item), || aggregate.start());
        aggregate.add(&mut partitions.states[number], &item);
        held.push(item);
        numbers.push(number as u32);
    });
    let mut results = Vec::with_capacity(partitions.states.len());
    for state in partitions.states {
        results.push(aggregate.finish(state));
    }
    Totalled { items: held.into_iter().zip(numbers), results }
}

/// Each item with the number of its key.
type Numbered<T> = std::iter::Zip<vec::IntoIter<T>, vec::IntoIter<u32>>;

#[derive(Clone)]
struct Totalled<T, R> {
    items: Numbered<T>,
    results: Vec<R>,
}

one_for_one! {
    impl<T, R> DoubleEndedIterator for Totalled<T, R> where [Numbered<T>: Iterator<Item = (T, u32)>, R: Clone] {
        fn step(numbered in Numbered<T>, results) -> (T, R) {
            (numbered.0, results[numbered.1 as usize].clone())
        }
    }
}
