//! The laws of iterators, written once in `harness` and applied to every operation that returns one.

/// Declares a test per row: `name: law(|items, n| operation, |all, n| model);`.
macro_rules! laws {
    ($($name:ident: $law:ident($operation:expr, $model:expr);)*) => {$(
        #[test]
        fn $name() {
            $crate::harness::$law($operation, $model);
        }
    )*};
}

mod grouping;
mod harness;
mod item_by_item;
mod joining;
mod probe;
mod reordering;
mod slicing;
