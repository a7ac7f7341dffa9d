//! Making pairs of other items, and taking them apart.

use crate::support::iteration::{
    adaptors::{adaptor, one_for_one},
    size_hint::{self, SizeHint},
};
use crate::support::typing::pair::Pair;
use core::iter::{Fuse, Zip};

/// Yields each item as the value of the next of `keys`, until either runs out.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> with_keys(['x', 'y']) |> to_vec), [('x', 1), ('y', 2)]);
/// ```
#[doc(alias = "combine")]
pub fn with_keys<I: IntoIterator, J: IntoIterator>(keys: J, items: I) -> Zip<J::IntoIter, I::IntoIter> {
    keys.into_iter().zip(items)
}

/// Yields `(key(&item), value(item))` for each item.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["ant", "wasp"] |> associate(str::len, str::to_uppercase) |> get(4)), Some("WASP".to_owned()));
/// ```
#[doc(alias = "combine")]
pub fn associate<I, K, V, F, G>(key: F, value: G, items: I) -> Associate<I::IntoIter, F, G>
where
    I: IntoIterator,
    F: FnMut(&I::Item) -> K,
    G: FnMut(I::Item) -> V,
{
    Associate { items: items.into_iter().fuse(), key, value }
}

/// Yields the items two by two. An odd one out comes with `None`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> pair_up |> to_vec), [(1, Some(2)), (3, None)]);
/// ```
#[doc(alias = "pair")]
pub fn pair_up<I: IntoIterator>(items: I) -> PairUp<I::IntoIter> {
    PairUp { items: items.into_iter().fuse() }
}

/// Yields the key and then the value of each pair.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([(1, 2), (3, 4)] |> unpair |> to_vec), [1, 2, 3, 4]);
/// ```
pub fn unpair<I: IntoIterator<Item: Pair<Key = T, Value = T>>, T>(items: I) -> Unpair<I::IntoIter, T> {
    Unpair { items: items.into_iter().fuse(), front: None, back: None }
}

adaptor! {
    /// The iterator that [`associate`] returns.
    pub struct Associate<I, F, G> { items: Fuse<I>, key: F, value: G }
}

one_for_one! {
    impl<I, K, V, F, G> DoubleEndedIterator for Associate<I, F, G>
    where [I: Iterator, F: FnMut(&I::Item) -> K, G: FnMut(I::Item) -> V] {
        fn step(item in I, key, value) -> (K, V) { (key(&item), value(item)) }
    }
}

adaptor! {
    /// The iterator that [`pair_up`] returns.
    pub struct PairUp<I> { items: Fuse<I> }
}

impl<I: Iterator> Iterator for PairUp<I> {
    type Item = (I::Item, Option<I::Item>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.items.next()?, self.items.next()))
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::map(self.items.size_hint(), |length| Some(length.div_ceil(2)))
    }

    #[inline]
    fn fold<A, F: FnMut(A, Self::Item) -> A>(self, start: A, mut f: F) -> A {
        let step = |(folded, waiting): (A, Option<I::Item>), item: I::Item| match waiting {
            Some(first) => (f(folded, (first, Some(item))), None),
            None => (folded, Some(item)),
        };
        match self.items.fold((start, None), step) {
            (folded, Some(odd)) => f(folded, (odd, None)),
            (folded, None) => folded,
        }
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for PairUp<I> {
    fn next_back(&mut self) -> Option<Self::Item> {
        let second = if self.items.len().is_multiple_of(2) { self.items.next_back() } else { None };
        Some((self.items.next_back()?, second))
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for PairUp<I> {}

adaptor! {
    /// The iterator that [`unpair`] returns.
    pub struct Unpair<I, T> {
        items: Fuse<I>,
        /// The value of the pair whose key was last yielded from the front.
        front: Option<T>,
        /// The key of the pair whose value was last yielded from the back.
        back: Option<T>,
    }
}

impl<I: Iterator<Item: Pair<Key = T, Value = T>>, T> Iterator for Unpair<I, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        if self.front.is_some() {
            return self.front.take();
        }
        let Some((key, value)) = self.items.next().map(Pair::into_pair) else { return self.back.take() };
        self.front = Some(value);
        Some(key)
    }

    fn size_hint(&self) -> SizeHint {
        let halves = usize::from(self.front.is_some()) + usize::from(self.back.is_some());
        size_hint::map(self.items.size_hint(), |pairs| pairs.checked_mul(2)?.checked_add(halves))
    }

    #[inline]
    fn fold<A, F: FnMut(A, T) -> A>(self, start: A, mut f: F) -> A {
        let start = self.front.into_iter().fold(start, &mut f);
        let folded = self.items.map(Pair::into_pair).fold(start, |folded, (key, value)| {
            let folded = f(folded, key);
            f(folded, value)
        });
        self.back.into_iter().fold(folded, f)
    }
}

impl<I: DoubleEndedIterator<Item: Pair<Key = T, Value = T>>, T> DoubleEndedIterator for Unpair<I, T> {
    fn next_back(&mut self) -> Option<T> {
        if self.back.is_some() {
            return self.back.take();
        }
        let Some((key, value)) = self.items.next_back().map(Pair::into_pair) else { return self.front.take() };
        self.back = Some(key);
        Some(value)
    }
}
