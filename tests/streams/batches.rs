//! `batch`, on a paused clock.

use std::pin::pin;
use std::time::Duration;

use collection_core::{prelude::*, stream};
use futures::StreamExt;
use tokio::time::{Instant, timeout};

use crate::calls::wait;

const WAIT: Duration = Duration::from_millis(20);

#[tokio::test(start_paused = true)]
async fn a_batch_is_timed_from_its_first_item() {
    let start = Instant::now();
    let batches = pipe!(
        [100, 15, 15, 1, 1, 50, 3]
        |> stream::iter
        |> stream::then(wait)
        |> stream::batch(3, WAIT)
        |> stream::map((start.elapsed().as_millis(), _.len()))
        |> stream::to_vec.await
    );
    assert_eq!(batches, [(120, 2), (132, 3), (185, 2)]);
}

#[tokio::test(start_paused = true)]
async fn an_impatient_consumer_loses_nothing() {
    let mut batches = pin!(pipe!([7; 5] |> stream::iter |> stream::then(wait) |> stream::batch(9, WAIT)));
    let mut sizes = Vec::new();
    loop {
        match timeout(Duration::from_millis(2), batches.next()).await {
            Ok(Some(batch)) => sizes.push(batch.len()),
            Ok(None) => break,
            Err(_) => {}
        }
    }
    assert_eq!(sizes, [3, 2]);
}

#[tokio::test(start_paused = true)]
async fn the_wait_may_be_nothing_or_for_ever() {
    let batches = async |time| pipe!([1, 2] |> stream::iter |> stream::then(wait) |> stream::batch(usize::MAX, time) |> stream::to_vec.await);
    assert_eq!(batches(Duration::ZERO).await, [[1], [2]]);
    assert_eq!(batches(Duration::MAX).await, [[1, 2]]);
}
