//! Moving a stretch of items into a `Vec`, or into whatever stands for one.

/// An iterator of `Vec`s that can hand over a group without making it.
pub trait Groups: Iterator {
    type Member;

    /// Pulls what `next` would, and passes the members of that group to `add`.
    fn next_into(&mut self, add: impl FnMut(Self::Member)) -> Option<()>;

    #[inline]
    fn next_group(&mut self) -> Option<Vec<Self::Member>> {
        let mut group = Vec::new();
        self.next_into(|member| group.push(member)).map(|()| group)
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
