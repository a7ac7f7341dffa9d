//! Counting the items, and testing them.

use super::{Aggregate, declaring::Held};

/// The number of items.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!(["a", "b"] |> aggregate(agg::count())), 2);
/// ```
pub fn count() -> Count {
    Count(())
}

/// Whether some item passes `test`, which is not called again once one has.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert!(pipe!([1, 4] |> aggregate(agg::any(_ > 3))));
/// ```
#[doc(alias = "bool_or")]
pub fn any<T, P: Fn(&T) -> bool>(test: P) -> Any<P> {
    Any { test }
}

/// Whether every item passes `test`, which is not called again once one has failed.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert!(pipe!([1, 4] |> aggregate(agg::all(_ > 0))));
/// ```
#[doc(alias("bool_and", "every"))]
pub fn all<T, P: Fn(&T) -> bool>(test: P) -> All<P> {
    All { test }
}

/// The aggregate that [`count`] returns.
#[derive(Clone, Copy, Debug)]
#[must_use = "an aggregate does nothing until a stage such as `aggregate` runs it"]
pub struct Count(());

impl<T> Aggregate<T> for Count {
    type State = Held<usize>;
    type Output = usize;

    #[inline]
    fn start(&self) -> Self::State {
        Held { value: 0 }
    }

    #[inline]
    fn add(&self, state: &mut Self::State, _: &T) {
        state.value += 1;
    }

    #[inline]
    fn merge(&self, earlier: &mut Self::State, later: Self::State) {
        earlier.value += later.value;
    }

    #[inline]
    fn finish(&self, state: Self::State) -> usize {
        state.value
    }
}

aggregate! {
    /// The aggregate that [`any`] returns.
    pub struct Any<P> { test: P }
}

impl<T, P: Fn(&T) -> bool> Aggregate<T> for Any<P> {
    type State = Held<bool>;
    type Output = bool;

    #[inline]
    fn start(&self) -> Self::State {
        Held { value: false }
    }

    #[inline]
    fn add(&self, state: &mut Self::State, item: &T) {
        state.value = state.value || (self.test)(item);
    }

    #[inline]
    fn merge(&self, earlier: &mut Self::State, later: Self::State) {
        earlier.value |= later.value;
    }

    #[inline]
    fn finish(&self, state: Self::State) -> bool {
        state.value
    }
}

aggregate! {
    /// The aggregate that [`all`] returns.
    pub struct All<P> { test: P }
}

impl<T, P: Fn(&T) -> bool> Aggregate<T> for All<P> {
    type State = Held<bool>;
    type Output = bool;

    #[inline]
    fn start(&self) -> Self::State {
        Held { value: true }
    }

    #[inline]
    fn add(&self, state: &mut Self::State, item: &T) {
        state.value = state.value && (self.test)(item);
    }

    #[inline]
    fn merge(&self, earlier: &mut Self::State, later: Self::State) {
        earlier.value &= later.value;
    }

    #[inline]
    fn finish(&self, state: Self::State) -> bool {
        state.value
    }
}
