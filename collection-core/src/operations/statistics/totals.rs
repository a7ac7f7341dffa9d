//! Sums and products whose type follows from the items.

use crate::support::numbers::totals::{Multipliable, Summable};

/// Returns the sum of the items, which may be owned or borrowed. It overflows as `+` does.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(&[2u32, 3, 4] |> sum), 9);
/// ```
#[doc(alias("sumOf", "sumBy"))]
pub fn sum<I: IntoIterator<Item: Summable<How, Total = T>>, T, How>(items: I) -> T {
    Summable::total(items.into_iter())
}

/// Returns the product of the items, which may be owned or borrowed. It overflows as `*` does.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=4 |> product), 24);
/// ```
pub fn product<I: IntoIterator<Item: Multipliable<How, Total = T>>, T, How>(items: I) -> T {
    Multipliable::total(items.into_iter())
}
