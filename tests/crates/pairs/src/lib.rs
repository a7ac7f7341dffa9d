//! Point-free code, each piece beside what one would write by hand.

use collection_core::{agg, macros::curry, op, prelude::*};

macro_rules! pairs {
    ($($name:ident $parameters:tt -> $result:ty { $ours:expr } == { $by_hand:expr })+) => {$(
        pub mod $name {
            use super::*;

            #[inline(never)]
            pub fn ours $parameters -> $result { $ours }

            #[inline(never)]
            pub fn by_hand $parameters -> $result { $by_hand }
        }
    )+};
}

#[collection_core::curry]
fn add(a: i32, b: i32) -> i32 {
    a + b
}

#[collection_core::curry(uncurried = plain_mix)]
fn mix(a: u64, b: u64, c: u64, d: u64) -> u64 {
    (a * b) ^ (c + d)
}

#[collection_core::curry]
fn between<'t>(from: usize, to: usize, bytes: &'t [u8]) -> Option<&'t [u8]> {
    bytes.get(from..to)
}

fn even(n: i32) -> bool {
    n % 2 == 0
}

fn affine(slope: i32, offset: i32, x: i32) -> i32 {
    slope * x + offset
}

/// It is not `Copy`.
#[derive(PartialEq, PartialOrd)]
pub struct Seat(u32);

pub struct Person {
    pub name: String,
    pub age: u32,
}

pairs! {
    curried_call(a: u64, b: u64, c: u64, d: u64) -> u64
        { mix(a)(b)(c)(d) } == { plain_mix(a, b, c, d) }

    regrouped_call(a: u64, b: u64, c: u64, d: u64) -> u64
        { curry!(plain_mix(a)(b, c))(d) } == { plain_mix(a, b, c, d) }

    reversed_call(a: u64, b: u64, c: u64, d: u64) -> u64
        { curry_right!(plain_mix)(d)(c)(b)(a) } == { plain_mix(a, b, c, d) }

    borrowing_call(from: usize, to: usize, bytes: &[u8]) -> Option<&[u8]>
        { between(from)(to)(bytes) } == { bytes.get(from..to) }

    scalar_stages(n: i32, k: i32) -> i32
        { pipe!(n |> add(k) |> affine(3, _, k) |> .abs() |> _ / 7) } == { affine(3, k + n, k).abs() / 7 }

    named_functions(xs: &[i32], k: i32) -> i32
        { pipe!(xs |> filter(even) |> map(add(k)) |> sum) }
        == { xs.iter().filter(|x| even(**x)).map(move |x| k + *x).sum() }

    borrowed_field(people: &[Person], age: u32) -> Option<&String>
        { pipe!(people |> filter(_.age > age) |> map(_.name) |> first) }
        == { people.iter().filter(move |person| person.age > age).map(|person| &person.name).next() }

    moved_field(person: Option<Person>) -> Option<String>
        { pipe!(person |> .map(_.name)) } == { person.map(|person| person.name) }

    field_compared_in_place(seats: [(Seat, u32); 8]) -> bool
        { pipe!(seats |> is_sorted_by(_.0)) } == { is_sorted_by(|(seat, _)| seat.0, seats) }

    nested_pipeline(rows: &[(u32, Vec<u32>)]) -> u32
        { pipe!(rows |> map(_.1 |> filter(_ > 3) |> sum) |> sum) }
        == { rows.iter().map(|row| row.1.iter().filter(|n| **n > 3).sum::<u32>()).sum() }

    aggregates(people: &[Person]) -> (usize, u32)
        { pipe!(people |> aggregate((agg::count(), agg::sum(_.age)))) }
        == {{
            let (mut count, mut sum) = (0, 0);
            people.iter().for_each(|person| (count, sum) = (count + 1, sum + person.age));
            (count, sum)
        }}

    early_exit(xs: &[i32]) -> i32
        { pipe!(xs |> filter(even) |> map(add(7)) |> map(|x| x * 3) |> take(7) |> sum) }
        == { xs.iter().filter(|x| even(**x)).map(|x| 7 + *x).map(|x| x * 3).take(7).sum() }

    placeholders(xs: &[i32], limit: i32) -> i32
        { pipe!(xs |> filter(_ > limit) |> map(_ * _) |> sum) }
        == { xs.iter().filter(move |x| **x > limit).map(|x| *x * *x).sum() }

    plain_partial(xs: &[i32], slope: i32) -> i32
        { pipe!(xs |> map(affine(slope, 1)) |> fold(0, op::bit_xor)) }
        == { xs.iter().map(move |x| affine(slope, 1, *x)).fold(0, |total, x| total ^ x) }

    fields(people: &[Person]) -> usize
        { pipe!(people |> filter(_.age >= 18) |> map(&_.name) |> map(str::len) |> sum) }
        == { people.iter().filter(|person| person.age >= 18).map(|person| &person.name).map(|name| str::len(name)).sum() }

    records(people: &[Person]) -> usize
        { pipe!(people |> map({ _.name, months: _.age * 12 }) |> filter(_.months >= 216) |> map(str::len(_.name)) |> sum) }
        == { people.iter().map(|person| (&person.name, person.age * 12)).filter(|row| row.1 >= 216).map(|row| str::len(row.0)).sum() }

    record_of_aggregates(people: &[Person]) -> (usize, u32)
        { pipe!(people |> aggregate({ count: agg::count(), years: agg::sum(_.age) }) |> (_.count, _.years)) }
        == { pipe!(people |> aggregate((agg::count(), agg::sum(_.age)))) }

    combinators(xs: &[i32]) -> usize
        { pipe!(xs |> filter(either(not(even), _ < 0)) |> count) }
        == { xs.iter().filter(|x| !even(**x) || **x < 0).count() }

    composition(a: i32, b: i32) -> i32
        { compose!(op::mul(3), i32::abs, flip(op::sub)(b))(a) } == { 3 * (a - b).abs() }

    control_with_a_box(xs: &[i32], k: i32) -> i32
        {{
            let boxed: Box<dyn Fn(i32) -> i32> = std::hint::black_box(Box::new(add(k)));
            pipe!(xs |> map(boxed) |> sum)
        }}
        == {{
            let unboxed = std::hint::black_box(add(k));
            pipe!(xs |> map(unboxed) |> sum)
        }}
}
