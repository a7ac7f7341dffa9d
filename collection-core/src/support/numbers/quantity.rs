//! The values that have a mean and quantiles.

use super::amount::Amount;

/// An item that has a mean, a median and quantiles.
///
/// Those of a [`Number`](super::number::Number) are `f64`s. Those of a `Duration` are `Duration`s. So it is for
/// `Decimal`, `TimeDelta` and `SignedDuration`, with the features `rust_decimal`, `chrono` and `jiff`. A reference to a
/// quantity is one too. For a type of your own, say what [`Amount`] it is counted in:
///
/// ```
/// # use collection_core::{agg, prelude::*, statistics::Quantity};
/// #[derive(Debug, PartialEq)]
/// struct Money { cents: i64 }
///
/// impl Quantity for Money {
///     type Amount = i64;
///     type Average = Money;
///
///     fn to_amount(&self) -> i64 { self.cents }
///     fn from_amount(cents: i64) -> Money { Money { cents } }
/// }
///
/// let prices = [100, 250, 700].map(|cents| Money { cents });
/// assert_eq!(pipe!(&prices |> mean), Some(Money { cents: 350 }));
/// assert_eq!(pipe!(&prices |> aggregate(agg::median(_))), Some(Money { cents: 250 }));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number, a `Duration` or another quantity",
    note = "an `Option` is never skipped: write `agg::filter_map(_.field, agg::mean(_))`, or `flatten` before the stage",
    note = "`map` other items to numbers, or implement `statistics::Quantity`; `Decimal` needs the feature `rust_decimal`",
    note = "the durations of `chrono` and `jiff` need the feature of that name"
)]
pub trait Quantity {
    // The `Sized` bounds keep `dyn Number` a type. An implementation leaves them out.

    /// What it is counted in.
    type Amount: Amount
    where
        Self: Sized;

    /// The type of its mean and quantiles, which is usually `Self`.
    type Average;

    /// Returns how much it is.
    fn to_amount(&self) -> Self::Amount
    where
        Self: Sized;

    /// Makes a result from an amount that lies between the least and the greatest of the items'.
    fn from_amount(amount: <Self::Amount as Amount>::Average) -> Self::Average
    where
        Self: Sized;
}

macro_rules! references {
    ($($reference:ty),*) => {$(
        impl<Q: Quantity> Quantity for $reference {
            type Amount = Q::Amount;
            type Average = Q::Average;

            #[inline]
            fn to_amount(&self) -> Q::Amount {
                Q::to_amount(self)
            }

            #[inline]
            fn from_amount(amount: <Q::Amount as Amount>::Average) -> Q::Average {
                Q::from_amount(amount)
            }
        }
    )*};
}

references!(&Q, &mut Q);
