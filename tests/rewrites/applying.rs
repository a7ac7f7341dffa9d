//! A rule shows only in time and memory, so memory is how it is seen to apply.

use allocation_counter::{AllocationInfo, measure};
use collection_core::prelude::*;

const ITEMS: u64 = 100_000;

fn generated(count: u64) -> impl Iterator<Item = u64> {
    (0..count).map(|n| n.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 40)
}

fn memory<R>(run: impl FnOnce() -> R) -> AllocationInfo {
    measure(|| drop(std::hint::black_box(run())))
}

#[test]
fn the_plain_functions_hold_every_item() {
    let whole = ITEMS * 8;
    assert!(memory(|| to_vec(take(10, sort(generated(ITEMS))))).bytes_max >= whole);
    assert!(memory(|| to_map(map_values(count, group_by(|n| n % 100, generated(ITEMS))))).bytes_max >= whole);
    assert!(memory(|| first(reverse(0..ITEMS))).bytes_max >= whole);
    assert!(memory(|| max(map(sum, chunk(8, generated(ITEMS))))).count_total >= ITEMS / 8);
}

#[test]
fn ten_million_items_take_under_a_megabyte() {
    let items = || generated(10_000_000);
    assert!(memory(|| pipe!(items() |> sort |> take(10) |> to_vec)).bytes_max < 1 << 20);
    assert!(memory(|| pipe!(items() |> group_by(_ % 100) |> map_values(count) |> to_map)).bytes_max < 1 << 20);
}

#[test]
fn every_sort_holds_only_what_is_taken() {
    let (items, texts) = (|| generated(ITEMS), || generated(ITEMS).map(|n| (n.to_string(), n)));
    let held = [
        memory(|| pipe!(items() |> sort_desc |> first)),
        memory(|| pipe!(items() |> filter(_ > 9) |> sort_by(_ % 1000) |> take(5) |> to_vec)),
        memory(|| pipe!(texts() |> sort_by_desc(_.0) |> take(5) |> to_vec)),
        memory(|| pipe!(texts() |> sort_by(_.0.to_uppercase()) |> take(5) |> to_vec)),
        memory(|| pipe!(texts() |> sort_by_ref(&_.0) |> take(5) |> to_vec)),
        memory(|| pipe!(items() |> sort_with(u64::cmp) |> take(5) |> to_vec)),
    ];
    assert!(held.iter().all(|held| held.bytes_max < 4096), "{held:?}");
}

#[test]
fn every_reducing_stage_holds_no_group() {
    let (rows, limit) = (Vec::from_iter(generated(ITEMS).map(|n| (format!("{}", n % 3), n))), 7);
    macro_rules! check {
        ($([$($stages:tt)+])+) => {$(
            let keyed = memory(|| pipe!(&rows |> group_by(_.0) |> map_values($($stages)+) |> to_vec));
            let spelled = memory(|| pipe!(&rows |> group_by(_.0) |> map_values(pipe!(_ |> $($stages)+)) |> to_map));
            let adjacent = memory(|| pipe!(&rows |> chunk(4) |> map($($stages)+) |> last));
            assert!(keyed.bytes_max.max(spelled.bytes_max) < 4096, stringify!($($stages)+));
            assert_eq!(adjacent.count_total, 0, stringify!($($stages)+));
        )+};
    }
    check! {
        [count] [first] [last] [min] [max] [is_empty] [any(_.1 > limit)] [all(_.1 > 0)] [map(_.1) |> mean]
        [filter(_.1 > limit) |> map(_.1 * 2) |> sum] [reject(_.1 > 0) |> map(_.1 as f64) |> product]
    }
}

#[test]
fn owned_items_are_grouped_by_a_field_that_is_cloned_once() {
    let rows = Vec::from_iter(generated(ITEMS).map(|n| (format!("{}", n % 3), n)));
    assert!(memory(|| pipe!(rows |> group_by(_.0) |> map_values(map(_.1) |> sum) |> to_vec)).count_total < 16);
}

