//! Nothing called `collection_core` is in scope here.
#![cfg(test)]

mod under_another_name {
    use pointfree::{macros::curry, prelude::*};

    #[pointfree::curry(crate = pointfree)]
    fn label(name: String, separator: char, n: i32) -> String {
        format!("{name}{separator}{n}")
    }

    #[test]
    fn only_the_attribute_has_to_be_told() {
        curry! { fn minus(a: i32, b: i32) -> i32 { a - b } }
        assert_eq!(pipe!(1..3 |> filter(_ > 1) |> map(minus(5)) |> map(label("n".into(), '=')) |> to_vec), ["n=3"]);
        assert_eq!(uncurry!(curry_right!(compose!(i32::abs, i32::min)), 2)(1, -2), 2);
    }
}

mod through_another_crate {
    use facade::functional::{macros::curry, prelude::*};

    #[facade::functional::curry(crate = ::facade::functional)]
    fn minus(a: i32, b: i32) -> i32 {
        a - b
    }

    #[test]
    fn a_re_export_works_the_same() {
        assert_eq!(pipe!(1..3 |> map(facade::scale(2, 0)) |> sum |> minus(10)), curry!(minus(5, 1)));
    }
}
