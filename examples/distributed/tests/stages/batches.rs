use collection_core::dataflow::timely::dataflow::InputHandleVec;
use collection_core::{dataflow, prelude::*};

use crate::workers::{WORKERS, at_each_time, feed, numbers, run, watch};

fn digits_of_odd(numbers: Vec<u64>) -> impl Iterator<Item = u8> {
    pipe!(numbers |> filter(_ % 2 == 1) |> flat_map(_.to_string().into_bytes()))
}

#[test]
fn through_keeps_items_at_their_timestamp_on_their_worker_and_in_order() {
    for workers in WORKERS {
        let seen = run(workers, |worker| {
            let mut input = InputHandleVec::new();
            let seen = worker.dataflow(|scope| watch(dataflow::through(digits_of_odd, input.to_stream(scope))));
            feed(worker, input, numbers);
            seen
        });
        assert_eq!(pipe!(seen.concat() |> sort_by(_.0) |> to_vec), at_each_time(|time| digits_of_odd(numbers(time))));
    }
}
