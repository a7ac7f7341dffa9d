use collection_core::{agg, prelude::*};

fn main() {
    let _ = pipe!([("a", Some(1))] |> aggregate_by(_.0, agg::mean(_.1)));
}
