//! Parallel forms of the common operations, which run on all cores, on `rayon`.
//!
//! Put `par::` before a stage and the result has the same items, groups and ties, in the same order. Rounding,
//! overflow, side effects and panics [may differ](#what-may-differ).
//!
//! ```
//! # use collection_core::{par, prelude::*};
//! fn is_prime(n: u32) -> bool {
//!     pipe!(2..=n.isqrt() |> none(n % _ == 0))
//! }
//!
//! assert_eq!(
//!     pipe!(2..9999 |> par::filter(is_prime) |> par::count_by(_ % 10)),
//!     pipe!(2..9999 |> filter(is_prime) |> count_by(_ % 10)),
//! );
//! ```
//!
//! The input is anything that `rayon` can split: a range, a slice, a `Vec`, a map, or another parallel stage. Put
//! `to_vec` after a sequential stage to make it one of these. Any stage may follow a parallel one. Functions are called
//! from several threads in no fixed order, so they have to be `Fn + Send + Sync`.
//!
//! # What may differ
//!
//! Each thread works on its own part of the input, and the partial results are then combined. So these can differ from
//! the sequential pipeline, and from one run to the next:
//!
//! - **Rounding** of sums and means of floats, and of variances, standard deviations, covariances and correlations of
//!   any numbers.
//! - **Overflow.** A partial sum of signed integers can overflow where the running total would not, or the reverse.
//! - **Side effects.** They come in no fixed order, and also for items that the sequential pipeline never reaches,
//!   because `take`, `find` or `any` stops it early.
//! - **Panics.** Those items can panic too, and of several panics you may get any.
//! - **Results for types of your own**, if a `Sum` or an `Add` is not associative, if an
//!   [`Aggregate`](crate::agg::Aggregate) breaks its law, or if a `PartialOrd` cannot compare two values that are not
//!   NaN.

pub(crate) mod aggregation;
mod asof;
mod fallible;
mod group;
mod joins;
pub(crate) mod order;
mod probing;
#[cfg(all(feature = "io", any(feature = "csv", feature = "json")))]
mod reading;
mod reduce;
mod stage;
mod stretches;
mod transform;

pub use rayon;
pub use rayon::iter::{IndexedParallelIterator, IntoParallelIterator, ParallelIterator};

pub use self::aggregation::{aggregate, aggregate_by};
pub use self::asof::{asof_join, asof_join_by};
pub use self::fallible::{OkValues, try_through};
pub use self::group::{count_by, distinct, fold_by, frequency, group_by};
pub use self::joins::{anti_join, inner_join, left_join, semi_join};
pub use self::order::{max, max_by, min, min_by, sort, sort_by, sort_by_desc};
#[cfg(all(feature = "io", any(feature = "csv", feature = "json")))]
pub use self::reading::*;
pub use self::reduce::{all, any, count, for_each, mean, reduce, sum, to_vec};
pub use self::stage::Stage;
pub use self::transform::{filter, filter_map, flat_map, map, reject};
