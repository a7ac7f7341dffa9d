//! Chunks that do not wait long to be full.

use std::pin::Pin;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use futures_util::stream::{Fuse, FusedStream, StreamExt};
use pin_project_lite::pin_project;
use tokio::time::{Instant, Sleep, sleep_until};

use super::budget::{BUDGET, give_way};
use super::slice::Chunk;
use super::stage::Step;
use super::{Stream, opaque_debug};
use crate::support::arguments::require_positive;

/// Yields a `Vec` once it has `size` items, or `wait` after its first, or when the source ends. None is empty.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # use std::time::Duration;
/// # tokio::runtime::Builder::new_current_thread().enable_time().build().unwrap().block_on(async {
/// let batches = pipe!(1..4 |> stream::iter |> stream::batch(2, Duration::from_secs(1)) |> stream::to_vec.await);
/// assert_eq!(batches, [vec![1, 2], vec![3]]);
/// # });
/// ```
///
/// The clock is read when the source has to wait, so items that are ready when the time is up may still join the batch.
///
/// # Panics
///
/// If `size` is 0, or if it has to wait outside a tokio runtime with timers.
#[track_caller]
pub fn batch<S: Stream>(size: usize, wait: Duration, items: S) -> Batch<S, S::Item> {
    require_positive("stream::batch", "size", size);
    Batch { items: items.fuse(), chunk: Chunk::new(size), wait, deadline: None, timer: None }
}

pin_project! {
    /// The stream that [`batch`] returns.
    #[must_use = "streams do nothing unless polled"]
    pub struct Batch<S, T> {
        #[pin]
        items: Fuse<S>,
        chunk: Chunk<T>,
        wait: Duration,
        // `None` if it is beyond the end of the clock.
        deadline: Option<Instant>,
        // One box serves every batch, and leaves the stream `Unpin`.
        timer: Option<Pin<Box<Sleep>>>,
    }
}

opaque_debug!(Batch<S, T>);

impl<S: Stream> Stream for Batch<S, S::Item> {
    type Item = Vec<S::Item>;

    fn poll_next(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let mut this = self.project();
        for _ in 0..BUDGET {
            let Poll::Ready(item) = this.items.as_mut().poll_next(context) else {
                let Some(deadline) = this.deadline.filter(|_| !this.chunk.is_empty()) else { return Poll::Pending };
                ready!(poll_until(deadline, this.timer, context));
                return Poll::Ready(this.chunk.finish());
            };
            let Some(item) = item else { return Poll::Ready(this.chunk.finish()) };
            if this.chunk.is_empty() {
                // Tokio rounds a deadline up, so there has to be room after it.
                let start = Instant::now();
                *this.deadline = start.checked_add(this.wait.saturating_mul(2)).map(|_| start + *this.wait);
            }
            if let Some(full) = this.chunk.step(item) {
                return Poll::Ready(Some(full));
            }
        }
        let is_due = this.deadline.is_some_and(|deadline| deadline <= Instant::now());
        if is_due { Poll::Ready(this.chunk.finish()) } else { give_way(context) }
    }
}

impl<S: Stream> FusedStream for Batch<S, S::Item> {
    fn is_terminated(&self) -> bool {
        self.items.is_done()
    }
}

fn poll_until(deadline: Instant, timer: &mut Option<Pin<Box<Sleep>>>, context: &mut Context<'_>) -> Poll<()> {
    if deadline <= Instant::now() {
        return Poll::Ready(());
    }
    let timer = timer.get_or_insert_with(|| Box::pin(sleep_until(deadline)));
    if timer.deadline() != deadline {
        timer.as_mut().reset(deadline);
    }
    timer.as_mut().poll(context)
}
