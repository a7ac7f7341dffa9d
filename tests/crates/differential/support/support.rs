//! What generated programs call. All that they can observe goes into one log.

use std::ops::{Deref, DerefMut};
use std::task::{Context, Poll, Waker};
use std::{any, fmt, panic};
pub use std::{cell::Cell, cmp::Reverse, collections::HashSet, rc::Rc};
use std::{cell::RefCell, marker::PhantomData};

// A glob, since the first release has no `agg`.
pub use collection_core::{prelude::*, *};

thread_local! {
    static LOG: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

/// Prints the log of each body as one line.
pub fn run_all(bodies: &[fn() -> Option<()>]) {
    panic::set_hook(Box::new(|panic| {
        let payload = panic.payload();
        log("panic", payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref().copied()));
    }));
    for body in bodies {
        _ = panic::catch_unwind(body);
        println!("{}", LOG.take().join("\t"));
    }
}

pub fn log(event: &str, value: impl fmt::Debug) {
    let line = format!("{event} {value:?}");
    LOG.with_borrow_mut(|log| log.push(line));
}

pub fn report<T: fmt::Debug>(result: T) {
    log("type", type_name::<T>());
    log("result", result);
}

/// A result that may hold functions. Inside its type, the closures and the wrappers of keys differ.
pub struct Lazy<T>(pub T);

impl<I: IntoIterator<Item: fmt::Debug>> Lazy<I> {
    pub fn report(self) {
        log("type", (type_name::<I>().split('<').next(), type_name::<I::Item>()));
        self.0.into_iter().take(3).for_each(|item| log("item", item));
    }
}

/// For a result whose items cannot be shown, since an inherent method wins where it applies.
pub trait Opaque {
    fn report(self);
}

impl<T> Opaque for Lazy<T> {
    fn report(self) {
        log("type", type_name::<T>().split('<').next());
    }
}

/// Without paths, since a record is declared wherever it is written.
fn type_name<T>() -> String {
    let parts = any::type_name::<T>().split_inclusive(['<', '(', '&', ' ']);
    parts.filter_map(|part| Some(part.rsplit("::").next()?.trim_start_matches('_'))).collect()
}

// The plain spelling's calls. The value stands before the arguments, since it is evaluated before them.

pub fn apply<V, R>(value: V, stage: impl FnOnce(V) -> R) -> R {
    stage(value)
}

pub fn call1<V, A, R>(stage: impl FnOnce(A, V) -> R, value: V, a: A) -> R {
    stage(a, value)
}

pub fn call2<V, A, B, R>(stage: impl FnOnce(A, B, V) -> R, value: V, a: A, b: B) -> R {
    stage(a, b, value)
}

pub fn call3<V, A, B, C, R>(stage: impl FnOnce(A, B, C, V) -> R, value: V, a: A, b: B, c: C) -> R {
    stage(a, b, c, value)
}

pub fn call4<V, A, B, C, D, R>(stage: impl FnOnce(A, B, C, D, V) -> R, value: V, a: A, b: B, c: C, d: D) -> R {
    stage(a, b, c, d, value)
}

/// The value of a future that waits for nothing outside itself.
pub fn waited<F: Future>(future: F) -> F::Output {
    let (mut future, mut context) = (std::pin::pin!(future), Context::from_waker(Waker::noop()));
    loop {
        if let Poll::Ready(value) = future.as_mut().poll(&mut context) {
            return value;
        }
    }
}

/// Tells the closures inside aggregates the type of the items, which a user would write on each.
pub struct ItemType<T>(PhantomData<fn(&T)>);

impl<T> ItemType<T> {
    pub fn new() -> Self {
        Self(PhantomData)
    }

    pub fn of<I: IntoIterator<Item = T>>(&self, items: I) -> I {
        items
    }

    pub fn lend<F: Fn(&T) -> R, R>(&self, function: F) -> F {
        function
    }
}

// Data.

pub const LIMIT: i32 = 3;

#[derive(Clone, Debug)]
pub struct Row {
    pub n: i32,
    pub name: String,
    pub score: f64,
    pub tag: Option<String>,
    pub bonus: Option<i32>,
    pub marks: Vec<i32>,
    token: Token,
}

impl Row {
    pub fn itself(&self) -> &Self {
        self
    }
}

/// Logs the drop of an item, but not of its clones: `pipe!` may make fewer.
struct Token(Option<i32>);

impl Clone for Token {
    fn clone(&self) -> Self {
        Self(None)
    }
}

impl fmt::Debug for Token {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Ok(())
    }
}

impl Drop for Token {
    fn drop(&mut self) {
        self.0.inspect(|n| log("drop item", n));
    }
}

#[derive(Clone, Copy, Debug)]
#[repr(C, packed)]
pub struct Packed(pub u8, pub i32);

/// What a record is, written out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Record<A, B> {
    pub a: A,
    pub b: B,
}

impl<A: fmt::Debug, B: fmt::Debug> fmt::Debug for Record<A, B> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{{a: {:?}, b: {:?}}}", self.a, self.b)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct View<'a> {
    pub name: &'a str,
    pub n: i32,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Label {
    pub name: String,
    pub n: i32,
}

pub fn ints<const N: usize>(seeds: [i32; N]) -> Vec<i32> {
    seeds.into()
}

pub fn floats<const N: usize>(seeds: [i32; N]) -> Vec<f64> {
    seeds.map(|n| if n == 3 { f64::NAN } else { f64::from(n) / 10.0 }).into()
}

pub fn options<const N: usize>(seeds: [i32; N]) -> Vec<Option<i32>> {
    seeds.map(|n| (n % 3 != 0).then_some(n)).into()
}

