//! Every keyed table beside a plain one, on the keys and the sizes at which a table changes its ways.

use crate::cases::seeded;
use crate::parallel::POOL;
use collection_core::{agg, par, prelude::*};
use proptest::{collection::vec, prelude::*};
use std::{
    cell::RefCell,
    collections::{BTreeMap, BTreeSet},
    fmt::Debug,
    hash::{Hash, Hasher},
    num::Wrapping,
};

trait Key: Hash + Ord + Clone + Debug + Send + Sync {}
impl<K: Hash + Ord + Clone + Debug + Send + Sync> Key for K {}

/// Only its first part is hashed, so keys that differ in the second collide.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Colliding<K>(K, usize);

impl<K: Hash> Hash for Colliding<K> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.hash(hasher);
    }
}

/// The places of each key, in first-seen order, found without hashing.
fn places<K: Key>(keys: &[K]) -> Vec<(&K, Vec<usize>)> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    keys.iter().enumerate().for_each(|(place, key)| groups.entry(key).or_default().push(place));
    let mut groups = Vec::from_iter(groups);
    groups.sort_by_key(|(_, places)| places[0]);
    groups
}

fn check_grouping<K: Key>(keys: &[K]) {
    let (expected, all, key) = (places(keys), 0..keys.len(), |place: &usize| &keys[*place]);
    let counts = Vec::from_iter(expected.iter().map(|(key, places)| (*key, places.len())));
    let firsts = Vec::from_iter(expected.iter().map(|(key, _)| *key));

    let groups = group_by(key, all.clone());
    assert!(expected.iter().all(|(key, places)| groups[key] == *places), "the map does not find its own keys");
    assert_eq!(to_vec(groups), expected);
    assert_eq!(to_vec(aggregate_by(key, agg::list(usize::clone), all.clone())), expected);
    assert_eq!(to_vec(frequency(keys)), counts);
    assert_eq!(to_vec(distinct(keys)), firsts);
    assert!(equals_unordered(keys.iter().rev(), keys));

    let owned_rows = || keys.iter().cloned().zip(0usize..);
    let lent = pipe!(owned_rows() |> aggregate_by(_.0, agg::list(_.1)));
    assert!(lent.iter().eq(expected.iter().map(|(key, places)| (*key, places))));

    POOL.install(|| {
        assert_eq!(to_vec(par::group_by(key, all.clone())), expected);
        assert_eq!(to_vec(par::aggregate_by(key, agg::list(usize::clone), all.clone())), expected);
        assert_eq!(to_vec(par::frequency(keys)), counts);
        assert_eq!(par::distinct(keys), firsts);
    });
}

fn check_joining<K: Key>(keys: &[K], other_keys: &[K]) {
    let (key, other_key) = (|place: &usize| &keys[*place], |place: &usize| &other_keys[*place]);
    let (items, others) = (|| 0..keys.len(), || 0..other_keys.len());
    let by_key = BTreeMap::from_iter(places(other_keys));
    let matches = |item| by_key.get(key(&item)).into_iter().flatten().map(move |other| (item, *other));
    let pairs = Vec::from_iter(items().flat_map(matches));
    let matched = to_vec(dedup(pairs.iter().map(|(item, _)| *item)));

    assert_eq!(to_vec(inner_join(others(), key, other_key, items())), pairs);
    assert_eq!(to_vec(semi_join(others(), key, other_key, items())), matched);
    assert_eq!(to_vec(inner_join(others().filter(|_| true), key, other_key, items())), pairs);
    let groups = group_join(others(), key, other_key, items());
    assert!(groups.flat_map(|(item, group)| group.into_iter().map(move |other| (item, other))).eq(pairs.clone()));

    let all_keys = BTreeSet::from_iter(keys);
    let unmatched = others().filter(|other| !all_keys.contains(other_key(other)));
    let outer = full_join(others(), key, other_key, items()).skip_while(|(item, _)| item.is_some());
    assert!(outer.eq(unmatched.map(|other| (None, Some(other)))));

    let (owned_items, owned_others) = (keys.iter().cloned().zip(0usize..), other_keys.iter().cloned().zip(0usize..));
    assert_eq!(pipe!(owned_items |> inner_join(owned_others, _.0, _.0) |> map((_.0.1, _.1.1)) |> to_vec), pairs);

    let mut begun = inner_join(others(), key, other_key, items());
    assert!(begun.next().into_iter().chain(begun.clone()).eq(pairs.clone()), "a copy of the table differs");

    assert_eq!(intersect(other_keys, keys).count(), matched.len());
    POOL.install(|| {
        assert_eq!(par::to_vec(par::inner_join(others(), key, other_key, items())), pairs);
        assert_eq!(par::to_vec(par::semi_join(others(), key, other_key, items())), matched);
    });
}

fn check<K: Key>(draws: &[usize], key: impl Fn(usize) -> K) {
    let keys = Vec::from_iter(draws.iter().copied().map(key));
    let (others, items) = keys.split_at(keys.len() / 2);
    check_grouping(&keys);
    check_joining(&items[..items.len().min(300)], others);
    check_joining(&keys, &Vec::from_iter(places(others).into_iter().map(|(key, _)| key.clone())));
}

