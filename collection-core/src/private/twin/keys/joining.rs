//! The twins of the joins, which match a lent key in place and never clone it.

use core::{marker::PhantomData, ops::Range};

use super::asking::{Asking, Joiner};
use super::views::{Lends, Parts, Whole};
use crate::__private::item::Viewing;
use crate::__private::twin::calls::Asked;
use crate::__private::twin::names::sequential;
use crate::operations::joins::{FullJoin, GroupJoin, InnerJoin, LeftJoin, SemiJoin};
use crate::support::tables::join::{key::JoinKey, keys::Keys, probing::Probing};
use crate::support::typing::inference::Marker;
use crate::support::typing::proofs::{And, CheckedRow, ThenJoins};

/// Where is the key of this item?
pub struct Probe<'a, T, L, U>(&'a T, Table<'a, L, U>);

pub enum Table<'a, L, U> {
    Unique(&'a Keys<L, U>),
    Grouped(&'a Keys<L, Range<usize>>),
}

/// The answer. The twin infers the join's marker and the proofs about its rows.
pub struct Probed<K, How, Proofs>(Reply<K>, Marker<(How, Proofs)>);

pub enum Reply<K> {
    /// The key borrows nothing, and so is handed over.
    Key(K),
    Searched(Option<usize>),
}

impl<K> Reply<K> {
    #[inline(always)]
    fn state_in<L, S, How>(self, keys: &Keys<L, S>) -> Option<&S>
    where
        K: JoinKey<L, How>,
    {
        match self {
            Self::Key(key) => keys.find(&key),
            Self::Searched(location) => keys.at(location?),
        }
    }
}

impl<'a, T, L, U> Joiner<Probe<'a, T, L, U>> {
    #[inline(always)]
    pub fn look_up<V: Parts, How, LentHow, Proofs>(
        &self,
        ask: Probe<'a, T, L, U>,
        view: impl FnOnce(&'a T, Viewing) -> V,
    ) -> Probed<V::Kept, How, Proofs>
    where
        How: ThenAnswers<V, L, LentHow>,
    {
        Probed(How::reply(view(ask.0, Viewing), ask.1), PhantomData)
    }
}

/// Matches the lent key only once the kept one is known to match, so that a mismatch is reported once.
pub trait ThenAnswers<V: Parts, L, LentHow> {
    fn reply<U>(view: V, table: Table<'_, L, U>) -> Reply<V::Kept>;
}

impl<How, V: Parts<Lending: Answering<V, L, LentHow>>, L, LentHow> ThenAnswers<V, L, LentHow> for How {
    #[inline(always)]
    fn reply<U>(view: V, table: Table<'_, L, U>) -> Reply<V::Kept> {
        V::Lending::answer(view, table)
    }
}

pub trait Answering<V: Parts, L, How> {
    fn answer<U>(view: V, table: Table<'_, L, U>) -> Reply<V::Kept>;
}

impl<V: Parts, L> Answering<V, L, ()> for Whole {
    #[inline(always)]
    fn answer<U>(view: V, _table: Table<'_, L, U>) -> Reply<V::Kept> {
        Reply::Key(view.keep())
    }
}

impl<V: Parts<Borrowed: JoinKey<L, How>>, L, How> Answering<V, L, How> for Lends {
    #[inline(always)]
    fn answer<U>(view: V, table: Table<'_, L, U>) -> Reply<V::Kept> {
        Reply::Searched(match table {
            Table::Unique(keys) => keys.locate(&view.borrowed()),
            Table::Grouped(keys) => keys.locate(&view.borrowed()),
        })
    }
}

impl<T, K, L, U, Joined, Proofs, F: FnMut(Probe<'_, T, L, U>) -> Probed<K, Joined, Proofs>> Probing<T, L, U>
    for Asking<F>
{
    type Key = K;

    #[inline(always)]
    fn find<'t, How>(&mut self, item: &T, keys: &'t Keys<L, U>) -> Option<&'t U>
    where
        K: JoinKey<L, How>,
    {
        self.0(Probe(item, Table::Unique(keys))).0.state_in(keys)
    }

    #[inline(always)]
    fn find_group<'t, How>(&mut self, item: &T, keys: &'t Keys<L, Range<usize>>) -> Option<&'t Range<usize>>
    where
        K: JoinKey<L, How>,
    {
        self.0(Probe(item, Table::Grouped(keys))).0.state_in(keys)
    }
}

/// Each row: a join, its iterator, what its table keeps of an other, and the types of the rows that it clones.
macro_rules! joins {
    ($($name:ident -> $Join:ident $(.$then:ident())?, $Row:ty, $Item:ty, $Other:ty;)+) => {
        twins! { Asked: $(
            fn sequential::$name[I, J, F, G, K, L, How, P, Q](others: J, key: F, other_key: G, items: I)
                -> $Join<I::IntoIter, J::IntoIter, Asking<F>, G, L, How>
            where [
                I: IntoIterator, J: IntoIterator,
                F: FnMut(Probe<'_, I::Item, L, $Row>) -> Probed<K, How, (P, Q)>, G: FnMut(&J::Item) -> L,
                $Item: CheckedRow<P>, $Other: CheckedRow<Q>, P: And<Q, Both: ThenJoins<K, L, How>>,
            ] {
                $Join::new(others.into_iter(), Asking(key), other_key, items.into_iter())$(.$then())?
            }
        )+}
    };
}

joins! {
    inner_join -> InnerJoin, J::Item, I::Item, J::Item;
    left_join -> LeftJoin, J::Item, I::Item, J::Item;
    full_join -> FullJoin, (usize, J::Item), I::Item, J::Item;
    group_join -> GroupJoin, J::Item, (), J::Item;
    semi_join -> SemiJoin, (), (), ();
    anti_join -> SemiJoin.negated(), (), (), ();
}
