use collection_core::prelude::*;

fn main() {
    let _ = pipe!([("a", 1)] |> map({ name: _.0, _.1 }) |> count);
}
