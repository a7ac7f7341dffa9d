//! Times of other types than `i64`.

use collection_core::{agg, prelude::*, series};

#[test]
fn unsigned_times_neither_underflow_nor_overflow() {
    let counts = pipe!([0u8, 1, 250, 255] |> series::with_trailing(id, 10, agg::count()) |> values |> to_vec);
    assert_eq!(counts, [1, 2, 1, 2]);
}

#[test]
fn a_nan_is_in_no_window_and_matches_nothing() {
    let times = [1.0, f64::NAN, 1.5];
    assert_eq!(pipe!(times |> series::with_trailing(id, 5.0, agg::count()) |> values |> to_vec), [1, 0, 2]);
    assert_eq!(pipe!(times |> series::sessions(id, 5.0, agg::count()) |> to_vec), [2]);
    assert_eq!(
        pipe!(times |> series::asof_join([0.0, f64::NAN], id, id) |> values |> to_vec),
        [Some(0.0), None, Some(0.0)]
    );
}

#[test]
fn rounding_does_not_outlive_its_window() {
    let rows = [(0, 1e300), (1, 0.5), (2, 0.25), (3, 0.125)];
    assert_eq!(pipe!(rows |> series::with_trailing(_.0, 2, agg::sum(_.1)) |> values |> last), Some(0.375));
    assert_eq!(pipe!(rows |> series::with_rolling(2, agg::sum(_.1)) |> values |> last), Some(0.375));
}

#[test]
fn jiff_has_times_and_durations() {
    use jiff::{SignedDuration, Timestamp, ToSpan};
    let mut times = [400, 0, 299].map(|second| Timestamp::from_second(second).unwrap()).to_vec();
    times.push(Timestamp::MAX);
    let span = SignedDuration::from_mins(5);
    assert_eq!(
        pipe!(&times |> copied |> series::with_trailing(id, span, agg::count()) |> values |> to_vec),
        [2, 1, 2, 1]
    );
    assert_eq!(pipe!(&times |> copied |> series::sessions(id, 2.minutes(), agg::count()) |> to_vec), [1, 2, 1]);
    let took = [-30, 10, 50].map(SignedDuration::from_secs);
    assert_eq!((mean(took), median(took), quantile(1.0, took)), (Some(took[1]), Some(took[1]), Some(took[2])));
}

#[test]
fn chrono_has_times_and_durations() {
    use chrono::{DateTime, TimeDelta, Utc};
    let mut times = [400, 0, 299].map(|second| DateTime::from_timestamp(second, 0).unwrap()).to_vec();
    times.push(DateTime::<Utc>::MAX_UTC);
    let span = TimeDelta::minutes(5);
    assert_eq!(
        pipe!(&times |> copied |> series::with_trailing(id, span, agg::count()) |> values |> to_vec),
        [2, 1, 2, 1]
    );
    let took = [-30, 10, 50].map(TimeDelta::seconds);
    assert_eq!((mean(took), median(took), quantile(1.0, took)), (Some(took[1]), Some(took[1]), Some(took[2])));
}
