//! The less common things that a signature can hold.

use std::borrow::Cow;
use std::cell::{Ref, RefCell};
use std::collections::HashMap;
use std::fmt::{Debug, Display};
use std::pin::{Pin, pin};
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use collection_core::curry;

fn ready<F: std::future::Future>(future: F) -> F::Output {
    match pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => output,
        Poll::Pending => panic!("the future is not ready"),
    }
}

#[test]
fn one_parameter_leaves_the_function_as_it_is() {
    #[curry]
    fn double(n: i32) -> i32 {
        n * 2
    }
    let pointer: fn(i32) -> i32 = double;
    assert_eq!(pointer(2), 4);
}

#[test]
fn more_than_twelve_parameters() {
    #[curry]
    #[rustfmt::skip]
    fn ends(a: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, z: u8) -> u8 {
        a + z
    }
    assert_eq!(ends(1)(0)(0)(0)(0)(0)(0)(0)(0)(0)(0)(0)(0)(2), 3);
}

#[test]
fn a_result_may_borrow_from_a_parameter_in_any_place() {
    #[curry]
    fn first(text: &str, from: usize, to: usize) -> &str {
        &text[from..to]
    }
    #[curry]
    fn middle<T>(from: usize, items: &[T], to: usize) -> &[T] {
        &items[from..to]
    }
    #[curry]
    fn last<T>(from: usize, to: usize, _: bool, items: &mut [T]) -> Option<&mut [T]> {
        items.get_mut(from..to)
    }
    #[curry]
    fn longer<'a>(a: &'a str, b: &'a str) -> &'a str {
        if a.len() < b.len() { b } else { a }
    }
    assert_eq!((first("abc")(1)(2), middle(1)(&[1, 2, 3])(2), longer("a")("bb")), ("b", &[2][..], "bb"));
    let inner = last(1)(2)(true);
    for mut numbers in [[1, 2], [3, 4]] {
        inner(&mut numbers).unwrap()[0] = 0;
        assert_eq!(numbers[1], 0);
    }
}

#[test]
fn lifetimes_inside_other_types() {
    #[curry]
    fn or_default(default: String, _: u8, text: Cow<str>) -> Cow<str> {
        if text.is_empty() { Cow::Owned(default) } else { text }
    }
    #[curry]
    fn lengths(a: Vec<&str>, b: Vec<&str>, c: Option<&str>) -> usize {
        a.len() + b.len() + c.map_or(0, str::len)
    }
    #[curry]
    fn either_has<T: PartialEq>(a: Vec<&T>, b: Vec<&T>, wanted: &T) -> bool {
        a.contains(&wanted) || b.contains(&wanted)
    }
    #[curry(once)]
    fn peek<T: Copy>(_: u8, guard: Ref<'_, T>, _: u8) -> T {
        *guard
    }
    assert_eq!(or_default("x".into())(0)("".into()), "x");
    assert_eq!(lengths(vec!["a"])(vec![])(Some("bc")), 3);
    assert!(either_has(vec![&1])(vec![&2])(&2));
    assert_eq!(peek(0)(RefCell::new(7).borrow())(0), 7);
}

#[test]
fn trait_objects_and_function_pointers() {
    #[curry]
    fn show(a: &dyn Display, b: &(dyn Debug + Sync), c: &dyn Display) -> String {
        format!("{a}{b:?}{c}")
    }
    #[curry]
    fn pick(first: bool, items: &[Box<dyn Display>; 2]) -> &dyn Display {
        &items[usize::from(!first)]
    }
    #[curry]
    fn chosen(a: for<'x> fn(&'x str) -> &'x str, use_it: bool) -> fn(&str) -> &str {
        if use_it { a } else { str::trim_end }
    }
    #[curry]
    fn boxed(n: i32, _: ()) -> Box<dyn Fn(&i32) -> i32 + Send> {
        Box::new(move |m| m + n)
    }
    assert_eq!(show(&1)(&"b")(&'c'), "1\"b\"c");
    assert_eq!(pick(false)(&[Box::new(1), Box::new(2)]).to_string(), "2");
    assert_eq!((chosen(str::trim)(true)(" a "), boxed(1)(())(&2)), ("a", 3));
}

#[test]
fn impl_trait_in_any_position() {
    #[curry]
    fn nested(a: Vec<impl Display>, b: &(impl Display + ?Sized), c: impl IntoIterator<Item = impl Display>) -> String {
        format!("{}{b}{}", a[0], c.into_iter().next().unwrap())
    }
    #[curry]
    fn parsed(radix: u32, _: u8, text: &str) -> Result<impl Iterator<Item = u32>, std::num::ParseIntError> {
        Ok(0..u32::from_str_radix(text, radix)?)
    }
    #[curry]
    fn cutter(from: usize, to: usize) -> impl Fn(&str) -> &str {
        move |text| &text[from..to]
    }
    #[curry]
    fn words(text: &str, skipped: usize) -> impl Iterator<Item = &str> + '_ {
        text.split(' ').skip(skipped)
    }
    assert_eq!(nested(vec![1])("b")(['c']), "1bc");
    assert_eq!(parsed(16)(0)("a").unwrap().count(), 10);
    assert_eq!((cutter(1)(2)("abc"), words("a b")(1).next()), ("b", Some("b")));
}

#[test]
fn a_turbofish_names_the_declared_parameters() {
    #[curry]
    fn parse_or<T: std::str::FromStr + Default>(text: impl AsRef<str>, _: ()) -> T {
        text.as_ref().parse().unwrap_or_default()
    }
    assert_eq!(parse_or::<u8>("7")(()), 7);
}

