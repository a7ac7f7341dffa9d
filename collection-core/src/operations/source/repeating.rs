//! Sources without end.

use crate::support::iteration::{
    adaptors::adaptor,
    size_hint::{self, SizeHint},
};
use core::{iter::Cycle, mem};

/// Yields `seed`, `f(seed)`, `f(f(seed))` and so on without end.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1u8 |> iterate(_ * 2) |> take(8) |> last), Some(128));
/// ```
///
/// Each item is computed only when it is asked for, so the example does not overflow.
#[doc(alias = "unfold")]
pub fn iterate<T, F>(f: F, seed: T) -> Iterate<T, F>
where
    T: Clone,
    F: FnMut(T) -> T,
{
    Iterate { latest: Some(seed), started: false, f }
}

/// Repeats the items for ever. An empty input stays empty.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2] |> cycle |> take(5) |> to_vec), [1, 2, 1, 2, 1]);
/// ```
///
/// Each round clones the iterator. For one that cannot be cloned, cycle over a reference to its `cache`.
pub fn cycle<I: IntoIterator<IntoIter: Clone>>(items: I) -> Cycle<I::IntoIter> {
    items.into_iter().cycle()
}

adaptor! {
    /// The iterator that [`iterate`] returns.
    pub struct Iterate<T, F> {
        /// `None` only if `f` has panicked.
        latest: Option<T>,
        started: bool,
        f: F,
    }
}

impl<T: Clone, F: FnMut(T) -> T> Iterator for Iterate<T, F> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        if mem::replace(&mut self.started, true) {
            self.latest = self.latest.take().map(&mut self.f);
        }
        self.latest.clone()
    }

    fn size_hint(&self) -> SizeHint {
        if self.latest.is_some() { (usize::MAX, None) } else { size_hint::ENDED }
    }
}
