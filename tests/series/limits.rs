//! Bad arguments, and what a row costs.

use std::cell::Cell;
use std::panic::catch_unwind;

use collection_core::{agg, prelude::*, series};

#[test]
fn a_bad_span_or_size_names_the_stage() {
    let cases: [(_, fn() -> _); 5] = [
        ("with_trailing", || pipe!([1] |> series::with_trailing(id, 0, agg::count()) |> count)),
        ("with_trailing_by", || pipe!([1] |> series::with_trailing_by(id, id, -1, agg::count()) |> count)),
        ("with_trailing", || pipe!([1.0] |> series::with_trailing(id, f64::NAN, agg::count()) |> count)),
        ("sessions", || pipe!([1] |> series::sessions(id, -1, agg::count()) |> count)),
        ("with_rolling", || pipe!([1] |> series::with_rolling(0, agg::count()) |> count)),
    ];
    for (name, case) in cases {
        let message = catch_unwind(case).unwrap_err().downcast::<String>().unwrap();
        assert!(message.contains(&format!("{name}`")), "{message}");
    }
}

#[test]
fn the_stages_that_stream_hold_no_more_at_ten_times_the_rows() {
    let held = |rows: u64| {
        let measured = allocation_counter::measure(|| {
            let rows_out = pipe!(
                0..rows
                |> series::with_running_by(_ % 7, agg::count())
                |> series::with_rolling_by(_.1 % 7, 20, agg::count())
                |> series::with_previous_by(_.1, _.1)
                |> series::with_next(_.1)
                |> series::asof_join([None, Some(3)], _.1.flatten(), id)
                |> fold(0, |count, _| count + 1)
            );
            assert_eq!(rows_out, rows);
        });
        measured.bytes_max
    };
    assert_eq!(held(2_000), held(20_000));
}

#[test]
fn the_work_for_a_row_does_not_grow_with_the_window() {
    #[derive(Clone, Default)]
    struct Term;
    thread_local!(static ADDITIONS: Cell<u32> = const { Cell::new(0) });
    impl std::ops::Add for Term {
        type Output = Self;
        fn add(self, _: Self) -> Self {
            ADDITIONS.set(ADDITIONS.get() + 1);
            self
        }
    }
    impl std::iter::Sum for Term {
        fn sum<I: Iterator<Item = Self>>(_: I) -> Self {
            Self
        }
    }
    for window in [10, 1000] {
        assert_eq!(pipe!(0..5000 |> series::with_trailing(id, window, agg::sum(|_| Term)) |> to_vec).len(), 5000);
        assert!(ADDITIONS.take() <= 4 * 5000);
        assert_eq!(pipe!(0..5000 |> series::with_rolling(window, agg::sum(|_| Term)) |> to_vec).len(), 5000);
        assert!(ADDITIONS.take() <= 4 * 5000);
    }
}
