//! An aggregate for each key, as one aggregate.

use super::Aggregate;
use crate::support::tables::{hash_key::HashKey, map::Map};
use crate::support::typing::state::state;
use indexmap::map::Entry;

/// A map from each key to `aggregate` of its items, in first-seen order. It holds one state for each key.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// let sales = [("dock", "tea", 30), ("mill", "jam", 10), ("dock", "jam", 50)];
/// let pivot = pipe!(sales |> aggregate_by(_.0, agg::by(_.1, agg::sum(_.2))));
/// assert_eq!(format!("{pivot:?}"), r#"{"dock": {"tea": 30, "jam": 50}, "mill": {"jam": 10}}"#);
/// ```
///
/// Inside `aggregate_by` it makes a pivot table, and several of them in one `aggregate` make as many groupings in one
/// pass.
#[doc(alias = "pivot")]
pub fn by<T, K: HashKey, F: Fn(&T) -> K, A: Aggregate<T>>(key: F, aggregate: A) -> By<F, A> {
    By { key, aggregate }
}

aggregate! {
    /// The aggregate that [`by`] returns.
    pub struct By<F, A> { key: F, aggregate: A }
}

state! {
    pub struct ByKey<K, S> { states: Map<K, S> }
}

impl<T, K: HashKey, F: Fn(&T) -> K, A: Aggregate<T>> Aggregate<T> for By<F, A> {
    type State = ByKey<K, A::State>;
    type Output = Map<K, A::Output>;

    #[inline]
    fn start(&self) -> Self::State {
        ByKey { states: Map::default() }
    }

    #[inline]
    fn add(&self, state: &mut Self::State, item: &T) {
        self.aggregate.add(state.states.entry((self.key)(item)).or_insert_with(|| self.aggregate.start()), item);
    }

    fn merge(&self, earlier: &mut Self::State, later: Self::State) {
        for (key, state) in later.states {
            match earlier.states.entry(key) {
                Entry::Occupied(known) => self.aggregate.merge(known.into_mut(), state),
                Entry::Vacant(place) => _ = place.insert(state),
            }
        }
    }

    fn finish(&self, state: Self::State) -> Self::Output {
        state.states.into_iter().map(|(key, state)| (key, self.aggregate.finish(state))).collect()
    }
}
