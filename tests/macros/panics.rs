//! A bad argument to a stage panics at the stage's own line.

use std::cell::Cell;
use std::panic;
use std::sync::Once;

use collection_core::{json, prelude::*};

thread_local!(static LAST_LINE: Cell<Option<u32>> = const { Cell::new(None) });

/// The line of this file at which `run` panics.
fn line_of_panic<R>(run: fn() -> R) -> Option<u32> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            LAST_LINE.set(info.location().filter(|at| at.file() == file!()).map(panic::Location::line));
            report(info);
        }));
    });
    assert!(panic::catch_unwind(run).is_err());
    LAST_LINE.get()
}

#[test]
fn the_line_is_the_users() {
    assert_eq!(line_of_panic(|| pipe!(1..4 |> chunk(0))), Some(line!()));
    assert_eq!(line_of_panic(|| pipe!(0 |> range(1, 5))), Some(line!()));
    assert_eq!(line_of_panic(|| pipe!([1] |> rescale(1.0..=1.0)(0.0..=1.0))), Some(line!()));
    assert_eq!(line_of_panic(|| pipe!([json::Value::Null] |> map(json::text("a..b")))), Some(line!()));
}

#[test]
#[rustfmt::skip]
fn it_is_the_line_of_the_stage_and_not_of_the_pipeline() {
    let run = || {
        pipe!(
            1..4
            |> step_by(1)
            |> window(0)
        )
    };
    assert_eq!(line_of_panic(run), Some(line!() - 3));
}

#[test]
fn a_users_curried_function_of_such_a_name_is_still_a_stage() {
    #[curry]
    fn window(from: usize, to: usize, text: &str) -> &str {
        &text[from..to]
    }
    assert_eq!(pipe!(&String::from("abc") |> window(1, 2)), "b");
}

#[test]
fn an_assertion_prints_what_was_written() {
    let failure = std::panic::catch_unwind(|| pipe!(&[(2u32,)] |> for_each(assert!(u32::is_multiple_of(_.0, 3)))));
    assert_eq!(failure.unwrap_err().downcast_ref(), Some(&"assertion failed: u32::is_multiple_of(_.0, 3)"));
}
