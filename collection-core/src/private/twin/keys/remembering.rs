//! The twins of the iterators that ask no more of a key than whether it is new.

use core::marker::PhantomData;

use super::asking::{Asking, Questioner};
use super::looking_up::Lookup;
use super::ordinary::{Answer, Concluded, Converting, Ordinary, Stored};
use super::views::{Lends, Parts, Whole};
use crate::__private::item::Viewing;
use crate::__private::twin::calls::Asked;
use crate::__private::twin::names::sequential;
use crate::operations::select::DedupBy;
use crate::support::tables::viewed_key::{Keying, Memory, View};
use crate::support::typing::inference::Marker;
#[cfg(feature = "std")]
use crate::{
    operations::select::{DistinctBy, DuplicatesBy},
    support::tables::numbering::Numbering,
};

/// Like a [`Lookup`], but a key that lends nothing is handed over, and needs no memory.
pub struct Fetch<'a, T, M>(&'a T, Option<&'a mut M>);

impl<'a, T, M> Questioner<Fetch<'a, T, M>> {
    #[inline(always)]
    pub fn look_up<V, R>(&self, ask: Fetch<'a, T, M>, view: impl FnOnce(&'a T, Viewing) -> V) -> R
    where
        V: Parts<Lending: Fetched<V, M, Answer = R>>,
    {
        V::Lending::answer(view(ask.0, Viewing), ask.1)
    }
}

pub trait Fetched<V, M> {
    type Answer;

    fn answer(view: V, known: Option<&mut M>) -> Self::Answer;
}

// The memory is not asked, but its bound settles the type of its keys.
impl<V: View, M: Memory<V>> Fetched<V, M> for Whole {
    type Answer = Stored<V::Kept>;

    #[inline(always)]
    fn answer(view: V, _known: Option<&mut M>) -> Self::Answer {
        Stored(view.keep())
    }
}

impl<V, M: Memory<V>> Fetched<V, M> for Lends {
    type Answer = Concluded<M::Answer>;

    #[inline(always)]
    fn answer(view: V, known: Option<&mut M>) -> Self::Answer {
        Concluded(known.expect("a key that lends is never made ordinary").look_up(view))
    }
}

/// A key that answers a [`Fetch`] with an `R`.
pub struct Fetching<F, R>(F, Marker<R>);

impl<F: Clone, R> Clone for Fetching<F, R> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<T, M, A, F: FnMut(Fetch<'_, T, M>) -> Concluded<A>> Keying<T, M> for Fetching<F, Concluded<A>> {
    type Answer = A;

    #[inline(always)]
    fn look_up(&mut self, item: &T, known: &mut M) -> A {
        self.0(Fetch(item, Some(known))).0
    }
}

impl<T, M, R, F: FnMut(Fetch<'_, T, M>) -> R> Ordinary<T, R::Key, M> for Fetching<F, R>
where
    R: Answer,
{
    #[inline(always)]
    fn key_of(&mut self, item: &T) -> R::Key {
        R::key(|| self.0(Fetch(item, None)))
    }
}

macro_rules! remembering {
    ($($name:ident -> $Adaptor:ident<$Memory:ty>;)+) => {
        twins! { Asked: $(
            fn sequential::$name[I, F, K](key: F, items: I) -> $Adaptor<I::IntoIter, K, Asking<F>>
            where [I: IntoIterator, F: FnMut(Lookup<'_, I::Item, $Memory>) -> bool] {
                $Adaptor::new(Asking(key), items.into_iter())
            }
        )+}

        twins! { Converting: $(
            fn sequential::$name[I, F, K, R, Converter, G, H](converter: Converter, arguments: (F, I)) -> $Adaptor<I::IntoIter, K, H>
            where [
                I: IntoIterator, F: FnMut(Fetch<'_, I::Item, $Memory>) -> R,
                Converter: FnOnce(Fetching<F, R>) -> G, R: Answer<Held<Fetching<F, R>, G> = H>,
            ] {
                $Adaptor::new(R::held(Fetching(arguments.0, PhantomData), converter), arguments.1.into_iter())
            }
        )+}
    };
}

remembering! {
    dedup_by -> DedupBy<Option<K>>;
}

#[cfg(feature = "std")]
remembering! {
    distinct_by -> DistinctBy<Numbering<K>>;
    duplicates_by -> DuplicatesBy<Numbering<K>>;
}
