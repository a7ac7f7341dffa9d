//! Moving a stretch of items into a `Vec`.

/// Pushes items onto `group` up to the first that passes `is_boundary`, and returns that one.
#[inline]
pub(crate) fn gather_until<T>(
    group: &mut Vec<T>,
    items: &mut impl Iterator<Item = T>,
    mut is_boundary: impl FnMut(&[T], &T) -> bool,
) -> Option<T> {
    items.find_map(|item| {
        if is_boundary(group, &item) {
            return Some(item);
        }
        group.push(item);
        None
    })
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
