//! What the macros write, kept in `tests/expansions`. `UPDATE_EXPECT=1 cargo test` records a change.

use quote::quote;

use super::{ATTRIBUTE, CURRY, Macro, PIPE, expand};

fn check(name: &str, with: Macro, inputs: &[&str]) {
    let render = |input: &&str| {
        let expansion = expand(with, input);
        let file = syn::parse2(expansion.clone()).or_else(|_| syn::parse2(quote!(fn expansion() { #expansion })));
        let code = prettyplease::unparse(&file.unwrap()).replace("::collection_core::__private::", "");
        format!("// {input}\n{code}")
    };
    let text = inputs.iter().map(render).collect::<Vec<_>>().join("\n");
    for word in ["Box", "dyn ", "alloc", "unsafe"] {
        assert!(!text.contains(word), "{name} has `{word}`");
    }
    expect_test::expect_file![format!("{}/../tests/expansions/{name}.txt", env!("CARGO_MANIFEST_DIR"))]
        .assert_eq(&text);
}

#[test]
fn the_attribute() {
    let inputs = [
        "fn add(a: i32, b: i32) -> i32 { a + b }",
        "fn label(read: String, given: String, value: impl Display) -> String { given + &format!(\"{read}{value}\") }",
        "fn cut(from: usize, to: usize, text: &str) -> &str { &text[from..to] }",
        "fn push(&mut self, _: Guard, (a, b): (u8, u8)) { self.0.push(a + b) }",
        "async fn fetch(host: String, path: &str) -> Page { get(&host, path).await }",
    ];
    check("attribute", ATTRIBUTE, &inputs);
}

#[test]
fn calls() {
    check("curry", CURRY, &["f", "f(a, b)(c)", "f(_, b, _)"]);
}

#[test]
fn stages() {
    let inputs = ["v |> f |> g(a) |> h(a, &_, b)?", "v |> .trim() |> |text| text.len() |> _ * _", "_: u8 |> f(_, _)"];
    check("stages", PIPE, &inputs);
}

#[test]
fn fields() {
    check("fields", PIPE, &["v |> map(_.home.city)", "v |> sort_by(_.name)", "v |> group_by(_.city)"]);
}

#[test]
fn records_and_passed_fields() {
    let inputs = ["v |> aggregate({ rows: agg::count(), total: agg::sum(id) })", "v |> filter(known(_.name))"];
    check("records", PIPE, &inputs);
}

#[test]
fn rewrites() {
    check("rewrites", PIPE, &["v |> sort |> take(3)", "v |> chunk(2) |> map(sum) |> max"]);
}

#[test]
fn fitted_functions() {
    let inputs = [
        "v |> map(str::trim)",
        "v |> filter(even)",
        "v |> fold(0, weighted(10))",
        "v |> filter(_ > limit)",
        "v |> filter(not(even))",
    ];
    check("fitting", PIPE, &inputs);
}
