//! Moving a stretch of items into a `Vec`, or into whatever stands for one.

use core::iter;

/// An iterator of `Vec`s that can hand over a group without making it.
pub trait Groups: Iterator {
    type Member;

    /// Pulls what `next` would, and passes the members of that group to `add`.
    fn next_into(&mut self, add: impl FnMut(Self::Member)) -> Option<()>;

    #[inline(always)]
    fn next_reduced<E: End<Self::Member>>(&mut self, end: &mut E) -> Option<E::Output> {
        let mut state = E::start();
        self.next_into(|member| end.add(&mut state, member))?;
        Some(end.finish(state))
    }

    /// Folds what `end` makes of each group that is left.
    #[inline(always)]
    fn fold_reduced<R, A>(
        mut self,
        mut end: impl End<Self::Member, Output = R>,
        start: A,
        f: impl FnMut(A, R) -> A,
    ) -> A
    where
        Self: Sized,
    {
        iter::from_fn(|| self.next_reduced(&mut end)).fold(start, f)
    }

    #[inline]
    fn next_group(&mut self) -> Option<Vec<Self::Member>> {
        let mut group = Vec::new();
        self.next_into(|member| group.push(member)).map(|()| group)
    }
}

/// The last stage of a function that reduces a group. Unlike an aggregate it is given its items, so it can
/// keep one without a clone.
pub trait End<U> {
    type State;
    type Output;

    fn start() -> Self::State;

    fn add(&mut self, state: &mut Self::State, item: U);

    fn finish(&mut self, state: Self::State) -> Self::Output;

    /// Whether the stage would read no further, so that the steps must not run either.
    #[inline(always)]
    fn is_done(_state: &Self::State) -> bool {
        false
    }

    #[inline(always)]
    fn reduce(&mut self, group: impl Iterator<Item = U>) -> Self::Output {
        let mut state = Self::start();
        group.for_each(|item| self.add(&mut state, item));
        self.finish(state)
    }
}

/// Pulls up to `size` items, or returns `None` if there are none. The room reserved depends on what `items` promises,
/// since `size` may be far more than exists.
#[inline]
pub(crate) fn gather<T>(size: usize, items: &mut impl Iterator<Item = T>) -> Option<Vec<T>> {
    /// Room for this many is taken on trust, to spare small groups from growing.
    const TRUSTED: usize = 32;

    let first = items.next()?;
    let (lower, upper) = items.size_hint();
    let expected = lower.max(TRUSTED).min(upper.unwrap_or(usize::MAX));
    let mut group = Vec::with_capacity(expected.min(size - 1) + 1);
    group.push(first);
    group.extend(items.take(size - 1));
    Some(group)
}
