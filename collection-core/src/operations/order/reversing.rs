//! Last first.

use crate::support::iteration::{
    adaptors::{adaptor, delegate},
    deferred::{Backwards, Deferred, backwards},
};

/// Yields the items of any finite input from last to first.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1.. |> take_while(_ < 4) |> reverse |> to_vec), [3, 2, 1]);
/// ```
///
/// It holds all the items. On a double-ended iterator, the stage `.rev()` holds none. Asking for the first reads the
/// whole input.
#[doc(alias = "reversed")]
pub fn reverse<I: IntoIterator>(items: I) -> Reversed<I::IntoIter> {
    Reversed { inner: Deferred::new(items.into_iter(), Iterator::size_hint, backwards) }
}

adaptor! {
    /// The iterator that [`reverse`] returns.
    pub struct Reversed<I, T = <I as Iterator>::Item> { inner: Deferred<I, Backwards<T>> }
}

delegate! {
    impl<I, T> DoubleEndedIterator for Reversed<I, T> where [] { type Item = T; }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Reversed<I> {}
