//! Putting the items into a collection.

use crate::support::typing::sealing::{self, Sealed};

/// Returns the items in a `Vec`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> to_vec), [1, 2, 3]);
/// ```
#[doc(alias("all", "toList", "toArray"))]
#[cfg(feature = "std")]
#[inline]
pub fn to_vec<I: IntoIterator>(items: I) -> Vec<I::Item> {
    items.into_iter().collect()
}

/// Returns the items in a collection of type `C`, as [`Iterator::collect`] does.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(['h', 'i'] |> collect::<String>), "hi");
/// ```
#[doc(alias = "toCollection")]
pub fn collect<C>(items: impl CollectInto<C>) -> C {
    items.collect_all()
}

/// Adds the items to `target`.
///
/// ```
/// # use collection_core::prelude::*;
/// let mut all = vec![1];
/// pipe!(2..=3 |> extend_into(&mut all));
/// assert_eq!(all, [1, 2, 3]);
/// ```
#[doc(alias("mapTo", "filterTo", "flatMapTo", "filterNotTo", "putAll"))]
pub fn extend_into<I: IntoIterator, C: Extend<I::Item>>(target: &mut C, items: I) {
    target.extend(items);
}

/// Anything iterable from whose items a `C` can be built.
///
/// It stands for `I: IntoIterator, C: FromIterator<I::Item>`, so that [`collect`] has one type argument.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be collected into `{C}`",
    note = "it has to be an iterator or a collection, and `{C}` has to implement `FromIterator` for its items"
)]
pub trait CollectInto<C>: Sealed<sealing::CollectInto> {
    #[doc(hidden)]
    fn collect_all(self) -> C;
}

impl<I: IntoIterator> Sealed<sealing::CollectInto> for I {}

impl<I: IntoIterator, C: FromIterator<I::Item>> CollectInto<C> for I {
    fn collect_all(self) -> C {
        self.into_iter().collect()
    }
}
