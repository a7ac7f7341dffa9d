//! Filling a state from each stretch of the input, and merging those of neighbours in order.
//!
//! rayon's `fold` and `reduce_with` do the same. But their step is not `#[inline]`, and where it stays out of line, a
//! filter or a join before it copies the whole chain of folders for every item, even for one that it drops.

use rayon::iter::plumbing::{Consumer, Folder, Reducer, UnindexedConsumer};
use rayon::iter::{IntoParallelIterator, ParallelIterator};

pub(super) fn gather<I: IntoParallelIterator, S: Send>(
    start: impl Fn() -> S + Sync,
    add: impl Fn(&mut S, I::Item) + Sync,
    merge: impl Fn(&mut S, S) + Sync,
    items: I,
) -> S {
    items.into_par_iter().drive_unindexed(&Steps { start, add, merge })
}

struct Steps<Start, Add, Merge> {
    start: Start,
    add: Add,
    merge: Merge,
}

struct Stretch<'a, S, Add> {
    state: S,
    add: &'a Add,
}

impl<'a, T, S: Send, Start, Add, Merge> Consumer<T> for &'a Steps<Start, Add, Merge>
where
    Start: Fn() -> S + Sync,
    Add: Fn(&mut S, T) + Sync,
    Merge: Fn(&mut S, S) + Sync,
{
    type Folder = Stretch<'a, S, Add>;
    type Reducer = Self;
    type Result = S;

    fn split_at(self, _: usize) -> (Self, Self, Self) {
        (self, self, self)
    }

    fn into_folder(self) -> Self::Folder {
        Stretch { state: (self.start)(), add: &self.add }
    }

    fn full(&self) -> bool {
        false
    }
}

impl<T, S: Send, Start, Add, Merge> UnindexedConsumer<T> for &Steps<Start, Add, Merge>
where
    Start: Fn() -> S + Sync,
    Add: Fn(&mut S, T) + Sync,
    Merge: Fn(&mut S, S) + Sync,
{
    fn split_off_left(&self) -> Self {
        self
    }

    fn to_reducer(&self) -> Self {
        self
    }
}

impl<S, Start, Add, Merge: Fn(&mut S, S)> Reducer<S> for &Steps<Start, Add, Merge> {
    fn reduce(self, mut earlier: S, later: S) -> S {
        (self.merge)(&mut earlier, later);
        earlier
    }
}

impl<T, S, Add: Fn(&mut S, T)> Folder<T> for Stretch<'_, S, Add> {
    type Result = S;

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

    fn complete(self) -> S {
        self.state
    }

    fn full(&self) -> bool {
        false
    }
}
