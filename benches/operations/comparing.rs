//! Operations that hash or compare their items, and so are timed on integers and on strings.

use crate::support::{Comparison, Row, drain, drain_by_next};
use collection_core::prelude::*;
use itertools::Itertools;
use std::{
    cmp::Reverse,
    collections::{HashMap, HashSet},
    fmt::Display,
    hash::Hash,
    hint::black_box,
};

/// `goal` turns the target for integers into the target for these items.
pub fn hashing<T: Copy + Hash + Eq>(comparison: &mut Comparison, kind: &str, data: &[T], goal: fn(f64) -> f64) {
    let items = || data.iter().copied();
    let pairs = || items().zip(0u64..);
    let some = || items().take(5000);
    let in_some = || {
        let set: HashSet<T> = some().collect();
        move |item: &T| set.contains(item)
    };
    let itself = |item: &T| *item;
    let key = |pair: &(T, u64)| pair.0;
    let add = |total: u64, pair: (T, u64)| total + pair.1;
    rows! { comparison, kind;
        "distinct" vs "itertools unique" at [goal(4.0)]: drain(distinct(items())), drain(items().unique());
        "distinct_by" vs "itertools unique_by": drain(distinct_by(key, pairs())), drain(pairs().unique_by(key));
        "duplicates" vs "itertools duplicates": drain(duplicates(items())), drain(items().duplicates());
        "union" vs "itertools unique": drain(union(some(), items())), drain(items().chain(some()).unique());
        "intersect" vs "std HashSet": drain(intersect(some(), items())), drain(items().filter(in_some()));
        "diff" vs "std HashSet": drain(diff(some(), items())), drain(reject(in_some(), items()));
        "frequency" vs "itertools counts" at [goal(2.0)]: frequency(items()), items().counts();
        "count_by" vs "itertools counts_by" at [goal(2.0)]: count_by(itself, items()), data.iter().counts_by(itself);
        "group_by" vs "itertools into_group_map_by" at [goal(1.4)]:
            group_by(itself, items()), items().into_group_map_by(itself);
        "group_pairs" vs "itertools into_group_map": group_pairs(pairs()), pairs().into_group_map();
        "fold_by" vs "itertools GroupingMap::fold":
            fold_by(key, 0, add, pairs()),
            pairs().into_grouping_map_by(key).fold(0, |total, _, pair| add(total, pair));
        "to_map" vs "std HashMap": to_map(pairs()), pairs().collect::<HashMap<T, u64>>();
        "index_by" vs "std HashMap": index_by(itself, items()), items().zip(items()).collect::<HashMap<T, T>>();
        "equals_unordered" vs "itertools counts":
            equals_unordered(items().rev(), items()), items().rev().counts() == items().counts();
    }
}

/// Each comparison of these keys follows a pointer into the input.
pub fn borrowed_keys(comparison: &mut Comparison, data: &[u64]) {
    rows! { comparison, "borrowed integers";
        "frequency" vs "itertools counts" at [2.0]: frequency(data), data.iter().counts();
        "group_by" vs "itertools into_group_map_by" at [1.4]:
            group_by(|item| *item, data), data.iter().into_group_map_by(|item| *item);
    }
}

pub fn radix(comparison: &mut Comparison, data: &[u64]) {
    let numbers: Vec<u32> = data.iter().map(|number| (number ^ number >> 32) as u32).collect();
    rows! { comparison, "u32";
        "sort" vs "std sort_unstable" at [1.43]:
            to_vec(sort(numbers.iter().copied())), numbers.iter().copied().sorted_unstable();
    }
}

pub fn ordering<T: Copy + Ord + Display>(comparison: &mut Comparison, kind: &str, data: &[T], goal: fn(f64) -> f64) {
    let items = || data.iter().copied();
    let itself = |item: &T| *item;
    rows! { comparison, kind;
        "sort, take 10" vs "itertools sorted" at [goal(5.0)]:
            drain(sort(items()).take(10)), drain(items().sorted().take(10));
        "sort" vs "itertools sorted": to_vec(sort(items())), items().sorted().collect_vec();
        "sort, in a loop" vs "itertools sorted": drain_by_next(sort(items())), drain_by_next(items().sorted());
        "sort_by" vs "itertools sorted_by_key": drain(sort_by(itself, items())), drain(items().sorted_by_key(itself));
        "sort_desc" vs "itertools sorted_by_key":
            drain(sort_desc(items())), drain(items().sorted_by_key(|item| Reverse(*item)));
        "sort_with" vs "itertools sorted_by": drain(sort_with(T::cmp, items())), drain(items().sorted_by(T::cmp));
        "sort_by, 100,000 owned keys" vs "itertools sorted_by_cached_key":
            drain(sort_by(T::to_string, items().take(100_000))),
            drain(items().take(100_000).sorted_by_cached_key(T::to_string));
        "smallest_by 10" vs "itertools k_smallest_by_key":
            drain(smallest_by(10, itself, items())), drain(items().k_smallest_by_key(10, itself));
        "smallest_by 100 of each 10,000" vs "itertools k_smallest_by_key":
            drain(data.chunks(10_000).flat_map(|part| smallest_by(100, |item| **item, part))),
            drain(data.chunks(10_000).flat_map(|part| part.iter().k_smallest_by_key(100, |item| **item)));
        "largest_by 1000" vs "itertools k_largest_by_key":
            drain(largest_by(1000, itself, items())), drain(items().k_largest_by_key(1000, itself));
        "min" vs "std min": min(items()), items().min();
        "max" vs "std max": max(items()), items().max();
        "min_by" vs "std min_by_key": min_by(itself, items()), items().min_by_key(itself);
        "max_with" vs "std max_by": max_with(T::cmp, items()), items().max_by(T::cmp);
        "equals" vs "std eq": equals(black_box(data), data), data.iter().eq(black_box(data));
        "join" vs "itertools join": join(" ", items()), items().join(" ");
    }
}
