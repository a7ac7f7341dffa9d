use collection_core::prelude::*;

struct Sale {
    price: f64,
}

fn main() {
    let sales = [Sale { price: 0.5 }];
    let _ = pipe!(&sales |> group_by(_.price) |> map_values(count) |> to_vec);
}
