//! A sort by a key, which is stored beside its item if it owns memory, and is otherwise computed for each comparison.

use super::{
    criteria::{ByKey, ByStoredKey, WithKey},
    lazy_sort::{Bounded, LazySort},
};
use crate::support::comparing::{compared_key::Rank, ranking::Direction};
use crate::support::iteration::size_hint::SizeHint;
use std::{marker::PhantomData, mem::needs_drop};

#[derive(Clone)]
pub(super) enum KeyedSort<I, T, K, F, D> {
    Computed(LazySort<I, T, ByKey<F, D>>),
    Stored(LazySort<I, WithKey<K, T>, ByStoredKey<F, D>>),
}

/// Evaluates the body for whichever sort there is. A constant says which, so that the other is not compiled.
macro_rules! either {
    ($keyed:expr, $sort:ident => $body:expr) => {
        if const { needs_drop::<K>() } {
            let Self::Stored($sort) = $keyed else { unreachable!() };
            $body
        } else {
            let Self::Computed($sort) = $keyed else { unreachable!() };
            $body
        }
    };
}

impl<I: Iterator<Item = T>, T, K, F: Rank<T, Key = K>, D: Direction> KeyedSort<I, T, K, F, D> {
    pub(super) fn new(key: F, items: I) -> Self {
        if const { needs_drop::<K>() } {
            Self::Stored(LazySort::new(ByStoredKey(key, PhantomData), items))
        } else {
            Self::Computed(LazySort::new(ByKey(key, PhantomData), items))
        }
    }

    pub(super) fn bound(&mut self, most: usize) {
        either!(self, sort => sort.bound(most));
    }
}

impl<I: Iterator<Item = T>, T, K, F: Rank<T, Key = K>, D: Direction> Iterator for KeyedSort<I, T, K, F, D> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        either!(self, sort => sort.next())
    }

    fn size_hint(&self) -> SizeHint {
        either!(self, sort => sort.size_hint())
    }

    fn fold<A, G: FnMut(A, T) -> A>(self, start: A, f: G) -> A {
        either!(self, sort => sort.fold(start, f))
    }

    fn collect<C: FromIterator<T>>(self) -> C {
        either!(self, sort => sort.collect())
    }
}

impl<I: Iterator<Item = T>, T, K, F: Rank<T, Key = K>, D: Direction> DoubleEndedIterator for KeyedSort<I, T, K, F, D> {
    fn next_back(&mut self) -> Option<T> {
        either!(self, sort => sort.next_back())
    }
}
