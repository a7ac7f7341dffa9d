//! Stages that turn a row into any number of the values inside it.

use std::iter::{self, Fuse, FusedIterator};
use std::ops::ControlFlow::{self, Break, Continue};

use super::path::{Path, follow};
use super::row::{Parts, Row};

/// Yields the value at `path` of each row, and null where there is none.
///
/// ```
/// # use collection_core::{json::{self, json}, prelude::*};
/// let posts = [json!({"id": 1, "tags": ["a", "b"]}), json!({"tags": ["c"]}), json!({"id": 3})];
/// assert_eq!(pipe!(&posts |> json::pluck("id") |> join(" ")), "1 null 3");
/// assert_eq!(pipe!(posts |> json::pluck("tags.*") |> to_vec), ["a", "b", "c"]);
/// ```
///
/// A wildcard yields a value for each item that it spreads, so none where there is nothing to spread.
///
/// # Panics
///
/// If `path` is not a [`Path`].
#[doc(alias = "extract", alias = "column")]
#[track_caller]
pub fn pluck<I: IntoIterator<Item: Row>>(path: &str, rows: I) -> Pluck<I::IntoIter> {
    Pluck { rule: Path::argument("pluck", path), walk: Walk::new(rows.into_iter()) }
}

/// Yields the items of the rows that are lists, opening `depth` levels of them, and other rows as they are.
///
/// ```
/// # use collection_core::{json::{self, json}, prelude::*};
/// let rows = [json!(1), json!([2, [3, [4]]])];
/// assert_eq!(pipe!(&rows |> json::flatten_depth(1) |> join(" ")), "1 2 [3,[4]]");
/// assert_eq!(pipe!(rows |> json::flatten_depth(usize::MAX) |> to_vec), [1, 2, 3, 4]);
/// ```
#[doc(alias = "flatten")]
pub fn flatten_depth<I: IntoIterator<Item: Row>>(depth: usize, rows: I) -> FlattenDepth<I::IntoIter> {
    FlattenDepth { rule: Depth(depth), walk: Walk::new(rows.into_iter()) }
}

/// Says which values a [`Walk`] opens.
trait Rule {
    /// `Break` is a value to yield, and `Continue` one whose children are to be visited. Rows have a depth of 0.
    fn visit<R: Row>(&self, value: R, depth: usize) -> ControlFlow<R, R>;

    /// Whether a row can give anything but one value.
    fn spreads(&self) -> bool;
}

impl Rule for Path {
    fn visit<R: Row>(&self, value: R, depth: usize) -> ControlFlow<R, R> {
        let found = follow(&self.legs()[depth], value).unwrap_or_else(R::null);
        if depth + 1 < self.legs().len() { Continue(found) } else { Break(found) }
    }

    fn spreads(&self) -> bool {
        self.has_wildcard()
    }
}

#[derive(Clone, Debug)]
struct Depth(usize);

impl Rule for Depth {
    fn visit<R: Row>(&self, value: R, depth: usize) -> ControlFlow<R, R> {
        if depth < self.0 && value.borrow().is_array() { Continue(value) } else { Break(value) }
    }

    fn spreads(&self) -> bool {
        self.0 > 0
    }
}

/// A depth-first walk with a stack of its own, so that the depth of a row cannot overflow the thread's.
#[derive(Clone, Debug)]
struct Walk<I, C> {
    rows: Fuse<I>,
    open: Vec<C>,
}

impl<I: Iterator<Item: Row<Children = C>>, C: Iterator<Item = I::Item>> Walk<I, C> {
    fn new(rows: I) -> Self {
        Self { rows: rows.fuse(), open: Vec::new() }
    }

    fn next(&mut self, rule: &impl Rule) -> Option<I::Item> {
        next_inside(&mut self.open, rule).or_else(|| self.rows.find_map(|row| enter(row, &mut self.open, rule)))
    }

    fn fold<B>(self, rule: &impl Rule, start: B, mut f: impl FnMut(B, I::Item) -> B) -> B {
        let Self { rows, mut open } = self;
        let start = iter::from_fn(|| next_inside(&mut open, rule)).fold(start, &mut f);
        rows.fold(start, |total, row| {
            let first = enter(row, &mut open, rule);
            first.into_iter().chain(iter::from_fn(|| next_inside(&mut open, rule))).fold(total, &mut f)
        })
    }

    fn size_hint(&self, rule: &impl Rule) -> (usize, Option<usize>) {
        if rule.spreads() { (0, None) } else { self.rows.size_hint() }
    }
}

/// The first value that `row` gives.
fn enter<R: Row>(row: R, open: &mut Vec<R::Children>, rule: &impl Rule) -> Option<R> {
    visit(row, open, rule).or_else(|| next_inside(open, rule))
}

/// The next value of the row that is open.
fn next_inside<R: Row>(open: &mut Vec<R::Children>, rule: &impl Rule) -> Option<R> {
    loop {
        let Some(child) = open.last_mut()?.next() else {
            open.pop();
            continue;
        };
        if let Some(found) = visit(child, open, rule) {
            return Some(found);
        }
    }
}

fn visit<R: Row>(value: R, open: &mut Vec<R::Children>, rule: &impl Rule) -> Option<R> {
    rule.visit(value, open.len()).map_continue(|parent| open.push(parent.children())).break_value()
}

macro_rules! walker {
    ($(#[$docs:meta])* $name:ident, $rule:ty) => {
        $(#[$docs])*
        #[derive(Clone, Debug)]
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $name<I, C = <<I as Iterator>::Item as Parts>::Children> {
            rule: $rule,
            walk: Walk<I, C>,
        }

        impl<I: Iterator<Item: Row>> Iterator for $name<I> {
            type Item = I::Item;

            fn next(&mut self) -> Option<I::Item> {
                self.walk.next(&self.rule)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.walk.size_hint(&self.rule)
            }

            fn fold<B, F: FnMut(B, I::Item) -> B>(self, start: B, f: F) -> B {
                self.walk.fold(&self.rule, start, f)
            }
        }

        impl<I: Iterator<Item: Row>> FusedIterator for $name<I> {}
    };
}

walker! {
    /// The iterator of [`pluck`].
    Pluck, Path
}

walker! {
    /// The iterator of [`flatten_depth`].
    FlattenDepth, Depth
}

impl Path {
    /// The values that this path leads to in one row, as [`pluck`] yields them.
    ///
    /// ```
    /// # use collection_core::json::{Path, json};
    /// assert!("*.n".parse::<Path>()?.values(json!([{"n": 1}, {"n": 2}])).eq([1, 2]));
    /// # Ok::<(), collection_core::json::PathError>(())
    /// ```
    pub fn values<R: Row>(&self, row: R) -> impl Iterator<Item = R> {
        let mut walk = Walk::new(iter::once(row));
        iter::from_fn(move || walk.next(self))
    }
}
