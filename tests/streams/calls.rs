//! Limits on the calls in flight.

use std::cell::Cell;
use std::future::pending;
use std::rc::Rc;
use std::time::Duration;

use collection_core::{prelude::*, stream};
use futures::{FutureExt, StreamExt};
use tokio::time::{Instant, sleep};

pub async fn wait(ms: u64) -> u64 {
    sleep(Duration::from_millis(ms)).await;
    ms
}

#[tokio::test(start_paused = true)]
async fn the_limit_is_used_and_kept() {
    let start = Instant::now();
    assert_eq!(pipe!([10; 7] |> stream::iter |> stream::concurrent(3, wait) |> stream::sum.await), 70);
    assert_eq!(start.elapsed(), Duration::from_millis(30));
    assert_eq!(
        pipe!([30, 10, 5] |> stream::iter |> stream::concurrent_unordered(2, wait) |> stream::to_vec.await),
        [10, 5, 30]
    );
}

#[tokio::test(start_paused = true)]
async fn a_slow_first_call_holds_back_the_source() {
    let pulls = Cell::new(0);
    let times = pipe!(cycle([1]) |> prepend(100) |> inspect(|_| pulls.set(pulls.get() + 1)));
    assert_eq!(pipe!(times |> stream::iter |> stream::concurrent(4, wait) |> stream::first.await), Some(100));
    assert_eq!(pulls.get(), 4);
}

#[tokio::test(start_paused = true)]
async fn a_huge_limit_reserves_nothing_and_starts_everything() {
    let start = Instant::now();
    assert_eq!(
        pipe!(
            [10; 5000]
            |> stream::iter
            |> stream::concurrent(usize::MAX, wait)
            |> stream::chunk(usize::MAX)
            |> stream::count.await
        ),
        1
    );
    assert_eq!(start.elapsed(), Duration::from_millis(10));
}

#[test]
fn dropping_the_pipeline_drops_its_calls() {
    let token = Rc::new(());
    let call = |_| {
        let token = token.clone();
        async move {
            pending::<()>().await;
            drop(token)
        }
    };
    let mut calls = pipe!(0.. |> stream::iter |> stream::concurrent(3, call));
    assert!(calls.next().now_or_never().is_none());
    assert_eq!(Rc::strong_count(&token), 4);
    drop(calls);
    assert_eq!(Rc::strong_count(&token), 1);
}

#[test]
fn a_limit_or_size_of_zero_panics_at_once() {
    let cases: [(&str, fn()); 4] = [
        ("concurrent", || drop(pipe!([1] |> stream::iter |> stream::concurrent(0, wait)))),
        ("concurrent_unordered", || drop(pipe!([1] |> stream::iter |> stream::concurrent_unordered(0, wait)))),
        ("chunk", || drop(pipe!([1] |> stream::iter |> stream::chunk(0)))),
        ("batch", || drop(pipe!([1] |> stream::iter |> stream::batch(0, Duration::ZERO)))),
    ];
    for (name, case) in cases {
        let message = std::panic::catch_unwind(case).unwrap_err().downcast::<String>().unwrap();
        assert!(message.starts_with(&format!("`stream::{name}` needs")), "{message}");
    }
}
