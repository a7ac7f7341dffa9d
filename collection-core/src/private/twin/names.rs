//! The operations that expansions ask about, as the macro's table lists them.
//!
//! Each is a module in `sequential`, and in `parallel` for calls through `par`. There `both` gives our function
//! sample types for its parameters, so that nothing is left to infer. A parallel form without a twin is told from its
//! sequential namesake like any other function. `splitting` has every parallel form, for a check of its input.

#[cfg(feature = "std")]
use either::Either;

use super::ours::Both;
use crate::agg::Count;

type Item = usize;
type Items = [Item; 0];
type Pairs = [(Item, Item); 0];
type Results = [Result<Item, Item>; 0];
type Give = fn(Item) -> Item;
type Check = fn(Item) -> bool;
type Try = fn(Item) -> Option<Item>;
type Lend = fn(&Item) -> bool;
type Key = fn(&Item) -> Item;
type Fold = fn(Item, Item) -> Item;
type Compare = fn(&Item, &Item) -> core::cmp::Ordering;
#[cfg(feature = "rayon")]
type KeyAndTime = fn(&Item) -> (Item, Item);
#[cfg(feature = "rayon")]
type ParallelStages =
    fn(crate::par::Stage<crate::par::OkValues<'_, rayon::array::IntoIter<Result<Item, Item>, 0>, Item>>);

/// Without the feature, the name can only be the user's, and a function that nobody can name stands in for ours.
macro_rules! name {
    ($when:meta, $module:ident::$name:ident($($Argument:ty),+)) => {
        #[cfg($when)]
        pub mod $name {
            use super::super::*;
            pub use crate::$module::$name as ours;

            pub enum Name {}

            #[inline(always)]
            pub fn both<Written, Ours: FnOnce($($Argument),+) -> R, R>(_: &Written, _: Ours) -> Both<Written, Ours> {
                Both::IT
            }
        }

        #[cfg(not($when))]
        pub mod $name {
            pub use crate::__private::twin::ours::both;

            pub enum Name {}

            pub fn ours() {}
        }
    };
}

collection_core_macros::names!();
