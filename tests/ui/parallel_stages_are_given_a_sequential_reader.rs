use collection_core::{agg, io, par, prelude::*};

fn main() {
    let _ = pipe!("a.csv" |> io::read_csv::<(String, u64)> |> par::try_through(par::aggregate_by(_.0, agg::sum(_.1))));
}
