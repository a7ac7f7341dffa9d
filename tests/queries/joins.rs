use crate::cases::{Row, key, rows, seeded};
use collection_core::prelude::*;
use proptest::proptest;

fn matches(item: Row, others: &[Row]) -> Vec<Row> {
    others.iter().copied().filter(|other| other.key == item.key).collect()
}

fn left_by_nested_loop(items: &[Row], others: &[Row]) -> Vec<(Row, Option<Row>)> {
    let mut pairs = Vec::new();
    for &item in items {
        let found = matches(item, others);
        pairs.extend(found.is_empty().then_some((item, None)));
        pairs.extend(found.into_iter().map(|other| (item, Some(other))));
    }
    pairs
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_joins_of_pairs_are_the_nested_loop(items in rows(20), others in rows(12)) {
        let left = left_by_nested_loop(&items, &others);
        let inner = left.iter().filter_map(|&(item, other)| Some((item, other?)));
        let unmatched = others.iter().filter(|other| matches(**other, &items).is_empty());
        let full = left.iter().map(|&(item, other)| (Some(item), other)).chain(unmatched.map(|&other| (None, Some(other))));
        assert_same!(to_vec(inner_join(others.clone(), key, key, items.clone())), to_vec(inner));
        assert_same!(to_vec(left_join(others.clone(), key, key, items.clone())), left);
        assert_same!(to_vec(full_join(others.clone(), key, key, items.clone())), to_vec(full));
    }

    #[test]
    fn the_joins_of_items_are_the_nested_loop(items in rows(20), others in rows(12)) {
        let groups = to_vec(items.iter().map(|&item| (item, matches(item, &others))));
        let (unmatched, matched) = partition(|item| matches(*item, &others).is_empty(), items.clone());
        assert_same!(to_vec(group_join(others.clone(), key, key, items.clone())), groups);
        assert_same!(to_vec(semi_join(others.clone(), key, key, items.clone())), matched);
        assert_same!(to_vec(anti_join(others, key, key, items)), unmatched);
    }
}

#[test]
fn keys_may_begin_to_repeat_after_many_that_did_not() {
    let pairs = inner_join(0..12_000, |n| *n, |n| n % 10_000, [1999, 2000]);
    assert_eq!(to_vec(pairs), [(1999, 1999), (1999, 11_999), (2000, 2000)]);
}

#[test]
fn close_keys_keep_their_others_in_order_whenever_they_begin_to_repeat() {
    for keys in [10, 100, 1023, 1024, 1025] {
        let pairs = inner_join(0..3000, |n| *n, |n| n % keys, [keys, 7]);
        assert!(pairs.eq((7..3000).step_by(keys).map(|other| (7, other))), "{keys} keys");
    }
}

#[test]
fn the_items_may_be_endless() {
    assert_eq!(to_vec(inner_join([4, 2], |n| *n, |n| *n, 1..).take(2)), [(2, 2), (4, 4)]);
}
