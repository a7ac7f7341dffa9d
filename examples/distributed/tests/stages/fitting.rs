//! `pipe!` fits functions to these stages as to any others, although theirs have to be `'static`.

use collection_core::dataflow::timely::{self, dataflow::operators::Capture};
use collection_core::{agg, dataflow, prelude::*};
use timely::dataflow::operators::{ToStream, capture::Extract};

fn rows(rows: &[(&str, u32)]) -> Vec<(String, u32)> {
    pipe!(rows |> map((_.0.to_owned(), _.1)) |> to_vec)
}

#[test]
fn a_field_that_is_not_copy_serves_as_a_key() {
    let totals = timely::example(|scope| {
        let prices = rows(&[("tea", 3), ("jam", 5)]).to_stream(scope);
        pipe!(
            rows(&[("tea", 2), ("egg", 1), ("tea", 1)]).to_stream(scope)
            |> dataflow::inner_join(prices, _.0, _.0)
            |> dataflow::aggregate_by(_.0.0, agg::sum(_.0.1 * _.1.1))
            |> .capture()
        )
    });
    assert_eq!(totals.extract(), [(0, rows(&[("tea", 9)]))]);
}

#[test]
fn move_lets_a_function_use_a_local() {
    let totals = timely::example(|scope| {
        let (least, classes, factor) = (2, 2, 10);
        pipe!(
            (1..=5_u32).to_stream(scope)
            |> dataflow::through(filter(move _ >= least))
            |> dataflow::aggregate_by(move _ % classes, agg::sum(move _ * factor))
            |> .capture()
        )
    });
    assert_eq!(totals.extract(), [(0, vec![(0, 60), (1, 80)])]);
}
