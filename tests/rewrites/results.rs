//! `Debug` text is compared, since it shows the order of a map and the sign of a zero, and makes NaN equal to itself.

use collection_core::prelude::*;
use proptest::prelude::{Just, ProptestConfig, Strategy, prop_oneof, proptest};
use proptest::{collection::vec, test_runner::RngSeed};
use std::{cell::RefCell, cmp::Reverse, iter::Sum};

macro_rules! assert_same {
    ($piped:expr, $plain:expr) => {
        assert_eq!(format!("{:?}", $piped), format!("{:?}", $plain))
    };
}

/// Few keys and scores, for many ties, and a position that tells equals apart.
#[derive(Clone, Debug, PartialEq)]
struct Row {
    at: usize,
    name: String,
    key: i64,
    score: f64,
}

fn rows() -> impl Strategy<Value = Vec<Row>> {
    let odd = prop_oneof![Just(f64::NAN), Just(f64::INFINITY), Just(1e305), Just(-0.0)];
    let score = prop_oneof![1 => odd, 40 => (-3..4).prop_map(|n| f64::from(n) / 10.0)];
    let row = |(at, (key, score))| Row { at, name: format!("n{key}"), key, score };
    prop_oneof![vec((-2..3i64, score.clone()), 0..6), vec((-2..3i64, score), 0..600)]
        .prop_map(move |rows| rows.into_iter().enumerate().map(row).collect())
}

/// Hides the length, as a stream would.
fn streamed<I: IntoIterator>(items: I) -> impl Iterator<Item = I::Item> {
    let mut items = items.into_iter();
    std::iter::from_fn(move || items.next())
}

/// Tries each reducing stage, as `$check!([its stages] the same function)`.
macro_rules! each_reducer {
    ($check:ident) => {
        $check!([count] |group| count(group));
        $check!([first] |group| first(group));
        $check!([last] |group| last(group));
        $check!([reject(_.key > 0) |> is_empty] |group| is_empty(reject(|row| row.key > 0, group)));
        $check!([map(_.score) |> sum] |group| sum(map(|row| row.score, group)));
        $check!([map(_.score) |> product] |group| product(map(|row| row.score, group)));
        $check!([map(_.score) |> mean] |group| mean(map(|row| row.score, group)));
        $check!([map(_.key) |> mean] |group| mean(map(|row| row.key, group)));
        $check!([map((_.score, _.key > 9)) |> min] |group| min(map(|row| (row.score, row.key > 9), group)));
        $check!([filter(_.at % 2 == 0) |> map(_.score) |> max]
            |group| max(map(|row| row.score, filter(|row| row.at % 2 == 0, group))));
        $check!([any(_.score > 0.2)] |group| any(|row| row.score > 0.2, group));
        $check!([all(_.score < 0.2)] |group| all(|row| row.score < 0.2, group));
    };
}

/// A sum that is no fold: it is told how many terms there are.
#[derive(Clone, Copy, Debug)]
struct Terms(usize);

impl Sum for Terms {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        Self(terms.size_hint().0 * 100 + terms.map(|term| term.0).sum::<usize>())
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn the_start_of_every_sort_is_the_same(rows in rows(), n in prop_oneof![0..12usize, Just(1000), Just(usize::MAX)]) {
        let scores = || map(|row| row.score, &rows);
        assert_same!(pipe!(scores() |> sort |> take(n) |> to_vec), to_vec(take(n, sort(scores()))));
        assert_same!(pipe!(streamed(scores()) |> sort_desc |> take(n) |> to_vec), to_vec(take(n, sort_desc(scores()))));
        assert_same!(pipe!(&rows |> sort_by(_.score) |> first), first(sort_by(|row| row.score, &rows)));
        assert_same!(
            pipe!(streamed(rows.clone()) |> sort_by_desc((_.name, Reverse(_.score))) |> take(n) |> to_vec),
            to_vec(take(n, sort_by_desc(|row| (row.name.clone(), Reverse(row.score)), &rows)))
        );
        assert_same!(
            pipe!(rows.clone() |> sort_by(_.name.to_uppercase()) |> take(n) |> to_vec),
            to_vec(take(n, sort_by(|row| row.name.to_uppercase(), &rows)))
        );
        assert_same!(
            pipe!(rows.clone() |> sort_by_ref(&_.name) |> take(n) |> to_vec),
            to_vec(take(n, sort_by_ref(|row| &row.name, &rows)))
        );
        let by_key = |left: &&Row, right: &&Row| left.key.cmp(&right.key);
        assert_same!(pipe!(&rows |> sort_with(by_key) |> take(n) |> to_vec), to_vec(take(n, sort_with(by_key, &rows))));
    }

