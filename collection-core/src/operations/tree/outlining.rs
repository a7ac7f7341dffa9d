//! From a walk to indented text.

use crate::support::iteration::adaptors::{adaptor, one_for_one};
use crate::support::typing::pair::Pair;
use std::{borrow::Borrow, fmt::Display, iter::Fuse};

/// Yields a line for each `(depth, item)`: `indent` once per level, then `label(item)`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([(0, "src"), (1, "lib")] |> outline("  ", str::to_uppercase) |> to_vec), ["SRC", "  LIB"]);
/// ```
#[doc(alias = "printer")]
pub fn outline<I, T, L, F>(indent: &str, label: F, items: I) -> Outline<I::IntoIter, F>
where
    I: IntoIterator<Item: Pair<Key: Borrow<usize>, Value = T>>,
    L: Display,
    F: FnMut(T) -> L,
{
    Outline { items: items.into_iter().fuse(), indent: indent.to_owned(), label }
}

adaptor! {
    /// The iterator that [`outline`] returns.
    pub struct Outline<I, F> { items: Fuse<I>, indent: String, label: F }
}

one_for_one! {
    impl<I, D, T, L, F> DoubleEndedIterator for Outline<I, F>
    where [I: Iterator<Item: Pair<Key = D, Value = T>>, D: Borrow<usize>, L: Display, F: FnMut(T) -> L] {
        fn step(pair in I, indent, label) -> String {
            let (depth, item) = pair.into_pair();
            format!("{}{}", indent.repeat(*depth.borrow()), label(item))
        }
    }
}
