//! Means that neither overflow nor drift, and the share of neighbours that differ.

use crate::support::iteration::adaptors::{adaptor, one_for_one};
use crate::support::numbers::{
    amount::{Amount, Sum},
    number::{Bare, HasBare, Number, Sums},
    quantity::Quantity,
};
use core::iter::Fuse;

/// Returns the arithmetic mean, or `None` if there are no items.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([200u8, 250] |> mean), Some(225.0));
/// assert_eq!(pipe!([0.1; 1000] |> mean), Some(0.1));
/// ```
///
/// It does not overflow, and rounding errors do not add up. If an item is NaN, so is the mean. That of numbers is an
/// `f64`, and that of another [`Quantity`], such as a `Duration`, has the quantity's type.
#[doc(alias("avg", "average"))]
pub fn mean<I: IntoIterator<Item: Quantity>>(items: I) -> Option<<I::Item as Quantity>::Average> {
    let amounts = items.into_iter().map(|item| item.to_amount());
    <<I::Item as Quantity>::Amount as Amount>::LongSum::mean_of(amounts).map(I::Item::from_amount)
}

/// Yields, for each item, the [`mean`] of the items so far.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=4 |> running_mean |> to_vec), [1.0, 1.5, 2.0, 2.5]);
/// ```
///
/// For other quantities than numbers, write `running(agg::mean(_))`.
#[doc(alias = "averages")]
pub fn running_mean<I: IntoIterator<Item: Number>>(items: I) -> RunningMean<I::IntoIter> {
    RunningMean { items: items.into_iter().fuse(), sums: Sums::default() }
}

/// Returns the share of adjacent pairs of items that differ, from 0 to 1. With no pairs it is 0.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!("aabba" |> chars |> dispersion), 0.5);
/// ```
pub fn dispersion<I: IntoIterator<Item: PartialEq>>(items: I) -> f64 {
    let (mut pairs, mut changes): (u64, u64) = (0, 0);
    items.into_iter().reduce(|earlier, later| {
        pairs += 1;
        changes += u64::from(earlier != later);
        later
    });
    changes as f64 / pairs.max(1) as f64
}

adaptor! {
    /// The iterator that [`running_mean`] returns.
    pub struct RunningMean<I> { items: Fuse<I>, sums: Sums }
}

one_for_one! {
    impl<I> Iterator for RunningMean<I> where [I: Iterator<Item: Number>] {
        fn step(number in I, sums) -> f64 {
            let sum = <I::Item as HasBare>::Bare::sum_in(sums);
            sum.add(number.to_bare().to_real());
            sum.mean().unwrap_or(f64::NAN)
        }
    }
}
