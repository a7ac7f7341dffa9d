//! The arithmetic of quantiles: a selection in linear time, then a linear interpolation.

use super::{amount::Amount, quantity::Quantity};
use crate::support::typing::state::state;

/// Panics unless `q`, an argument of `operation`, is from 0 to 1.
#[inline]
#[track_caller]
pub(crate) fn require_share(operation: &str, q: f64) {
    assert!((0.0..=1.0).contains(&q), "`{operation}` needs a share from 0 to 1, but got {q}");
}

state! {
    /// The ranks of some quantities.
    pub struct Sample<R> { ranks: Vec<R> }
}

impl<R: Ord + Copy> Sample<R> {
    pub(crate) const EMPTY: Self = Self { ranks: Vec::new() };

    pub(crate) fn of(items: impl Iterator<Item: Quantity<Amount: Amount<Rank = R>>>) -> Self {
        Self { ranks: items.map(|item| item.to_amount().to_rank()).collect() }
    }

    #[inline]
    pub(crate) fn add(&mut self, item: impl Quantity<Amount: Amount<Rank = R>>) {
        self.ranks.push(item.to_amount().to_rank());
    }

    pub(crate) fn merge(&mut self, mut other: Self) {
        self.ranks.append(&mut other.ranks);
    }

    pub(crate) fn quantile<Q: Quantity<Amount: Amount<Rank = R>>>(mut self, q: f64) -> Option<Q::Average> {
        let position = q * self.ranks.len().checked_sub(1)? as f64;
        let (_, &mut low, above) = self.ranks.select_nth_unstable(position as usize);
        let next = above.first().copied().unwrap_or(low);
        let (high, top) = above.iter().fold((next, next), |(high, top), &rank| (high.min(rank), top.max(rank)));
        let (low, high) = if Q::Amount::ranks_nan(top) { (top, top) } else { (low, high) };
        Some(Q::from_amount(Q::Amount::between(low, high, position)))
    }
}
