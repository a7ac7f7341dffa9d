//! `reverse` straight on a collection or a range: nothing can tell in which order those are read.

use std::collections::{BTreeMap, BTreeSet, LinkedList, VecDeque};
use std::iter::Rev;
use std::ops::{Range, RangeInclusive};

use indexmap::{IndexMap, IndexSet};

use crate::__private::twin::calls::Rewritten;
use crate::__private::twin::names::sequential;
use crate::support::iteration::{searching::find_rare, size_hint::SizeHint};

takes!(impl[V: Inert + IntoIterator<IntoIter: DoubleEndedIterator>] Best<Reversed, V> -> V = |items| items);

/// Reading it runs no code of the user's.
pub trait Inert {}

macro_rules! inert {
    ($([$($generics:tt)+] $Type:ty;)+) => {$(
        impl<$($generics)+> Inert for $Type {}
        impl<$($generics)+> Inert for &$Type {}
        impl<$($generics)+> Inert for &mut $Type {}
    )+};
}

inert! {
    [T] [T];
    [T, const N: usize] [T; N];
    [T] Box<[T]>;
    [T] Vec<T>;
    [T] VecDeque<T>;
    [T] LinkedList<T>;
    [T] BTreeSet<T>;
    [K, V] BTreeMap<K, V>;
    [T, S] IndexSet<T, S>;
    [K, V, S] IndexMap<K, V, S>;
}

// A borrowed range is left out, since its owner sees how much of it was read.
impl<T> Inert for Range<T> {}
impl<T> Inert for RangeInclusive<T> {}

twins! { Rewritten:
    fn sequential::reverse[V](items: V) -> FromTheBack<V::IntoIter>
    where [V: IntoIterator<IntoIter: DoubleEndedIterator>] {
        FromTheBack(items.into_iter().rev())
    }
}

pub struct FromTheBack<I>(Rev<I>);

impl<I: DoubleEndedIterator> Iterator for FromTheBack<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.0.next()
    }

    fn size_hint(&self) -> SizeHint {
        self.0.size_hint()
    }

    fn nth(&mut self, index: usize) -> Option<I::Item> {
        self.0.nth(index)
    }

    #[inline]
    fn fold<A, F: FnMut(A, I::Item) -> A>(self, start: A, f: F) -> A {
        self.0.fold(start, f)
    }

    fn collect<C: FromIterator<I::Item>>(self) -> C {
        self.0.collect()
    }

    #[inline]
    fn find<P: FnMut(&I::Item) -> bool>(&mut self, mut test: P) -> Option<I::Item> {
        find_rare(&mut self.0, |item| test(&item).then_some(item))
    }
}
