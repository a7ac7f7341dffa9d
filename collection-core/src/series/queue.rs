//! The states of windows that move.
//!
//! A window is a queue made of two stacks, so an item leaves without being subtracted. Each result is merged from
//! states that hold only items of its own window, and no rounding error, infinity or NaN outlives the item it came
//! from.
//!
//! The stacks are lists in a [`Pool`] that all the queues of a stage share. With very many keys, an allocation for each
//! would cost more than all else. `rolling` has one window, for which its two `Vec`s are twice as fast as lists.

use crate::agg::Aggregate;
use std::mem;

/// The end of a list.
const BOTTOM: usize = usize::MAX;

/// Some items that come and go together, with a `Tag` of the caller's.
#[derive(Clone)]
struct Entry<S, Tag> {
    state: S,
    tag: Tag,
    below: usize,
}

#[derive(Clone)]
pub(super) struct Pool<S, Tag = ()> {
    entries: Vec<Entry<S, Tag>>,
    free: usize,
}

#[derive(Clone)]
pub(super) struct Queue<S> {
    /// Each has the state of itself and the older entries after it. The oldest is on top.
    older: usize,
    /// Each has its own state. The newest is on top.
    newer: usize,
    first_newer: usize,
    all_newer: S,
    len: usize,
}

impl<S> Queue<S> {
    pub(super) fn new(empty: S) -> Self {
        Self { older: BOTTOM, newer: BOTTOM, first_newer: BOTTOM, all_newer: empty, len: 0 }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.len
    }
}

impl<S: Clone> Pool<S> {
    #[inline]
    pub(super) fn push_item<T>(&mut self, queue: &mut Queue<S>, aggregate: &impl Aggregate<T, State = S>, item: &T) {
        let mut alone = aggregate.start();
        aggregate.add(&mut alone, item);
        self.push(queue, aggregate, alone, ());
    }
}

impl<S: Clone, Tag> Pool<S, Tag> {
    pub(super) fn new() -> Self {
        Self { entries: Vec::new(), free: BOTTOM }
    }

    /// None of its queues may be used again.
    pub(super) fn clear(&mut self) {
        self.entries.clear();
        self.free = BOTTOM;
    }

    #[inline]
    pub(super) fn oldest(&self, queue: &Queue<S>) -> Option<&Tag> {
        self.entries.get(if queue.older == BOTTOM { queue.first_newer } else { queue.older }).map(|entry| &entry.tag)
    }

    #[inline]
    pub(super) fn push<T>(
        &mut self,
        queue: &mut Queue<S>,
        aggregate: &impl Aggregate<T, State = S>,
        state: S,
        tag: Tag,
    ) {
        aggregate.merge(&mut queue.all_newer, state.clone());
        let (entry, place) = (Entry { state, tag, below: queue.newer }, self.free.min(self.entries.len()));
        match self.entries.get_mut(place) {
            Some(free) => self.free = mem::replace(free, entry).below,
            None => self.entries.push(entry),
        }
        if queue.newer == BOTTOM {
            queue.first_newer = place;
        }
        (queue.newer, queue.len) = (place, queue.len + 1);
    }

    /// The state of all the queue's entries.
    #[inline]
    pub(super) fn total<T>(&self, queue: &Queue<S>, aggregate: &impl Aggregate<T, State = S>) -> S {
        with_newer(queue, aggregate, self.entries.get(queue.older).map(|entry| entry.state.clone()))
    }

    /// The same, where the oldest entry then goes, which spares a clone.
    #[inline]
    pub(super) fn take_total<T>(&mut self, queue: &mut Queue<S>, aggregate: &impl Aggregate<T, State = S>) -> S {
        let older = self.pop(queue, aggregate);
        with_newer(queue, aggregate, older)
    }

    #[inline]
    pub(super) fn pop<T>(&mut self, queue: &mut Queue<S>, aggregate: &impl Aggregate<T, State = S>) -> Option<S> {
        if queue.older == BOTTOM {
            self.turn_over(queue, aggregate);
        }
        let oldest = self.entries.get_mut(queue.older)?;
        (queue.older, oldest.below, self.free) = (oldest.below, self.free, queue.older);
        queue.len -= 1;
        Some(mem::replace(&mut oldest.state, aggregate.start()))
    }

    #[inline]
    fn turn_over<T>(&mut self, queue: &mut Queue<S>, aggregate: &impl Aggregate<T, State = S>) {
        (queue.first_newer, queue.all_newer) = (BOTTOM, aggregate.start());
        let mut after = aggregate.start();
        while let Some(newest) = self.entries.get_mut(queue.newer) {
            aggregate.merge(&mut newest.state, after.clone());
            after.clone_from(&newest.state);
            (queue.newer, newest.below, queue.older) = (newest.below, queue.older, queue.newer);
        }
    }
}

#[inline]
fn with_newer<T, S: Clone>(queue: &Queue<S>, aggregate: &impl Aggregate<T, State = S>, older: Option<S>) -> S {
    let Some(mut total) = older else { return queue.all_newer.clone() };
    aggregate.merge(&mut total, queue.all_newer.clone());
    total
}
