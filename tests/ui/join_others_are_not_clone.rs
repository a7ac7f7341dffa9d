use collection_core::prelude::*;

struct Shop {
    id: u32,
}

fn main() {
    let shops = vec![Shop { id: 1 }];
    let _ = pipe!([(1u32, 5u64)] |> inner_join(shops, _.0, _.id) |> map(_.0.1) |> sum);
}
