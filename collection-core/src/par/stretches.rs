//! Filling a state from each stretch of the input.
//!
//! rayon cuts the input into many pieces, and its `fold` starts a state for each. Here a piece goes on with the state
//! of the one before it if that has finished, as it has unless another thread stole the piece. A *stretch* is such a
//! chain of pieces, so there are only a few for each thread, and little is left to merge.
//!
//! The step of rayon's `fold` is also not `#[inline]`, and where it stays out of line, a filter or a join before it
//! copies the whole chain of folders for every item, even for one that it drops.

use std::cell::Cell;
use std::sync::{Arc, Mutex, PoisonError};

use rayon::iter::plumbing::{Consumer, Folder, Reducer, UnindexedConsumer};
use rayon::iter::{IntoParallelIterator, ParallelIterator};

/// The states of the stretches, in order.
pub(super) fn fill<I: IntoParallelIterator, S: Send>(
    start: impl Fn() -> S + Sync,
    add: impl Fn(&mut S, I::Item) + Sync,
    items: I,
) -> Vec<S> {
    let whole = Piece { start: &start, add: &add, before: Cell::default(), after: Boundary::default() };
    items.into_par_iter().drive_unindexed(whole).iter().filter_map(take).collect()
}

/// Where a piece leaves its state for the next.
type Boundary<S> = Arc<Mutex<Option<S>>>;

fn take<S>(boundary: &Boundary<S>) -> Option<S> {
    boundary.lock().unwrap_or_else(PoisonError::into_inner).take()
}

struct Piece<'a, S, Start, Add> {
    start: &'a Start,
    add: &'a Add,
    /// rayon splits a piece off the left through a shared reference.
    before: Cell<Boundary<S>>,
    after: Boundary<S>,
}

impl<'a, T, S: Send, Start: Fn() -> S + Sync, Add: Fn(&mut S, T) + Sync> Consumer<T> for Piece<'a, S, Start, Add> {
    type Folder = Filling<'a, S, Add>;
    type Reducer = InOrder;
    type Result = Vec<Boundary<S>>;

    fn split_at(self, _: usize) -> (Self, Self, InOrder) {
        (self.split_off_left(), self, InOrder)
    }

    fn into_folder(self) -> Self::Folder {
        let state = take(&self.before.into_inner()).unwrap_or_else(self.start);
        Filling { state, add: self.add, after: self.after }
    }

    fn full(&self) -> bool {
        false
    }
}

impl<T, S: Send, Start: Fn() -> S + Sync, Add: Fn(&mut S, T) + Sync> UnindexedConsumer<T> for Piece<'_, S, Start, Add> {
    fn split_off_left(&self) -> Self {
        let cut = Boundary::default();
        Self { before: Cell::new(self.before.replace(Arc::clone(&cut))), after: cut, ..*self }
    }

    fn to_reducer(&self) -> InOrder {
        InOrder
    }
}

struct InOrder;

impl<S> Reducer<Vec<Boundary<S>>> for InOrder {
    fn reduce(self, mut earlier: Vec<Boundary<S>>, later: Vec<Boundary<S>>) -> Vec<Boundary<S>> {
        earlier.pop_if(|last| last.lock().is_ok_and(|state| state.is_none()));
        earlier.extend(later);
        earlier
    }
}

struct Filling<'a, S, Add> {
    state: S,
    add: &'a Add,
    after: Boundary<S>,
}

impl<T, S, Add: Fn(&mut S, T)> Folder<T> for Filling<'_, S, Add> {
    type Result = Vec<Boundary<S>>;

    #[inline]
    fn consume(mut self, item: T) -> Self {
        (self.add)(&mut self.state, item);
        self
    }

    #[inline]
    fn consume_iter<I: IntoIterator<Item = T>>(mut self, items: I) -> Self {
        items.into_iter().for_each(|item| (self.add)(&mut self.state, item));
        self
    }

    fn complete(self) -> Self::Result {
        *self.after.lock().unwrap_or_else(PoisonError::into_inner) = Some(self.state);
        vec![self.after]
    }

    fn full(&self) -> bool {
        false
    }
}
