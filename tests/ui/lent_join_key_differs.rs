use collection_core::prelude::*;

struct Sale {
    shop: String,
    cents: u64,
}

fn main() {
    let sales = [Sale { shop: String::new(), cents: 5 }];
    let _ = pipe!(sales |> semi_join([1u32], _.shop, id) |> map(_.cents) |> take(3) |> sum);
}
