//! Selection by whether an item is in a second input.

use crate::support::comparing::alike::Alike;
use crate::support::iteration::adaptors::{adaptor, one_or_none};
use crate::support::tables::{hash_key::HashKey, members::Members};
use core::iter::Fuse;

/// Yields the items that are not among `others`, keeping their order and repeats.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2, 3, 2] |> diff([1, 9]) |> to_vec), [2, 3, 2]);
/// ```
///
/// Either side may be owned or borrowed: see [`Alike`]. It holds `others` in a hash set.
#[doc(alias("minus", "subtract"))]
pub fn diff<I, J, How>(others: J, items: I) -> Sifted<I::IntoIter, J::IntoIter, How>
where
    I: IntoIterator<Item: Alike<J::Item, How, Common: HashKey>>,
    J: IntoIterator,
{
    Sifted { keeps_members: false, ..intersect(others, items) }
}

/// Yields the items that are among `others`, keeping their order and repeats.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2, 3, 1] |> intersect([3, 1]) |> to_vec), [1, 3, 1]);
/// ```
///
/// Either side may be owned or borrowed: see [`Alike`]. It holds `others` in a hash set.
#[doc(alias = "intersectValues")]
pub fn intersect<I, J, How>(others: J, items: I) -> Sifted<I::IntoIter, J::IntoIter, How>
where
    I: IntoIterator<Item: Alike<J::Item, How, Common: HashKey>>,
    J: IntoIterator,
{
    Sifted { items: items.into_iter().fuse(), others: Members::new(others.into_iter()), keeps_members: true }
}

adaptor! {
    /// The iterator that [`diff`] and [`intersect`] return.
    pub struct Sifted<I, J, How, U = <J as Iterator>::Item> {
        items: Fuse<I>,
        others: Members<J, U, How>,
        keeps_members: bool,
    }
}

one_or_none! {
    impl<I, J, How> DoubleEndedIterator for Sifted<I, J, How>
    where [I: Iterator<Item: Alike<J::Item, How, Common: HashKey>>, J: Iterator] {
        fn step(item in I, others, keeps_members) -> Option<I::Item> {
            (others.contains(&item) == *keeps_members).then_some(item)
        }
    }
}
