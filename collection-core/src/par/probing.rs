//! rayon's `filter_map`, with a step that is `#[inline]`. See `stretches` for why that matters.

use rayon::iter::ParallelIterator;
use rayon::iter::plumbing::{Consumer, Folder, UnindexedConsumer};

/// Gives `consumer` what `probe` finds for each item.
pub(super) fn drive<P: ParallelIterator, U, C: UnindexedConsumer<U>>(
    items: P,
    probe: impl Fn(P::Item) -> Option<U> + Sync,
    consumer: C,
) -> C::Result {
    items.drive_unindexed(Probe { next: consumer, probe: &probe })
}

/// A consumer if `next` is one, and a folder likewise.
struct Probe<'a, C, F> {
    next: C,
    probe: &'a F,
}

impl<'a, T, U, C: Consumer<U>, F: Fn(T) -> Option<U> + Sync> Consumer<T> for Probe<'a, C, F> {
    type Folder = Probe<'a, C::Folder, F>;
    type Reducer = C::Reducer;
    type Result = C::Result;

    fn split_at(self, index: usize) -> (Self, Self, C::Reducer) {
        let (left, right, reducer) = self.next.split_at(index);
        (Self { next: left, probe: self.probe }, Self { next: right, probe: self.probe }, reducer)
    }

    fn into_folder(self) -> Self::Folder {
        Probe { next: self.next.into_folder(), probe: self.probe }
    }

    fn full(&self) -> bool {
        self.next.full()
    }
}

impl<T, U, C: UnindexedConsumer<U>, F: Fn(T) -> Option<U> + Sync> UnindexedConsumer<T> for Probe<'_, C, F> {
    fn split_off_left(&self) -> Self {
        Self { next: self.next.split_off_left(), probe: self.probe }
    }

    fn to_reducer(&self) -> C::Reducer {
        self.next.to_reducer()
    }
}

impl<T, U, C: Folder<U>, F: Fn(T) -> Option<U>> Folder<T> for Probe<'_, C, F> {
    type Result = C::Result;

    #[inline]
    fn consume(self, item: T) -> Self {
        match (self.probe)(item) {
            Some(found) => Self { next: self.next.consume(found), probe: self.probe },
            None => self,
        }
    }

    fn complete(self) -> C::Result {
        self.next.complete()
    }

    #[inline]
    fn full(&self) -> bool {
        self.next.full()
    }
}
