//! As-of joins. When a stage is run, the others are put in order, and all threads then search them without a lock.

use rayon::iter::plumbing::UnindexedConsumer;
use rayon::iter::{IntoParallelIterator, ParallelIterator};

use super::stage::Stage;
use crate::series::history::{History, Log};
use crate::support::comparing::alike::Alike;
use crate::support::tables::join::{join_row::JoinRow, key::JoinKey};

/// Yields each item with the latest other at or before it, as [`series::asof_join`](crate::series::asof_join) does.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!([5, 0] |> par::asof_join([10, 1], id, id) |> par::to_vec), [(5, Some(1)), (0, None)]);
/// ```
pub fn asof_join<I, J, W, V, How>(
    others: J,
    time: impl Fn(&I::Item) -> W + Send + Sync,
    other_time: impl Fn(&J::Item) -> V + Send + Sync,
    items: I,
) -> Stage<impl ParallelIterator<Item = (I::Item, Option<J::Item>)>>
where
    I: IntoParallelIterator,
    J: IntoIterator<IntoIter: Send, Item: JoinRow + Send + Sync>,
    W: Alike<V, How, Common: PartialOrd>,
    V: PartialOrd + Send + Sync,
{
    asof_join_by(others, move |item| ((), time(item)), move |other| ((), other_time(other)), items)
}

/// Yields each item with the latest other that has its key, as [`series::asof_join_by`](crate::series::asof_join_by)
/// does.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// let found = pipe!([("a", 4)] |> par::asof_join_by([("a", 2), ("b", 3)], (_.0, _.1), (_.0, _.1)) |> par::to_vec);
/// assert_eq!(found, [(("a", 4), Some(("a", 2)))]);
/// ```
pub fn asof_join_by<I, J, K, L, W, V, How, TimeHow>(
    others: J,
    key_and_time: impl Fn(&I::Item) -> (K, W) + Send + Sync,
    other_key_and_time: impl Fn(&J::Item) -> (L, V) + Send + Sync,
    items: I,
) -> Stage<impl ParallelIterator<Item = (I::Item, Option<J::Item>)>>
where
    I: IntoParallelIterator,
    J: IntoIterator<IntoIter: Send, Item: JoinRow + Send + Sync>,
    K: JoinKey<L, How>,
    L: Send + Sync,
    W: Alike<V, TimeHow, Common: PartialOrd>,
    V: PartialOrd + Send + Sync,
{
    let (others, items) = (others.into_iter(), items.into_par_iter());
    Stage(Later(move || {
        let history = History::of(Log::of::<K, How>(others, other_key_and_time));
        items.map_with(history.cursors(), move |cursors, item| {
            let other = history.as_of(cursors, key_and_time(&item)).cloned();
            (item, other)
        })
    }))
}

/// A parallel iterator that is made only when it is run.
struct Later<F>(F);

impl<F: FnOnce() -> P + Send, P: ParallelIterator> ParallelIterator for Later<F> {
    type Item = P::Item;

    fn drive_unindexed<C: UnindexedConsumer<P::Item>>(self, consumer: C) -> C::Result {
        self.0().drive_unindexed(consumer)
    }
}
