//! The twins that return a map. They clone a lent key only when it is new.

use core::marker::PhantomData;

use super::asking::Questioner;
use crate::__private::item::Viewing;
use crate::__private::twin::calls::Asked;
use crate::__private::twin::names::sequential;
use crate::agg::Aggregate;
use crate::operations::aggregation::aggregate_groups;
use crate::support::tables::groups::{GroupKey, GroupKeys};
use crate::support::tables::viewed_key::{Keying, Memory, View};
use crate::support::tables::{grouping, map::Map};
use crate::support::typing::inference::Marker;
use crate::support::typing::proofs::{CheckedKey, ProvesHash, ProvesKey};
#[cfg(feature = "rayon")]
use crate::{__private::twin::names::parallel, par};

/// Which group does this item belong to?
pub struct WhichGroup<'a, T, K>(&'a T, &'a mut GroupKeys<K>);

/// The answer, with the proof that its key can be hashed, which the twin infers.
pub struct ThatGroup<K, P>(GroupKey<K>, Marker<P>);

impl<'a, T, K> Questioner<WhichGroup<'a, T, K>> {
    #[inline(always)]
    pub fn look_up<V: View<Kept = K>, P: ProvesKey<K> + ProvesHash<V>>(
        &self,
        ask: WhichGroup<'a, T, K>,
        view: impl FnOnce(&'a T, Viewing) -> V,
    ) -> ThatGroup<K, P> {
        ThatGroup(ask.1.look_up(view(ask.0, Viewing)), PhantomData)
    }
}

/// A key that answers [`WhichGroup`].
#[derive(Clone, Copy)]
pub struct AskingGroup<F>(pub(crate) F);

impl<T, K, P, F: FnMut(WhichGroup<'_, T, K>) -> ThatGroup<K, P>> Keying<T, GroupKeys<K>> for AskingGroup<F> {
    type Answer = GroupKey<K>;

    #[inline(always)]
    fn look_up(&mut self, item: &T, known: &mut GroupKeys<K>) -> GroupKey<K> {
        self.0(WhichGroup(item, known)).0
    }
}

/// Each row: an operation, its arguments between the key and the items, the values of its map, the function that does
/// its work, and its other bounds.
macro_rules! grouping {
    ($($name:ident[$($T:ident),*]($($argument:ident: $Argument:ty),*) -> $V:ty = $work:path where [$($bounds:tt)*];)+) => {
        twins! { Asked: $(
            fn sequential::$name[I, F, K, P, $($T),*](key: F, $($argument: $Argument,)* items: I) -> Map<K, $V>
            where [
                I: IntoIterator, F: FnMut(WhichGroup<'_, I::Item, K>) -> ThatGroup<K, P>,
                K: CheckedKey<P>, P: ProvesKey<K>, $($bounds)*
            ] {
                $work(AskingGroup(key), $($argument,)* items.into_iter())
            }
        )+}
    };
}

grouping! {
    count_by[]() -> usize = grouping::counts where [];
    group_by[]() -> Vec<I::Item> = grouping::members where [];
    index_by[]() -> I::Item = grouping::last_members where [];
    fold_by[A, G](start: A, f: G) -> A = grouping::folds where [A: Clone, G: FnMut(A, I::Item) -> A];
    aggregate_by[A, V](aggregate: A) -> V = aggregate_groups where [A: Aggregate<I::Item, Output = V>];
}

#[cfg(feature = "rayon")]
twins! { Asked:
    fn parallel::aggregate_by[I, F, K, P, A, V](key: F, aggregate: A, items: I) -> Map<K, V>
    where [
        I: par::IntoParallelIterator, F: Fn(WhichGroup<'_, I::Item, K>) -> ThatGroup<K, P> + Sync,
        K: CheckedKey<P> + Send, P: ProvesKey<K>, A: Aggregate<I::Item, State: Send, Output = V> + Sync,
    ] {
        par::aggregation::aggregate_groups(AskingGroup(&key), aggregate, items)
    }
}
