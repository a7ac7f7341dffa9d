//! Chunks and windows of a slice or a range, each read from a copy of the source.
//!
//! That takes no buffer, and the compiler sees a loop of a known length, which it can unroll.

use core::iter::{self, Copied, Empty, Fuse};
use core::ops::{Range, RangeInclusive};
use core::slice;

use crate::operations::group::{Chunk, Window};
use crate::support::iteration::gathering::{End, Groups};
use crate::support::iteration::size_hint::{self, SizeHint};

/// An iterator that costs nothing to copy and to read again, and whose size hint is exact.
pub trait Replayable: Iterator + Clone {
    /// A slice's own windows, a loop over which the compiler can turn into vector instructions.
    #[inline(always)]
    fn slice_windows(self, _size: usize) -> Option<impl Iterator<Item = Self>> {
        None::<Empty<Self>>
    }
}

impl<T> Replayable for slice::Iter<'_, T> {
    #[inline(always)]
    fn slice_windows(self, size: usize) -> Option<impl Iterator<Item = Self>> {
        Some(self.as_slice().windows(size).map(<[T]>::iter))
    }
}

impl<I: Replayable> Replayable for Fuse<I> {}
impl<'a, I: Replayable<Item = &'a T>, T: Copy + 'a> Replayable for Copied<I> {}
impl<T: Clone> Replayable for Range<T> where Self: Iterator {}
impl<T: Clone> Replayable for RangeInclusive<T> where Self: Iterator {}

pub trait Replay {
    type Replayed;

    fn replay(self) -> Self::Replayed;
}

impl<I: Replayable> Replay for Chunk<I> {
    type Replayed = Replayed<Fuse<I>, false>;

    #[inline(always)]
    fn replay(self) -> Self::Replayed {
        let (size, items) = self.into_parts();
        Replayed { items, size }
    }
}

impl<I: Replayable<Item: Clone>> Replay for Window<I> {
    type Replayed = Windows<I>;

    #[inline(always)]
    fn replay(self) -> Windows<I> {
        let (size, items) = self.parts();
        Windows { replayed: Replayed { items, size }, begun: self.has_begun().then(|| Box::new(self)) }
    }
}

/// In an enum the tag would hide in the source's pointer, and the compiler would then test it for every window.
pub struct Windows<I, T = <I as Iterator>::Item> {
    replayed: Replayed<I, true>,
    /// A function of the user's may hand on windows of which it has read some. Those cannot be replayed.
    begun: Option<Box<Window<I, T>>>,
}

impl<I: Replayable<Item: Clone>> Groups for Windows<I> {
    type Member = I::Item;

    #[inline(always)]
    fn next_into(&mut self, add: impl FnMut(I::Item)) -> Option<()> {
        match &mut self.begun {
            Some(windows) => windows.next_into(add),
            None => self.replayed.next_into(add),
        }
    }

    #[inline(always)]
    fn fold_reduced<R, A>(self, end: impl End<Self::Member, Output = R>, start: A, f: impl FnMut(A, R) -> A) -> A {
        match self.begun {
            Some(windows) => (*windows).fold_reduced(end, start, f),
            None => self.replayed.fold_reduced(end, start, f),
        }
    }
}

impl<I: Replayable<Item: Clone>> Iterator for Windows<I> {
    type Item = Vec<I::Item>;

    fn next(&mut self) -> Option<Vec<I::Item>> {
        self.next_group()
    }

    fn size_hint(&self) -> SizeHint {
        self.begun.as_ref().map_or_else(|| self.replayed.size_hint(), |windows| windows.size_hint())
    }
}

pub struct Replayed<I, const OVERLAPS: bool> {
    items: I,
    size: usize,
}

impl<I: Replayable, const OVERLAPS: bool> Groups for Replayed<I, OVERLAPS> {
    type Member = I::Item;

    #[inline(always)]
    fn next_into(&mut self, mut add: impl FnMut(I::Item)) -> Option<()> {
        if self.items.size_hint().0 >= self.size {
            self.items.clone().take(self.size).for_each(add);
            // For a chunk, a test of what `nth` gives would turn into a search of its own.
            let passed = self.items.nth(if OVERLAPS { 0 } else { self.size - 1 });
            return (!OVERLAPS || passed.is_some()).then_some(());
        }
        add(self.items.next().filter(|_| !OVERLAPS)?);
        self.items.by_ref().for_each(add);
        Some(())
    }

    #[inline(always)]
    fn fold_reduced<R, A>(
        mut self,
        mut end: impl End<Self::Member, Output = R>,
        start: A,
        f: impl FnMut(A, R) -> A,
    ) -> A {
        match self.items.clone().slice_windows(self.size).filter(|_| OVERLAPS) {
            Some(windows) => windows.map(|window| end.reduce(window)).fold(start, f),
            None => iter::from_fn(|| self.next_reduced(&mut end)).fold(start, f),
        }
    }
}

impl<I: Replayable, const OVERLAPS: bool> Iterator for Replayed<I, OVERLAPS> {
    type Item = Vec<I::Item>;

    fn next(&mut self) -> Option<Vec<I::Item>> {
        self.next_group()
    }

    fn size_hint(&self) -> SizeHint {
        let groups_in = |length: usize| {
            Some(if OVERLAPS { length.saturating_sub(self.size - 1) } else { length.div_ceil(self.size) })
        };
        size_hint::map(self.items.size_hint(), groups_in)
    }
}
