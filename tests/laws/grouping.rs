//! Operations that yield groups.

use crate::harness::{each, even};
use collection_core::prelude::*;

fn owned<'a>(groups: impl Iterator<Item = &'a [i32]>) -> Vec<Vec<i32>> {
    groups.map(<[i32]>::to_vec).collect()
}

fn head(all: &[i32]) -> &[i32] {
    &all[..all.len().min(4)]
}

/// Every list of `size` positions in `all` that `allowed` accepts, in order, as the items at those positions.
fn picks(all: &[i32], size: usize, allowed: fn(&[usize], usize) -> bool) -> Vec<Vec<i32>> {
    let mut lists = vec![vec![]];
    for _ in 0..size.min(all.len() + 1) {
        let extend = |list: Vec<usize>| {
            (0..all.len())
                .filter(|next| allowed(&list, *next))
                .map(|next| [&list[..], &[next]].concat())
                .collect::<Vec<_>>()
        };
        lists = lists.into_iter().flat_map(extend).collect();
    }
    lists.iter().map(|list| list.iter().map(|index| all[*index]).collect()).collect()
}

fn rising(list: &[usize], next: usize) -> bool {
    list.last() < Some(&next)
}

laws! {
    chunk_is_lawful: exact_both_ends(|s, n| chunk(n.max(1), s), |all, n| owned(all.chunks(n.max(1))));
    chunk_sizes_is_lawful: exact(|s, n| chunk_sizes([2, n.max(1)], s), |all, n| {
        owned(all.chunks(n.max(1).saturating_add(2)).flat_map(|round| {
            let (first, second) = round.split_at(round.len().min(2));
            [first, second].into_iter().filter(|group| !group.is_empty())
        }))
    });
    window_is_lawful: exact(|s, n| window(n.max(1), s), |all, n| owned(all.windows(n.max(1))));
    trailing_window_is_lawful: exact(|s, n| trailing_window(n.max(1), s), |all, n| {
        owned((1..=all.len()).map(|end| &all[end.saturating_sub(n.max(1))..end]))
    });
    unwindow_is_lawful: both_ends(|s, _| unwindow(s.map(|x| 0..x)), |all, _| {
        each(all, |x, _| (x > 0).then_some(x - 1))
    });
    pairwise_is_lawful: exact(|s, _| pairwise(s), |all, _| all.windows(2).map(|two| (two[0], two[1])).collect());
    runs_is_lawful: forward(|s, _| runs(s), |all, _| owned(all.chunk_by(|a, b| a == b)));
    runs_by_is_lawful: forward(|s, _| runs_by(even, s), |all, _| owned(all.chunk_by(|a, b| even(a) == even(b))));
    runs_with_is_lawful: forward(|s, _| runs_with(|a, b| a < b, s), |all, _| owned(all.chunk_by(|a, b| a < b)));
    split_before_is_lawful: forward(|s, _| split_before(even, s), |all, _| owned(all.chunk_by(|_, b| !even(b))));
    split_after_is_lawful: forward(|s, _| split_after(even, s), |all, _| owned(all.split_inclusive(even)));
    split_on_is_lawful: forward(|s, _| split_on(|x| *x == 0, s), |all, _| {
        owned(all.split_inclusive(|x| *x == 0).map(|group| group.strip_suffix(&[0]).unwrap_or(group)))
    });

    combinations_is_lawful: forward(|s, n| combinations(n, s.take(4)), |all, n| picks(head(all), n, rising));
    subsets_is_lawful: forward(|s, _| subsets(s.take(4)), |all, _| {
        (0..=4).flat_map(|size| picks(head(all), size, rising)).collect()
    });
    permutations_is_lawful: forward(|s, _| permutations(s.take(4)), |all, _| {
        picks(head(all), head(all).len(), |list, next| !list.contains(&next))
    });
    cartesian_all_is_lawful: forward(|s, _| cartesian_all(s.take(4).map(|x| 0..x % 3)), |all, _| {
        head(all).iter().fold(vec![vec![]], |lists: Vec<Vec<i32>>, x| {
            lists.iter().flat_map(|list| (0..x % 3).map(move |y| [&list[..], &[y]].concat())).collect()
        })
    });
}
