//! A value from the item before, or from the item after.

use std::collections::VecDeque;
use std::iter::{self, Fuse};

use super::partitions::{KeyOf, Partitions, Unpartitioned};
use crate::support::iteration::adaptors::{adaptor, one_for_one};
use crate::support::iteration::size_hint::{self, SizeHint};
use crate::support::tables::hash_key::HashKey;

/// Yields each item with `f` of the item before it, or with `None` if it is the first.
///
/// ```
/// # use collection_core::{prelude::*, series};
/// assert_eq!(pipe!([3, 5] |> series::with_previous(id) |> to_vec), [(3, None), (5, Some(3))]);
/// ```
#[doc(alias("lag", "shift"))]
pub fn with_previous<I, V, G>(f: G, items: I) -> WithPrevious<I::IntoIter, Unpartitioned, (), G, V>
where
    I: IntoIterator,
    G: FnMut(&I::Item) -> V,
{
    WithPrevious { items: items.into_iter().fuse(), key: Unpartitioned(()), f, partitions: Partitions::new() }
}

/// Yields each item with `f` of the last item before it that has its key. It holds a value for each key.
///
/// ```
/// # use collection_core::{prelude::*, series};
/// let prices = [("a", 10), ("b", 7), ("a", 12)];
/// assert_eq!(pipe!(prices |> series::with_previous_by(_.0, _.1) |> values |> to_vec), [None, None, Some(10)]);
/// ```
pub fn with_previous_by<I, K, V, F, G>(key: F, f: G, items: I) -> WithPrevious<I::IntoIter, F, K, G, V>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
    G: FnMut(&I::Item) -> V,
{
    WithPrevious { items: items.into_iter().fuse(), key, f, partitions: Partitions::new() }
}

/// Yields each item with `f` of the item after it, or with `None` if it is the last.
///
/// ```
/// # use collection_core::{prelude::*, series};
/// assert_eq!(pipe!([3, 5] |> series::with_next(id) |> to_vec), [(3, Some(5)), (5, None)]);
/// ```
#[doc(alias = "lead")]
pub fn with_next<I, V, G>(f: G, items: I) -> WithNext<I::IntoIter, Unpartitioned, (), G, V>
where
    I: IntoIterator,
    G: FnMut(&I::Item) -> V,
{
    WithNext::new(Unpartitioned(()), f, items.into_iter())
}

/// Yields each item with `f` of the first item after it that has its key.
///
/// ```
/// # use collection_core::{prelude::*, series};
/// let prices = [("a", 10), ("b", 7), ("a", 12)];
/// assert_eq!(pipe!(prices |> series::with_next_by(_.0, _.1) |> values |> to_vec), [Some(12), None, None]);
/// ```
///
/// It holds the items up to that next one, so after the last item of any key it holds all the rest.
pub fn with_next_by<I, K, V, F, G>(key: F, f: G, items: I) -> WithNext<I::IntoIter, F, K, G, V>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
    G: FnMut(&I::Item) -> V,
{
    WithNext::new(key, f, items.into_iter())
}

adaptor! {
    /// The iterator that [`with_previous`] and [`with_previous_by`] return.
    pub struct WithPrevious<I, F, K, G, V> { items: Fuse<I>, key: F, f: G, partitions: Partitions<K, Option<V>> }
}

one_for_one! {
    impl<I, F, K, G, V> Iterator for WithPrevious<I, F, K, G, V>
    where [I: Iterator, F: KeyOf<I::Item, K>, K: HashKey, G: FnMut(&I::Item) -> V] {
        fn step(item in I, key, f, partitions) -> (I::Item, Option<V>) {
            let previous = partitions.state(key.key_of(&item), || None).replace(f(&item));
            (item, previous)
        }
    }
}

adaptor! {
    /// The iterator that [`with_next`] and [`with_next_by`] return.
    pub struct WithNext<I, F, K, G, V, T = <I as Iterator>::Item> { items: Fuse<I>, waiting: Waiting<F, K, G, V, T> }
}

#[derive(Clone)]
struct Waiting<F, K, G, V, T> {
    key: F,
    f: G,
    /// The position in the input of the latest item of each key. That item is still in `pairs`.
    latest: Partitions<K, Option<usize>>,
    pairs: VecDeque<(T, Option<V>)>,
    /// The position of the first of those. On an endless input it wraps, which leaves the differences as they are.
    front: usize,
}

impl<I: Iterator, F, K: HashKey, G, V> WithNext<I, F, K, G, V> {
    fn new(key: F, f: G, items: I) -> Self {
        Self {
            items: items.fuse(),
            waiting: Waiting { key, f, latest: Partitions::new(), pairs: VecDeque::new(), front: 0 },
        }
    }
}

impl<F: KeyOf<T, K>, K: HashKey, G: FnMut(&T) -> V, V, T> Waiting<F, K, G, V, T> {
    #[inline]
    fn push(&mut self, item: T) {
        let position = self.front.wrapping_add(self.pairs.len());
        if let Some(before) = self.latest.state(self.key.key_of(&item), || None).replace(position) {
            self.pairs[before.wrapping_sub(self.front)].1 = Some((self.f)(&item));
        }
        self.pairs.push_back((item, None));
    }

    #[inline]
    fn pop_if_paired(&mut self) -> Option<(T, Option<V>)> {
        self.pairs.front()?.1.as_ref()?;
        self.front = self.front.wrapping_add(1);
        self.pairs.pop_front()
    }
}

impl<I: Iterator, F: KeyOf<I::Item, K>, K: HashKey, G: FnMut(&I::Item) -> V, V> Iterator for WithNext<I, F, K, G, V> {
    type Item = (I::Item, Option<V>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(pair) = self.waiting.pop_if_paired() {
                return Some(pair);
            }
            let Some(item) = self.items.next() else { return self.waiting.pairs.pop_front() };
            self.waiting.push(item);
        }
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::plus(self.items.size_hint(), self.waiting.pairs.len())
    }

    #[inline]
    fn fold<B, H: FnMut(B, Self::Item) -> B>(self, start: B, mut f: H) -> B {
        let Self { items, mut waiting } = self;
        let start = iter::from_fn(|| waiting.pop_if_paired()).fold(start, &mut f);
        let folded = items.fold(start, |folded, item| {
            waiting.push(item);
            iter::from_fn(|| waiting.pop_if_paired()).fold(folded, &mut f)
        });
        waiting.pairs.into_iter().fold(folded, f)
    }
}

impl<I: ExactSizeIterator, F, K, G, V> ExactSizeIterator for WithNext<I, F, K, G, V> where Self: Iterator {}
