//! Sorts, shuffles and walks.

use crate::harness::each;
use collection_core::{Node, prelude::*, rand::RngExt};

/// A stable sort by `key`, cut to `n` items.
fn least(all: &[i32], n: usize, key: fn(&i32) -> i32) -> Vec<i32> {
    let mut all = all.to_vec();
    all.sort_by_key(key);
    all.truncate(n);
    all
}

/// The tree `x(10(20) 30)`.
fn tree(x: i32) -> Node<i32> {
    let node = |item, children: Vec<Node<i32>>| Node { item, children: children.into() };
    node(x, vec![node(10, vec![node(20, vec![])]), node(30, vec![])])
}

const ALL: usize = usize::MAX;

laws! {
    sort_is_lawful: exact_both_ends(|s, _| sort(s), |all, _| least(all, ALL, |x| *x));
    sort_desc_is_lawful: exact_both_ends(|s, _| sort_desc(s), |all, _| least(all, ALL, |x| -x));
    sort_by_is_lawful: exact_both_ends(|s, _| sort_by(|x| x / 2, s), |all, _| least(all, ALL, |x| x / 2));
    sort_by_a_stored_key_is_lawful: exact_both_ends(|s, _| sort_by(|x| vec![x / 2], s), |all, _| {
        least(all, ALL, |x| x / 2)
    });
    sort_by_desc_is_lawful: exact_both_ends(|s, _| sort_by_desc(|x| x / 2, s), |all, _| least(all, ALL, |x| -x / 2));
    sort_by_ref_is_lawful: exact_both_ends(|s, _| values(sort_by_ref(|pair| &pair.0, s.map(|x| (x / 2, x)))), |all, _| {
        least(all, ALL, |x| x / 2)
    });
    sort_with_is_lawful: exact_both_ends(|s, _| sort_with(|a, b| (a / 2).cmp(&(b / 2)), s), |all, _| {
        least(all, ALL, |x| x / 2)
    });
    smallest_by_is_lawful: exact_both_ends(|s, n| smallest_by(n, |x| x / 2, s), |all, n| least(all, n, |x| x / 2));
    largest_by_is_lawful: exact_both_ends(|s, n| largest_by(n, |x| x / 2, s), |all, n| least(all, n, |x| -x / 2));
    rank_by_is_lawful: exact_both_ends(|s, _| rank_by(|x| x / 2, s), |all, _| {
        each(&least(all, ALL, |x| x / 2), |x, _| [(1 + all.iter().filter(|y| *y / 2 < x / 2).count(), x)])
    });
    dense_rank_by_is_lawful: exact_both_ends(|s, _| dense_rank_by(|x| x / 2, s), |all, _| {
        let keys_below = |x: i32| (0..x / 2).filter(|key| all.iter().any(|y| y / 2 == *key)).count();
        each(&least(all, ALL, |x| x / 2), |x, _| [(1 + keys_below(x), x)])
    });
    reverse_is_lawful: exact_both_ends(|s, _| reverse(s), |all, _| all.iter().rev().copied().collect());

    // Any order is a valid shuffle, so the model is the operation itself, read in one go from a `Vec`.
    shuffle_is_lawful: exact_reading_all(|s, _| shuffle_using(seeded(3), s), |all, _| {
        shuffle_using(seeded(3), all.to_vec()).collect()
    });
    sample_is_lawful: exact_reading_all(|s, n| sample_using(n, seeded(3), s), |all, n| {
        sample_using(n, seeded(3), all.to_vec()).collect()
    });
    sample_rate_is_lawful: forward(|s, _| sample_rate_using(0.5, seeded(3), s), |all, _| {
        let mut rng = seeded(3);
        all.iter().copied().filter(|_| rng.random_bool(0.5)).collect()
    });

    pre_order_is_lawful: forward(|s, _| pre_order(s.map(tree)), |all, _| {
        each(all, |x, _| [(0, x), (1, 10), (2, 20), (1, 30)])
    });
    post_order_is_lawful: forward(|s, _| post_order(s.map(tree)), |all, _| {
        each(all, |x, _| [(2, 20), (1, 10), (1, 30), (0, x)])
    });
    leaves_is_lawful: forward(|s, _| leaves(s.map(tree)), |all, _| each(all, |_, _| [(2, 20), (1, 30)]));
}
