//! Choosing the worker for a key.

use core::hash::{BuildHasher, Hasher};

use foldhash::quality::{FixedState, FoldHasher};

/// The hash of what `write` writes, which is the same in every process.
///
/// timely takes it modulo the number of workers, so its low bits have to be good: hence `quality`.
#[inline]
pub(super) fn route(write: impl FnOnce(&mut FoldHasher<'static>)) -> u64 {
    let mut hasher = FixedState::default().build_hasher();
    write(&mut hasher);
    hasher.finish()
}
