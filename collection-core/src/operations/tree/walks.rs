//! From a forest to `(depth, item)` pairs. Roots have depth 0.

use crate::support::iteration::{
    adaptors::adaptor,
    size_hint::{self, SizeHint},
};
use crate::support::typing::sealing::{self, Sealed};
use std::{iter::Fuse, marker::PhantomData};

/// Yields `(depth, item)` for every node of an owned or borrowed forest, parents before their children.
///
/// ```
/// # use collection_core::prelude::*;
/// let forest = pipe!(1..=4 |> nest(|n| *n, |n| Some(n / 2))).unwrap();
/// assert_eq!(pipe!(forest |> pre_order |> to_vec), [(0, 1), (1, 2), (2, 4), (1, 3)]);
/// ```
///
/// It holds one entry for each level.
#[doc(alias = "listNested")]
pub fn pre_order<I: IntoIterator<Item = N>, N: Tree>(forest: I) -> Walk<I::IntoIter, N> {
    Walk::new(Visit::ParentsFirst, forest.into_iter())
}

/// Yields `(depth, item)` for every node of an owned or borrowed forest, children before their parents.
///
/// ```
/// # use collection_core::prelude::*;
/// let forest = pipe!(1..=4 |> nest(|n| *n, |n| Some(n / 2))).unwrap();
/// assert_eq!(pipe!(forest |> post_order |> to_vec), [(2, 4), (1, 2), (1, 3), (0, 1)]);
/// ```
///
/// It holds one entry for each level.
#[doc(alias = "listNested")]
pub fn post_order<I: IntoIterator<Item = N>, N: Tree>(forest: I) -> Walk<I::IntoIter, N> {
    Walk::new(Visit::ParentsLast, forest.into_iter())
}

/// Yields `(depth, item)` for the nodes of an owned or borrowed forest that have no children.
///
/// ```
/// # use collection_core::prelude::*;
/// let forest = pipe!(1..=4 |> nest(|n| *n, |n| Some(n / 2))).unwrap();
/// assert_eq!(pipe!(&forest |> leaves |> to_vec), [(2, &4), (1, &3)]);
/// ```
///
/// It holds one entry for each level.
#[doc(alias = "listNested")]
pub fn leaves<I: IntoIterator<Item = N>, N: Tree>(forest: I) -> Walk<I::IntoIter, N> {
    Walk::new(Visit::NoParents, forest.into_iter())
}

/// A [`Node`](crate::Node) or a reference to one.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a `Node`", note = "`nest` makes a forest of flat rows")]
pub trait Tree: Sized + Sealed<sealing::Tree> {
    /// The node's item, or a reference to it.
    type Item;

    #[doc(hidden)]
    type Children: ExactSizeIterator<Item = Self>;

    #[doc(hidden)]
    fn into_parts(self) -> (Self::Item, Self::Children);
}

#[derive(Clone, Copy)]
enum Visit {
    ParentsFirst,
    ParentsLast,
    NoParents,
}

adaptor! {
    /// The iterator that [`pre_order`], [`post_order`] and [`leaves`] return.
    pub struct Walk<I, N, T = <N as Tree>::Item, C = <N as Tree>::Children> {
        roots: Fuse<I>,
        /// For each ancestor, its item if that is still to be yielded, and its children still to be entered.
        path: Vec<(Option<T>, C)>,
        visit: Visit,
        node: PhantomData<fn() -> N>,
    }
}

impl<I: Iterator<Item = N>, N: Tree> Walk<I, N> {
    fn new(visit: Visit, roots: I) -> Self {
        Self { roots: roots.fuse(), path: Vec::new(), visit, node: PhantomData }
    }
}

impl<I: Iterator<Item = N>, N: Tree> Iterator for Walk<I, N> {
    type Item = (usize, N::Item);

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let entered = match self.path.last_mut() {
                Some((_, children)) => children.next(),
                None => self.roots.next(),
            };
            let Some((item, children)) = entered.map(N::into_parts) else {
                match self.path.pop()? {
                    (Some(parent), _) => return Some((self.path.len(), parent)),
                    (None, _) => continue,
                }
            };
            let depth = self.path.len();
            match self.visit {
                _ if children.len() == 0 => return Some((depth, item)),
                Visit::ParentsFirst => {
                    self.path.push((None, children));
                    return Some((depth, item));
                }
                Visit::ParentsLast => self.path.push((Some(item), children)),
                Visit::NoParents => self.path.push((None, children)),
            }
        }
    }

    fn size_hint(&self) -> SizeHint {
        match self.roots.size_hint() {
            size_hint::ENDED if self.path.is_empty() => size_hint::ENDED,
            (roots, _) => (roots, None),
        }
    }
}
