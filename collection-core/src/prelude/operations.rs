//! The functions of every family. They are named, since a glob would bring the families' types too.
//!
//! Written by `UPDATE_EXPECT=1 cargo test --test generated`.
pub use crate::combine::{
    append, append_all, cartesian, prepend, prepend_all, zip, zip_longest, zip_with,
};
#[cfg(feature = "std")]
pub use crate::combine::{
    cartesian_all, combinations, permutations, subsets, transpose, unzip,
};
pub use crate::fallible::{and_then, filter_ok, map_ok, try_through};
#[cfg(feature = "std")]
pub use crate::fallible::{partition_results, try_to_vec};
pub use crate::group::{pairwise, unwindow};
#[cfg(feature = "std")]
pub use crate::group::{
    chunk, chunk_sizes, count_by, fold_by, frequency, group_by, index_by, partition,
    runs, runs_by, split_after, split_before, split_on, trailing_window, window,
};
pub use crate::keyed::{
    associate, filter_keys, filter_values, flip_pairs, get, keys, map_keys, map_values,
    pair_up, unpair, values, with_keys,
};
#[cfg(feature = "std")]
pub use crate::keyed::{group_pairs, insert_missing, only_keys, to_map, without_keys};
#[cfg(feature = "std")]
pub use crate::order::{
    largest_by, natural, natural_caseless, reverse, smallest_by, sort, sort_by,
    sort_by_desc, sort_by_ref, sort_desc, sort_with,
};
#[cfg(feature = "rand")]
pub use crate::random::{
    sample, sample_rate, sample_rate_using, sample_using, seeded, shuffle, shuffle_using,
};
pub use crate::reduce::{
    collect, count, extend_into, fold, for_each, max, max_by, max_with, min, min_by,
    min_with, reduce,
};
#[cfg(feature = "std")]
pub use crate::reduce::{fold_right, reduce_right, to_vec};
pub use crate::search::{
    all, any, contains, equals, find, find_last, first, is_empty, last, last_position,
    none, nth, position, single,
};
#[cfg(feature = "std")]
pub use crate::search::{contains_all, equals_unordered};
pub use crate::select::{compact, filter, reject, step_by};
#[cfg(feature = "std")]
pub use crate::select::{diff, distinct, distinct_by, duplicates, intersect, union};
pub use crate::slice::{
    init, since, skip, skip_while, slice, stop_when, tail, take, take_while, until,
};
#[cfg(feature = "std")]
pub use crate::slice::{
    inits, skip_last, skip_last_while, span, tails, take_last, take_last_while,
};
pub use crate::source::{cycle, iterate, range, times};
#[cfg(feature = "std")]
pub use crate::source::cache;
pub use crate::statistics::{dispersion, mean, product, rescale, running_mean, sum};
#[cfg(feature = "std")]
pub use crate::statistics::{entropy, median, rescale_log};
pub use crate::text::{chars, lines, words};
#[cfg(feature = "std")]
pub use crate::text::{join, unlines, unwords};
pub use crate::transform::{
    cloned, copied, enumerate, filter_map, flat_map, flatten, inspect, intersperse,
    intersperse_every, map, map_if, pad, scan, scan1,
};
#[cfg(feature = "std")]
pub use crate::transform::{scan_right, scan_right1};
#[cfg(feature = "std")]
pub use crate::tree::{leaves, nest, outline, post_order, pre_order};
