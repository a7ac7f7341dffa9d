use collection_core::prelude::*;

fn main() {
    let _ = pipe!([(1, 2)] |> map({ n: _.0, n: _.1 }) |> count);
}
