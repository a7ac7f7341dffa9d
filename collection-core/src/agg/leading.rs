//! Choosing the best few items.

use super::Aggregate;
use crate::support::comparing::{
    leaders::Leaders,
    ranking::{Ascending, Descending},
};

/// The `n` greatest values of `f`, the greatest first, and the earlier first among equals. NaN is left out.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!(["ant", "hornet", "wasp"] |> aggregate(agg::largest(2, _.len()))), [6, 4]);
/// ```
///
/// It holds at most `n` values, and takes O(log `n`) for an item.
#[doc(alias("top_k", "nlargest"))]
pub fn largest<T, V: PartialOrd, F: Fn(&T) -> V>(n: usize, f: F) -> Largest<F> {
    Largest { n, f }
}

/// The `n` least values of `f`, the least first. Otherwise it is like [`largest`].
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!(["ant", "hornet", "wasp"] |> aggregate(agg::smallest(2, _.len()))), [3, 4]);
/// ```
#[doc(alias("bottom_k", "nsmallest"))]
pub fn smallest<T, V: PartialOrd, F: Fn(&T) -> V>(n: usize, f: F) -> Smallest<F> {
    Smallest { n, f }
}

/// `f` of the items with the `n` [`largest`] keys. `f` is called only on items that are among them so far.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// let sales = [("tea", 30), ("jam", 10), ("oil", 50)];
/// assert_eq!(pipe!(sales |> aggregate(agg::largest_by(2, _.1, _.0))), ["oil", "tea"]);
/// ```
pub fn largest_by<T, K: PartialOrd, V, G: Fn(&T) -> K, F: Fn(&T) -> V>(n: usize, key: G, f: F) -> LargestBy<G, F> {
    LargestBy { n, key, f }
}

/// `f` of the items with the `n` [`smallest`] keys. `f` is called only on items that are among them so far.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// let sales = [("tea", 30), ("jam", 10), ("oil", 50)];
/// assert_eq!(pipe!(sales |> aggregate(agg::smallest_by(2, _.1, _.0))), ["jam", "tea"]);
/// ```
pub fn smallest_by<T, K: PartialOrd, V, G: Fn(&T) -> K, F: Fn(&T) -> V>(n: usize, key: G, f: F) -> SmallestBy<G, F> {
    SmallestBy { n, key, f }
}

macro_rules! best_few {
    ($plain:ident, $keyed:ident, $direction:ident) => {
        impl<T, V: PartialOrd, F: Fn(&T) -> V> Aggregate<T> for $plain<F> {
            type State = Leaders<V, (), $direction>;
            type Output = Vec<V>;

            #[inline]
            fn start(&self) -> Self::State {
                Leaders::new()
            }

            #[inline]
            fn add(&self, state: &mut Self::State, item: &T) {
                state.offer(self.n, (self.f)(item), || ());
            }

            #[inline]
            fn merge(&self, earlier: &mut Self::State, later: Self::State) {
                earlier.merge(self.n, later);
            }

            #[inline]
            fn finish(&self, state: Self::State) -> Vec<V> {
                state.into_ranked().map(|(value, ())| value).collect()
            }
        }

        impl<T, K: PartialOrd, V, G: Fn(&T) -> K, F: Fn(&T) -> V> Aggregate<T> for $keyed<G, F> {
            type State = Leaders<K, V, $direction>;
            type Output = Vec<V>;

            #[inline]
            fn start(&self) -> Self::State {
                Leaders::new()
            }

            #[inline]
            fn add(&self, state: &mut Self::State, item: &T) {
                state.offer(self.n, (self.key)(item), || (self.f)(item));
            }

            #[inline]
            fn merge(&self, earlier: &mut Self::State, later: Self::State) {
                earlier.merge(self.n, later);
            }

            #[inline]
            fn finish(&self, state: Self::State) -> Vec<V> {
                state.into_ranked().map(|(_, value)| value).collect()
            }
        }
    };
}

aggregate! {
    /// The aggregate that [`largest`] returns.
    pub struct Largest<F> { n: usize, f: F }
}

aggregate! {
    /// The aggregate that [`largest_by`] returns.
    pub struct LargestBy<G, F> { n: usize, key: G, f: F }
}

aggregate! {
    /// The aggregate that [`smallest`] returns.
    pub struct Smallest<F> { n: usize, f: F }
}

aggregate! {
    /// The aggregate that [`smallest_by`] returns.
    pub struct SmallestBy<G, F> { n: usize, key: G, f: F }
}

best_few!(Largest, LargestBy, Descending);
best_few!(Smallest, SmallestBy, Ascending);