#[test]
#[should_panic(expected = "a b")]
fn a_function_that_never_returns() {
    #[curry]
    fn fail(a: &str, b: &str) -> ! {
        panic!("{a} {b}")
    }
    fail("a")("b");
}

#[derive(Clone, Debug, Default)]
struct Shelf<T> {
    items: Vec<T>,
}

impl<T: Debug> Shelf<T> {
    #[curry]
    fn get_or<'a>(&'a self, default: &'a T, index: usize) -> &'a T {
        self.items.get(index).unwrap_or(default)
    }

    #[curry]
    fn nth_named(&self, index: usize, _name: &str) -> &T {
        &self.items[index]
    }

    #[curry]
    fn put(&mut self, index: usize, item: T) -> &mut T {
        self.items.insert(index, item);
        &mut self.items[index]
    }

    #[curry]
    fn with(mut self, a: T, b: T, c: T) -> (String, Self) {
        self.items.extend([a, b, c]);
        (format!("{self:?} {{self}}"), self)
    }

    #[curry]
    fn shared(self: Rc<Self>, a: usize, b: usize) -> usize {
        Rc::strong_count(&self) + a + b
    }

    #[curry]
    fn pinned(self: Pin<&mut Self>, a: usize, b: usize) -> usize {
        self.items.len() + a + b
    }

    #[curry(right, uncurried = between_plain)]
    fn between(&self, from: usize, to: usize) -> &[T] {
        &self.items[from..to]
    }

    #[curry]
    async fn later(&self, from: usize, to: usize) -> Option<&[T]> {
        Some(&self.items.get(from..)?[..to])
    }
}

#[test]
fn every_kind_of_receiver() {
    let (text, mut shelf) = Shelf::default().with(1)(2)(3);
    assert_eq!(text, "Shelf { items: [1, 2, 3] } {self}");
    *shelf.put(0)(7) += 1;
    assert_eq!((shelf.get_or(&0)(9), shelf.nth_named(0)(&1.to_string())), (&0, &8));
    assert_eq!((shelf.between(2)(1), shelf.between_plain(1, 2)), (&[1][..], &[1][..]));
    assert_eq!(ready(shelf.later(1)(1)), Some(&[1][..]));
    assert_eq!(Pin::new(&mut shelf).pinned(1)(1), 6);
    assert_eq!(Rc::new(shelf).shared(0)(0), 1);
}

pub trait Store<K> {
    type Value;

    #[curry]
    fn find(&self, key: K, _: bool, fallback: &str) -> Option<&Self::Value>;

    #[curry]
    fn has_both(&self, a: K, b: K) -> bool
    where
        K: Clone,
    {
        self.find(a)(true)("").is_some() && self.find(b)(true)("").is_some()
    }
}

impl Store<u8> for HashMap<u8, String> {
    type Value = String;

    #[curry]
    fn find(&self, key: u8, _: bool, _fallback: &str) -> Option<&String> {
        self.get(&key)
    }
}

#[test]
fn a_generic_trait_with_a_default_method() {
    let store = HashMap::from([(1, String::new())]);
    assert_eq!([1, 2].map(store.has_both(1)), [true, false]);
}

#[test]
fn a_future_is_send_and_its_result_coerces() {
    #[curry]
    async fn parse(label: String, _: u8, text: &str) -> Result<Box<dyn Display + Send>, std::num::ParseIntError> {
        if text.is_empty() {
            return Ok(Box::new(label));
        }
        Ok(Box::new(text.parse::<u8>()?))
    }
    let future = parse("none".into())(0)("7");
    assert_eq!(std::thread::spawn(|| ready(future).unwrap().to_string()).join().unwrap(), "7");
}

#[test]
fn what_is_visibly_copy_makes_a_copy_partial() {
    #[curry]
    fn all<T: Copy, U>(_: (u8, [char; 2]), _: Option<&str>, _: fn(), _: T, _: impl Copy, _: U, last: String) -> String
    where
        U: Copy,
    {
        last
    }
    let partial = all((0, ['a'; 2]))(None)(|| ())(1)(2)(3);
    assert_eq!([partial, partial].map(|copy| copy("x".into())), ["x", "x"]);
}

#[test]
fn a_result_may_borrow_from_the_last_of_many_parameters() {
    #[curry]
    fn cut(from: usize, to: usize, more: u8, text: &str) -> &str {
        &text[from..to + usize::from(more)]
    }
    #[curry]
    fn nth_mut<T>(a: usize, b: usize, c: usize, d: usize, items: &mut [T]) -> Option<&mut T> {
        items.get_mut(a + b + c + d)
    }
    #[curry(once)]
    fn swapped(old: char, new: String, limit: usize, text: &str) -> Cow<str> {
        if text.contains(old) { text.replacen(old, &new, limit).into() } else { text.into() }
    }

    assert_eq!(cut(0)(1)(1)(&String::from("abc")), "ab");
    assert_eq!(nth_mut(0)(0)(1)(0)(&mut [String::new(), "b".into()]).unwrap(), "b");
    assert_eq!(swapped('a')("o".into())(1)("aa"), "oa");
}

// The next trait solver has to be told what a fourth step borrows, and no inner function can say that of a trait object.
#[cfg(not(next_solver))]
#[test]
fn a_fragment_may_be_a_trait_object() {
    macro_rules! last_of {
        ($type:ty) => {
            #[curry]
            fn pick(_a: u8, _b: u8, _c: u8, value: &$type) -> &$type {
                value
            }
        };
    }
    last_of!(dyn std::fmt::Debug);
    assert_eq!(format!("{:?}", pick(1)(2)(3)(&7)), "7");
}
