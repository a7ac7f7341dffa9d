//! Aggregating values that may be missing.

use super::Aggregate;
use crate::support::typing::sealing::{self, Sealed};

/// `aggregate` of the values that `find` finds. Inside `aggregate`, `_` is such a value.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// let rebates = [("tea", Some(5)), ("jam", None), ("oil", Some(3))];
/// let found = pipe!(rebates |> aggregate((agg::count(), agg::filter_map(_.1, (agg::count(), agg::mean(_))))));
/// assert_eq!(found, (3, (2, Some(4.0))));
/// ```
///
/// No other aggregate skips a `None`.
#[doc(alias("skipna", "drop_nulls"))]
pub fn filter_map<T, O, F, A>(find: F, aggregate: A) -> FilterMap<F, A>
where
    O: Optional,
    F: Fn(&T) -> O,
    A: Aggregate<O::Value>,
{
    FilterMap { find, aggregate }
}

/// What the function of [`filter_map`] returns: an `Option`, or a reference to one, whose value is then borrowed.
#[diagnostic::on_unimplemented(
    message = "the function of `agg::filter_map` has to give an `Option`, but gives `{Self}`",
    note = "`agg::filter` takes a test, and `.ok()` makes an `Option` of a `Result`"
)]
pub trait Optional: Sealed<sealing::Optional> {
    /// The value that may be there.
    type Value;

    #[doc(hidden)]
    fn into_option(self) -> Option<Self::Value>;
}

impl<V> Sealed<sealing::Optional> for Option<V> {}

impl<V> Optional for Option<V> {
    type Value = V;

    #[inline]
    fn into_option(self) -> Self {
        self
    }
}

impl<V> Sealed<sealing::Optional> for &Option<V> {}

impl<'a, V> Optional for &'a Option<V> {
    type Value = &'a V;

    #[inline]
    fn into_option(self) -> Option<&'a V> {
        self.as_ref()
    }
}

aggregate! {
    /// The aggregate that [`filter_map`] returns.
    pub struct FilterMap<F, A> { find: F, aggregate: A }
}

impl<T, O: Optional, F: Fn(&T) -> O, A: Aggregate<O::Value>> Aggregate<T> for FilterMap<F, A> {
    type Output = A::Output;

    state_of_inner!(A);

    #[inline]
    fn add(&self, state: &mut Self::State, item: &T) {
        if let Some(value) = (self.find)(item).into_option() {
            self.aggregate.add(state, &value);
        }
    }

    #[inline]
    fn finish(&self, state: Self::State) -> A::Output {
        self.aggregate.finish(state)
    }
}
