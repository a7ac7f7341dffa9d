//! An editor completes by expanding twice, with and without a name at the cursor, and comparing the two.

use proc_macro2::{TokenStream, TokenTree};

use super::{PIPE, expand};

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
    let inputs = [
        "v |> filter(_.@)",
        "v |> filter(_.@ > 3) |> count",
        "v |> filter(|p| p.@) |> count",
        "v, map(_.name.@), count",
        "v |> sort_by((_.age, _.@)) |> take(3)",
        "v |> group_by(_.age) |> map_values(map(_.@) |> count) |> to_vec",
        "v |> aggregate(agg::sum(_.@))",
        "v |> to_vec |> .@",
        "v |> map(_.1.@)",
        "v |> map({ _.age, _.@ })",
        "v |> map({ who: _.name, years: _.@ })",
    ];
    for input in inputs {
        let [dangling, named] = ["", "typed"].map(|name| expand(PIPE, &input.replace('@', name)));
        let before_cursor = |expansion| shape(expansion).split_once(CURSOR).map(|(before, _)| before.to_owned());
        assert_eq!(before_cursor(dangling), Some(before_cursor(named).unwrap()), "{input}");
    }
}
