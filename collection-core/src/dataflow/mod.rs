//! Stages on the streams of `timely`, which runs them across threads and processes.
//!
//! ```
//! use collection_core::dataflow::timely::dataflow::operators::{Capture, ToStream, capture::Extract};
//! use collection_core::{agg, dataflow, prelude::*};
//!
//! let counts = dataflow::timely::example(|scope| {
//!     pipe!(
//!         ["to be or", "not to be"].to_stream(scope)
//!         |> dataflow::through(flat_map(words))
//!         |> dataflow::aggregate_by(_.len(), agg::count())
//!         |> .capture()
//!     )
//! });
//! assert_eq!(counts.extract(), [(0, vec![(2, 5), (3, 1)])]);
//! ```
//!
//! Each timestamp is a query of its own. Its aggregates and joins come out when its input is complete on every worker,
//! and what was held for it is then freed.
//!
//! All processes must run the same build on the same kind of machine, since neither the hash that gives a key its
//! worker nor the form of a state is stable beyond that. The connections are neither encrypted nor authenticated.

mod aggregation;
mod batches;
mod encoding;
mod exchange;
mod hazards;
mod joins;
mod pending;
mod routing;

pub use timely;

pub use self::{aggregation::aggregate_by, batches::through, joins::inner_join};
