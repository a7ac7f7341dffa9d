//! No input makes a macro panic, and a mistake does not make the user's code vanish.

use proc_macro2::{Group, TokenStream, TokenTree};
use proptest::collection::vec;
use proptest::prelude::{ProptestConfig, any, prop_assert, proptest};
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::{ALL, ATTRIBUTE, CURRY, PIPE, expand};
use crate::runtime::Runtime;

const SAMPLES: &[&str] = &[
    "&xs |> filter(not(both(f, _ > k))) |> map(g(1)(2)) |> fold_by(_.0, 0, op::add) |> .len()? |> h(&mut _, _).await",
    "move _: &[T], |x: u8| x + 1, .0.1, format!(\"{a:w$}{}\", _), matches!(_, \"a\" | _), (a.b)(c), vec![_; 2], { f },",
    "x |> sort_with(on(op::cmp, map(map(f)))) |> map(if _ { S { a: _ } } else { m[&_] }) |> for_each(n += -_ as u8)",
    "x |> map({ _.a.b, c: _.d |> f::<A, B>, r#e, g: { h: move |i, j| i |> k }, }) |> aggregate(S { a: agg::sum(_.1.), ..b })",
    "x |> map(|y| { let z = y |> f; for a in b {} match z { A => c |> d, _ => return e |> g } }) |> transpose |> sum(_)",
    "x |> inner_join(y, { a: _.0 }, { _.b, }) |> filter(f(_.a[0], _.g().h) >= \"a\" && _.i == Some(\"b\") && m[_.j])",
    "#[inline] pub async fn f<'a, T: Copy, const N: usize>(&'a mut self, (a, _): (T, &u8), r#b: impl Fn(&u8)) -> &T {}",
    "fn f(mut self, _x: Cow<str>, ref y @ 1: &(impl A + B), z: for<'z> fn(&'z u8)) -> impl A where Self: B { g!(self) }",
    "const unsafe extern \"C\" fn f(#[cfg(a)] a: [u8; 2], b: &dyn A<B>, ...) -> ! { static A: u8 = 0; } fn g(a: A, b: B);",
    "f(_, a, _)(b)(_), 3",
    "once, right, uncurried = r#plain, crate = ::a::b",
];

fn leaves(tokens: TokenStream) -> Vec<TokenTree> {
    let open = |token: TokenTree| match &token {
        TokenTree::Group(group) => [vec![token.clone()], leaves(group.stream())].concat(),
        _ => vec![token],
    };
    tokens.into_iter().flat_map(open).collect()
}

/// Drops, repeats, swaps or replaces one token, or cuts off the rest, at any depth.
fn mangle(tokens: TokenStream, (kind, at, deeper): (u8, &[Index], usize), spare: &TokenTree) -> TokenStream {
    let mut tokens: Vec<TokenTree> = tokens.into_iter().collect();
    if tokens.is_empty() {
        return spare.clone().into();
    }
    let (index, last) = (at[deeper].index(tokens.len()), tokens.len() - 1);
    match (&tokens[index], kind) {
        (TokenTree::Group(group), _) if deeper > 0 => {
            tokens[index] = Group::new(group.delimiter(), mangle(group.stream(), (kind, at, deeper - 1), spare)).into();
        }
        (_, 0) => drop(tokens.remove(index)),
        (token, 1) => tokens.insert(index, token.clone()),
        (_, 2) => tokens.swap(index, last.min(index + 1)),
        (_, 3) => tokens[index] = spare.clone(),
        (_, 4) => tokens.insert(index, spare.clone()),
        _ => tokens.truncate(index),
    }
    tokens.into_iter().collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn mangled_input_never_panics(
        sample in select(SAMPLES),
        edits in vec((0..6u8, any::<[Index; 4]>(), 0..4usize, any::<Index>()), 0..4),
    ) {
        let spares = leaves(SAMPLES.join(" ").parse().unwrap());
        let mut input: TokenStream = sample.parse().unwrap();
        for (kind, at, depth, spare) in &edits {
            input = mangle(input, (*kind, at, *depth), spare.get(&spares));
        }
        for with in ALL {
            prop_assert!(!with(&Runtime::default(), input.clone()).is_empty(), "nothing came of `{input}`");
        }
    }
}

fn assert_error_beside(expansion: &TokenStream, kept: &[&str]) {
    let text = expansion.to_string();
    assert_eq!(text.matches("compile_error").count(), 1, "{text}");
    assert!(kept.iter().all(|part| text.contains(part)), "{text}");
}

#[test]
fn a_faulty_stage_keeps_the_head_and_the_other_stages() {
    assert_error_beside(&expand(PIPE, "head |> first(a) |> .trim(). |> last"), &["head", "first", "trim", "last"]);
}

#[test]
fn a_half_typed_argument_keeps_the_call_around_it() {
    assert_error_beside(&expand(PIPE, "head |> filter(_.name.) |> last"), &["head", "filter", "name", "last"]);
    assert_error_beside(&expand(CURRY, "add(person.age, person.)"), &["add", "person . age"]);
}

#[test]
fn a_refused_item_is_still_emitted() {
    assert_error_beside(&expand(ATTRIBUTE, "const fn f(a: A, b: B) { body }"), &["fn f", "body"]);
    assert_error_beside(&expand(ATTRIBUTE, "fn f(a: A, b: ) { body }"), &["fn f", "body"]);
    assert_error_beside(&expand(ATTRIBUTE, "struct Point;"), &["struct Point"]);
}
