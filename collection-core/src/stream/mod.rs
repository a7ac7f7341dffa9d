//! The common operations for an async [`Stream`], on any executor.
//!
//! ```
//! # use collection_core::{prelude::*, stream};
//! async fn length(name: &str) -> usize {
//!     name.len()
//! }
//!
//! # futures::executor::block_on(async {
//! let cities = stream::iter(["Oslo", "Lima", "Oslo"]);
//! let total = pipe!(cities |> stream::distinct |> stream::concurrent(8, length) |> stream::sum.await);
//! assert_eq!(total, 8);
//! # });
//! ```
//!
//! Each means what its namesake for iterators means, and takes the same plain functions. One that gives a value gives a
//! future. A stream need not be `Unpin`, and is not polled again once it has ended. Whatever a stage has pulled is kept
//! in the stage, so dropping a pending `next()` loses nothing.

// No field here is typed by a projection such as `S::Item`, and no function is `async`. To prove that a task is `Send`,
// the compiler would have to work out such types after it has forgotten which lifetimes are the same, and over borrowed
// items it fails.

#[cfg(feature = "tokio")]
mod batches;
mod budget;
mod calls;
mod ending;
mod folds;
mod in_flight;
mod keyed;
mod searches;
mod select;
mod slice;
mod source;
mod stage;
mod transform;

pub use futures_util::stream::Stream;

#[cfg(feature = "tokio")]
pub use self::batches::{Batch, batch};
pub use self::calls::{Concurrent, concurrent, concurrent_unordered, then};
pub use self::ending::Ending;
pub use self::folds::{aggregate, count, fold, for_each, sum, to_vec, try_to_vec};
pub use self::keyed::{aggregate_by, count_by, group_by};
pub use self::searches::{all, any, find, first};
pub use self::select::{dedup, dedup_by, distinct, distinct_by, filter, filter_map, filter_ok, reject};
pub use self::slice::{chunk, skip, skip_while, take, take_while};
pub use self::source::iter;
pub use self::stage::Stage;
pub use self::transform::{enumerate, flat_map, inspect, map, map_ok, running, scan};

/// Implements `Debug` without asking it of the functions and streams inside.
macro_rules! opaque_debug {
    ($name:ident<$($param:ident),+>) => {
        impl<$($param),+> std::fmt::Debug for $name<$($param),+> {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    };
}
use opaque_debug;
