//! Query 1: totals of the shipped items, by their flags. Only four states leave each worker, whatever the scale.

use collection_core::agg::{self, Aggregate};
use collection_core::dataflow::timely::{ExchangeData, dataflow::operators::ToStream, worker::Worker};
use collection_core::{dataflow, prelude::*};

use super::money;
use super::tables::{LineItem, Part, discounted};
use crate::cluster::gather;
use crate::support::{Arguments, Outcome};

/// 1998-09-02, in days since 1970.
const LAST_DAY: i32 = 10_471;

/// The return flag and the line status.
type Flags = (u8, u8);

pub fn on_worker(worker: &mut Worker, arguments: &Arguments) -> Outcome<Vec<String>> {
    let part = Part::of(worker, arguments)?;
    let summaries = worker.dataflow(|scope| {
        pipe!(
            part.line_items().to_stream(scope)
            |> dataflow::through(shipped)
            |> dataflow::aggregate_by(flags, summary())
            |> gather
        )
    });
    Ok(report(summaries.wait(worker)))
}

pub fn sequential(arguments: &Arguments) -> Outcome<Vec<String>> {
    Ok(report(aggregate_by(flags, summary(), shipped(Part::whole(arguments)?.line_items()))))
}

fn shipped<I: IntoIterator<Item = LineItem>>(items: I) -> impl Iterator<Item = LineItem> {
    pipe!(items |> filter(_.l_shipdate.to_unix_epoch() <= LAST_DAY))
}

fn flags(item: &LineItem) -> Flags {
    (item.l_returnflag.as_bytes()[0], item.l_linestatus.as_bytes()[0])
}

fn summary() -> impl Aggregate<LineItem, State: ExchangeData, Output = String> {
    let totals = (
        agg::sum(|item: &LineItem| item.l_quantity),
        agg::sum(|item: &LineItem| i128::from(item.l_extendedprice.0)),
        agg::sum(|item: &LineItem| i128::from(discounted(item))),
        agg::sum(|item: &LineItem| i128::from(discounted(item) * (100 + item.l_tax.0))),
        agg::sum(|item: &LineItem| item.l_discount.0),
        agg::count(),
    );
    agg::map(columns, totals)
}

fn columns((quantity, price, discounted, charge, discount, count): (i64, i128, i128, i128, i64, usize)) -> String {
    let sums = [quantity.to_string(), money(price, 2), money(discounted, 4), money(charge, 6)];
    let means = [100 * i128::from(quantity), price, discount.into()].map(|sum| money(10 * sum / count as i128, 3));
    format!("{}\t{}\t{count}", sums.join("\t"), means.join("\t"))
}

fn report(summaries: impl IntoIterator<Item = (Flags, String)>) -> Vec<String> {
    let line = |((flag, status), columns): (Flags, String)| format!("{}\t{}\t{columns}", flag as char, status as char);
    pipe!(summaries |> sort |> map(line) |> to_vec)
}
