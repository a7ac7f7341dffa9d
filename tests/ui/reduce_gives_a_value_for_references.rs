use collection_core::{op, prelude::*};

fn main() {
    let numbers = vec![3i32, 1];
    let _ = pipe!(&numbers |> reduce(op::add));
}
