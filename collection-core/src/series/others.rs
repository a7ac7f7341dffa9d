//! How an as-of join finds its others.
//!
//! While both sides are in the order of time, a [`Sweep`] passes the others once and remembers the latest for each key.
//! Otherwise a [`History`] is searched.

use std::mem;

use super::history::{Cursors, History, Log};
use super::partitions::KeyOf;
use crate::support::comparing::{alike::Alike, ranking::is_unordered};
use crate::support::tables::join::key::JoinKey;

#[derive(Clone)]
pub(super) enum Others<J, G, L, V, U> {
    Unread(J, G),
    Swept(Sweep<L, V, U>),
    Searched(History<L, V, U>, Cursors),
    /// A function of the user's has panicked between two of the others.
    Lost,
}

impl<J: Iterator<Item = U>, G: KeyOf<U, (L, V)>, L, V: PartialOrd, U> Others<J, G, L, V, U> {
    /// The latest other with this key that is at or before `time`, and the last of a tie.
    #[inline]
    pub(super) fn as_of<K, W, How, TimeHow>(&mut self, (key, time): (K, W)) -> Option<&U>
    where
        K: JoinKey<L, How>,
        W: Alike<V, TimeHow, Common: PartialOrd>,
    {
        if is_unordered(time.as_common()) {
            return None;
        }
        let is_due = |other: &V| W::other_as_common(other) <= time.as_common();
        while matches!(self, Self::Unread(..))
            || matches!(self, Self::Swept(sweep) if !sweep.last_passed().is_none_or(is_due))
        {
            self.move_on::<K, How>();
        }
        match self {
            Self::Swept(sweep) => sweep.as_of(&key, is_due),
            Self::Searched(history, cursors) => history.as_of(cursors, (key, time)),
            Self::Unread(..) | Self::Lost => None,
        }
    }

    #[cold]
    fn move_on<K: JoinKey<L, How>, How>(&mut self) {
        *self = match mem::replace(self, Self::Lost) {
            Self::Unread(others, key) => match Log::of::<K, How>(others, key) {
                log if log.is_in_order() => {
                    Self::Swept(Sweep { latest: vec![usize::MAX; log.keys.len()], log, passed: 0 })
                }
                log => Self::searched(log),
            },
            Self::Swept(sweep) => Self::searched(sweep.log),
            settled => settled,
        };
    }

    fn searched(log: Log<L, V, U>) -> Self {
        let history = History::of(log);
        let cursors = history.cursors();
        Self::Searched(history, cursors)
    }
}

#[derive(Clone)]
pub(super) struct Sweep<L, V, U> {
    log: Log<L, V, U>,
    passed: usize,
    /// For each key, the position of its latest other that has been passed, or one beyond them all.
    latest: Vec<usize>,
}

impl<L, V, U> Sweep<L, V, U> {
    #[inline]
    fn last_passed(&self) -> Option<&V> {
        self.passed.checked_sub(1).map(|last| &self.log.others[last].0)
    }

    #[inline]
    fn as_of<How>(&mut self, key: &impl JoinKey<L, How>, is_due: impl Fn(&V) -> bool) -> Option<&U> {
        let Self { log: Log { keys, others, numbers }, passed, latest } = self;
        let number = *keys.find(key)?;
        while others.get(*passed).is_some_and(|(time, _)| is_due(time)) {
            latest[numbers[*passed]] = *passed;
            *passed += 1;
        }
        others.get(latest[number]).map(|(_, other)| other)
    }
}