pub fn texts<const N: usize>(seeds: [i32; N]) -> Vec<String> {
    seeds.map(|n| ["", "a", "b", "a rather longer name"][n.rem_euclid(4) as usize].to_owned()).into()
}

pub fn packed<const N: usize>(seeds: [i32; N]) -> Vec<Packed> {
    seeds.map(|n| Packed(1, n)).into()
}

pub fn rows<const N: usize>(seeds: [i32; N]) -> Vec<Row> {
    let row = |n| Row {
        n,
        name: texts([n]).remove(0),
        score: floats([n])[0],
        tag: texts([n / 2]).pop().filter(|_| n % 3 != 0),
        bonus: options([n / 2])[0],
        marks: (0..n % 4).collect(),
        token: Token(Some(n)),
    };
    seeds.map(row).into()
}

/// Logs each pull, and does not say how many items there are.
pub fn pulled<I: IntoIterator>(items: I) -> impl Iterator<Item = I::Item> {
    let mut items = items.into_iter();
    std::iter::from_fn(move || {
        log("pull", ());
        items.next()
    })
}

// Variables and temporaries.

pub struct Job<T> {
    pub items: Vec<T>,
    pub rate: i32,
    pub total: i32,
    pub label: String,
}

pub struct Guard {
    pub n: i32,
    pub size: usize,
}

pub fn guard(n: i32) -> Guard {
    log("guard", n);
    Guard { n, size: 2 }
}

impl Drop for Guard {
    fn drop(&mut self) {
        log("drop guard", self.n);
    }
}

/// Can be taken apart, and shows when the rest of it is dropped.
pub struct Lease {
    pub job: String,
    pub guard: Guard,
}

pub fn lease(n: i32) -> Lease {
    Lease { job: "job".to_owned(), guard: guard(n) }
}

impl Lease {
    /// Reaches its field through `DerefMut`, as the guard of a lock does.
    pub fn lock<'a>(&self, count: &'a mut i32) -> Locked<'a> {
        Locked { inner: (count,), _guard: guard(0) }
    }
}

pub struct Locked<'a> {
    inner: (&'a mut i32,),
    _guard: Guard,
}

impl<'a> Deref for Locked<'a> {
    type Target = (&'a mut i32,);

    fn deref(&self) -> &Self::Target {
        &self.inner
    }
}

impl DerefMut for Locked<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.inner
    }
}

// Functions to name.

pub fn consumed(text: String) -> i32 {
    noted(width(&text))
}

pub fn bumped(count: &mut i32) -> i32 {
    *count += 1;
    noted(*count)
}

pub fn checked(n: usize) -> Result<usize, usize> {
    if n == 7 { Err(n) } else { Ok(n) }
}

pub fn forest(items: impl IntoIterator<Item = usize>) -> impl IntoIterator<Item: tree::Tree + fmt::Debug> {
    let parent = |(index, _): &(usize, usize)| index.checked_sub(1).map(|before| before / 2);
    nest(|(index, _)| *index, parent, enumerate(items)).unwrap()
}

pub fn noted(n: i32) -> i32 {
    log("note", n);
    n
}

pub fn noted_key(n: i32) -> i32 {
    log("key", n);
    n
}

pub fn is_even(n: i32) -> bool {
    n % 2 == 0
}

pub fn plus(a: i32, b: i32) -> i32 {
    a + b
}

#[curry]
pub fn scaled(factor: i32, n: i32) -> i32 {
    factor * n
}

pub fn by_reference(n: &i32) -> i32 {
    *n
}

pub fn width(text: &str) -> i32 {
    text.len() as i32
}

pub fn weight(row: &Row) -> i32 {
    row.n
}

/// Functions that have the names of operations, and do something a little different.
pub mod own {
    use collection_core::{Map, group::Window, order::Sort, prelude as ours};
    use std::hash::Hash;

    use super::log;

    pub fn take<I: IntoIterator>(n: usize, items: I) -> impl Iterator<Item = I::Item> {
        ours::take(n + 1, items)
    }

    pub fn first<I: IntoIterator>(items: I) -> Option<I::Item> {
        ours::nth(1, items)
    }

    pub fn count<I: IntoIterator>(items: I) -> usize {
        ours::count(items) + 1
    }

    pub fn to_vec<I: IntoIterator>(items: I) -> Vec<I::Item> {
        log("own", super::type_name::<I>().split('<').next());
        ours::to_vec(items)
    }

    pub fn reverse<I: IntoIterator>(items: I) -> I::IntoIter {
        items.into_iter()
    }

    pub fn window<I: IntoIterator<Item: Clone>>(size: usize, items: I) -> Window<I::IntoIter> {
        started(ours::window(size, items))
    }

    pub fn sort<I: IntoIterator<Item: PartialOrd>>(items: I) -> Sort<I::IntoIter> {
        started(ours::sort(items))
    }

    pub fn map<I: IntoIterator, R>(f: impl FnMut(I::Item) -> R, items: I) -> impl Iterator<Item = R> {
        started(ours::map(f, items))
    }

    pub fn filter<I: IntoIterator>(test: impl FnMut(&I::Item) -> bool, items: I) -> impl Iterator<Item = I::Item> {
        ours::reject(test, items)
    }

    pub fn sort_by<I: IntoIterator, K: PartialOrd>(key: impl FnMut(&I::Item) -> K, items: I) -> Vec<I::Item> {
        ours::sort_by_desc(key, items).collect()
    }

    pub fn group_by<I: IntoIterator, K: Hash + Eq>(key: impl FnMut(&I::Item) -> K, items: I) -> Map<K, Vec<I::Item>> {
        ours::group_by(key, items.into_iter().skip(1))
    }

    fn started<I: Iterator>(mut items: I) -> I {
        items.next();
        items
    }
}
