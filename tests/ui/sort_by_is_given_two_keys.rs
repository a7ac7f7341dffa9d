use collection_core::prelude::*;

fn main() {
    let _ = pipe!([("a", 1)] |> sort_by(_.0, _.1) |> to_vec);
}
