//! The trait, and tuples of aggregates.

/// A summary of items of type `T` that can be computed piece by piece.
///
/// The value describes the summary, and a [`State`](Self::State) holds the progress of one. Implement the four steps,
/// and it serves in `aggregate`, `aggregate_by`, `rolling` and their parallel forms.
///
/// ```
/// # use collection_core::{agg::{self, Aggregate}, prelude::*};
/// struct Flags;
///
/// impl Aggregate<u8> for Flags {
///     type State = u8;
///     type Output = u32;
///
///     fn start(&self) -> u8 { 0 }
///     fn add(&self, seen: &mut u8, item: &u8) { *seen |= item }
///     fn merge(&self, earlier: &mut u8, later: u8) { *earlier |= later }
///     fn finish(&self, seen: u8) -> u32 { seen.count_ones() }
/// }
///
/// assert_eq!(pipe!([0b001, 0b101] |> aggregate((agg::count(), Flags))), (2, 2));
/// ```
///
/// Cutting the items anywhere, adding each part to a state of its own and merging the two has to give the same result
/// as adding them all to one. Either part may be empty. Order is kept, so `merge` need not be commutative.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an aggregate of `{T}`, such as `agg::count()` or `agg::sum(_.price)`",
    label = "expected an aggregate",
    note = "use a function of `collection_core::agg`, a tuple of up to twelve of them, or implement `agg::Aggregate`"
)]
pub trait Aggregate<T> {
    /// What is remembered of the items so far. `running` and `rolling` need it to be `Clone`, and `par` `Send`.
    ///
    /// The states of this crate's aggregates are opaque. They are both of those when the values in them are, and
    /// with the feature `serde` they can be serialised, for the same build to read.
    type State;
    /// The result.
    type Output;

    /// Returns the state of no items.
    fn start(&self) -> Self::State;

    /// Takes in an item that comes after those in `state`.
    fn add(&self, state: &mut Self::State, item: &T);

    /// Takes in the items of `later`, which all come after those in `earlier`.
    fn merge(&self, earlier: &mut Self::State, later: Self::State);

    /// Returns the result for the items in `state`.
    fn finish(&self, state: Self::State) -> Self::Output;
}

/// Implements the trait for the tuple of the first part, of the first two, and so on.
macro_rules! tuples {
    ([$($done:tt)*]) => {};
    ([$($done:tt)*] $part:ident $index:tt $($rest:tt)*) => {
        tuples!(@impl $($done)* $part $index);
        tuples!([$($done)* $part $index] $($rest)*);
    };
    (@impl $($part:ident $index:tt)+) => {
        impl<T, $($part: Aggregate<T>),+> Aggregate<T> for ($($part,)+) {
            type State = ($($part::State,)+);
            type Output = ($($part::Output,)+);

            #[inline]
            fn start(&self) -> Self::State {
                ($(self.$index.start(),)+)
            }

            #[inline]
            fn add(&self, state: &mut Self::State, item: &T) {
                $(self.$index.add(&mut state.$index, item);)+
            }

            #[inline]
            fn merge(&self, earlier: &mut Self::State, later: Self::State) {
                $(self.$index.merge(&mut earlier.$index, later.$index);)+
            }

            #[inline]
            fn finish(&self, state: Self::State) -> Self::Output {
                ($(self.$index.finish(state.$index),)+)
            }
        }
    };
}

tuples!([] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);
