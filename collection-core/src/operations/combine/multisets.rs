//! Selections in which an item may recur.

use crate::support::iteration::{
    adaptors::{adaptor, delegate},
    deferred::Deferred,
    indirect::Indirect,
};
use itertools::Itertools;
use std::{
    iter::{Chain, Fuse},
    option,
};

/// Yields every choice of `size` items in which an item may be chosen again, in the order of their positions.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2] |> combinations_with_replacement(2) |> to_vec), [[1, 1], [1, 2], [2, 2]]);
/// ```
#[doc(alias = "multichoose")]
pub fn combinations_with_replacement<I: IntoIterator<Item: Clone>>(
    size: usize,
    items: I,
) -> CombinationsWithReplacement<I::IntoIter> {
    let start = |(mut items, size): (Fuse<I::IntoIter>, usize)| {
        // itertools reserves `size` indices at once. With no items any size above 0 gives nothing, so the least will do.
        let first = if size > 0 { items.next() } else { None };
        let size = if first.is_some() { size } else { size.min(1) };
        Indirect::new(first.into_iter().chain(items)).combinations_with_replacement(size)
    };
    CombinationsWithReplacement { inner: Deferred::new((items.into_iter().fuse(), size), |_| (0, None), start) }
}

type Choices<I, T> = itertools::CombinationsWithReplacement<Indirect<Chain<option::IntoIter<T>, Fuse<I>>, T>>;

adaptor! {
    /// The iterator that [`combinations_with_replacement`] returns.
    pub struct CombinationsWithReplacement<I, T = <I as Iterator>::Item> where [T: Clone] {
        inner: Deferred<(Fuse<I>, usize), Choices<I, T>>,
    }
}

delegate! {
    impl<I, T> Iterator for CombinationsWithReplacement<I, T> where [T: Clone] { type Item = Vec<T>; }
}
