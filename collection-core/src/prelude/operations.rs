//! The functions of every family. They are named, since a glob would bring the families' types too.
//!
//! Written by `UPDATE_EXPECT=1 cargo test --test generated`.
pub use crate::aggregation::{aggregate, running};
#[cfg(feature = "std")]
pub use crate::aggregation::{aggregate_by, rolling};
pub use crate::combine::{
    append, append_all, cartesian, interleave, merge, merge_by, prepend, prepend_all,
    zip, zip_longest, zip_with,
};
#[cfg(feature = "std")]
pub use crate::combine::{
    cartesian_all, combinations, combinations_with_replacement, merge_all, permutations,
    subsets, transpose, unzip,
};
pub use crate::fallible::{
    and_then, filter_map_ok, filter_ok, flatten_ok, map_ok, try_through,
};
#[cfg(feature = "std")]
pub use crate::fallible::{partition_results, try_to_vec};
pub use crate::group::{float_key, pairwise, unwindow};
#[cfg(feature = "std")]
pub use crate::group::{
    chunk, chunk_sizes, count_by, fold_by, frequency, group_by, index_by, partition,
    partition_map, runs, runs_by, runs_with, split_after, split_before, split_on,
    trailing_window, window,
};
#[cfg(feature = "std")]
pub use crate::joins::{
    anti_join, full_join, group_join, inner_join, left_join, semi_join,
};
pub use crate::keyed::{
    associate, filter_keys, filter_values, flip_pairs, get, keys, map_keys, map_values,
    pair_up, unpair, values, with_keys,
};
#[cfg(feature = "std")]
pub use crate::keyed::{group_pairs, insert_missing, only_keys, to_map, without_keys};
#[cfg(feature = "std")]
pub use crate::order::{
    dense_rank_by, largest_by, natural, natural_caseless, rank_by, reverse, smallest_by,
    sort, sort_by, sort_by_desc, sort_by_ref, sort_desc, sort_with,
};
#[cfg(feature = "rand")]
pub use crate::random::{
    sample, sample_rate, sample_rate_using, sample_using, seeded, shuffle, shuffle_using,
};
pub use crate::reduce::{
    collect, count, extend_into, fold, for_each, max, max_by, max_with, min, min_by,
    min_with, reduce, try_fold, try_for_each,
};
#[cfg(feature = "std")]
pub use crate::reduce::{fold_right, reduce_right, to_vec};
pub use crate::search::{
    all, all_equal, any, contains, equals, find, find_last, find_map, first, is_empty,
    is_sorted, is_sorted_by, last, last_position, none, nth, position, position_max_by,
    position_min_by, positions, single,
};
#[cfg(feature = "std")]
pub use crate::search::{all_distinct, contains_all, equals_unordered};
pub use crate::select::{compact, dedup, dedup_by, dedup_with, filter, reject, step_by};
#[cfg(feature = "std")]
pub use crate::select::{
    diff, distinct, distinct_by, duplicates, duplicates_by, intersect, union,
};
pub use crate::slice::{
    init, map_while, since, skip, skip_while, slice, stop_when, tail, take, take_while,
    until,
};
#[cfg(feature = "std")]
pub use crate::slice::{
    inits, skip_last, skip_last_while, span, tails, take_last, take_last_while,
};
pub use crate::source::{cycle, iterate, range, times};
#[cfg(feature = "std")]
pub use crate::source::cache;
pub use crate::statistics::{
    dispersion, mean, min_max, product, rescale, running_mean, sum, variance,
};
#[cfg(feature = "std")]
pub use crate::statistics::{entropy, median, mode, quantile, rescale_log, std_dev};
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
