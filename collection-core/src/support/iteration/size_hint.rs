//! Arithmetic on size hints that cannot overflow: a lower bound saturates, and an upper bound becomes unknown.

pub(crate) type SizeHint = (usize, Option<usize>);

pub(crate) const ENDED: SizeHint = (0, Some(0));

pub(crate) fn or_fewer((_, upper): SizeHint) -> SizeHint {
    (0, upper)
}

/// The hint of a result that has no more items than its source, and one at least unless the source is empty.
pub(crate) fn one_or_more((lower, upper): SizeHint) -> SizeHint {
    (lower.min(1), upper)
}

/// The hint of `length(n)` items, given a hint of `n`. `length` never decreases, and is `None` on overflow.
pub(crate) fn map((lower, upper): SizeHint, length: impl Fn(usize) -> Option<usize>) -> SizeHint {
    (length(lower).unwrap_or(usize::MAX), upper.and_then(length))
}

/// Like [`map`], for a length that depends on two others.
pub(crate) fn combine(left: SizeHint, right: SizeHint, length: impl Fn(usize, usize) -> Option<usize>) -> SizeHint {
    let upper = left.1.zip(right.1).and_then(|(left, right)| length(left, right));
    (length(left.0, right.0).unwrap_or(usize::MAX), upper)
}

/// None times any number is none, even if that number is unknown.
#[cfg(feature = "std")]
pub(crate) fn times(left: SizeHint, right: SizeHint) -> SizeHint {
    if left == ENDED || right == ENDED { ENDED } else { combine(left, right, usize::checked_mul) }
}

pub(crate) fn plus(hint: SizeHint, more: usize) -> SizeHint {
    map(hint, |length| length.checked_add(more))
}

pub(crate) fn minus(hint: SizeHint, fewer: usize) -> SizeHint {
    map(hint, |length| Some(length.saturating_sub(fewer)))
}

#[cfg(feature = "std")]
pub(crate) fn at_most((lower, upper): SizeHint, limit: usize) -> SizeHint {
    (lower.min(limit), Some(upper.unwrap_or(limit).min(limit)))
}
