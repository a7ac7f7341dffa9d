//! Prefixes and suffixes, as `Vec`s.

use crate::support::iteration::{
    adaptors::{adaptor, delegate, one_for_one},
    deferred::Deferred,
    size_hint::{self, SizeHint},
};
use std::{
    iter::{Chain, Fuse},
    mem,
    ops::Range,
    option,
};

/// Yields every prefix, from the empty one to the whole input.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=2 |> inits |> to_vec), [vec![], vec![1], vec![1, 2]]);
/// ```
///
/// It holds the items read, and takes O(n²) time in all.
pub fn inits<I: IntoIterator<Item: Clone>>(items: I) -> Inits<I::IntoIter> {
    Inits { items: items.into_iter().fuse(), prefix: Vec::new(), started: false }
}

/// Yields every suffix, from the whole input to the empty one.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=2 |> tails |> to_vec), [vec![1, 2], vec![2], vec![]]);
/// ```
///
/// Asking for the first reads the whole input. It takes O(n²) time in all.
pub fn tails<I: IntoIterator<Item: Clone>>(items: I) -> Tails<I::IntoIter> {
    Tails {
        inner: Deferred::new(
            items.into_iter(),
            |items| size_hint::plus(items.size_hint(), 1),
            |items| {
                let whole: Vec<I::Item> = items.collect();
                Suffixes { items: 0..whole.len() + 1, whole }
            },
        ),
    }
}

/// Returns the longest prefix that passes `test`, which it reads now, and an iterator over the rest.
///
/// ```
/// # use collection_core::prelude::*;
/// let (small, rest) = pipe!(1.. |> span(_ < 3));
/// assert_eq!(small, [1, 2]);
/// assert_eq!(pipe!(rest |> take(2) |> to_vec), [3, 4]);
/// ```
pub fn span<I, P>(mut test: P, items: I) -> (Vec<I::Item>, Rest<I::IntoIter>)
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    let mut items = items.into_iter().fuse();
    let mut prefix = Vec::new();
    let failing = items.find_map(|item| {
        if !test(&item) {
            return Some(item);
        }
        prefix.push(item);
        None
    });
    (prefix, failing.into_iter().chain(items))
}

/// The iterator over what follows the prefix of [`span`].
pub type Rest<I> = Chain<option::IntoIter<<I as Iterator>::Item>, Fuse<I>>;

adaptor! {
    /// The iterator that [`inits`] returns.
    pub struct Inits<I, T = <I as Iterator>::Item> { items: Fuse<I>, prefix: Vec<T>, started: bool }
}

impl<I: Iterator<Item: Clone>> Iterator for Inits<I> {
    type Item = Vec<I::Item>;

    fn next(&mut self) -> Option<Vec<I::Item>> {
        if mem::replace(&mut self.started, true) {
            self.prefix.push(self.items.next()?);
        }
        Some(self.prefix.clone())
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::plus(self.items.size_hint(), usize::from(!self.started))
    }
}

adaptor! {
    /// The iterator that [`tails`] returns.
    pub struct Tails<I, T = <I as Iterator>::Item> { inner: Deferred<I, Suffixes<T>> }
}

delegate! {
    impl<I, T> DoubleEndedIterator for Tails<I, T> where [T: Clone] { type Item = Vec<T>; }
}

#[derive(Clone)]
struct Suffixes<T> {
    /// Where the suffixes start.
    items: Range<usize>,
    whole: Vec<T>,
}

one_for_one! {
    impl<T> DoubleEndedIterator for Suffixes<T> where [T: Clone] {
        fn step(start in Range<usize>, whole) -> Vec<T> { whole[start..].to_vec() }
    }
}
