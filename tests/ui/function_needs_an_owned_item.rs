use collection_core::prelude::*;

fn shout(text: String) -> String {
    text + "!"
}

fn main() {
    let names = vec![String::new()];
    let _ = pipe!(&names |> map(shout) |> count);
}
