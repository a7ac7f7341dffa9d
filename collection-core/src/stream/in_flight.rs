//! The calls that a concurrent stage has started.

use std::collections::VecDeque;
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use futures_util::stream::{FuturesUnordered, StreamExt};
use pin_project_lite::pin_project;

/// The calls whose results have not been yielded.
pub trait Calls {
    type Call;
    type Result;

    fn len(&self) -> usize;

    fn start(&mut self, call: Self::Call);

    /// Gives `None` while there are no calls.
    fn poll_result(&mut self, context: &mut Context<'_>) -> Poll<Option<Self::Result>>;
}

impl<C: Future> Calls for FuturesUnordered<C> {
    type Call = C;
    type Result = C::Output;

    fn len(&self) -> usize {
        self.len()
    }

    fn start(&mut self, call: C) {
        self.push(call);
    }

    fn poll_result(&mut self, context: &mut Context<'_>) -> Poll<Option<C::Output>> {
        self.poll_next_unpin(context)
    }
}

/// `FuturesOrdered` has a field typed by a projection, so a task that held it could not always be spawned.
pub struct InOrder<C, R> {
    running: FuturesUnordered<Numbered<C>>,
    /// A place for each call, from the one numbered `first`. The numbers wrap.
    results: VecDeque<Option<R>>,
    first: usize,
}

impl<C, R> InOrder<C, R> {
    pub(super) fn new() -> Self {
        Self { running: FuturesUnordered::new(), results: VecDeque::new(), first: 0 }
    }
}

impl<C: Future> Calls for InOrder<C, C::Output> {
    type Call = C;
    type Result = C::Output;

    fn len(&self) -> usize {
        self.results.len()
    }

    fn start(&mut self, call: C) {
        self.running.push(Numbered { call, number: self.first.wrapping_add(self.results.len()) });
        self.results.push_back(None);
    }

    fn poll_result(&mut self, context: &mut Context<'_>) -> Poll<Option<C::Output>> {
        while let Some(None) = self.results.front()
            && let Some((number, result)) = ready!(self.running.poll_next_unpin(context))
        {
            self.results[number.wrapping_sub(self.first)] = Some(result);
        }
        self.first = self.first.wrapping_add(1);
        Poll::Ready(self.results.pop_front().flatten())
    }
}

pin_project! {
    struct Numbered<C> {
        #[pin]
        call: C,
        number: usize,
    }
}

impl<C: Future> Future for Numbered<C> {
    type Output = (usize, C::Output);

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
        let this = self.project();
        this.call.poll(context).map(|result| (*this.number, result))
    }
}
