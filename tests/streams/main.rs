//! Stages on async streams.

mod batches;
mod calls;
mod laws;
mod source;
mod tasks;
