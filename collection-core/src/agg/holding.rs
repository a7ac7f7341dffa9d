//! Aggregates whose state grows with the items.

use super::{Aggregate, declaring::Held};
use crate::support::numbers::{
    amount::Amount,
    quantiles::{Sample, require_share},
    quantity::Quantity,
};
use crate::support::tables::hash_key::HashKey;
use seen::Seen;
use std::{collections::HashSet, mem};

/// `f` of each item, in order.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!(["ant", "wasp"] |> aggregate(agg::list(_.len()))), [3, 4]);
/// ```
#[doc(alias = "array_agg")]
pub fn list<T, V, F: Fn(&T) -> V>(f: F) -> List<F> {
    List { f }
}

/// The number of different values of `f`. It holds one of each.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!(["ant", "wasp", "bee"] |> aggregate(agg::count_distinct(_.len()))), 2);
/// ```
#[doc(alias("n_unique", "nunique"))]
pub fn count_distinct<T, V: HashKey, F: Fn(&T) -> V>(f: F) -> CountDistinct<F> {
    CountDistinct { f }
}

/// The [median](crate::statistics::median) of `f` of each item. It holds every value.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!([10, 1, 5, 2] |> aggregate(agg::median(id))), Some(3.5));
/// ```
pub fn median<T, V: Quantity, F: Fn(&T) -> V>(f: F) -> Quantile<F> {
    Quantile { q: 0.5, f }
}

/// The [quantile](crate::statistics::quantile) `q` of `f` of each item. It holds every value.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!([40, 10, 20, 30] |> aggregate(agg::quantile(0.25, id))), Some(17.5));
/// ```
///
/// # Panics
///
/// If `q` is not from 0 to 1.
#[doc(alias("percentile", "percentile_cont"))]
#[track_caller]
pub fn quantile<T, V: Quantity, F: Fn(&T) -> V>(q: f64, f: F) -> Quantile<F> {
    require_share("agg::quantile", q);
    Quantile { q, f }
}

aggregate! {
    /// The aggregate that [`list`] returns.
    pub struct List<F> { f: F }
}

impl<T, V, F: Fn(&T) -> V> Aggregate<T> for List<F> {
    type State = Held<Vec<V>>;
    type Output = Vec<V>;

    #[inline]
    fn start(&self) -> Self::State {
        Held::default()
    }

    #[inline]
    fn add(&self, state: &mut Self::State, item: &T) {
        state.value.push((self.f)(item));
    }

    #[inline]
    fn merge(&self, earlier: &mut Self::State, later: Self::State) {
        earlier.value.extend(later.value);
    }

    #[inline]
    fn finish(&self, state: Self::State) -> Vec<V> {
        state.value
    }
}

/// A module of its own keeps the state out of the glob that exports the aggregates.
mod seen {
    crate::support::typing::state::state! {
        pub struct Seen<V> { pub(super) values: std::collections::HashSet<V, foldhash::fast::RandomState> }
    }
}

aggregate! {
    /// The aggregate that [`count_distinct`] returns.
    pub struct CountDistinct<F> { f: F }
}

impl<T, V: HashKey, F: Fn(&T) -> V> Aggregate<T> for CountDistinct<F> {
    type State = Seen<V>;
    type Output = usize;

    #[inline]
    fn start(&self) -> Self::State {
        Seen { values: HashSet::default() }
    }

    #[inline]
    fn add(&self, state: &mut Self::State, item: &T) {
        state.values.insert((self.f)(item));
    }

    #[inline]
    fn merge(&self, earlier: &mut Self::State, later: Self::State) {
        let mut smaller = later.values;
        if smaller.len() > earlier.values.len() {
            mem::swap(&mut smaller, &mut earlier.values);
        }
        earlier.values.extend(smaller);
    }

    #[inline]
    fn finish(&self, state: Self::State) -> usize {
        state.values.len()
    }
}

aggregate! {
    /// The aggregate that [`median`] and [`quantile`] return.
    pub struct Quantile<F> { q: f64, f: F }
}

impl<T, V: Quantity, F: Fn(&T) -> V> Aggregate<T> for Quantile<F> {
    type State = Sample<<V::Amount as Amount>::Rank>;
    type Output = Option<V::Average>;

    #[inline]
    fn start(&self) -> Self::State {
        Sample::EMPTY
    }

    #[inline]
    fn add(&self, state: &mut Self::State, item: &T) {
        state.add((self.f)(item));
    }

    #[inline]
    fn merge(&self, earlier: &mut Self::State, later: Self::State) {
        earlier.merge(later);
    }

    #[inline]
    fn finish(&self, state: Self::State) -> Option<V::Average> {
        state.quantile::<V>(self.q)
    }
}
