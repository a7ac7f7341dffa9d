//! Choosing one item, by rank or by position.

use super::{Aggregate, declaring::Chosen};
use crate::support::comparing::ranking::{Ascending, Descending, Direction};

/// The least value of `f`, the first of them if several are equal. NaN is passed over unless there is nothing else.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!(["ant", "wasp"] |> aggregate(agg::min(_.len()))), Some(3));
/// ```
pub fn min<T, V: PartialOrd, F: Fn(&T) -> V>(f: F) -> Min<F> {
    Min { f }
}

/// The greatest value of `f`, the first of them if several are equal. NaN is passed over unless there is nothing else.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!(["ant", "wasp"] |> aggregate(agg::max(_.len()))), Some(4));
/// ```
pub fn max<T, V: PartialOrd, F: Fn(&T) -> V>(f: F) -> Max<F> {
    Max { f }
}

/// `f` of the first item with the least key. `f` is called only on items that take the lead.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!([("tea", 30), ("jam", 10)] |> aggregate(agg::min_by(_.1, _.0))), Some("jam"));
/// ```
#[doc(alias = "arg_min")]
pub fn min_by<T, K: PartialOrd, V, G: Fn(&T) -> K, F: Fn(&T) -> V>(key: G, f: F) -> MinBy<G, F> {
    MinBy { key, f }
}

/// `f` of the first item with the greatest key. `f` is called only on items that take the lead.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!([("tea", 30), ("jam", 10)] |> aggregate(agg::max_by(_.1, _.0))), Some("tea"));
/// ```
#[doc(alias = "arg_max")]
pub fn max_by<T, K: PartialOrd, V, G: Fn(&T) -> K, F: Fn(&T) -> V>(key: G, f: F) -> MaxBy<G, F> {
    MaxBy { key, f }
}

/// `f` of the first item.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!(["ant", "wasp"] |> aggregate(agg::first(_.len()))), Some(3));
/// ```
pub fn first<T, V, F: Fn(&T) -> V>(f: F) -> First<F> {
    First { f }
}

/// `f` of the last item. `f` is called on every item.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!(["ant", "wasp"] |> aggregate(agg::last(_.len()))), Some(4));
/// ```
pub fn last<T, V, F: Fn(&T) -> V>(f: F) -> Last<F> {
    Last { f }
}

macro_rules! extremes {
    ($plain:ident, $keyed:ident, $direction:ident) => {
        impl<T, V: PartialOrd, F: Fn(&T) -> V> Aggregate<T> for $plain<F> {
            type State = Chosen<V>;
            type Output = Option<V>;

            #[inline]
            fn start(&self) -> Self::State {
                Chosen { value: None }
            }

            #[inline]
            fn add(&self, state: &mut Self::State, item: &T) {
                self.merge(state, Chosen { value: Some((self.f)(item)) });
            }

            #[inline]
            fn merge(&self, earlier: &mut Self::State, later: Self::State) {
                let Some(value) = later.value else { return };
                // Storing either way spares a branch, which small groups would often mispredict.
                earlier.value = Some(match earlier.value.take() {
                    Some(best) if !$direction::precedes(&value, &best) => best,
                    _ => value,
                });
            }

            #[inline]
            fn finish(&self, state: Self::State) -> Option<V> {
                state.value
            }
        }

        impl<T, K: PartialOrd, V, G: Fn(&T) -> K, F: Fn(&T) -> V> Aggregate<T> for $keyed<G, F> {
            type State = Chosen<(K, V)>;
            type Output = Option<V>;

            #[inline]
            fn start(&self) -> Self::State {
                Chosen { value: None }
            }

            #[inline]
            fn add(&self, state: &mut Self::State, item: &T) {
                let key = (self.key)(item);
                if state.value.as_ref().is_none_or(|(best, _)| $direction::precedes(&key, best)) {
                    state.value = Some((key, (self.f)(item)));
                }
            }

            #[inline]
            fn merge(&self, earlier: &mut Self::State, later: Self::State) {
                let Some((key, value)) = later.value else { return };
                if earlier.value.as_ref().is_none_or(|(best, _)| $direction::precedes(&key, best)) {
                    earlier.value = Some((key, value));
                }
            }

            #[inline]
            fn finish(&self, state: Self::State) -> Option<V> {
                state.value.map(|(_, value)| value)
            }
        }
    };
}

aggregate! {
    /// The aggregate that [`min`] returns.
    pub struct Min<F> { f: F }
}

aggregate! {
    /// The aggregate that [`min_by`] returns.
    pub struct MinBy<G, F> { key: G, f: F }
}

aggregate! {
    /// The aggregate that [`max`] returns.
    pub struct Max<F> { f: F }
}

aggregate! {
    /// The aggregate that [`max_by`] returns.
    pub struct MaxBy<G, F> { key: G, f: F }
}

extremes!(Min, MinBy, Ascending);
extremes!(Max, MaxBy, Descending);

aggregate! {
    /// The aggregate that [`first`] returns.
    pub struct First<F> { f: F }
}

impl<T, V, F: Fn(&T) -> V> Aggregate<T> for First<F> {
    type State = Chosen<V>;
    type Output = Option<V>;

    #[inline]
    fn start(&self) -> Self::State {
        Chosen { value: None }
    }

    #[inline]
    fn add(&self, state: &mut Self::State, item: &T) {
        state.value.get_or_insert_with(|| (self.f)(item));
    }

    #[inline]
    fn merge(&self, earlier: &mut Self::State, later: Self::State) {
        earlier.value = earlier.value.take().or(later.value);
    }

    #[inline]
    fn finish(&self, state: Self::State) -> Option<V> {
        state.value
    }
}

aggregate! {
    /// The aggregate that [`last`] returns.
    pub struct Last<F> { f: F }
}

impl<T, V, F: Fn(&T) -> V> Aggregate<T> for Last<F> {
    type State = Chosen<V>;
    type Output = Option<V>;

    #[inline]
    fn start(&self) -> Self::State {
        Chosen { value: None }
    }

    #[inline]
    fn add(&self, state: &mut Self::State, item: &T) {
        state.value = Some((self.f)(item));
    }

    #[inline]
    fn merge(&self, earlier: &mut Self::State, later: Self::State) {
        earlier.value = later.value.or(earlier.value.take());
    }

    #[inline]
    fn finish(&self, state: Self::State) -> Option<V> {
        state.value
    }
}
