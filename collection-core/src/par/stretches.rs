//! Filling a state from each stretch of the input.
//!
//! rayon cuts the input into many pieces, and its `fold` starts a state for each. Here a piece goes on with the state
//! of the one before it if that has finished, as it has unless another thread stole the piece. A *stretch* is such a
//! chain of pieces, so there are only a few for each thread, and little is left to merge.
//!
//! The step of rayon's `fold` is also not `#[inline]`, and where it stays out of line, a filter or a join before it
//! copies the whole chain of folders for every item, even for one that it drops.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

use rayon::iter::plumbing::{Consumer, Folder, Reducer, UnindexedConsumer};
use rayon::iter::{IntoParallelIterator, ParallelIterator};

/// The states of the stretches, in order.
pub(super) fn fill<I: IntoParallelIterator, S: Send>(
    start: impl Fn() -> S + Sync,
    add: impl Fn(&mut S, I::Item) + Sync,
    items: I,
) -> Vec<S> {
    let relay = Relay { cuts: AtomicUsize::new(2), waiting: Mutex::default() };
    let whole = Piece { start: &start, add: &add, relay: &relay, before: Cell::new(0), after: 1 };
    let ends = items.into_par_iter().drive_unindexed(whole);
    ends.iter().filter_map(|end| relay.waiting().remove(end)).collect()
}

/// Names a place at which the input is cut. It is a plain number so that a folder has nothing of its own to drop,
/// which would keep its state out of registers.
type Cut = usize;

/// The states that pieces have left at their ends, for the next.
struct Relay<S> {
    cuts: AtomicUsize,
    waiting: Mutex<BTreeMap<Cut, S>>,
}

impl<S> Relay<S> {
    fn waiting(&self) -> MutexGuard<'_, BTreeMap<Cut, S>> {
        self.waiting.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Joins two lists of the cuts at which a state may be waiting.
impl<S> Reducer<Vec<Cut>> for &Relay<S> {
    fn reduce(self, mut earlier: Vec<Cut>, later: Vec<Cut>) -> Vec<Cut> {
        earlier.pop_if(|last| !self.waiting().contains_key(last));
        earlier.extend(later);
        earlier
    }
}

struct Piece<'a, S, Start, Add> {
    start: &'a Start,
    add: &'a Add,
    relay: &'a Relay<S>,
    /// rayon splits a piece off the left through a shared reference.
    before: Cell<Cut>,
    after: Cut,
}

impl<'a, T, S: Send, Start: Fn() -> S + Sync, Add: Fn(&mut S, T) + Sync> Consumer<T> for Piece<'a, S, Start, Add> {
    type Folder = Filling<'a, S, Add>;
    type Reducer = &'a Relay<S>;
    type Result = Vec<Cut>;

    fn split_at(self, _: usize) -> (Self, Self, Self::Reducer) {
        let (left, relay) = (self.split_off_left(), self.relay);
        (left, self, relay)
    }

    fn into_folder(self) -> Self::Folder {
        let handed_on = self.relay.waiting().remove(&self.before.get());
        Filling { state: handed_on.unwrap_or_else(self.start), add: self.add, relay: self.relay, after: self.after }
    }

    fn full(&self) -> bool {
        false
    }
}

impl<T, S: Send, Start: Fn() -> S + Sync, Add: Fn(&mut S, T) + Sync> UnindexedConsumer<T> for Piece<'_, S, Start, Add> {
    fn split_off_left(&self) -> Self {
        let cut = self.relay.cuts.fetch_add(1, Relaxed);
        Self { before: Cell::new(self.before.replace(cut)), after: cut, ..*self }
    }

    fn to_reducer(&self) -> Self::Reducer {
        self.relay
    }
}

struct Filling<'a, S, Add> {
    state: S,
    add: &'a Add,
    relay: &'a Relay<S>,
    after: Cut,
}

impl<T, S, Add: Fn(&mut S, T)> Folder<T> for Filling<'_, S, Add> {
    type Result = Vec<Cut>;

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

    fn complete(self) -> Vec<Cut> {
        self.relay.waiting().insert(self.after, self.state);
        vec![self.after]
    }

    fn full(&self) -> bool {
        false
    }
}
