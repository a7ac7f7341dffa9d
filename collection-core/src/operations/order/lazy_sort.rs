//! A stable sort that does little more work than its reader needs.
//!
//! Asked for one item, it moves about the least 1/32 of the entries aside in one pass, and does the same to those
//! until few are left, which it sorts. Each remainder goes to `slice::sort_by` only if the reader gets that far, by
//! when it has read a fixed share of that many. So k items cost O(n + k log k), and all of them cost one pass more
//! than `sort_by`. A reader that is sure to take everything (`fold`, `collect`) is spared even that.

use super::{criteria::Criterion, leading::leading};
use crate::support::comparing::ranking::cold_path;
use crate::support::iteration::size_hint::{self, SizeHint};
use either::Either;
use std::{cmp::Ordering, mem, vec};

/// No more entries than this are sorted outright.
const FEW: usize = 128;
/// One entry in about this many is split off. A larger share would cost mispredicted branches.
const SHARE: usize = 32;
/// The pivot is chosen among at most this many entries.
const SAMPLE: usize = 512;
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
    most: Option<usize>,
    ready: vec::IntoIter<E>,
    /// What follows `ready`, the last part first.
    waiting: Vec<Part<E>>,
    criterion: C,
}

#[derive(Clone)]
struct Part<E> {
    entries: Vec<E>,
    is_sorted: bool,
}

impl<I: Iterator, E, C> Bounded for LazySort<I, E, C> {
    fn bound(&mut self, most: usize) {
        let may_be_long = |items: &I| items.size_hint().1.is_none_or(|length| length / ITEMS_PER_WANTED > most);
        self.most = self.unread.as_ref().is_some_and(may_be_long).then_some(most);
    }
}

impl<L: Bounded, R: Bounded> Bounded for Either<L, R> {
    fn bound(&mut self, most: usize) {
        either::for_both!(self, sort => sort.bound(most));
    }
}

impl<I: Iterator, E, C: Criterion<I::Item, Entry = E>> LazySort<I, E, C> {
    pub(super) fn new(criterion: C, items: impl IntoIterator<IntoIter = I>) -> Self {
        Self {
            unread: Some(items.into_iter()),
            most: None,
            ready: vec::IntoIter::default(),
            waiting: Vec::new(),
            criterion,
        }
    }

    /// Reads the input if that is still to do, and returns its entries, save the unordered, which wait at the end.
    /// A bounded sort is then complete, and all its entries wait.
    fn read(&mut self) -> Option<Vec<E>> {
        let items = self.unread.take()?;
        if let Some(most) = self.most {
            self.waiting.push(Part { entries: leading(most, &mut self.criterion, items), is_sorted: true });
            return None;
        }
        let mut entries: Vec<E> =
            items.enumerate().map(|(position, item)| self.criterion.to_entry(position, item)).collect();
        if let Some(first) = entries.iter().position(|entry| self.criterion.is_unordered(entry)) {
            let unordered: Vec<E> = entries.extract_if(first.., |entry| self.criterion.is_unordered(entry)).collect();
            self.waiting.push(Part { entries: unordered, is_sorted: true });
        }
        Some(entries)
    }

    fn sorted(&mut self, Part { mut entries, is_sorted }: Part<E>) -> Vec<E> {
        if !is_sorted {
            self.criterion.sort(&mut entries);
        }
        entries
    }

    /// Puts the entries among the waiting parts, so that the part to be read first is small or already sorted.
    fn divide(&mut self, mut entries: Vec<E>) {
        let mut compare = |left: &E, right: &E| self.criterion.compare(left, right);
        let is_sorted = entries.is_sorted_by(|left, right| compare(right, left).is_ge());
        while !is_sorted && entries.len() > FEW {
            let least = split_off_least(&mut entries, &mut compare);
            let pivot_was_poor = least.len() > entries.len();
            self.waiting.push(Part { entries: mem::replace(&mut entries, least), is_sorted: false });
            // An input built against the sample could otherwise make this loop quadratic.
            if pivot_was_poor {
                break;
            }
        }
        self.waiting.push(Part { entries, is_sorted });
    }

    #[cold]
    fn refill(&mut self) -> Option<()> {
        if let Some(entries) = self.read() {
            self.divide(entries);
        }
        let part = self.waiting.pop()?;
        self.ready = self.sorted(part).into_iter();
        Some(())
    }

    /// Sorts all that is left into `ready`.
    fn finish(&mut self) {
        if let Some(entries) = self.read() {
            self.waiting.push(Part { entries, is_sorted: false });
        }
        while let Some(part) = self.waiting.pop() {
            let mut entries = self.sorted(part);
            entries.splice(..0, &mut self.ready);
            self.ready = entries.into_iter();
        }
    }
}

/// Removes and returns the entries that a stable sort would put first, keeping the order within both parts.
fn split_off_least<E>(entries: &mut Vec<E>, mut compare: impl FnMut(&E, &E) -> Ordering) -> Vec<E> {
    let pivot_index = choose_pivot(entries, &mut compare);
    let pivot = entries.remove(pivot_index);
    let mut least = Vec::new();
    let keep_unless_least = |(index, entry): (usize, E)| {
        // Position breaks ties, which keeps the sort stable and the share small even if all keys are equal.
        let follows_pivot =
            if index < pivot_index { compare(&pivot, &entry).is_lt() } else { compare(&entry, &pivot).is_ge() };
        if follows_pivot {
            return Some(entry);
        }
        cold_path();
        least.push(entry);
        None
    };
    // This reuses the allocation, and is faster than `extract_if`.
    *entries = mem::take(entries).into_iter().enumerate().filter_map(keep_unless_least).collect();
    least.push(pivot);
    least
}

fn choose_pivot<E>(entries: &[E], mut compare: impl FnMut(&E, &E) -> Ordering) -> usize {
    /// A multiplier that scatters the sample within its strides, so that periodic input cannot keep step with it.
    const SCATTER: usize = 0x9E37_79B1;

    let size = (entries.len() / 8).min(SAMPLE);
    let stride = entries.len() / size;
    let mut sample: Vec<usize> =
        (0..size).map(|nth| nth * stride + (nth.wrapping_mul(SCATTER) >> 8) % stride).collect();
    let in_stable_order =
        |left: &usize, right: &usize| compare(&entries[*left], &entries[*right]).then(left.cmp(right));
    *sample.select_nth_unstable_by((size / SHARE).max(4), in_stable_order).1
}

impl<I: Iterator, E, C: Criterion<I::Item, Entry = E>> Iterator for LazySort<I, E, C> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        while self.ready.len() == 0 {
            self.refill()?;
        }
        self.ready.next().map(C::to_item)
    }

    fn size_hint(&self) -> SizeHint {
        let waiting: usize = self.waiting.iter().map(|part| part.entries.len()).sum();
        let unread = self.unread.as_ref().map_or(size_hint::ENDED, I::size_hint);
        size_hint::plus(self.most.map_or(unread, |most| size_hint::at_most(unread, most)), self.ready.len() + waiting)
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
