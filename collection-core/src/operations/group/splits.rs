//! Groups of adjacent items whose boundaries depend on the items.

use super::opening::{Joined, Opening, Tested};
use crate::support::comparing::compared_key::{ByItem, Equal, Rank};
use crate::support::iteration::{
    adaptors::{adaptor, delegate},
    gathering::Groups,
    size_hint::{self, SizeHint},
};
use std::iter::Fuse;

/// Yields each run of equal neighbours as a `Vec`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 1, 2, 1] |> runs |> to_vec), [vec![1, 1], vec![2], vec![1]]);
/// ```
#[doc(alias = "group")]
pub fn runs<I: IntoIterator<Item: PartialEq>>(items: I) -> Runs<I::IntoIter> {
    Runs { inner: Opening::new(ByItem, items.into_iter()) }
}

/// Yields each run of neighbours with equal keys as a `Vec`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 3, 2, 5] |> runs_by(_ % 2) |> to_vec), [vec![1, 3], vec![2], vec![5]]);
/// ```
///
/// [`group_by`](super::group_by) also brings together items that are apart.
#[doc(alias = "chunk_by")]
pub fn runs_by<I, K, F>(key: F, items: I) -> RunsBy<I::IntoIter, K, F>
where
    I: IntoIterator,
    K: PartialEq,
    F: FnMut(&I::Item) -> K,
{
    RunsBy::new(key, items.into_iter())
}

/// Yields each run as a `Vec`, where a run goes on while `belongs(before, item)` holds of an item and the one before it.
///
/// ```
/// # use collection_core::prelude::*;
/// let visits = pipe!([1, 20, 40, 90] |> runs_with(|before, time| time - before <= 30) |> to_vec);
/// assert_eq!(visits, [vec![1, 20, 40], vec![90]]);
/// ```
#[doc(alias("chunk_by", "chunk_while"))]
pub fn runs_with<I, P>(belongs: P, items: I) -> RunsWith<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item, &I::Item) -> bool,
{
    RunsWith { inner: Opening::new(Joined(belongs), items.into_iter()) }
}

/// Yields `Vec`s of the items, starting a new one at each item that passes `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// let result = pipe!("oneTwo" |> chars |> split_before(char::is_uppercase) |> map(join("")) |> to_vec);
/// assert_eq!(result, ["one", "Two"]);
/// ```
#[doc(alias = "split")]
pub fn split_before<I, P>(test: P, items: I) -> SplitBefore<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    SplitBefore { inner: Opening::new(Tested(test), items.into_iter()) }
}

/// Yields `Vec`s of the items, ending one at each item that passes `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 0, 2, 3, 0] |> split_after(_ == 0) |> to_vec), [vec![1, 0], vec![2, 3, 0]]);
/// ```
#[doc(alias = "split")]
pub fn split_after<I, P>(test: P, items: I) -> Split<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    Split { items: items.into_iter().fuse(), test, keeps_separator: true }
}

/// Yields `Vec`s of the items between those that pass `test`, which are dropped.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 0, 0, 2, 0] |> split_on(_ == 0) |> to_vec), [vec![1], vec![], vec![2]]);
/// ```
///
/// As with [`str::split_terminator`], a separator at the very end adds no empty group.
#[doc(alias("split", "explode"))]
pub fn split_on<I, P>(test: P, items: I) -> Split<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    Split { items: items.into_iter().fuse(), test, keeps_separator: false }
}

macro_rules! opening {
    ($(#[$doc:meta])* $name:ident<$($param:ident),+>($key:ty, $rank:ty) where $($bounds:tt)+) => {
        adaptor! {
            $(#[$doc])*
            pub struct $name<$($param,)+ T = <I as Iterator>::Item> { inner: Opening<I, $key, T, $rank> }
        }

        delegate! {
            impl<$($param),+> Iterator for $name<$($param),+> where [I: Iterator, $($bounds)+] {
                type Item = Vec<I::Item>;
            }
        }

        impl<$($param),+> Groups for $name<$($param),+> where I: Iterator, $($bounds)+ {
            type Member = I::Item;

            #[inline(always)]
            fn next_into(&mut self, add: impl FnMut(I::Item)) -> Option<()> {
                self.inner.next_into(add)
            }
        }
    };
}

opening! {
    /// The iterator that [`runs`] returns.
    Runs<I>((), ByItem) where I::Item: PartialEq
}

opening! {
    /// The iterator that [`runs_by`] returns.
    RunsBy<I, K, F>(K, F) where F: Rank<I::Item, Equal, Key = K>
}

impl<I: Iterator, K, F> RunsBy<I, K, F> {
    pub(crate) fn new(key: F, items: I) -> Self {
        Self { inner: Opening::new(key, items) }
    }
}

opening! {
    /// The iterator that [`runs_with`] returns.
    RunsWith<I, P>((), Joined<P>) where P: FnMut(&I::Item, &I::Item) -> bool
}

opening! {
    /// The iterator that [`split_before`] returns.
    SplitBefore<I, P>(bool, Tested<P>) where P: FnMut(&I::Item) -> bool
}

adaptor! {
    /// The iterator that [`split_after`] and [`split_on`] return.
    pub struct Split<I, P> { items: Fuse<I>, test: P, keeps_separator: bool }
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for Split<I, P> {
    type Item = Vec<I::Item>;

    #[inline]
    fn next(&mut self) -> Option<Vec<I::Item>> {
        self.next_group()
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::one_or_more(self.items.size_hint())
    }
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Groups for Split<I, P> {
    type Member = I::Item;

    #[inline(always)]
    fn next_into(&mut self, mut add: impl FnMut(I::Item)) -> Option<()> {
        let mut has_read = false;
        self.items.any(|item| {
            has_read = true;
            let is_separator = (self.test)(&item);
            if !is_separator || self.keeps_separator {
                add(item);
            }
            is_separator
        });
        has_read.then_some(())
    }
}
