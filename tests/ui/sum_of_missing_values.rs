use collection_core::{agg, prelude::*};

fn main() {
    let _ = pipe!(&[("a", Some(1))] |> aggregate(agg::sum(_.1)));
}
