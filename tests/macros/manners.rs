//! The macros keep out of the way of the code around them.
#![deny(clippy::pedantic)]

use collection_core::{macros::curry, prelude::*};

#[test]
fn the_users_names_may_equal_ours() {
    struct Step;
    #[curry]
    fn add(__argument1: i32, (__result, _): (i32, Step), __step: impl Into<i32>) -> i32 {
        [__argument1, __result, __step.into()].iter().sum()
    }
    impl Clone for Step {
        fn clone(&self) -> Self {
            Self
        }
    }
    let (__item, __item0, __value, __held0, __partial, __next, __input) = (1, 2, 3, 4, 5, 6, 7);
    let total =
        pipe!(_: [i32; 1] |> map(_ + __item + __input) |> map(add(__item0, (__held0, Step))) |> sum |> __value + _);
    assert_eq!(total([0]), 17);
    assert_eq!(curry!(i32::clamp(0, __partial))(__next), 5);
}

#[allow(dead_code, unused_macros, reason = "these exist only to be in the way")]
mod in_a_hostile_scope {
    mod core {}
    mod std {}
    mod collection_core {}
    struct Some;
    struct None;
    struct Clone;
    struct Copy;
    struct Fn;
    struct Future;
    macro_rules! unreachable {
        () => {};
    }

    #[::collection_core::curry]
    async fn later(a: String, b: u8) -> (String, u8) {
        (a, b)
    }

    #[::collection_core::curry]
    fn add(a: u8, b: u8, c: u8) -> u8 {
        a + b + c
    }

    #[test]
    fn local_modules_and_types_named_like_ours_change_nothing() {
        use ::collection_core::prelude::{filter, map, sum};
        assert_eq!(::collection_core::pipe!(1..4 |> filter(_ > 1) |> map(add(1, 2)) |> sum), 11);
    }
}

#[test]
fn fragments_of_a_declarative_macro_keep_their_precedence_and_hygiene() {
    macro_rules! scaled {
        ($head:expr, $factor:expr, $($stage:expr),+) => {{
            let n = 100;
            pipe!($head |> map(_ * $factor + n) $(|> $stage)+)
        }};
    }
    macro_rules! define {
        ($owner:ident, $extra:expr, $item:item) => {
            curry! { $item }
            impl $owner {
                #[curry]
                fn times(self, a: i32, b: i32) -> i32 {
                    self.0 * $extra + a + b
                }
            }
        };
    }
    #[derive(Clone)]
    struct Number(i32);
    define!(
        Number,
        1 + 1,
        fn minus(a: i32, b: i32) -> i32 {
            a - b
        }
    );

    let n = 1;
    assert_eq!(scaled!(1..=2, n + 1, filter(_ > 102), sum, 2 * _), 208);
    assert_eq!((Number(3).times(0)(0), minus(3)(1)), (6, 2));
}

// The next trait solver takes gigabytes for it, as it does for a method chain as long.
#[cfg(not(next_solver))]
#[test]
fn a_long_pipeline_stays_under_the_recursion_limit() {
    #[curry]
    fn add(a: u32, b: u32) -> u32 {
        a + b
    }
    macro_rules! two_hundred_and_fifty_six_times {
        ($($stages:tt)+) => { doubled!([x x x x x x x x] $($stages)+) };
    }
    macro_rules! doubled {
        ([] $($stages:tt)+) => { pipe!(0 $($stages)+) };
        ([x $($more:tt)*] $($stages:tt)+) => { doubled!([$($more)*] $($stages)+ $($stages)+) };
    }
    assert_eq!(two_hundred_and_fifty_six_times!(|> add(1)), 256);
    assert_eq!(two_hundred_and_fifty_six_times!(|> Some |> map(add(1)) |> fold(0, add) |> _ + 1), 512);
}

#[test]
fn a_guard_of_a_parameter_may_live_to_the_end_of_the_body() {
    #[curry]
    fn length(mut cell: std::cell::RefCell<String>, extra: usize) -> usize {
        cell.get_mut().push('a');
        cell.borrow().len() + extra
    }
    assert_eq!(length(std::cell::RefCell::default())(1), 2);
}

/// Public items draw the most lints.
pub mod documented {
    use collection_core::prelude::*;

    /// Joins the three.
    ///
    /// # Errors
    /// If the last is not a number.
    #[curry(uncurried = label_of)]
    pub fn label(name: String, _unit: &str, value: &str) -> Result<String, std::num::ParseIntError> {
        Ok(format!("{name}{}", value.parse::<u8>()?))
    }

    #[test]
    fn expansions_pass_pedantic_lints() {
        let labels =
            pipe!(["1", "x"] |> filter(not(str::is_empty)) |> filter_map(label("n".into())("m")(_).ok()) |> to_vec);
        assert_eq!(labels, ["n1"]);
    }
}

/// Under clippy, an expectation that is not met fails the build.
#[test]
fn clippy_sees_the_expression_around_a_placeholder() {
    #[expect(clippy::cast_possible_truncation)]
    let low = pipe!([258u32] |> map(_ as u8) |> to_vec);
    #[expect(clippy::cast_possible_truncation)]
    let piped = pipe!(258u32 |> id |> _ as u8);
    #[expect(clippy::len_zero)]
    let empty = pipe!([Vec::<u8>::new()] |> filter(_.len() == 0) |> count);
    assert_eq!((low, piped, empty), (vec![2], 2, 1));
}
