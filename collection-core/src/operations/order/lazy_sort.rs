//! A stable sort that does little more work than its reader needs.
//!
//! Asked for one item, it moves about the least 1/32 of the entries aside in one pass, and does the same to those
//! until few are left, which it sorts. Each remainder goes to `slice::sort_by` only if the reader gets that far, by
//! when it has read a fixed share of that many. So k items cost O(n + k log k), and all of them cost one pass more
//! than `sort_by`. A reader that is sure to take everything (`fold`, `collect`) is spared even that.

use super::{
    criteria::Criterion,
    leading::leading,
    splitting::{FEW, least, move_to_end, swap_to_end, take_out},
};
use crate::support::iteration::size_hint::{self, SizeHint};
use std::{mem, vec};

/// A selection pays only if it can drop most of the input.
const ITEMS_PER_WANTED: usize = 8;

/// A sort that can be told how much of it will be read.
pub trait Bounded {
    /// Lets a sort that has not started end after `most` items, and hold O(`most`) of them.
    fn bound(&mut self, most: usize);
}

#[derive(Clone)]
pub(super) struct LazySort<I, E, C> {
    unread: Option<I>,
    bound: Option<Bound<I, E, C>>,
    ready: vec::IntoIter<E>,
    /// What follows `ready`, the last part first.
    waiting: Vec<E>,
    parts: Vec<Part>,
    criterion: C,
}

#[derive(Clone)]
struct Bound<I, E, C> {
    most: usize,
    /// A pointer, so that only a sort that is bounded has it compiled.
    leading: fn(usize, &mut C, I) -> Vec<E>,
}

/// A stretch of the waiting entries, which reaches to the next.
#[derive(Clone)]
struct Part {
    start: usize,
    is_sorted: bool,
    /// The positions of entries that belong at its end. They go there only if the reader gets this far.
    misplaced: Vec<usize>,
}

impl Part {
    fn new(start: usize, is_sorted: bool) -> Self {
        Self { start, is_sorted, misplaced: Vec::new() }
    }
}

impl<I: Iterator, E, C: Criterion<I::Item, Entry = E>> Bounded for LazySort<I, E, C> {
    fn bound(&mut self, most: usize) {
        if let Some(items) = &self.unread
            && !matches!(items.size_hint().1, Some(length) if length / ITEMS_PER_WANTED <= most)
        {
            self.bound = Some(Bound { most, leading });
        }
    }
}

impl<I: Iterator, E, C: Criterion<I::Item, Entry = E>> LazySort<I, E, C> {
    pub(super) fn new(criterion: C, items: impl IntoIterator<IntoIter = I>) -> Self {
        let unread = Some(items.into_iter());
        Self { unread, bound: None, ready: vec::IntoIter::default(), waiting: Vec::new(), parts: Vec::new(), criterion }
    }

    /// Reads the input into `waiting`, if that is still to do, and returns the part that is to be read first.
    fn read(&mut self) -> Option<Part> {
        let items = self.unread.take()?;
        if let Some(Bound { most, leading }) = self.bound {
            self.waiting = leading(most, &mut self.criterion, items);
            return Some(Part::new(0, true));
        }
        self.waiting = self.criterion.to_entries(items);
        let mut unordered = Vec::new();
        for position in 0..self.waiting.len() {
            if self.criterion.is_unordered(&self.waiting[position]) {
                unordered.push(position);
            }
        }
        if !unordered.is_empty() {
            let mut all = take_out(&mut self.waiting, &unordered);
            all.append(&mut self.waiting);
            self.waiting = all;
            self.parts.push(Part::new(0, true));
        }
        Some(Part::new(unordered.len(), false))
    }

    /// Splits the entries from `start` on, until the part to be read first is small or turns out to be sorted.
    fn divide(&mut self, mut start: usize) -> Part {
        let (length, waiting, mut sorted_end) = (self.waiting.len(), &mut self.waiting, start + 1);
        while sorted_end < length && self.criterion.compare(&waiting[sorted_end], &waiting[sorted_end - 1]).is_ge() {
            sorted_end += 1;
        }
        let is_sorted = sorted_end >= length;
        while !is_sorted && length - start > FEW {
            let positions = least(waiting, start, &mut self.criterion);
            // An input built against the sample could otherwise make this loop quadratic.
            if positions.len() > (length - start) / 2 {
                break;
            }
            let next_start = length - positions.len();
            self.parts.push(Part { start, is_sorted: false, misplaced: swap_to_end(waiting, positions) });
            start = next_start;
        }
        Part::new(start, is_sorted)
    }

    /// Removes the part that is at the end of `waiting`.
    fn sorted(&mut self, Part { start, is_sorted, misplaced }: Part) -> Vec<E> {
        move_to_end(&mut self.waiting, &misplaced);
        let mut entries = if start == 0 { mem::take(&mut self.waiting) } else { self.waiting.split_off(start) };
        if !is_sorted {
            self.criterion.sort(&mut entries);
        }
        entries
    }

    #[cold]
    fn refill(&mut self) -> Option<()> {
        let part = match self.read() {
            Some(Part { start, is_sorted: false, .. }) => self.divide(start),
            Some(sorted) => sorted,
            None => self.parts.pop()?,
        };
        self.ready = self.sorted(part).into_iter();
        Some(())
    }

    /// Sorts all that is left into `ready`.
    fn finish(&mut self) {
        while let Some(part) = self.read().or_else(|| self.parts.pop()) {
            let entries = self.sorted(part);
            self.ready = joined(mem::take(&mut self.ready), entries);
        }
    }
}

fn joined<E>(first: vec::IntoIter<E>, mut rest: Vec<E>) -> vec::IntoIter<E> {
    if first.len() == 0 {
        return rest.into_iter();
    }
    let mut all = Vec::from_iter(first);
    all.append(&mut rest);
    all.into_iter()
}

impl<I: Iterator, E, C: Criterion<I::Item, Entry = E>> Iterator for LazySort<I, E, C> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        loop {
            match self.ready.next() {
                Some(entry) => return Some(C::to_item(entry)),
                None => self.refill()?,
            }
        }
    }

    fn size_hint(&self) -> SizeHint {
        let read = self.ready.len() + self.waiting.len();
        match (&self.unread, &self.bound) {
            (None, _) => (read, Some(read)),
            (Some(items), None) => items.size_hint(),
            (Some(items), Some(bound)) => size_hint::at_most(items.size_hint(), bound.most),
        }
    }

    fn fold<A, F: FnMut(A, I::Item) -> A>(mut self, start: A, f: F) -> A {
        self.finish();
        self.ready.map(C::to_item).fold(start, f)
    }

    fn collect<T: FromIterator<I::Item>>(mut self) -> T {
        self.finish();
        self.ready.map(C::to_item).collect()
    }
}

impl<I: Iterator, E, C: Criterion<I::Item, Entry = E>> DoubleEndedIterator for LazySort<I, E, C> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.finish();
        self.ready.next_back().map(C::to_item)
    }
}
