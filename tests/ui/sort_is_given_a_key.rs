use collection_core::prelude::*;

fn main() {
    let _ = pipe!([("a", 1)] |> sort(_.1));
}
