//! Looks a key up among those seen before.

use super::asking::{Asking, Questioner};
use crate::__private::item::Viewing;
use crate::support::tables::viewed_key::{Keying, Memory};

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
