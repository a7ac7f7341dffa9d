//! Queries 1 and 3 on all cores. They differ from the sequential ones by `par::` before the stages that read a table.

use std::cmp::Reverse;

use collection_core::{agg, par, prelude::*};

use super::{
    Query,
    pricing::{Totals, summary_row},
};
use crate::data::{Database, Segment, date};
use crate::row::{Row, row};

pub const QUERIES: [(usize, Query); 2] = [(1, q1), (3, q3)];

fn q1(db: &Database) -> Vec<Row> {
    pipe!(
        &db.items
        |> par::filter(_.shipped <= date(1998, 9, 2))
        |> par::aggregate_by(
            (_.flag, _.status),
            Totals {
                units: agg::sum(_.quantity()),
                price: agg::sum(_.price()),
                revenue: agg::sum(_.revenue()),
                charge: agg::sum(_.revenue().percent(100 + _.tax)),
                discount: agg::sum(u32::from(_.discount)),
                count: agg::count(),
            },
        )
        |> sort_by(_.0)
        |> map(|(group, totals)| summary_row(group, &totals))
        |> to_vec
    )
}

fn q3(db: &Database) -> Vec<Row> {
    let day = date(1995, 3, 15);
    let builders = pipe!(&db.customers |> par::filter(_.segment == Segment::Building) |> par::map(_.key));
    let orders = pipe!(
        &db.orders
        |> par::filter(_.date < day)
        |> par::semi_join(builders, _.customer, id)
        |> par::map({ _.key, _.date, _.ship_priority })
    );
    pipe!(
        &db.items
        |> par::filter(_.shipped > day)
        |> par::inner_join(orders, _.order, _.key)
        |> par::aggregate_by(_.1, agg::sum(_.0.revenue()))
        |> sort_by((Reverse(_.1), _.0.date))
        |> take(10)
        |> map(|(order, revenue)| row![order.key, revenue, order.date, order.ship_priority])
        |> to_vec
    )
}
