//! When a held value is cloned, and when it drops.

use std::cell::{Cell, RefCell};

use collection_core::{macros::curry, prelude::*};

#[derive(Debug, PartialEq)]
struct Counted<'a> {
    clones: &'a Cell<u32>,
    items: [u32; 2],
}

impl Clone for Counted<'_> {
    fn clone(&self) -> Self {
        self.clones.set(self.clones.get() + 1);
        Self { ..*self }
    }
}

impl Counted<'_> {
    fn into_first(self) -> u32 {
        self.items[0]
    }
}

fn clones_in(run: impl FnOnce(Counted<'_>)) -> u32 {
    let clones = Cell::new(0);
    run(Counted { clones: &clones, items: [1, 2] });
    clones.get()
}

/// How often two calls of one partial clone `$held`.
macro_rules! clones_of {
    ($held:pat => $body:expr) => {{
        #[curry]
        fn probe($held: Counted<'_>, _: ()) {
            let _ = $body;
        }
        clones_in(|held| [(); 2].into_iter().for_each(probe(held)))
    }};
}

#[test]
fn reading_never_clones() {
    assert_eq!(clones_of!(x => (&x, x.items, x.items[0], x.items.len())), 0);
    assert_eq!(clones_of!(x => x.eq(&x) && x == *std::convert::identity(&x)), 0);
    assert_eq!(clones_of!(x => format!("{x:?} {:?}", x)), 0);
    assert_eq!(clones_of!(x => { let x = x.items[0]; x + 1 }), 0);
    assert_eq!(clones_of!(x => pipe!(1..3 |> filter(x.items.contains(&_)) |> count)), 0);
    assert_eq!(clones_of!(_ => ()), 0);
}

#[test]
fn giving_away_clones_once_for_each_call() {
    assert_eq!(clones_of!(x => Some(x)), 2);
    assert_eq!(clones_of!(x => x.into_first()), 2);
    assert_eq!(clones_of!(x => move || x.items[0]), 2);
    assert_eq!(clones_of!(mut x => x.items.reverse()), 2);
    assert_eq!(clones_of!(Counted { items, .. } => items), 2);
    assert_eq!(clones_of!(x => pipe!(x |> Some)), 2);
}

#[test]
fn a_step_clones_what_it_holds_into_the_next_partial() {
    #[curry]
    fn three(x: Counted<'_>, a: u32, b: u32) -> u32 {
        x.items[0] + a + b
    }
    assert_eq!(clones_in(|x| assert_eq!([1, 2].map(three(x)(1)), [3, 4])), 1);
}

#[test]
fn once_never_clones() {
    #[curry(once)]
    fn three(x: Counted<'_>, a: u32, b: u32) -> u32 {
        x.into_first() + a + b
    }
    assert_eq!(clones_in(|x| assert_eq!(three(x)(1)(2), 4)), 0);
}

#[test]
fn pipelines_and_complete_calls_add_no_clone() {
    #[curry]
    fn reads(x: Counted<'_>, n: u32) -> bool {
        x.items.contains(&n)
    }
    fn takes(x: Counted<'_>, n: u32) -> u32 {
        x.into_first() + n
    }
    assert_eq!(clones_in(|x| assert_eq!(pipe!(0..9 |> filter(reads(x)) |> count), 2)), 0);
    assert_eq!(clones_in(|x| assert_eq!(pipe!(0..9 |> filter(not(reads(x))) |> count), 7)), 0);
    assert_eq!(clones_in(|x| assert_eq!(curry!(takes(x)(1)), 2)), 0);
    assert_eq!(
        clones_in(|x| assert_eq!(pipe!(0..3 |> map(takes(x)) |> sum), 6)),
        3,
        "a plain function takes it each time"
    );
}

#[test]
fn a_function_that_is_called_once_is_cloned_for_the_call() {
    #[curry]
    fn run(job: impl FnOnce(u32) -> u32, n: u32) -> u32 {
        job(n)
    }
    assert_eq!(clones_in(|x| assert_eq!([1, 2].map(run(|n| x.into_first() + n)), [2, 3])), 2);
}

#[test]
fn a_held_iterator_starts_afresh_for_each_call() {
    #[curry]
    fn last_or(items: impl Iterator<Item = u32>, default: u32) -> u32 {
        items.last().unwrap_or(default)
    }
    assert_eq!([0, 0].map(last_or(1..4)), [3, 3]);
}

#[derive(Clone)]
struct Loud<'a>(&'static str, &'a RefCell<Vec<&'static str>>);

impl Drop for Loud<'_> {
    fn drop(&mut self) {
        self.1.borrow_mut().push(self.0);
    }
}

#[test]
fn arguments_drop_as_in_the_plain_function() {
    #[curry(once, uncurried = plain)]
    fn curried(_: Loud<'_>, _b: Loud<'_>, (c, _): (Loud<'_>, Loud<'_>), _: Loud<'_>) {
        c.1.borrow_mut().push("body");
    }
    let (expected, actual) = (RefCell::default(), RefCell::default());
    let (e, a) = (|name| Loud(name, &expected), |name| Loud(name, &actual));
    plain(e("a"), e("b"), (e("c"), e("d")), e("e"));
    curried(a("a"))(a("b"))((a("c"), a("d")))(a("e"));
    assert_eq!(actual, expected);
}

#[test]
fn a_reusable_partial_keeps_an_ignored_argument_as_long_as_it_lives() {
    #[curry]
    fn guarded(_: Loud<'_>, log: &RefCell<Vec<&'static str>>) {
        log.borrow_mut().push("body");
    }
    let log = RefCell::default();
    let partial = guarded(Loud("drop", &log));
    partial(&log);
    partial(&log);
    drop(partial);
    assert_eq!(*log.borrow(), ["body", "body", "drop"]);
}
