//! `group_by`, then `map_values` of a reducing stage: one state for each key, and no group.

use core::marker::PhantomData;

use super::reducing::{End, Group};
use crate::__private::twin::calls::{Asked, Rewritten};
use crate::__private::twin::keys::{AskingGroup, ThatGroup, WhichGroup};
use crate::__private::twin::names::sequential;
use crate::support::iteration::size_hint::SizeHint;
use crate::support::tables::groups::{Entries, GroupKeying, Groups};
use crate::support::typing::inference::Marker;
use crate::support::typing::proofs::{CheckedKey, ProvesKey};

takes!(impl[V: IntoIterator] Best<Keyed, V> -> V = |items| items);

/// A `group_by` that waits for its reduction. The items are of type `T`, and the keys of type `K`, with the proof `P`.
pub struct Ungrouped<I, F, T, K, P>(I, F, Marker<(T, K, P)>);

twins! { Rewritten:
    fn sequential::group_by[I, F, K, P](key: F, items: I) -> Ungrouped<I::IntoIter, F, I::Item, K, P>
    where [I: IntoIterator, F: FnMut(&I::Item) -> K, K: CheckedKey<P>] {
        Ungrouped(items.into_iter(), key, PhantomData)
    }

    fn sequential::map_values[I, F, T, K, P, G, E](reduce: G, groups: Ungrouped<I, F, T, K, P>) -> Finished<T, K, E>
    where [I: Iterator<Item = T>, F: GroupKeying<T, K>, P: ProvesKey<K>, G: FnOnce(Group<T>) -> E, E: End<T>] {
        let (Ungrouped(items, mut key, _), mut end, mut states) = (groups, reduce(Group::ANY), Groups::default());
        items.for_each(|item| {
            let key = key.look_up(&item, &mut states.keys);
            states.update_any(key, E::start, |state| end.add(state, item));
        });
        Finished { states: states.into_iter(), end, member: PhantomData }
    }
}

twins! { Rewritten<Asked>:
    fn sequential::group_by[I, F, K, P](key: F, items: I) -> Ungrouped<I::IntoIter, AskingGroup<F>, I::Item, K, P>
    where [I: IntoIterator, F: FnMut(WhichGroup<'_, I::Item, K>) -> ThatGroup<K, P>, K: CheckedKey<P>] {
        Ungrouped(items.into_iter(), AskingGroup(key), PhantomData)
    }
}

/// A state is finished only when it is read, as the group would be reduced only then.
pub struct Finished<T, K, E, S = <E as End<T>>::State> {
    states: Entries<K, S>,
    end: E,
    member: Marker<T>,
}

impl<T, K, E: End<T>> Iterator for Finished<T, K, E> {
    type Item = (K, E::Output);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.states.next().map(|(key, state)| (key, self.end.finish(state)))
    }

    fn size_hint(&self) -> SizeHint {
        self.states.size_hint()
    }
}
