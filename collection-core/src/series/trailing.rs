//! Aggregates of a window that is measured in time.

use std::cmp::Ordering::Greater;
use std::fmt::Debug;
use std::{mem, vec};

use super::partitions::{KeyOf, Unpartitioned};
use super::queue::{Pool, Queue};
use super::time::{Demand, Span, Time};
use super::timeline::{Entry, Timeline};
use crate::agg::Aggregate;
use crate::support::comparing::ranking::is_unordered;
use crate::support::iteration::adaptors::{adaptor, delegate};
use crate::support::iteration::{deferred::Deferred, size_hint::SizeHint};
use crate::support::tables::hash_key::HashKey;

/// Yields each item with the aggregate of the items whose time is after its own less `span`, and up to its own.
///
/// ```
/// # use collection_core::{agg, prelude::*, series};
/// assert_eq!(pipe!([0u32, 5, 1, 1] |> series::with_trailing(id, 3, agg::count()) |> values |> to_vec), [1, 1, 3, 3]);
/// ```
///
/// Items with the same time have the same window, which the aggregate gets in the order of time. It holds the items.
///
/// # Panics
///
/// If `span` is not above zero.
#[track_caller]
pub fn with_trailing<I, W, S, G, A, R>(
    time: G,
    span: S,
    aggregate: A,
    items: I,
) -> WithTrailing<I::IntoIter, Unpartitioned, G, W, S, A, A::State, R>
where
    I: IntoIterator,
    G: FnMut(&I::Item) -> W,
    W: Time<S>,
    S: Debug + 'static,
    A: Aggregate<I::Item, State: Clone, Output = R>,
    R: Clone,
{
    let span = Span::new(span, Demand { operation: "series::with_trailing", is_gap: false });
    WithTrailing::new::<()>((Unpartitioned(()), time, span, aggregate, items.into_iter()))
}

/// Yields each item as [`with_trailing`] does, with a window of the items that have its key.
///
/// ```
/// # use collection_core::{agg, prelude::*, series};
/// let trades = [("a", 1, 10), ("b", 2, 1), ("a", 4, 20)];
/// assert_eq!(pipe!(trades |> series::with_trailing_by(_.0, _.1, 5, agg::sum(_.2)) |> values |> to_vec), [10, 1, 30]);
/// ```
///
/// # Panics
///
/// If `span` is not above zero.
#[doc(alias = "rolling_mean_by")]
#[track_caller]
pub fn with_trailing_by<I, K, W, S, F, G, A, R>(
    key: F,
    time: G,
    span: S,
    aggregate: A,
    items: I,
) -> WithTrailing<I::IntoIter, F, G, W, S, A, A::State, R>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
    G: FnMut(&I::Item) -> W,
    W: Time<S>,
    S: Debug + 'static,
    A: Aggregate<I::Item, State: Clone, Output = R>,
    R: Clone,
{
    let span = Span::new(span, Demand { operation: "series::with_trailing_by", is_gap: false });
    WithTrailing::new((key, time, span, aggregate, items.into_iter()))
}

type Arguments<I, F, G, S, A> = (F, G, Span<S>, A, I);
type Windows<I, F, G, T, W, S, A, State, R> = Deferred<Arguments<I, F, G, S, A>, Sliding<T, W, S, A, State, R>>;

adaptor! {
    /// The iterator that [`with_trailing`] and [`with_trailing_by`] return.
    pub struct WithTrailing<I, F, G, W, S, A, State, R, T = <I as Iterator>::Item> {
        inner: Windows<I, F, G, T, W, S, A, State, R>,
    }
}

delegate! {
    impl<I, F, G, W, S, A, State, R, T> Iterator for WithTrailing<I, F, G, W, S, A, State, R, T>
    where [W: Time<S>, A: Aggregate<T, State = State, Output = R>, State: Clone, R: Clone] { type Item = (T, R); }
}

impl<I: ExactSizeIterator, F, G, W, S, A, State, R> ExactSizeIterator for WithTrailing<I, F, G, W, S, A, State, R> where
    Self: Iterator
{
}

