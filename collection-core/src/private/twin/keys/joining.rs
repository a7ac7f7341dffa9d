//! The twins of the joins, which match a lent key in place and never clone it.

use super::asking::{Asking, Joiner};
use super::views::{Lends, Parts, Whole};
use crate::__private::item::Viewing;
use crate::__private::twin::calls::Asked;
use crate::__private::twin::names::sequential;
use crate::operations::joins::{FullJoin, GroupJoin, InnerJoin, LeftJoin, SemiJoin};
use crate::support::tables::digest::Digest;
use crate::support::tables::join::{key::JoinKey, probing::Probing};

pub struct Probe<'a, T, L>(&'a T, Wanted<'a, L>);

pub enum Wanted<'a, L> {
    Hash(&'a mut Digest),
    Match(&'a L),
}

pub enum Probed<K> {
    /// The key lends nothing, so it is handed over whatever was wanted.
    Key(K),
    Hashed,
    Match(bool),
}

impl<'a, T, L> Joiner<Probe<'a, T, L>> {
    #[inline(always)]
    pub fn look_up<V, How>(&self, ask: Probe<'a, T, L>, view: impl FnOnce(&'a T, Viewing) -> V) -> Probed<V::Kept>
    where
        V: Parts<Lending: Answering<V, L, How>>,
    {
        V::Lending::answer(view(ask.0, Viewing), ask.1)
    }
}

pub trait Answering<V: Parts, L, How> {
    fn answer(view: V, wanted: Wanted<'_, L>) -> Probed<V::Kept>;
}

impl<V: Parts, L> Answering<V, L, ()> for Whole {
    #[inline(always)]
    fn answer(view: V, _wanted: Wanted<'_, L>) -> Probed<V::Kept> {
        Probed::Key(view.keep())
    }
}

impl<V: Parts<Borrowed: JoinKey<L, How>>, L, How> Answering<V, L, How> for Lends {
    #[inline(always)]
    fn answer(view: V, wanted: Wanted<'_, L>) -> Probed<V::Kept> {
        match wanted {
            Wanted::Hash(digest) => {
                view.borrowed().hash_key(digest);
                Probed::Hashed
            }
            Wanted::Match(other) => Probed::Match(view.borrowed().matches_other(other)),
        }
    }
}

impl<T, K, L, F: FnMut(Probe<'_, T, L>) -> Probed<K>> Probing<T, L> for Asking<F> {
    type Key = K;
    type Held = Option<K>;

    #[inline(always)]
    fn hash<How>(&mut self, item: &T, digest: &mut Digest) -> Option<K>
    where
        K: JoinKey<L, How>,
    {
        match self.0(Probe(item, Wanted::Hash(digest))) {
            Probed::Key(key) => {
                key.hash_key(digest);
                Some(key)
            }
            Probed::Hashed => None,
            Probed::Match(_) => unreachable!("a hash was wanted"),
        }
    }

    #[inline(always)]
    fn matches<How>(&mut self, item: &T, held: &Option<K>, other: &L) -> bool
    where
        K: JoinKey<L, How>,
    {
        match held {
            Some(key) => key.matches_other(other),
            None => matches!(self.0(Probe(item, Wanted::Match(other))), Probed::Match(true)),
        }
    }
}

macro_rules! joins {
    ($($name:ident -> $Join:ident $(.$then:ident())? where [$($bounds:tt)*];)+) => {
        twins! { Asked: $(
            fn sequential::$name[I, J, F, G, K, L, How](others: J, key: F, other_key: G, items: I)
                -> $Join<I::IntoIter, J::IntoIter, Asking<F>, G, L, How>
            where [
                I: IntoIterator, J: IntoIterator,
                F: FnMut(Probe<'_, I::Item, L>) -> Probed<K>, G: FnMut(&J::Item) -> L, K: JoinKey<L, How>,
                $($bounds)*
            ] {
                $Join::new(others.into_iter(), Asking(key), other_key, items.into_iter())$(.$then())?
            }
        )+}
    };
}

joins! {
    inner_join -> InnerJoin where [I::Item: Clone, J::Item: Clone];
    left_join -> LeftJoin where [I::Item: Clone, J::Item: Clone];
    full_join -> FullJoin where [I::Item: Clone, J::Item: Clone];
    group_join -> GroupJoin where [J::Item: Clone];
    semi_join -> SemiJoin where [];
    anti_join -> SemiJoin.negated() where [];
}
