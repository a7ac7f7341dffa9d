use collection_core::prelude::*;

#[derive(Hash, PartialEq, Eq)]
struct Token(String);

fn main() {
    let _ = pipe!([(Token(String::new()), 1)] |> group_by(_.0));
}
