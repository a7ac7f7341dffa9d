//! Stages that stop at the item which settles their answer.

use std::ops::ControlFlow::{self, Break, Continue};

use super::Stream;
use super::ending::{Ending, Reducer};
use super::select::{Filter, filter};
use super::stage::Stage;

/// Gives the first item, if there is one.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1.. |> stream::iter |> stream::first.await), Some(1));
/// # });
/// ```
pub fn first<S: Stream>(items: S) -> Ending<S, First<S::Item>> {
    Ending::new(First(None), items)
}

/// Gives the first item that passes `test`, if there is one.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1.. |> stream::iter |> stream::find(_ > 2).await), Some(3));
/// # });
/// ```
pub fn find<S: Stream, P: FnMut(&S::Item) -> bool>(
    test: P,
    items: S,
) -> Ending<Stage<S, Filter<P, true>>, First<S::Item>> {
    first(filter(test, items))
}

pub struct First<T>(Option<T>);

impl<T> Reducer<T> for First<T> {
    type Output = Option<T>;

    #[inline]
    fn add(&mut self, item: T) -> ControlFlow<()> {
        self.0 = Some(item);
        Break(())
    }

    fn finish(self) -> Self::Output {
        self.0
    }
}

/// Tells whether any item passes `test`.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert!(pipe!(1.. |> stream::iter |> stream::any(_ > 2).await));
/// # });
/// ```
pub fn any<S: Stream, P: FnMut(S::Item) -> bool>(test: P, items: S) -> Ending<S, Verdict<P, true>> {
    Ending::new(Verdict { test, answer: false }, items)
}

/// Tells whether every item passes `test`.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert!(!pipe!(1.. |> stream::iter |> stream::all(_ < 2).await));
/// # });
/// ```
pub fn all<S: Stream, P: FnMut(S::Item) -> bool>(test: P, items: S) -> Ending<S, Verdict<P, false>> {
    Ending::new(Verdict { test, answer: true }, items)
}

pub struct Verdict<P, const DECISIVE: bool> {
    test: P,
    answer: bool,
}

impl<T, P: FnMut(T) -> bool, const DECISIVE: bool> Reducer<T> for Verdict<P, DECISIVE> {
    type Output = bool;

    #[inline]
    fn add(&mut self, item: T) -> ControlFlow<()> {
        self.answer = (self.test)(item);
        if self.answer == DECISIVE { Break(()) } else { Continue(()) }
    }

    fn finish(self) -> Self::Output {
        self.answer
    }
}
