//! The twins of the joins, which match a lent key in place and never clone it.

use core::marker::PhantomData;

use super::asking::{Asking, Joiner};
use super::views::{Lends, Parts, Whole};
use crate::__private::item::Viewing;
use crate::__private::twin::calls::Asked;
use crate::__private::twin::names::sequential;
use crate::operations::joins::{FullJoin, GroupJoin, InnerJoin, LeftJoin, SemiJoin};
use crate::support::tables::digest::Digest;
use crate::support::tables::join::{key::JoinKey, probing::Probing};
use crate::support::typing::inference::Marker;
use crate::support::typing::proofs::{And, CheckedRow, ThenJoins};

pub struct Probe<'a, T, L>(&'a T, Wanted<'a, L>);

pub enum Wanted<'a, L> {
    Hash(&'a mut Digest),
    Match(&'a L),
}

pub enum Reply<K> {
    /// The key lends nothing, so it is handed over whatever was wanted.
    Key(K),
    Hashed,
    Match(bool),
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
    fn reply(view: V, wanted: Wanted<'_, L>) -> Reply<V::Kept>;
}

impl<How, V: Parts<Lending: Answering<V, L, LentHow>>, L, LentHow> ThenAnswers<V, L, LentHow> for How {
    #[inline(always)]
    fn reply(view: V, wanted: Wanted<'_, L>) -> Reply<V::Kept> {
        V::Lending::answer(view, wanted)
    }
}

pub trait Answering<V: Parts, L, How> {
    fn answer(view: V, wanted: Wanted<'_, L>) -> Reply<V::Kept>;
}

impl<V: Parts, L> Answering<V, L, ()> for Whole {
    #[inline(always)]
    fn answer(view: V, _wanted: Wanted<'_, L>) -> Reply<V::Kept> {
        Reply::Key(view.keep())
    }
}

impl<V: Parts<Borrowed: JoinKey<L, How>>, L, How> Answering<V, L, How> for Lends {
    #[inline(always)]
    fn answer(view: V, wanted: Wanted<'_, L>) -> Reply<V::Kept> {
        match wanted {
            Wanted::Hash(digest) => {
                view.borrowed().hash_key(digest);
                Reply::Hashed
            }
            Wanted::Match(other) => Reply::Match(view.borrowed().matches_other(other)),
        }
    }
}

impl<T, K, L, Joined, Proofs, F: FnMut(Probe<'_, T, L>) -> Probed<K, Joined, Proofs>> Probing<T, L> for Asking<F> {
    type Key = K;
    type Held = Option<K>;

    #[inline(always)]
    fn hash<How>(&mut self, item: &T, digest: &mut Digest) -> Option<K>
    where
        K: JoinKey<L, How>,
    {
        match self.0(Probe(item, Wanted::Hash(digest))).0 {
            Reply::Key(key) => {
                key.hash_key(digest);
                Some(key)
            }
            Reply::Hashed => None,
            Reply::Match(_) => unreachable!("a hash was wanted"),
        }
    }

    #[inline(always)]
    fn matches<How>(&mut self, item: &T, held: &Option<K>, other: &L) -> bool
    where
        K: JoinKey<L, How>,
    {
        match held {
            Some(key) => key.matches_other(other),
            None => matches!(self.0(Probe(item, Wanted::Match(other))).0, Reply::Match(true)),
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
