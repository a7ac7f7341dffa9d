//! SQL's window functions, sessions and as-of joins.
//!
//! ```
//! # use collection_core::{agg, prelude::*, series};
//! let trades = [("a", 1, 10), ("b", 2, 1), ("a", 4, 20), ("a", 9, 40)];
//! let recent = pipe!(trades |> series::with_trailing_by(_.0, _.1, 5, agg::sum(_.2)) |> values |> to_vec);
//! assert_eq!(recent, [10, 1, 30, 40]);
//! ```
//!
//! Each `with_` stage yields `(item, value)`, one for each item, in the input's order. Each stage also has a form with
//! `_by`, whose first argument is the key to partition by: an item then sees only those with its own key.
//!
//! The stages that take a [`Time`] accept items in any order, and are linear on sorted ones. A time that is NaN is in
//! no window and matches nothing. Nothing is ever subtracted from a state, so no rounding error outlives its window.

mod asof;
pub(crate) mod history;
mod moving;
mod neighbours;
mod others;
mod partitions;
mod queue;
mod sessions;
mod time;
mod timeline;
mod totals;
mod trailing;

pub use self::asof::{AsofJoin, asof_join, asof_join_by};
pub use self::moving::{WithRolling, WithRunning, with_rolling, with_rolling_by, with_running, with_running_by};
pub use self::neighbours::{WithNext, WithPrevious, with_next, with_next_by, with_previous, with_previous_by};
pub use self::partitions::Unpartitioned;
pub use self::sessions::{Sessions, sessions, sessions_by};
pub use self::time::Time;
pub use self::totals::{WithAggregate, with_aggregate, with_aggregate_by};
pub use self::trailing::{WithTrailing, with_trailing, with_trailing_by};
