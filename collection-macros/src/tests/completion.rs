//! An editor completes by expanding twice, with and without a name at the cursor, and comparing the two.

use proc_macro2::{TokenStream, TokenTree};

use super::{ATTRIBUTE, Macro, PIPE, expand};

const CURSOR: &str = "@";

/// The tokens, with the name at the cursor marked, and what stands in for it likewise.
fn shape(tokens: TokenStream) -> String {
    let token = |token| match token {
        TokenTree::Group(group) => format!("{:?}<{}>", group.delimiter(), shape(group.stream())),
        TokenTree::Ident(name) if name == "typed" || name == "into" => CURSOR.to_owned(),
        other => other.to_string(),
    };
    tokens.into_iter().map(token).collect::<Vec<_>>().join(" ")
}

#[test]
fn up_to_the_cursor_a_dangling_dot_expands_as_if_a_name_followed() {
    let cases: [(Macro, &str); 9] = [
        (PIPE, "v |> filter(_.@)"),
        (PIPE, "v |> filter(_.@ > 3) |> count"),
        (PIPE, "v |> filter(|p| p.@) |> count"),
        (PIPE, "v, map(_.name.@), count"),
        (PIPE, "v |> sort_by((_.age, _.@)) |> take(3)"),
        (PIPE, "v |> group_by(_.age) |> map_values(map(_.@) |> count) |> to_vec"),
        (PIPE, "v |> aggregate(agg::sum(_.@))"),
        (PIPE, "v |> to_vec |> .@"),
        (ATTRIBUTE, "fn f(n: u32, p: &Person) -> bool { p.@ }"),
    ];
    for (with, input) in cases {
        let [dangling, named] = ["", "typed"].map(|name| expand(with, &input.replace('@', name)));
        let before_cursor = |expansion| shape(expansion).split_once(CURSOR).map(|(before, _)| before.to_owned());
        assert_eq!(before_cursor(dangling), Some(before_cursor(named).unwrap()), "{input}");
    }
}
