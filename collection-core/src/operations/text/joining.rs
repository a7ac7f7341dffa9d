//! From items to text.

use itertools::Itertools;
use std::fmt::Display;

/// Returns the items as they display, with `separator` between each two.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> join("-")), "1-2-3");
/// ```
#[doc(alias = "implode")]
pub fn join<I: IntoIterator<Item: Display>>(separator: &str, items: I) -> String {
    items.into_iter().join(separator)
}

/// Returns the items as they display, one to a line. No line end follows the last.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["a", "", "b"] |> unlines), "a\n\nb");
/// ```
pub fn unlines<I: IntoIterator<Item: Display>>(items: I) -> String {
    join("\n", items)
}

/// Returns the items as they display, with a space between each two.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["a", "b"] |> unwords), "a b");
/// ```
pub fn unwords<I: IntoIterator<Item: Display>>(items: I) -> String {
    join(" ", items)
}
