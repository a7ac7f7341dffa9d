//! Matching each item with the latest other that is not after it.

use std::iter::Fuse;

use super::others::Others;
use super::partitions::{KeyOf, Unpartitioned};
use crate::support::comparing::alike::Alike;
use crate::support::iteration::adaptors::{adaptor, one_for_one};
use crate::support::tables::join::{join_row::JoinRow, key::JoinKey, key::Same};
use crate::support::typing::inference::Marker;

/// Yields each item with the latest other whose time is at or before its own, or with `None`. Of a tie, it is the last.
///
/// ```
/// # use collection_core::{prelude::*, series};
/// let rates = [(10, 'b'), (1, 'a')];
/// let found = pipe!([5, 0, 12] |> series::asof_join(rates, id, _.0) |> values |> to_vec);
/// assert_eq!(found, [Some((1, 'a')), None, Some((10, 'b'))]);
/// ```
///
/// The times may be of any ordered type, text too. It holds the others, streams the items, and clones an other for each
/// match.
#[doc(alias("join_asof", "merge_asof"))]
#[expect(clippy::type_complexity, reason = "an alias would hide the iterator's page")]
pub fn asof_join<I, J, W, V, How, F, G>(
    others: J,
    time: F,
    other_time: G,
    items: I,
) -> AsofJoin<I::IntoIter, J::IntoIter, Unpartitioned<F>, Unpartitioned<G>, ((), W), (), V, (Same, How)>
where
    I: IntoIterator,
    J: IntoIterator<Item: JoinRow>,
    F: FnMut(&I::Item) -> W,
    G: FnMut(&J::Item) -> V,
    W: Alike<V, How, Common: PartialOrd>,
    V: PartialOrd,
{
    AsofJoin::new(others.into_iter(), Unpartitioned(time), Unpartitioned(other_time), items.into_iter())
}

/// Yields each item as [`asof_join`] does, with an other that has its key. Each function gives `(key, time)`.
///
/// ```
/// # use collection_core::{prelude::*, series};
/// let (trades, quotes) = ([("a", 4), ("b", 4)], [("a", 2, 100), ("b", 5, 200)]);
/// let bids = pipe!(trades |> series::asof_join_by(quotes, (_.0, _.1), (_.0, _.1)) |> map(Some(_.1?.2)) |> to_vec);
/// assert_eq!(bids, [Some(100), None]);
/// ```
///
/// Keys match as in the other [joins](crate::joins).
#[expect(clippy::type_complexity, reason = "an alias would hide the iterator's page")]
pub fn asof_join_by<I, J, K, L, W, V, How, TimeHow, F, G>(
    others: J,
    key_and_time: F,
    other_key_and_time: G,
    items: I,
) -> AsofJoin<I::IntoIter, J::IntoIter, F, G, (K, W), L, V, (How, TimeHow)>
where
    I: IntoIterator,
    J: IntoIterator<Item: JoinRow>,
    F: FnMut(&I::Item) -> (K, W),
    G: FnMut(&J::Item) -> (L, V),
    K: JoinKey<L, How>,
    W: Alike<V, TimeHow, Common: PartialOrd>,
    V: PartialOrd,
{
    AsofJoin::new(others.into_iter(), key_and_time, other_key_and_time, items.into_iter())
}

adaptor! {
    /// The iterator that [`asof_join`] and [`asof_join_by`] return.
    pub struct AsofJoin<I, J, F, G, Sought, L, V, Hows, U = <J as Iterator>::Item> {
        items: Fuse<I>,
        key: F,
        others: Others<J, G, L, V, U>,
        matching: Marker<(Sought, Hows)>,
    }
}

impl<I: Iterator, J: Iterator, F, G, Sought, L, V, Hows> AsofJoin<I, J, F, G, Sought, L, V, Hows> {
    fn new(others: J, key: F, other_key: G, items: I) -> Self {
        Self { items: items.fuse(), key, others: Others::Unread(others, other_key), matching: Marker::default() }
    }
}

one_for_one! {
    impl<I, J, F, G, K, W, L, V, How, TimeHow> DoubleEndedIterator
    for AsofJoin<I, J, F, G, (K, W), L, V, (How, TimeHow)>
    where [
        I: Iterator, J: Iterator<Item: Clone>, F: KeyOf<I::Item, (K, W)>, G: KeyOf<J::Item, (L, V)>,
        K: JoinKey<L, How>, W: Alike<V, TimeHow, Common: PartialOrd>, V: PartialOrd
    ] {
        fn step(item in I, key, others) -> (I::Item, Option<J::Item>) {
            let other = others.as_of::<K, W, How, TimeHow>(key.key_of(&item)).cloned();
            (item, other)
        }
    }
}
