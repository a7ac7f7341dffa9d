//! The stages of `dataflow`, on several workers and timestamps, against their sequential namesakes.

mod aggregates;
mod batches;
mod fitting;
mod joins;
mod processes;
mod rows;
mod timestamps;
mod workers;
