use collection_core::prelude::*;

fn main() {
    let _ = pipe!(
        [1u8, 2]
        |> map(str::len)
        |> to_vec
    );
}
