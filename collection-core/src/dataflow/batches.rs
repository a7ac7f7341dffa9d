//! Running a sequential pipeline on a stream.

use std::mem;

use timely::dataflow::{StreamVec, channels::pact::Pipeline, operators::Operator};
use timely::progress::Timestamp;

/// The items that `pipeline` makes of each batch, on the batch's worker and at its timestamp.
///
/// ```
/// # use collection_core::dataflow::timely::{self, dataflow::operators::{Capture, ToStream, capture::Extract}};
/// # use collection_core::{dataflow, prelude::*};
/// let squares = timely::example(|scope| {
///     pipe!((1..=5).to_stream(scope) |> dataflow::through(filter(_ % 2 == 1) |> map(_ * _)) |> .capture())
/// });
/// assert_eq!(squares.extract(), [(0, vec![1, 9, 25])]);
/// ```
///
/// timely decides where a batch ends, so a stage such as `take` or `distinct` sees only a part of the stream.
pub fn through<'scope, T, D, R, F>(mut pipeline: F, stream: StreamVec<'scope, T, D>) -> StreamVec<'scope, T, R::Item>
where
    T: Timestamp,
    D: 'static,
    R: IntoIterator<Item: 'static>,
    F: FnMut(Vec<D>) -> R + 'static,
{
    stream.unary(Pipeline, "Through", |_, _| {
        move |input, output| {
            // `for_each_stamp` would fill the outgoing batches better, but its unstable sort may reorder the items.
            input.for_each(|time, batch| output.session(&time).give_iterator(pipeline(mem::take(batch)).into_iter()));
        }
    })
}
