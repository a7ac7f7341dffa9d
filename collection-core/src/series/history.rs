//! The others of an as-of join as they came, and with those of each key side by side, to be searched.

use super::partitions::KeyOf;
use crate::support::comparing::alike::Alike;
use crate::support::comparing::ranking::{Ascending, Direction, is_unordered};
use crate::support::tables::join::key::JoinKey;
use crate::support::tables::join::{hashing::Meeting, keys::Keys};
use crate::support::tables::scatter::sort_by_number;

/// More keys than this share cursors, and then have so few others each that a search is short anyway.
const MOST_CURSORS: usize = 1 << 14;

/// The others as they came.
#[derive(Clone)]
pub(crate) struct Log<L, V, U> {
    pub(super) keys: Keys<L, usize>,
    pub(super) others: Vec<(V, U)>,
    /// The number of the key of each.
    pub(super) numbers: Vec<usize>,
}

#[derive(Clone)]
pub(crate) struct History<L, V, U> {
    keys: Keys<L, usize>,
    others: Vec<(V, U)>,
    /// Where those of each key start, by its number, and then their count.
    starts: Vec<usize>,
}

/// Where the last search for each key ended. The next starts there, so a key's items in the order of time take linear
/// time.
#[derive(Clone)]
pub(crate) struct Cursors(Vec<usize>);

impl<L, V: PartialOrd, U> Log<L, V, U> {
    #[inline(never)]
    pub(crate) fn of<K: JoinKey<L, How>, How>(others: impl Iterator<Item = U>, mut key: impl KeyOf<U, (L, V)>) -> Self {
        let expected = others.size_hint().0;
        let mut log =
            Self { keys: Keys::default(), others: Vec::with_capacity(expected), numbers: Vec::with_capacity(expected) };
        others.for_each(|other| {
            let (key, time) = key.key_of(&other);
            if !is_unordered(&time) {
                let number = log.number_of::<K, How>(key);
                log.numbers.push(number);
                log.others.push((time, other));
            }
        });
        log
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn number_of<K: JoinKey<L, How>, How>(&mut self, key: L) -> usize {
        if let Some(number) = self.keys.get_mut::<Meeting<K, How>>(&key) {
            return *number;
        }
        let number = self.keys.len();
        self.keys.add::<Meeting<K, How>>(key, number);
        number
    }

    pub(super) fn is_in_order(&self) -> bool {
        self.others.is_sorted_by(|(left, _), (right, _)| left <= right)
    }
}

impl<L, V: PartialOrd, U> History<L, V, U> {
    pub(crate) fn of(Log { keys, others, numbers }: Log<L, V, U>) -> Self {
        let (mut others, starts) = sort_by_number(others, &numbers, keys.len());
        for bounds in starts.windows(2) {
            others[bounds[0]..bounds[1]].sort_by(|(left, _), (right, _)| Ascending::compare_ordered(left, right));
        }
        Self { keys, others, starts }
    }

    pub(crate) fn cursors(&self) -> Cursors {
        Cursors(vec![0; self.keys.len().min(MOST_CURSORS)])
    }

    #[inline]
    pub(crate) fn as_of<K, W, How, TimeHow>(&self, cursors: &mut Cursors, (key, time): (K, W)) -> Option<&U>
    where
        K: JoinKey<L, How>,
        W: Alike<V, TimeHow, Common: PartialOrd>,
    {
        let number = *self.keys.find(&key)?;
        let (of_key, cursor) =
            (&self.others[self.starts[number]..self.starts[number + 1]], &mut cursors.0[number % MOST_CURSORS]);
        *cursor = partition_point_near(of_key, *cursor, |(other, _)| W::other_as_common(other) <= time.as_common());
        cursor.checked_sub(1).map(|latest| &of_key[latest].1)
    }
}

/// `partition_point`, in steps that double from `guess`. They are as many as the logarithm of how wrong that is.
#[inline]
fn partition_point_near<E>(entries: &[E], guess: usize, is_before: impl Fn(&E) -> bool) -> usize {
    let (mut low, mut high, mut step) = (guess.min(entries.len()), guess.min(entries.len()), 1);
    while low > 0 && !is_before(&entries[low - 1]) {
        (low, high, step) = (low.saturating_sub(step), low - 1, 2 * step);
    }
    while high < entries.len() && is_before(&entries[high]) {
        (low, high, step) = (high + 1, entries.len().min(high + step), 2 * step);
    }
    low + entries[low..high].partition_point(is_before)
}
