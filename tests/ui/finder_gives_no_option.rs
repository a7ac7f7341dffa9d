use collection_core::{agg, prelude::*};

fn main() {
    let _ = pipe!([1, 2] |> aggregate(agg::filter_map(_ > 1, agg::count())));
}
