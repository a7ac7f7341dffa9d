//! Living beside other tasks.

use std::future::ready;
use std::time::Duration;

use collection_core::{agg, prelude::*, stream};
use futures::stream::repeat;
use futures::{FutureExt, StreamExt, executor::block_on};

struct Job {
    name: String,
    size: u64,
}

async fn size(job: &Job) -> u64 {
    job.size
}

#[tokio::test]
async fn calls_on_borrowed_items_can_be_spawned() {
    let task = tokio::spawn(async {
        let jobs = [("a", 30), ("b", 10), ("a", 5)].map(|(name, size)| Job { name: name.into(), size });
        pipe!(
            &jobs
            |> filter(_.size > 1)
            |> stream::iter
            |> stream::distinct_by(_.name)
            |> stream::concurrent(8, size)
            |> stream::batch(9, Duration::MAX)
            |> stream::flat_map(id)
            |> stream::aggregate({ jobs: agg::count(), size: agg::sum(_) }).await
        )
    });
    assert_eq!(format!("{:?}", task.await.unwrap()), "{jobs: 2, size: 40}");
}

#[test]
fn a_source_that_is_always_ready_gives_way() {
    assert!(pipe!(repeat(1u64) |> stream::count).now_or_never().is_none());
    assert!(pipe!(repeat(1) |> stream::filter(_ > 1)).next().now_or_never().is_none());
    assert!(pipe!(repeat(1) |> stream::chunk(usize::MAX)).next().now_or_never().is_none());
    assert!(pipe!(repeat(1) |> stream::batch(usize::MAX, Duration::MAX)).next().now_or_never().is_none());
    assert!(pipe!(repeat(1) |> stream::concurrent(usize::MAX, ready) |> stream::find(_ > 1)).now_or_never().is_none());
}

#[test]
fn stages_in_a_row_give_way_as_soon_as_one_does() {
    let mut pulls = 0;
    let source = repeat(1).inspect(|_| pulls += 1);
    assert!(pipe!(source |> stream::chunk(100) |> stream::chunk(100) |> stream::count).now_or_never().is_none());
    assert!(pulls < 2000, "{pulls}");
}

#[test]
fn an_awaited_pipeline_borrows_and_any_other_can_be_returned() {
    fn longer(limit: usize) -> impl Future<Output = usize> {
        pipe!(["a", "abc"] |> stream::iter |> stream::filter(_.len() > limit) |> stream::count)
    }
    assert_eq!(block_on(longer(2)), 1);

    let mut total = 0;
    block_on(async { pipe!(1..4 |> stream::iter |> stream::for_each(total += _).await) });
    assert_eq!(total, 6);
}

#[test]
fn an_item_costs_no_allocation_but_its_call() {
    let allocations = |items: u64| {
        let future = pipe!(
            0..items
            |> stream::iter
            |> stream::map(_ / 2)
            |> stream::dedup
            |> stream::then(ready)
            |> stream::concurrent(4, ready)
            |> stream::sum
        );
        allocation_counter::measure(|| assert!(block_on(future) > 0)).count_total
    };
    // The executor allocates once for each thread.
    allocations(10);
    assert_eq!(allocations(4000) - allocations(2000), 1000);
}
