//! Looks a key up among those seen before, and the twins that ask no more than whether it is new.

use super::asking::{Asking, Questioner};
use crate::__private::item::Viewing;
use crate::__private::twin::calls::Asked;
use crate::__private::twin::names::sequential;
use crate::operations::select::DedupBy;
use crate::support::tables::viewed_key::{Keying, Memory};
#[cfg(feature = "std")]
use crate::{
    operations::select::{DistinctBy, DuplicatesBy},
    support::tables::numbering::{Numbered, Numbering},
};

/// What does the memory say to the key of this item?
pub struct Lookup<'a, T, M> {
    pub(super) item: &'a T,
    pub(super) known: &'a mut M,
}

impl<'a, T, M> Questioner<Lookup<'a, T, M>> {
    #[inline(always)]
    pub fn look_up<V>(&self, ask: Lookup<'a, T, M>, view: impl FnOnce(&'a T, Viewing) -> V) -> M::Answer
    where
        M: Memory<V>,
    {
        ask.known.look_up(view(ask.item, Viewing))
    }
}

impl<T, M, R, F: FnMut(Lookup<'_, T, M>) -> R> Keying<T, M> for Asking<F> {
    type Answer = R;

    #[inline(always)]
    fn look_up(&mut self, item: &T, known: &mut M) -> R {
        self.0(Lookup { item, known })
    }
}

macro_rules! remembering {
    ($($name:ident -> $Adaptor:ident<$Memory:ty>, $Answer:ty;)+) => {
        twins! { Asked: $(
            fn sequential::$name[I, F, K](key: F, items: I) -> $Adaptor<I::IntoIter, K, Asking<F>>
            where [I: IntoIterator, F: FnMut(Lookup<'_, I::Item, $Memory>) -> $Answer] {
                $Adaptor::new(Asking(key), items.into_iter())
            }
        )+}
    };
}

remembering! {
    dedup_by -> DedupBy<Option<K>>, bool;
}

#[cfg(feature = "std")]
remembering! {
    distinct_by -> DistinctBy<Numbering<K>>, Numbered<K>;
    duplicates_by -> DuplicatesBy<Numbering<K>>, Numbered<K>;
}
