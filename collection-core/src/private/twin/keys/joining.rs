//! The twins of the joins, which match a lent key in place and never clone it.

use core::marker::PhantomData;

use super::asking::{Asking, Joiner};
use super::views::{Lends, Parts, Whole};
use crate::__private::item::Viewing;
use crate::__private::twin::calls::Asked;
use crate::__private::twin::names::sequential;
use crate::operations::joins::{FullJoin, GroupJoin, InnerJoin, LeftJoin, SemiJoin};
use crate::support::tables::join::{key::JoinKey, keys::Keys, probing::Probing};
use crate::support::typing::inference::Marker;
use crate::support::typing::proofs::{And, CheckedRow, ThenJoins};

/// Which place among these keys has the key of this item?
pub struct Probe<'a, T, L>(&'a T, &'a Keys<L>);

pub enum Reply<K> {
    /// The key lends nothing, so it is handed over.
    Key(K),
    Place(Option<usize>),
}

/// A [`Reply`], with the join's marker and the proofs about its rows, which the twin infers.
pub struct Probed<K, How, Proofs>(Reply<K>, Marker<(How, Proofs)>);

impl<'a, T, L> Joiner<Probe<'a, T, L>> {
    #[inline(always)]
    pub fn look_up<V: Parts, How, LentHow, Proofs>(
        &self,
        ask: Probe<'a, T, L>,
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
    fn reply(view: V, keys: &Keys<L>) -> Reply<V::Kept>;
}

impl<How, V: Parts<Lending: Answering<V, L, LentHow>>, L, LentHow> ThenAnswers<V, L, LentHow> for How {
    #[inline(always)]
    fn reply(view: V, keys: &Keys<L>) -> Reply<V::Kept> {
        V::Lending::answer(view, keys)
    }
}

pub trait Answering<V: Parts, L, How> {
    fn answer(view: V, keys: &Keys<L>) -> Reply<V::Kept>;
}

impl<V: Parts, L> Answering<V, L, ()> for Whole {
    #[inline(always)]
    fn answer(view: V, _keys: &Keys<L>) -> Reply<V::Kept> {
        Reply::Key(view.keep())
    }
}

impl<V: Parts<Borrowed: JoinKey<L, How>>, L, How> Answering<V, L, How> for Lends {
    #[inline(always)]
    fn answer(view: V, keys: &Keys<L>) -> Reply<V::Kept> {
        Reply::Place(keys.place(&view.borrowed()))
    }
}

impl<T, K, L, Joined, Proofs, F: FnMut(Probe<'_, T, L>) -> Probed<K, Joined, Proofs>> Probing<T, L> for Asking<F> {
    type Key = K;

    #[inline(always)]
    fn place<How>(&mut self, item: &T, keys: &Keys<L>) -> Option<usize>
    where
        K: JoinKey<L, How>,
    {
        match self.0(Probe(item, keys)).0 {
            Reply::Key(key) => keys.place(&key),
            Reply::Place(place) => place,
        }
    }
}

/// Each row: a join, its iterator, and the types of the rows that it clones.
macro_rules! joins {
    ($($name:ident -> $Join:ident $(.$then:ident())?, $Item:ty, $Other:ty;)+) => {
        twins! { Asked: $(
            fn sequential::$name[I, J, F, G, K, L, How, P, Q](others: J, key: F, other_key: G, items: I)
                -> $Join<I::IntoIter, J::IntoIter, Asking<F>, G, L, How>
            where [
                I: IntoIterator, J: IntoIterator,
                F: FnMut(Probe<'_, I::Item, L>) -> Probed<K, How, (P, Q)>, G: FnMut(&J::Item) -> L,
                $Item: CheckedRow<P>, $Other: CheckedRow<Q>, P: And<Q, Both: ThenJoins<K, L, How>>,
            ] {
                $Join::new(others.into_iter(), Asking(key), other_key, items.into_iter())$(.$then())?
            }
        )+}
    };
}

joins! {
    inner_join -> InnerJoin, I::Item, J::Item;
    left_join -> LeftJoin, I::Item, J::Item;
    full_join -> FullJoin, I::Item, J::Item;
    group_join -> GroupJoin, (), J::Item;
    semi_join -> SemiJoin, (), ();
    anti_join -> SemiJoin.negated(), (), ();
}