impl<I, F, G, W, S, A, State, R> WithTrailing<I, F, G, W, S, A, State, R>
where
    I: Iterator,
    G: FnMut(&I::Item) -> W,
    W: Time<S>,
    S: Debug + 'static,
    A: Aggregate<I::Item, State = State, Output = R>,
    State: Clone,
    R: Clone,
{
    fn new<K: HashKey>(arguments: Arguments<I, F, G, S, A>) -> Self
    where
        F: KeyOf<I::Item, K>,
    {
        let start = |(key, time, span, aggregate, items): Arguments<I, F, G, S, A>| {
            let (timeline, keys) = Timeline::read::<K>(key, time, items);
            Sliding::over(timeline, keys.len(), span, aggregate)
        };
        Self { inner: Deferred::new(arguments, |arguments| arguments.4.size_hint(), start) }
    }
}

#[derive(Clone)]
struct Sliding<T, W, S, A, State, R> {
    entries: vec::IntoIter<Entry<T, W>>,
    /// If the entries were grouped, none is left. Their results are here, and `places` has the input's order.
    results: Vec<Option<(T, R)>>,
    places: vec::IntoIter<usize>,
    /// One for each partition, or else one for the partitions in turn.
    windows: Vec<Window<State, R>>,
    pool: Pool<State, W>,
    span: S,
    aggregate: A,
}

#[derive(Clone)]
struct Window<State, R> {
    /// One entry for each time.
    queue: Queue<State>,
    /// The result for the latest time, while more items with that time are to come.
    tied: Option<R>,
}

impl<T, W: Time<S>, S, A, State: Clone, R: Clone> Sliding<T, W, S, A, State, R>
where
    A: Aggregate<T, State = State, Output = R>,
{
    fn over(mut timeline: Timeline<T, W>, partitions: usize, span: Span<S>, aggregate: A) -> Self
    where
        S: Debug + 'static,
    {
        let (places, span) = (timeline.put_in_order(partitions), span.checked_with(timeline.first_time()));
        let count = if places.is_some() { 1 } else { partitions };
        let windows = vec![Window { queue: Queue::new(aggregate.start()), tied: None }; count];
        let (entries, places) = (timeline.entries.into_iter(), places.unwrap_or_default().into_iter());
        let mut sliding = Self {
            entries,
            results: Vec::with_capacity(places.len()),
            places,
            windows,
            pool: Pool::new(),
            span,
            aggregate,
        };
        let mut current = 0;
        while sliding.results.len() < sliding.places.len() {
            let partition = mem::take(&mut sliding.entries.as_mut_slice()[0].partition);
            if mem::replace(&mut current, partition) != partition {
                sliding.pool.clear();
                sliding.windows[0].queue = Queue::new(sliding.aggregate.start());
            }
            let result = sliding.slide();
            sliding.results.push(result);
        }
        sliding
    }

    #[inline]
    fn slide(&mut self) -> Option<(T, R)> {
        let (Entry { item, time, partition, to_tie }, aggregate) = (self.entries.next()?, &self.aggregate);
        if is_unordered(&time) {
            return Some((item, aggregate.finish(aggregate.start())));
        }
        let Window { queue, tied } = &mut self.windows[partition as usize];
        let result = tied.take().unwrap_or_else(|| {
            while self.pool.oldest(queue).is_some_and(|oldest| oldest.reach(&self.span, &time) != Some(Greater)) {
                self.pool.pop(queue, aggregate);
            }
            let (mut state, mut later, mut distance) = (aggregate.start(), self.entries.as_slice(), to_tie);
            aggregate.add(&mut state, &item);
            while distance > 0 {
                let tie = &later[distance as usize - 1];
                aggregate.add(&mut state, &tie.item);
                (later, distance) = (&later[distance as usize..], tie.to_tie);
            }
            self.pool.push(queue, aggregate, state, time);
            aggregate.finish(self.pool.total(queue, aggregate))
        });
        if to_tie > 0 {
            *tied = Some(result.clone());
        }
        Some((item, result))
    }
}

impl<T, W: Time<S>, S, A, State: Clone, R: Clone> Iterator for Sliding<T, W, S, A, State, R>
where
    A: Aggregate<T, State = State, Output = R>,
{
    type Item = (T, R);

    #[inline]
    fn next(&mut self) -> Option<(T, R)> {
        self.slide().or_else(|| self.results[self.places.next()?].take())
    }

    fn size_hint(&self) -> SizeHint {
        let left = self.entries.len() + self.places.len();
        (left, Some(left))
    }
}
