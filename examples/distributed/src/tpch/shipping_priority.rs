//! Query 3: the ten orders of one market segment with the most revenue still to be shipped.
//!
//! Each table is filtered and narrowed to the columns that are needed before it is sent to be joined.

use std::cmp::Reverse;

use collection_core::dataflow::timely::{dataflow::operators::ToStream, worker::Worker};
use collection_core::{agg, dataflow, prelude::*};
use tpchgen::dates::{MIN_GENERATE_DATE, TPCHDate};

use super::money;
use super::tables::{Customer, LineItem, Order, Part, discounted};
use crate::cluster::gather;
use crate::support::{Arguments, Outcome};

const SEGMENT: &str = "BUILDING";
/// 1995-03-15, in days since 1970.
const DAY: i32 = 9204;

/// An order's key, day and priority.
type Heading = (i64, i32, i32);
/// An order, and the key of its customer.
type Placed = (Heading, i64);
/// The key of an item's order, and its revenue.
type Unshipped = (i64, i64);
type Revenue = (Heading, i64);

pub fn on_worker(worker: &mut Worker, arguments: &Arguments) -> Outcome<Vec<String>> {
    let part = Part::of(worker, arguments)?;
    let finalists = worker.dataflow(|scope| {
        let customers = pipe!(part.customers().to_stream(scope) |> dataflow::through(in_segment));
        let orders = pipe!(
            part.orders().to_stream(scope)
            |> dataflow::through(placed)
            |> dataflow::inner_join(customers, _.1, id)
            |> dataflow::through(map(_.0.0))
        );
        pipe!(
            part.line_items().to_stream(scope)
            |> dataflow::through(unshipped)
            |> dataflow::inner_join(orders, _.0, _.0)
            |> dataflow::aggregate_by(_.1, agg::sum(_.0.1))
            |> dataflow::through(top_ten)
            |> gather
        )
    });
    Ok(pipe!(finalists.wait(worker) |> top_ten |> map(line) |> to_vec))
}

pub fn sequential(arguments: &Arguments) -> Outcome<Vec<String>> {
    let whole = Part::whole(arguments)?;
    let orders = pipe!(whole.orders() |> placed |> inner_join(in_segment(whole.customers()), _.1, id) |> map(_.0.0));
    Ok(pipe!(
        whole.line_items()
        |> unshipped
        |> inner_join(orders, _.0, _.0)
        |> aggregate_by(_.1, agg::sum(_.0.1))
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
        |> map(((_.o_orderkey, _.o_orderdate.to_unix_epoch(), _.o_shippriority), _.o_custkey))
    )
}

fn unshipped<I: IntoIterator<Item = LineItem>>(items: I) -> impl Iterator<Item = Unshipped> {
    pipe!(items |> filter(_.l_shipdate.to_unix_epoch() > DAY) |> map(|item| (item.l_orderkey, discounted(&item))))
}

/// The order's key settles the ties that the benchmark leaves open.
fn top_ten<I: IntoIterator<Item = Revenue>>(revenues: I) -> impl Iterator<Item = Revenue> {
    pipe!(revenues |> sort_by((Reverse(_.1), _.0.1, _.0.0)) |> take(10))
}

fn line(((key, day, priority), revenue): Revenue) -> String {
    let date = TPCHDate::new(MIN_GENERATE_DATE + day - TPCHDate::UNIX_EPOCH_OFFSET);
    format!("{key}\t{}\t{date}\t{priority}", money(revenue.into(), 4))
}
