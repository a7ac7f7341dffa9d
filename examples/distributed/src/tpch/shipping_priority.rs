//! Query 3: the ten orders of one market segment with the most revenue still to be shipped.
//!
//! Each table is filtered and narrowed to the columns that are needed before it is sent to be joined.

use std::cmp::Reverse;

use collection_core::dataflow::timely::{dataflow::operators::ToStream, worker::Worker};
use collection_core::{agg, dataflow, prelude::*};
use serde::{Deserialize, Serialize};
use tpchgen::dates::{MIN_GENERATE_DATE, TPCHDate};

use super::money;
use super::tables::{Customer, LineItem, Order, Part, discounted};
use crate::cluster::gather;
use crate::support::{Arguments, Outcome};

const SEGMENT: &str = "BUILDING";
/// 1995-03-15, in days since 1970.
const DAY: i32 = 9204;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
struct Heading {
    key: i64,
    day: i32,
    priority: i32,
}

#[derive(Clone, Serialize, Deserialize)]
struct Placed {
    order: Heading,
    customer: i64,
}

#[derive(Clone, Serialize, Deserialize)]
struct Unshipped {
    order: i64,
    revenue: i64,
}

type Revenue = (Heading, i64);

pub fn on_worker(worker: &mut Worker, arguments: &Arguments) -> Outcome<Vec<String>> {
    let part = Part::of(worker, arguments)?;
    let finalists = worker.dataflow(|scope| {
        let customers = pipe!(part.customers().to_stream(scope) |> dataflow::through(in_segment));
        let orders = pipe!(
            part.orders().to_stream(scope)
            |> dataflow::through(placed)
            |> dataflow::inner_join(customers, _.customer, id)
            |> dataflow::through(map(_.0.order))
        );
        pipe!(
            part.line_items().to_stream(scope)
            |> dataflow::through(unshipped)
            |> dataflow::inner_join(orders, _.order, _.key)
            |> dataflow::aggregate_by(_.1, agg::sum(_.0.revenue))
            |> dataflow::through(top_ten)
            |> gather
        )
    });
    Ok(pipe!(finalists.wait(worker) |> top_ten |> map(line) |> to_vec))
}

pub fn sequential(arguments: &Arguments) -> Outcome<Vec<String>> {
    let whole = Part::whole(arguments)?;
    let orders =
        pipe!(whole.orders() |> placed |> inner_join(in_segment(whole.customers()), _.customer, id) |> map(_.0.order));
    Ok(pipe!(
        whole.line_items()
        |> unshipped
        |> inner_join(orders, _.order, _.key)
        |> aggregate_by(_.1, agg::sum(_.0.revenue))
        |> top_ten
        |> map(line)
        |> to_vec
    ))
}

fn in_segment<I: IntoIterator<Item = Customer>>(customers: I) -> impl Iterator<Item = i64> {
    pipe!(customers |> filter(_.c_mktsegment == SEGMENT) |> map(_.c_custkey))
}

fn placed<I: IntoIterator<Item = Order>>(orders: I) -> impl Iterator<Item = Placed> {
    pipe!(
        orders
        |> filter(_.o_orderdate.to_unix_epoch() < DAY)
        |> map(Placed {
            order: Heading { key: _.o_orderkey, day: _.o_orderdate.to_unix_epoch(), priority: _.o_shippriority },
            customer: _.o_custkey,
        })
    )
}

fn unshipped<I: IntoIterator<Item = LineItem>>(items: I) -> impl Iterator<Item = Unshipped> {
    pipe!(
        items
        |> filter(_.l_shipdate.to_unix_epoch() > DAY)
        |> map(|item| Unshipped { order: item.l_orderkey, revenue: discounted(&item) })
    )
}

/// The order's key settles the ties that the benchmark leaves open.
fn top_ten<I: IntoIterator<Item = Revenue>>(revenues: I) -> impl Iterator<Item = Revenue> {
    pipe!(revenues |> sort_by((Reverse(_.1), _.0.day, _.0.key)) |> take(10))
}

fn line((Heading { key, day, priority }, revenue): Revenue) -> String {
    let date = TPCHDate::new(MIN_GENERATE_DATE + day - TPCHDate::UNIX_EPOCH_OFFSET);
    format!("{key}\t{}\t{date}\t{priority}", money(revenue.into(), 4))
}
