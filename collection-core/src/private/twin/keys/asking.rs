//! Tells a twin's question from an item that a function of the user's passes.

use core::marker::PhantomData;

use crate::__private::item::Cloning;

/// A key in the form that answers questions.
#[derive(Clone, Copy)]
pub struct Asking<F>(pub F);

// Each kind of question has its method in the module that asks it.
ladder!(Questioner<Ask> => Joiner => ForeignCallee);

#[inline(always)]
pub fn asker<Ask>(_ask: &Ask) -> Questioner<Ask> {
    Questioner(PhantomData)
}

/// A key that is to be returned as it is.
pub struct Unasked<K>(pub(super) K);

impl<Item> ForeignCallee<Item> {
    #[inline(always)]
    pub fn keys<K>(&self, item: Item, key: impl FnOnce(Item, Cloning) -> K) -> Unasked<K> {
        Unasked(key(item, Cloning))
    }

    #[inline(always)]
    pub fn look_up<K>(&self, item: Item, key: impl FnOnce(Item, Cloning) -> K) -> K {
        key(item, Cloning)
    }
}