#[test]
fn a_total_of_totals_holds_no_group() {
    assert!(memory(|| pipe!(generated(ITEMS) |> group_by(_ % 3) |> map_values(sum) |> values |> sum)).bytes_max < 4096);
}

#[test]
fn steps_that_cannot_panic_hold_no_group_before_a_total() {
    let rows = Vec::from_iter(generated(ITEMS).map(|n| (n % 3, n, n as f64)));
    let held = [
        memory(|| pipe!(&rows |> group_by(_.0) |> map_values(filter(_.2 > -3.0) |> map(_.1) |> max) |> values |> sum)),
        memory(|| pipe!(&rows |> group_by(_.0) |> map_values(map(_.1 / 2) |> min) |> values |> flatten |> sum)),
        memory(|| pipe!(&rows |> group_by(_.0) |> map_values(any(_.1 % 2 == 0 && _.2 < 9.0)) |> map(_.0) |> sum)),
    ];
    assert!(held.iter().all(|held| held.bytes_max < 4096), "{held:?}");
}

#[test]
fn windows_of_floats_are_summed_and_tested_in_place() {
    let (floats, limit) = (Vec::from_iter(generated(ITEMS).map(|n| n as f64)), 9.0);
    let is_large = |total: &f64| *total > limit;
    let allocations = [
        memory(|| pipe!(&floats |> window(4) |> map(sum) |> filter(_ > 9.0) |> count)),
        memory(|| pipe!(&floats |> copied |> window(4) |> map(sum) |> filter(_ / 4.0 > limit) |> sum)),
        memory(|| pipe!(&floats |> window(4) |> map(sum) |> filter(is_large) |> last)),
        memory(|| pipe!(&floats |> window(4) |> map(sum) |> reject(|total| *total > limit) |> count)),
    ];
    assert!(allocations.iter().all(|made| made.count_total == 0), "{allocations:?}");
}

#[test]
fn no_kind_of_adjacent_group_is_allocated() {
    let items = || generated(ITEMS);
    let allocations = [
        memory(|| pipe!(items() |> chunk_sizes([1, 2]) |> map(sum) |> max)),
        memory(|| pipe!(items() |> window(3) |> map(sum) |> max)),
        memory(|| pipe!(0..ITEMS |> window(3) |> filter_map(mean) |> max)),
        memory(|| pipe!(items() |> trailing_window(3) |> filter_map(max) |> min)),
        memory(|| pipe!(items() |> runs |> map(count) |> max)),
        memory(|| pipe!(items() |> runs_by(_ % 2) |> map(count) |> max)),
        memory(|| pipe!(items() |> split_on(_ % 5 == 0) |> map(sum) |> max)),
        memory(|| pipe!(items() |> split_after(_ % 5 == 0) |> map(sum) |> max)),
        memory(|| pipe!(items() |> split_before(_ % 5 == 0) |> map(sum) |> max)),
    ];
    assert!(allocations.iter().all(|made| made.count_total < 5), "{allocations:?}");
}

#[test]
fn a_collection_or_a_range_is_reversed_in_place() {
    let items = Vec::from_iter(generated(ITEMS));
    assert_eq!(memory(|| pipe!(&items |> reverse |> find(_ % 7 == 0))).count_total, 0);
    assert_eq!(memory(|| pipe!(0..ITEMS |> reverse |> map(_ * 2) |> first)).count_total, 0);
    assert_eq!(memory(|| pipe!(items |> reverse |> take(3) |> sum)).count_total, 0);
}

#[test]
fn rules_apply_inside_arguments() {
    let lists = [Vec::from_iter(generated(ITEMS))];
    assert!(memory(|| pipe!(&lists |> map(sort |> take(2) |> to_vec) |> to_vec)).bytes_max < 4096);
}
