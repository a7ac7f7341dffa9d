//! Every stage beside its quadratic definition.

use collection_core::{agg, par, prelude::*, series};
use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Row {
    id: usize,
    key: u32,
    time: i64,
}

/// Sorted and unsorted rows, with times that repeat, are negative or lie at the ends of their type.
fn table(seed: u64) -> Vec<Row> {
    let mut rng = Rng::with_seed(seed);
    // The first has so many keys that they are handled another way.
    let (length, keys) = if seed == 0 { (5_500, 50_000) } else { (rng.usize(..60), rng.u32(1..5)) };
    let origins = [[0, 0], [0, 0], [i64::MIN + 20, i64::MAX - 20]][rng.usize(..3)];
    let mut times = to_vec((0..length).map(|_| origins[rng.usize(..2)] + rng.i64(-20..=20)));
    match rng.u8(..3) {
        0 => times.sort(),
        1 => times[..length / 2].sort(),
        _ => {}
    }
    to_vec(times.into_iter().enumerate().map(|(id, time)| Row { id, key: rng.u32(..keys), time }))
}

fn ids<'a>(rows: impl IntoIterator<Item = &'a Row>) -> Vec<usize> {
    rows.into_iter().map(|row| row.id).collect()
}

fn by_time(rows: &[Row]) -> Vec<Row> {
    let mut rows = rows.to_vec();
    rows.sort_by_key(|row| row.time);
    rows
}

fn distance(earlier: &Row, later: &Row) -> i128 {
    i128::from(later.time) - i128::from(earlier.time)
}

/// Holds `keyed` to `definition` of each row's partition and its place there, and `whole` to that of all the rows.
fn check<V: PartialEq + std::fmt::Debug>(
    whole: impl Fn(&[Row], usize) -> Vec<(&Row, V)>,
    keyed: impl Fn(&[Row], usize) -> Vec<(&Row, V)>,
    definition: impl Fn(&[Row], usize, usize) -> V,
) {
    for seed in 0..300 {
        let (rows, n) = (table(seed), [1, 2, 3, 7, 1 << 62][seed as usize % 5]);
        let partitions = group_by(|row| row.key, rows.iter().copied());
        let place = |row: &Row| partitions[&row.key].iter().position(|other| other == row).unwrap();
        let expected = to_vec(rows.iter().map(|row| (row, definition(&partitions[&row.key], place(row), n))));
        assert_eq!(keyed(&rows, n), expected, "seed {seed}");
        let rows = &rows[..rows.len().min(100)];
        assert_eq!(whole(rows, n), to_vec(rows.iter().map(|row| (row, definition(rows, row.id, n)))), "seed {seed}");
    }
}

#[test]
fn with_aggregate_sees_the_partition() {
    check(
        |rows, _| pipe!(rows |> series::with_aggregate(agg::list(_.id)) |> to_vec),
        |rows, _| pipe!(rows |> series::with_aggregate_by(_.key, agg::list(_.id)) |> to_vec),
        |rows, _, _| ids(rows),
    );
}

#[test]
fn with_running_sees_the_rows_so_far() {
    check(
        |rows, _| pipe!(rows |> series::with_running(agg::list(_.id)) |> to_vec),
        |rows, _| pipe!(rows |> series::with_running_by(_.key, agg::list(_.id)) |> to_vec),
        |rows, at, _| ids(&rows[..=at]),
    );
}

#[test]
fn with_rolling_sees_the_last_rows() {
    check(
        |rows, n| pipe!(rows |> series::with_rolling(n, agg::list(_.id)) |> to_vec),
        |rows, n| pipe!(rows |> series::with_rolling_by(_.key, n, agg::list(_.id)) |> to_vec),
        |rows, at, n| ids(&rows[(at + 1).saturating_sub(n)..=at]),
    );
}

#[test]
fn neighbours_are_of_the_partition() {
    check(
        |rows, _| pipe!(rows |> series::with_previous(_.id) |> to_vec),
        |rows, _| pipe!(rows |> series::with_previous_by(_.key, _.id) |> to_vec),
        |rows, at, _| Some(rows[at.checked_sub(1)?].id),
    );
    check(
        |rows, _| pipe!(rows |> series::with_next(_.id) |> to_vec),
        |rows, _| pipe!(rows |> series::with_next_by(_.key, _.id) |> to_vec),
        |rows, at, _| Some(rows.get(at + 1)?.id),
    );
}

#[test]
fn with_trailing_sees_the_span_and_every_tie() {
    check(
        |rows, n| pipe!(rows |> series::with_trailing(_.time, n as i64, agg::list(_.id)) |> to_vec),
        |rows, n| pipe!(rows |> series::with_trailing_by(_.key, _.time, n as i64, agg::list(_.id)) |> to_vec),
        |rows, at, n| ids(by_time(rows).iter().filter(|other| (0..n as i128).contains(&distance(other, &rows[at])))),
    );
}

#[test]
fn sessions_end_at_longer_pauses() {
    for seed in 0..300 {
        let (rows, gap) = (table(seed), [0, 1, 3, i64::MAX][seed as usize % 4]);
        let stretches =
            |rows: &[Row]| to_vec(by_time(rows).chunk_by(|a, b| distance(a, b) <= i128::from(gap)).map(ids));
        assert_eq!(pipe!(&rows |> series::sessions(_.time, gap, agg::list(_.id)) |> to_vec), stretches(&rows));
        let partitions = group_by(|row| row.key, rows.clone());
        let expected = partitions.iter().flat_map(|(key, rows)| stretches(rows).into_iter().map(|ids| (*key, ids)));
        assert_eq!(pipe!(rows |> series::sessions_by(_.key, _.time, gap, agg::list(_.id)) |> to_vec), to_vec(expected));
    }
}

#[test]
fn an_asof_join_finds_the_last_of_the_latest() {
    for seed in 0..300 {
        let (rows, others) = (table(seed + 1000), table(seed));
        let expected = |is_keyed: bool| {
            let fits = |row: &Row, other: &Row| other.time <= row.time && (!is_keyed || other.key == row.key);
            to_vec(
                rows.iter()
                    .map(|row| (row, others.iter().filter(|other| fits(row, other)).max_by_key(|other| other.time))),
            )
        };
        assert_eq!(pipe!(&rows |> series::asof_join(&others, _.time, _.time) |> to_vec), expected(false));
        assert_eq!(pipe!(&rows |> par::asof_join(&others, _.time, _.time) |> par::to_vec), expected(false));
        assert_eq!(
            pipe!(&rows |> series::asof_join_by(&others, (_.key, _.time), (_.key, _.time)) |> to_vec),
            expected(true)
        );
        assert_eq!(
            pipe!(&rows |> par::asof_join_by(&others, (_.key, _.time), (_.key, _.time)) |> par::to_vec),
            expected(true)
        );
    }
}
