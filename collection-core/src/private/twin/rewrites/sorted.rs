//! A sort, then `take(n)` or `first`: the sort is told how much will be read.

use core::iter::Take;

use crate::__private::twin::calls::Rewritten;
use crate::__private::twin::names::sequential;
use crate::operations::order::Bounded;

takes!(impl[V: Bounded] Best<Sorted, V> -> Sorting<V> = |sort| Sorting(sort));

pub struct Sorting<V>(V);

impl<V: Bounded> Sorting<V> {
    #[inline(always)]
    fn at_most(mut self, n: usize) -> V {
        self.0.bound(n);
        self.0
    }
}

twins! { Rewritten:
    fn sequential::take[V](n: usize, sort: Sorting<V>) -> Take<V> where [V: Bounded + Iterator] {
        sort.at_most(n).take(n)
    }

    fn sequential::first[V](sort: Sorting<V>) -> Option<V::Item> where [V: Bounded + Iterator] {
        sort.at_most(1).next()
    }
}