    #[test]
    fn a_bounded_sort_keeps_its_length_and_its_back(rows in rows(), n in 0..12usize) {
        let (mut piped, mut plain) = (pipe!(&rows |> sort_by(_.key) |> take(n)), take(n, sort_by(|row| row.key, &rows)));
        for turn in 0..=n {
            assert_eq!(piped.len(), plain.len());
            if turn % 2 == 0 {
                assert_same!(piped.next_back(), plain.next_back());
            } else {
                assert_same!(piped.next(), plain.next());
            }
        }
    }

    #[test]
    fn groups_by_key_reduce_to_the_same(rows in rows()) {
        macro_rules! check {
            ([$($stages:tt)+] $plain:expr) => {
                let plain = to_vec(map_values($plain, group_by(|row| row.name.clone(), &rows)));
                assert_same!(pipe!(&rows |> group_by(_.name) |> map_values($($stages)+) |> to_vec), plain);
                assert_same!(
                    pipe!(rows.clone() |> group_by(_.name) |> map_values(pipe!(_ |> $($stages)+)) |> to_vec),
                    plain
                );
            };
        }
        each_reducer!(check);
    }

    #[test]
    fn adjacent_groups_reduce_to_the_same(rows in rows(), size in prop_oneof![1..5usize, Just(200), Just(usize::MAX)]) {
        macro_rules! check {
            ($stages:tt $plain:expr) => {
                check!($stages $plain, &rows => chunk(size));
                check!($stages $plain, &rows => window(size));
                check!($stages $plain, streamed(&rows) => window(size));
                check!($stages $plain, &rows => split_on(|row| row.key == 0));
            };
            ([$($stages:tt)+] $plain:expr, $source:expr => $groups:ident($argument:expr)) => {
                assert_same!(
                    pipe!($source |> $groups($argument) |> map($($stages)+) |> to_vec),
                    to_vec(map($plain, $groups($argument, $source)))
                );
            };
        }
        each_reducer!(check);
        check!([last] last, rows.clone() => chunk_sizes([size, 2]));
        check!([first] first, rows.clone() => trailing_window(size));
        check!([count] count, rows.clone() => split_before(|row| row.key == 0));
        check!([last] last, rows.clone() => split_after(|row| row.key == 0));
        check!([last] last, map(|row| row.score, &rows).collect::<Vec<_>>() => runs_by(|score| *score));
        assert_same!(
            pipe!(rows.clone() |> runs_by(_.name) |> filter_map(last) |> to_vec),
            to_vec(filter_map(last, runs_by(|row| &row.name, &rows)))
        );
        let keys = to_vec(map(|row| row.key, &rows));
        assert_same!(pipe!(&keys |> runs |> map(copied |> sum) |> to_vec), to_vec(map(sum, runs(&keys))));
    }

    #[test]
    fn a_sum_of_the_users_is_given_the_whole_group(sizes in vec(0..9usize, 0..20)) {
        let terms = || map(|size| Terms(*size), &sizes);
        assert_same!(pipe!(terms() |> chunk(3) |> map(sum) |> to_vec), to_vec(map(sum, chunk(3, terms()))));
        assert_same!(
            pipe!(terms() |> group_by(_.0 % 2) |> map_values(sum) |> to_vec),
            to_vec(map_values(sum, group_by(|terms| terms.0 % 2, terms())))
        );
    }

    #[test]
    fn groups_pull_the_same_items_at_the_same_time(length in 0..12u32, read in 0..5usize) {
        let log = RefCell::new(Vec::new());
        let source = || (0..length).inspect(|n| log.borrow_mut().push(format!("pull {n}")));
        let note = |size: usize| log.borrow_mut().push(format!("group {size}"));
        macro_rules! check {
            ($($groups:ident($argument:expr)),+) => {$(
                pipe!(source() |> $groups($argument) |> map(count) |> take(read) |> for_each(note));
                let piped = log.take();
                for_each(note, take(read, map(count, $groups($argument, source()))));
                assert_eq!(piped, log.take());
            )+};
        }
        check!(chunk(3), window(3), trailing_window(2), runs_by(|n| n / 3), split_on(|n| n % 4 == 3));
    }

    #[test]
    fn reading_from_the_back_gives_the_same(rows in rows(), end in 0..9u8) {
        assert_same!(pipe!(&rows |> reverse |> find(_.key == 2)), find(|row| row.key == 2, reverse(&rows)));
        assert_same!(pipe!(rows.clone() |> reverse |> skip(1) |> to_vec), to_vec(skip(1, reverse(&rows))));
        assert_same!(pipe!(3..=end |> reverse |> to_vec), to_vec(reverse(3..=end)));
    }
}
