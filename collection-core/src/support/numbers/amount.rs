//! What the arithmetic of means and quantiles asks of a type.

use crate::support::typing::{
    sealing::{self, Sealed},
    state::Storable,
};

/// What a [`Quantity`](super::quantity::Quantity) is counted in.
///
/// | Amount | Its mean | A quantile between two |
/// | --- | --- | --- |
/// | any primitive integer | is cut towards zero, as `sum / count` is | is the nearest integer, a half going towards zero |
/// | `f64` | is as that of numbers | is as that of numbers |
/// | `Decimal`, with the feature `rust_decimal` | is exact, or rounded in the last digit that fits | likewise |
///
/// None of them overflows.
#[diagnostic::on_unimplemented(
    message = "a quantity cannot be counted in `{Self}`",
    note = "use a primitive integer, `f64`, or `Decimal` with the feature `rust_decimal`"
)]
pub trait Amount: Copy + Sealed<sealing::Amount> {
    /// The type of a mean or a quantile: `Self`, for each amount in the table.
    type Average;

    /// The sum that an aggregate keeps, which is small.
    #[doc(hidden)]
    type Sum: Sum<Self> + Merge + Storable;

    /// The sum that `mean` keeps, which may trade room for speed.
    #[doc(hidden)]
    type LongSum: Sum<Self>;

    /// A form that sorts as the amount does.
    #[doc(hidden)]
    type Rank: Ord + Copy + Storable;

    #[doc(hidden)]
    fn to_rank(self) -> Self::Rank;

    /// A NaN has to be the greatest rank.
    #[doc(hidden)]
    #[inline]
    fn ranks_nan(_: Self::Rank) -> bool {
        false
    }

    /// The value at `position` in sorted order, where `low` and `high` stand at the whole positions around it.
    #[doc(hidden)]
    fn between(low: Self::Rank, high: Self::Rank, position: f64) -> Self::Average;
}

/// A count and a sum of amounts.
pub trait Sum<A: Amount>: Copy {
    const EMPTY: Self;

    fn add(&mut self, amount: A);

    fn mean(self) -> Option<A::Average>;

    /// What adding the amounts one by one gives, to the last bit.
    #[inline]
    fn mean_of(amounts: impl Iterator<Item = A>) -> Option<A::Average> {
        let mut sum = Self::EMPTY;
        amounts.for_each(|amount| sum.add(amount));
        sum.mean()
    }
}

pub trait Merge {
    fn merge(&mut self, other: Self);
}
