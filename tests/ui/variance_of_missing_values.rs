use collection_core::{agg, prelude::*};

fn main() {
    let _ = pipe!(&[("a", Some(1.5))] |> aggregate((agg::count(), agg::variance(_.1))));
}
