//! Aggregating the items so far.

use crate::agg::Aggregate;
use crate::support::iteration::adaptors::{adaptor, one_for_one};
use core::iter::Fuse;

/// Yields, for each item, the aggregate of the items up to and including it.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// let so_far = pipe!([3, 1, 4] |> running((agg::sum(_), agg::max(_))) |> to_vec);
/// assert_eq!(so_far, [(3, Some(3)), (4, Some(3)), (8, Some(4))]);
/// ```
///
/// It holds one state, and clones it for each result. With a state that grows, as that of `median` does, a result takes
/// time in proportion to the items so far.
#[doc(alias("cumulative", "expanding"))]
pub fn running<I, A>(aggregate: A, items: I) -> Running<I::IntoIter, A, A::State>
where
    I: IntoIterator,
    A: Aggregate<I::Item, State: Clone>,
{
    Running { items: items.into_iter().fuse(), state: aggregate.start(), aggregate }
}

adaptor! {
    /// The iterator that [`running`] returns.
    pub struct Running<I, A, S> { items: Fuse<I>, aggregate: A, state: S }
}

one_for_one! {
    impl<I, A, S> Iterator for Running<I, A, S> where [I: Iterator, A: Aggregate<I::Item, State = S>, S: Clone] {
        fn step(item in I, aggregate, state) -> A::Output {
            aggregate.add(state, &item);
            aggregate.finish(state.clone())
        }
    }
}