/// Zeros of each length up to 18, with at most one other byte among them.
fn text(draw: usize) -> String {
    let (length, odd_place) = (draw % 19, draw / 19 % 19);
    (0..length).map(|place| if place == odd_place { 'a' } else { '\0' }).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 6, max_shrink_iters: 50, ..seeded() })]

    #[test]
    fn text_keys_are_told_apart_at_every_length(draws in vec(0..361usize, 0..1500)) {
        check(&draws, text);
        check(&draws, |draw| (draw % 7 > 0).then(|| text(draw)));
        check(&draws, |draw| (text(draw % 5), text(draw / 5)));
        check(&draws, |draw| (text(draw / 2), draw as u8 % 2 * 255));
        check(&draws, |draw| (text(draw % 2), text(draw % 3), text(draw / 6)));
        check(&draws, |draw| (text(draw % 5), text(draw / 5), draw as u8 % 2 * 255));
        check(&draws, |draw| ((draw % 2 == 0).then(|| text(draw % 3)), (draw % 5 > 0).then(|| text(draw % 17))));
        check(&draws, |draw| [0, 1, 2, 3, 4].map(|bit| text(draw >> bit & 1)));
    }

    #[test]
    fn integer_keys_are_told_apart_however_they_are_spread(draws in vec(0..400usize, 0..1000)) {
        check(&draws, |draw| draw as i32 - 200);
        check(&draws, |draw| (draw as i64 - 200).wrapping_add(i64::MAX));
        check(&draws, |draw| i64::MAX - draw as i64);
        check(&draws, |draw| (draw as u64) << 40);
        check(&draws, Wrapping);
        check(&draws, |draw| draw * 300);
        check(&draws, |draw| if draw == 7 { u32::MAX } else { draw as u32 });
    }

    #[test]
    fn a_key_s_own_equality_decides_where_hashes_collide(draws in vec(0..200usize, 0..1200)) {
        check(&draws, |draw| Colliding(draw / 2, draw));
        check(&draws, |draw| Colliding(text(draw / 2), draw));
        check(&draws, |draw| Colliding((), draw % 20));
    }
}

#[test]
fn a_key_s_own_equality_decides_whatever_its_type_is_called() {
    /// What the macros call a record.
    #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct __Record(Colliding<String>);

    impl Hash for __Record {
        fn hash<H: Hasher>(&self, hasher: &mut H) {
            self.0.hash(hasher);
        }
    }

    check(&Vec::from_iter((0..2000).map(|draw| draw % 200)), |draw| __Record(Colliding(text(draw / 2), draw)));
}

#[test]
fn large_tables_agree_too() {
    let scrambled = Vec::from_iter((0..36_000).map(|draw| draw * 7919 % 30_011 % (17_000 + draw)));
    check(&scrambled, |draw| draw);
    check(&scrambled, |draw| draw.to_string());
    check(&Vec::from_iter(0..34_000), |draw| (draw, 1));
}

#[test]
fn groups_keep_their_states_and_order_when_they_become_very_many() {
    const KEYS: u64 = 120_000;
    for spread in [1, 1 << 30] {
        let key = |n: u64| n * 7919 % KEYS * spread;
        let sums = aggregate_by(|n| key(*n), agg::sum(u64::clone), 0..2 * KEYS);
        assert!(sums.into_iter().eq((0..KEYS).map(|n| (key(n), 2 * n + KEYS))));
    }
}

#[test]
fn each_item_is_done_with_before_the_next_is_pulled() {
    let log = RefCell::new(Vec::new());
    let note = |step: char, n: &u32| {
        log.borrow_mut().push((step, *n));
        *n
    };
    let items = || (0..5000).inspect(|n| _ = note('p', n));
    let in_turn = Vec::from_iter((0..5000).flat_map(|n| [('p', n), ('k', n), ('u', n)]));

    aggregate_by(|n| note('k', n), agg::sum(|n| note('u', n)), items());
    assert_eq!(log.take(), in_turn);
    inner_join(0..5000, |n| note('k', n), |n| *n, items()).for_each(|(n, _)| _ = note('u', &n));
    assert_eq!(log.take(), in_turn);
}

#[test]
fn very_many_groups_take_less_than_three_times_the_memory_of_the_result() {
    fn assert_lean<R>(run: impl FnOnce() -> R) {
        let mut result = None;
        let memory = allocation_counter::measure(|| result = Some(run()));
        assert!(memory.bytes_max < 3 * memory.bytes_current as u64, "{memory:?}");
    }
    for groups in [115_000, 229_000] {
        let names = Vec::from_iter((0..groups).map(|n: u32| n.to_string()));
        assert_lean(|| count_by(|n| *n, 0..groups));
        assert_lean(|| {
            aggregate_by(|name| (*name, *name), (agg::count(), agg::max(|name: &&String| name.len())), &names)
        });
        assert_lean(|| aggregate_by(|n| u64::from(*n) << 32, agg::mean(|n| f64::from(*n)), 0..groups));
    }
}
