//! The forest and its nodes.
//!
//! Derived impls would recurse once per level. `Node` can still derive its own, because each stops at its `Forest`,
//! whose impls loop.

use super::walks::{Tree, post_order, pre_order};
use crate::support::typing::sealing::{self, Sealed};
use std::{
    fmt::{self, Debug, Formatter},
    mem,
    ops::{Deref, DerefMut},
    slice, vec,
};

/// An item and the trees below it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node<T> {
    /// What the node holds.
    pub item: T,
    /// The trees below it, in order.
    pub children: Forest<T>,
}

/// A list of trees. It dereferences to a `Vec` of their roots, and converts to and from one.
///
/// ```
/// # use collection_core::prelude::*;
/// use collection_core::{Forest, Node};
///
/// let leaf = Node { item: 'b', children: Forest::default() };
/// let Node { item, children } = Node { item: 'a', children: vec![leaf].into() };
/// assert_eq!((item, children[0].item), ('a', 'b'));
/// ```
///
/// It can be dropped, cloned, compared and debug-printed at any depth. With the feature `serde` it serialises as a
/// list of `{ item, children }`. Serialisers recurse, so a forest more than 256 levels deep gives an error.
pub struct Forest<T>(Vec<Node<T>>);

impl<T> Drop for Forest<T> {
    fn drop(&mut self) {
        while let Some(mut node) = self.0.pop() {
            self.0.append(&mut node.children.0);
        }
    }
}

impl<T: Clone> Clone for Forest<T> {
    fn clone(&self) -> Self {
        // `levels[depth]` holds the finished nodes of that depth whose parent is still to come.
        let mut levels = Vec::new();
        for (depth, item) in post_order(self) {
            levels.resize_with(depth + 2, Self::default);
            let children = mem::take(&mut levels[depth + 1]);
            levels[depth].push(Node { item: item.clone(), children });
        }
        levels.into_iter().next().unwrap_or_default()
    }
}

impl<T: PartialEq> PartialEq for Forest<T> {
    fn eq(&self, other: &Self) -> bool {
        pre_order(self).eq(pre_order(other))
    }
}

impl<T: Eq> Eq for Forest<T> {}

/// Prints what a derived impl would.
impl<T: Debug> Debug for Forest<T> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let is_pretty = formatter.alternate();
        let line = |level: usize| format!("\n{}", "    ".repeat(level));
        let mut open = vec![self.iter()];
        let mut is_first = true;
        formatter.write_str("[")?;
        while let Some(siblings) = open.last_mut() {
            let node = siblings.next();
            let level = 2 * (open.len() - 1);
            match node {
                Some(Node { item, .. }) if is_pretty => {
                    let inner = line(level + 2);
                    let item = format!("{item:#?}").replace('\n', &inner);
                    write!(formatter, "{}Node {{{inner}item: {item},{inner}children: [", line(level + 1))?;
                }
                Some(Node { item, .. }) => {
                    formatter.write_str(if is_first { "Node { item: " } else { ", Node { item: " })?;
                    item.fmt(formatter)?;
                    formatter.write_str(", children: [")?;
                }
                None => {
                    if is_pretty && !is_first {
                        formatter.write_str(&line(level))?;
                    }
                    match level {
                        0 => formatter.write_str("]")?,
                        _ if is_pretty => write!(formatter, "],{}}},", line(level - 1))?,
                        _ => formatter.write_str("] }")?,
                    }
                }
            }
            is_first = node.is_some();
            match node {
                Some(node) => open.push(node.children.iter()),
                None => drop(open.pop()),
            }
        }
        Ok(())
    }
}

impl<T> Default for Forest<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Deref for Forest<T> {
    type Target = Vec<Node<T>>;

    fn deref(&self) -> &Vec<Node<T>> {
        &self.0
    }
}

impl<T> DerefMut for Forest<T> {
    fn deref_mut(&mut self) -> &mut Vec<Node<T>> {
        &mut self.0
    }
}

impl<T> From<Vec<Node<T>>> for Forest<T> {
    fn from(roots: Vec<Node<T>>) -> Self {
        Self(roots)
    }
}

impl<T> From<Forest<T>> for Vec<Node<T>> {
    fn from(mut forest: Forest<T>) -> Self {
        mem::take(&mut forest.0)
    }
}

impl<T> FromIterator<Node<T>> for Forest<T> {
    fn from_iter<I: IntoIterator<Item = Node<T>>>(roots: I) -> Self {
        Self(Vec::from_iter(roots))
    }
}

impl<T> IntoIterator for Forest<T> {
    type Item = Node<T>;
    type IntoIter = vec::IntoIter<Node<T>>;

    fn into_iter(self) -> Self::IntoIter {
        Vec::from(self).into_iter()
    }
}

impl<'a, T> IntoIterator for &'a Forest<T> {
    type Item = &'a Node<T>;
    type IntoIter = slice::Iter<'a, Node<T>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, T> IntoIterator for &'a mut Forest<T> {
    type Item = &'a mut Node<T>;
    type IntoIter = slice::IterMut<'a, Node<T>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}

macro_rules! trees {
    ($([$($life:lifetime)?] $node:ty => $item:ty, $children:ty;)*) => {$(
        impl<$($life,)? T> Sealed<sealing::Tree> for $node {}

        impl<$($life,)? T> Tree for $node {
            type Item = $item;
            type Children = $children;

            fn into_parts(self) -> ($item, $children) {
                let Node { item, children } = self;
                (item, children.into_iter())
            }
        }
    )*};
}

trees! {
    [] Node<T> => T, vec::IntoIter<Node<T>>;
    ['a] &'a Node<T> => &'a T, slice::Iter<'a, Node<T>>;
    ['a] &'a mut Node<T> => &'a mut T, slice::IterMut<'a, Node<T>>;
}
