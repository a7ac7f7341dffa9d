//! A source that records how far it has been read, and that can be as awkward as `Iterator` allows.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Manner {
    /// Knows its length.
    Exact,
    /// Gives the widest size hint.
    Vague,
    /// Is vague, and panics if it is pulled after it has returned `None`.
    Unfused,
}

#[derive(Clone, Debug)]
pub struct Probe {
    items: Arc<[i32]>,
    unread: Range<usize>,
    manner: Manner,
    has_ended: bool,
    reach: Arc<AtomicUsize>,
}

impl Probe {
    /// Returns the source, and the number of items that it or any clone has yielded from the front.
    pub fn new(items: &[i32], manner: Manner) -> (Self, Arc<AtomicUsize>) {
        let reach = Arc::new(AtomicUsize::new(0));
        (Self { items: items.into(), unread: 0..items.len(), manner, has_ended: false, reach: reach.clone() }, reach)
    }
}

impl Iterator for Probe {
    type Item = i32;

    fn next(&mut self) -> Option<i32> {
        let Some(index) = self.unread.next() else {
            let had_ended = std::mem::replace(&mut self.has_ended, true);
            assert!(!(had_ended && self.manner == Manner::Unfused), "the source was pulled after its end");
            return None;
        };
        self.reach.fetch_max(index + 1, Relaxed);
        Some(self.items[index])
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        if self.manner == Manner::Exact { self.unread.size_hint() } else { (0, None) }
    }
}

impl DoubleEndedIterator for Probe {
    fn next_back(&mut self) -> Option<i32> {
        self.unread.next_back().map(|index| self.items[index])
    }
}

/// True of `Manner::Exact`, the only one that the laws of both ends use.
impl ExactSizeIterator for Probe {}
