//! Stages that await an async call for each item.

use std::pin::Pin;
use std::task::{Context, Poll, ready};

use futures_util::stream::{Fuse, FusedStream, FuturesUnordered, StreamExt, Then};
use pin_project_lite::pin_project;

use super::budget::BUDGET;
use super::in_flight::{Calls, InOrder};
use super::{Stream, opaque_debug};
use crate::support::arguments::require_positive;
use crate::support::iteration::size_hint::{self, SizeHint};

/// Awaits `f` of each item in turn, and yields the results.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1..3 |> stream::iter |> stream::then(async |n| n * 2) |> stream::to_vec.await), [2, 4]);
/// # });
/// ```
pub fn then<S: Stream, C: Future, F: FnMut(S::Item) -> C>(f: F, items: S) -> Then<Fuse<S>, C, F> {
    items.fuse().then(f)
}

/// Awaits `f` of up to `limit` items at a time, and yields the results in the items' order.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1..3 |> stream::iter |> stream::concurrent(8, async |n| n * 2) |> stream::to_vec.await), [2, 4]);
/// # });
/// ```
///
/// A result that waits for an earlier one counts towards the limit. The calls make progress only while the stream is
/// polled, and are dropped with it.
///
/// # Panics
///
/// If `limit` is 0.
#[track_caller]
pub fn concurrent<S, C, F>(limit: usize, f: F, items: S) -> Concurrent<S, F, InOrder<C, C::Output>>
where
    S: Stream,
    C: Future,
    F: FnMut(S::Item) -> C,
{
    require_positive("stream::concurrent", "limit", limit);
    Concurrent { items: items.fuse(), f, limit, calls: InOrder::new() }
}

/// Awaits `f` of up to `limit` items at a time, and yields the results as they come.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1..3 |> stream::iter |> stream::concurrent_unordered(8, async |n| n * 2) |> stream::sum.await), 6);
/// # });
/// ```
///
/// # Panics
///
/// If `limit` is 0.
#[track_caller]
pub fn concurrent_unordered<S, C, F>(limit: usize, f: F, items: S) -> Concurrent<S, F, FuturesUnordered<C>>
where
    S: Stream,
    C: Future,
    F: FnMut(S::Item) -> C,
{
    require_positive("stream::concurrent_unordered", "limit", limit);
    Concurrent { items: items.fuse(), f, limit, calls: FuturesUnordered::new() }
}

pin_project! {
    /// The stream that [`concurrent`] and [`concurrent_unordered`] return.
    #[must_use = "streams do nothing unless polled"]
    pub struct Concurrent<S, F, Q> {
        #[pin]
        items: Fuse<S>,
        f: F,
        limit: usize,
        calls: Q,
    }
}

opaque_debug!(Concurrent<S, F, Q>);

impl<S: Stream, F: FnMut(S::Item) -> Q::Call, Q: Calls> Stream for Concurrent<S, F, Q> {
    type Item = Q::Result;

    fn poll_next(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<Q::Result>> {
        let mut this = self.project();
        let room = *this.limit - this.calls.len();
        let mut started = 0;
        while started < room.min(BUDGET)
            && let Poll::Ready(Some(item)) = this.items.as_mut().poll_next(context)
        {
            this.calls.start((this.f)(item));
            started += 1;
        }
        if started == BUDGET {
            // The source has not been asked to wake us for the rest.
            context.waker().wake_by_ref();
        }
        match ready!(this.calls.poll_result(context)) {
            None if !this.items.is_done() => Poll::Pending,
            result => Poll::Ready(result),
        }
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::plus(self.items.size_hint(), self.calls.len())
    }
}

impl<S: Stream, F: FnMut(S::Item) -> Q::Call, Q: Calls> FusedStream for Concurrent<S, F, Q> {
    fn is_terminated(&self) -> bool {
        self.items.is_done() && self.calls.len() == 0
    }
}
