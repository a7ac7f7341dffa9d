//! Aggregates: summaries that are computed side by side in one pass, for all the items, each key or each window.
//!
//! ```
//! # use collection_core::{agg, prelude::*};
//! let sales = [("tea", 30), ("jam", 10), ("tea", 50)];
//! let totals = pipe!(sales |> aggregate_by(_.0, (agg::count(), agg::sum(_.1))));
//! assert_eq!(totals["tea"], (2, 80));
//! ```
//!
//! The stages that take one are in [`aggregation`](crate::aggregation). A tuple of up to twelve aggregates is an
//! aggregate, and so is any type of yours that implements [`Aggregate`]. Each function here agrees with the operation
//! of its name, and the functions that it takes are lent the item.

#[macro_use]
mod declaring;

mod aggregate;
mod choosing;
mod combining;
mod counting;
#[cfg(feature = "std")]
mod holding;
#[cfg(feature = "std")]
mod keyed;
#[cfg(feature = "std")]
mod leading;
mod missing;
mod numeric;
mod spread;

pub use self::{aggregate::Aggregate, choosing::*, combining::*, counting::*, missing::*, numeric::*, spread::*};
#[cfg(feature = "std")]
pub use self::{
    holding::*,
    keyed::{By, by},
    leading::*,
};
