//! The polling of every stage that applies one step to each item.

use std::pin::Pin;
use std::task::{Context, Poll, ready};

use futures_util::stream::FusedStream;
use pin_project_lite::pin_project;

use super::budget::{BUDGET, give_way};
use super::{Stream, opaque_debug};
use crate::support::iteration::size_hint::SizeHint;

/// What a stage does with items of type `T`.
pub trait Step<T> {
    type Output;

    fn step(&mut self, item: T) -> Option<Self::Output>;

    /// What it can yield without another item.
    #[inline]
    fn waiting(&mut self) -> Option<Self::Output> {
        None
    }

    /// It needs no more items, so none may be pulled.
    #[inline]
    fn is_done(&self) -> bool {
        false
    }

    /// What it yields last.
    #[inline]
    fn finish(&mut self) -> Option<Self::Output> {
        None
    }

    fn size_hint(&self, (_, most): SizeHint) -> SizeHint {
        (0, most)
    }
}

pin_project! {
    /// The stream that most stages return.
    #[derive(Clone)]
    #[must_use = "streams do nothing unless polled"]
    pub struct Stage<S, Op> {
        #[pin]
        items: S,
        step: Op,
        has_ended: bool,
        // It is kept between polls. Otherwise the budgets of stages in a row would multiply.
        budget: usize,
    }
}

opaque_debug!(Stage<S, Op>);

impl<S, Op> Stage<S, Op> {
    pub(super) fn new(step: Op, items: S) -> Self {
        Self { items, step, has_ended: false, budget: BUDGET }
    }
}

impl<S: Stream, Op: Step<S::Item>> Stream for Stage<S, Op> {
    type Item = Op::Output;

    #[inline]
    fn poll_next(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<Op::Output>> {
        let mut this = self.project();
        if *this.has_ended {
            return Poll::Ready(None);
        }
        loop {
            if let Some(output) = this.step.waiting() {
                return Poll::Ready(Some(output));
            }
            let item = if this.step.is_done() { None } else { ready!(this.items.as_mut().poll_next(context)) };
            let Some(item) = item else {
                *this.has_ended = true;
                return Poll::Ready(this.step.finish());
            };
            if let Some(output) = this.step.step(item) {
                return Poll::Ready(Some(output));
            }
            *this.budget -= 1;
            if *this.budget == 0 {
                *this.budget = BUDGET;
                return give_way(context);
            }
        }
    }

    fn size_hint(&self) -> SizeHint {
        if self.has_ended { (0, Some(0)) } else { self.step.size_hint(self.items.size_hint()) }
    }
}

impl<S: Stream, Op: Step<S::Item>> FusedStream for Stage<S, Op> {
    fn is_terminated(&self) -> bool {
        self.has_ended
    }
}
