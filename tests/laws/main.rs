//! The laws of iterators, written once in `harness` and applied to every operation that returns one.

/// Declares a test per row: `name: law(|items, n| operation, |all, n| model);`.
///
/// Each also has to work in a task that is `Send`. The compiler proves that only where it sees the iterator's own type,
/// so that law cannot be a generic function like the others.
macro_rules! laws {
    ($($name:ident: $law:ident($operation:expr, $model:expr);)*) => {$(
        #[test]
        fn $name() {
            use $crate::harness::{applied, assert_modelled, $law};
            const ITEMS: &[i32] = &[1, 3, 3, 0, 2, 4, 1];

            $law($operation, $model);
            let items = in_a_task!(applied($operation, ITEMS.iter().map(|x| x % 5), 2));
            assert_modelled(items, $model, ITEMS, 2);
        }
    )*};
}

/// Collects the items in a task that is `Send`, and that holds the iterator across an `.await`.
///
/// There the compiler forgets which lifetimes are the same. So it cannot tell the items of a source that has a closure
/// over borrowed items, and rejects an iterator whose fields are typed by those.
macro_rules! in_a_task {
    ($iterator:expr) => {
        $crate::harness::run_sendable(async {
            let mut items = Vec::new();
            for item in $iterator {
                items.push(std::future::ready(item).await);
            }
            items
        })
    };
}

mod grouping;
mod harness;
mod item_by_item;
mod joining;
mod probe;
mod reordering;
mod series;
mod slicing;
mod tasks;
