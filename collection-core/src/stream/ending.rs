//! The polling of every stage that gives a value.

use std::ops::ControlFlow;
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use futures_util::future::FusedFuture;
use pin_project_lite::pin_project;

use super::budget::{BUDGET, give_way};
use super::{Stream, opaque_debug};

/// What a stage makes of all the items of type `T`.
pub trait Reducer<T> {
    type Output;

    /// Breaks if no later item could change the result.
    fn add(&mut self, item: T) -> ControlFlow<()>;

    fn finish(self) -> Self::Output;
}

pin_project! {
    /// The future that a stage returns if it gives a value.
    #[must_use = "futures do nothing unless you `.await` or poll them"]
    pub struct Ending<S, Op> {
        #[pin]
        items: S,
        reducer: Option<Op>,
    }
}

opaque_debug!(Ending<S, Op>);

impl<S, Op> Ending<S, Op> {
    pub(super) fn new(reducer: Op, items: S) -> Self {
        Self { items, reducer: Some(reducer) }
    }
}

impl<S: Stream, Op: Reducer<S::Item>> Future for Ending<S, Op> {
    type Output = Op::Output;

    #[inline]
    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Op::Output> {
        let this = self.project();
        // In a local it can stay in registers.
        let mut reducer = this.reducer.take().expect("a pipeline's future was polled after it had given its value");
        if feed(&mut reducer, this.items, context).is_ready() {
            return Poll::Ready(reducer.finish());
        }
        *this.reducer = Some(reducer);
        Poll::Pending
    }
}

impl<S: Stream, Op: Reducer<S::Item>> FusedFuture for Ending<S, Op> {
    fn is_terminated(&self) -> bool {
        self.reducer.is_none()
    }
}

#[inline]
fn feed<S: Stream>(reducer: &mut impl Reducer<S::Item>, mut items: Pin<&mut S>, context: &mut Context<'_>) -> Poll<()> {
    for _ in 0..BUDGET {
        if ready!(items.as_mut().poll_next(context)).is_none_or(|item| reducer.add(item).is_break()) {
            return Poll::Ready(());
        }
    }
    give_way(context)
}
