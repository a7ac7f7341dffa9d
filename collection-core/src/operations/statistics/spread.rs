//! How far apart the items lie.

use crate::support::comparing::ranking::{Ascending, Descending, Direction};
use crate::support::numbers::{
    moments::Moments,
    number::{HasBare, Number},
};

/// Returns the sample variance, which divides by one less than the count. `None` for fewer than two items.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 3, 5] |> variance), Some(4.0));
/// ```
///
/// It is never negative, and exactly zero for equal items. If an item is NaN or infinite, the variance is NaN.
#[doc(alias("var", "var_samp"))]
pub fn variance<I: IntoIterator<Item: Number>>(items: I) -> Option<f64> {
    let mut moments = Moments::default();
    items.into_iter().for_each(|number| moments.add(number.to_bare()));
    moments.variance()
}

/// Returns the sample standard deviation: the square root of the [`variance`].
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 3, 5] |> std_dev), Some(2.0));
/// ```
#[doc(alias("stddev", "stdev", "standard_deviation"))]
#[cfg(feature = "std")]
pub fn std_dev<I: IntoIterator<Item: Number>>(items: I) -> Option<f64> {
    variance(items).map(f64::sqrt)
}

/// Returns what [`min`](crate::reduce::min) and [`max`](crate::reduce::max) would, in one pass.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([3, 1, 4] |> min_max), Some((1, 4)));
/// ```
///
/// The first item is cloned, since it may be both.
#[doc(alias("minmax", "extent"))]
pub fn min_max<I: IntoIterator<Item: PartialOrd + Clone>>(items: I) -> Option<(I::Item, I::Item)> {
    let mut items = items.into_iter();
    let first = items.next()?;
    Some(items.fold((first.clone(), first), |(least, greatest), item| {
        match (Ascending::precedes(&item, &least), Descending::precedes(&item, &greatest)) {
            (false, false) => (least, greatest),
            (true, false) => (item, greatest),
            (false, true) => (least, item),
            // Only NaN came before.
            (true, true) => (item.clone(), item),
        }
    }))
}
