//! Sharing the thread when a source is always ready.

use std::task::{Context, Poll};

/// A loop handles this many items before it lets other tasks run. That costs a trip through the executor.
pub(super) const BUDGET: usize = 1024;

/// Lets other tasks run, and asks to be polled again.
#[cold]
pub(super) fn give_way<T>(context: &Context<'_>) -> Poll<T> {
    context.waker().wake_by_ref();
    Poll::Pending
}
