//! `reverse` straight on a collection or a range: nothing can tell in which order those are read.

use std::collections::{BTreeMap, BTreeSet, LinkedList, VecDeque};
use std::iter::Rev;
use std::ops::{Range, RangeInclusive};

use indexmap::{IndexMap, IndexSet};

use crate::__private::twin::calls::Rewritten;
use crate::__private::twin::names::sequential;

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
    fn sequential::reverse[V](items: V) -> Rev<V::IntoIter> where [V: IntoIterator<IntoIter: DoubleEndedIterator>] {
        items.into_iter().rev()
    }
}
