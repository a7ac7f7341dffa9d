//! Checks of arguments, which panic at the line that called the operation.

/// Panics unless `value`, the argument `parameter` of `operation`, is at least 1.
#[inline]
#[track_caller]
pub(crate) fn require_positive(operation: &str, parameter: &str, value: usize) {
    assert!(value > 0, "`{operation}` needs a {parameter} of at least 1, but got {value}");
}
