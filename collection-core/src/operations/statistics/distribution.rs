//! Statistics that have to remember the items.

use crate::support::numbers::number::Number;
use crate::support::tables::hash_key::HashKey;
use crate::support::tables::map;

/// Returns the middle value, or the midpoint of the middle two, in linear time. `None` if there are no items.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([10, 1, 5, 2] |> median), Some(3.5));
/// ```
///
/// If an item is NaN, so is the median. It holds all the numbers.
pub fn median<I: IntoIterator<Item: Number>>(items: I) -> Option<f64> {
    let mut has_nan = false;
    let to_rank = |number: I::Item| {
        let number = number.to_f64();
        has_nan |= number.is_nan();
        flip_negative(number.to_bits().cast_signed())
    };
    let mut ranks: Vec<i64> = items.into_iter().map(to_rank).collect();
    let (length, last) = (ranks.len(), ranks.len().checked_sub(1)?);
    if has_nan {
        return Some(f64::NAN);
    }
    let (_, &mut low, above) = ranks.select_nth_unstable(last / 2);
    let high = if length.is_multiple_of(2) { above.iter().copied().min()? } else { low };
    let to_number = |rank: i64| f64::from_bits(flip_negative(rank).cast_unsigned());
    Some(to_number(low).midpoint(to_number(high)))
}

/// Turns the bits of a float into an integer that sorts as the float does, and back. Integers compare faster.
#[inline]
fn flip_negative(bits: i64) -> i64 {
    if bits < 0 { bits ^ i64::MAX } else { bits }
}

/// Returns Shannon's entropy of the items, in bits. It is 0 if they are all equal or there are none.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!("abac" |> chars |> entropy), 1.5);
/// ```
///
/// It holds each distinct item.
pub fn entropy<I: IntoIterator<Item: HashKey>>(items: I) -> f64 {
    let counts = map::counts(items.into_iter());
    let total = counts.values().sum::<usize>() as f64;
    let shares = counts.values().map(|count| *count as f64 / total);
    shares.fold(0.0, |bits, share| bits - share * share.log2())
}
