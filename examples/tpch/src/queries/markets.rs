//! Trade within and between nations: queries 5, 7, 8 and 9.

use std::cmp::Reverse;

use collection_core::{agg, prelude::*};

use super::lookups::{nations_in, suppliers_of};
use crate::data::{Database, Revenue};
use crate::row::{Row, rounded, row};

/// Local supplier volume: a year's revenue in each Asian nation, where customer and supplier are both of it.
pub fn q5(db: &Database) -> Vec<Row> {
    let customers =
        pipe!(&db.customers |> inner_join(nations_in(db, "ASIA"), _.nation, _.key) |> map({ _.0.key, nation: _.1 }));
    let orders = pipe!(
        &db.orders
        |> filter(_.date.year() == 1994)
        |> inner_join(customers, _.customer, _.key)
        |> map({ _.0.key, _.1.nation })
    );
    pipe!(
        &db.items
        |> inner_join(orders, _.order, _.key)
        |> map({ item: _.0, _.1.nation })
        |> semi_join(&db.suppliers, (_.item.supplier, _.nation.key), (_.key, _.nation))
        |> aggregate_by(_.nation.name, agg::sum(_.item.revenue()))
        |> sort_by_desc(_.1)
        |> map(|(nation, revenue)| row![nation, revenue])
        |> to_vec
    )
}

/// Volume shipping: the revenue from France to Germany and back, by year.
pub fn q7(db: &Database) -> Vec<Row> {
    let nations = pipe!(&db.nations |> filter(_.name == "FRANCE" || _.name == "GERMANY") |> to_vec);
    let suppliers = pipe!(&db.suppliers |> inner_join(&nations, _.nation, _.key) |> map({ _.0.key, nation: _.1.name }));
    let customers = pipe!(&db.customers |> inner_join(&nations, _.nation, _.key) |> map({ _.0.key, nation: _.1.name }));
    let orders = pipe!(&db.orders |> inner_join(customers, _.customer, _.key) |> map({ _.0.key, _.1.nation }));
    pipe!(
        &db.items
        |> inner_join(orders, _.order, _.key)
        |> map({ item: _.0, to: _.1.nation })
        |> filter((1995..=1996).contains(&_.item.shipped.year()))
        |> inner_join(suppliers, _.item.supplier, _.key)
        |> map({ _.0.item, from: _.1.nation, _.0.to })
        |> filter(_.from != _.to)
        |> aggregate_by({ _.from, _.to, year: _.item.shipped.year() }, agg::sum(_.item.revenue()))
        |> sort
        |> map(|(trade, revenue)| row![trade.from, trade.to, trade.year, revenue])
        |> to_vec
    )
}

/// National market share: Brazil's part of what America spent on one kind of part, by year.
pub fn q8(db: &Database) -> Vec<Row> {
    let parts = pipe!(&db.parts |> filter(_.kind == "ECONOMY ANODIZED STEEL"));
    let customers = pipe!(&db.customers |> semi_join(nations_in(db, "AMERICA"), _.nation, _.key));
    pipe!(
        &db.orders
        |> inner_join(&db.items |> semi_join(parts, _.part, _.key), _.key, _.order)
        |> map({ order: _.0, item: _.1 })
        |> filter((1995..=1996).contains(&_.order.date.year()))
        |> semi_join(customers, _.order.customer, _.key)
        |> left_join(suppliers_of(db, "BRAZIL"), _.item.supplier, _.key)
        |> map({ year: _.0.order.date.year(), revenue: _.0.item.revenue(), is_brazilian: _.1.is_some() })
        |> aggregate_by(
            _.year,
            { brazilian: agg::filter(_.is_brazilian, agg::sum(_.revenue)), all: agg::sum(_.revenue) },
        )
        |> sort
        |> map(|(year, spent)| row![year, rounded(spent.brazilian.to_f64() / spent.all.to_f64())])
        |> to_vec
    )
}

/// Product type profit: on green parts, by the supplier's nation and the year of the order.
pub fn q9(db: &Database) -> Vec<Row> {
    let suppliers =
        pipe!(&db.suppliers |> inner_join(&db.nations, _.nation, _.key) |> map({ _.0.key, nation: _.1.name }));
    let offers = pipe!(
        &db.offers
        |> semi_join(&db.parts |> filter(_.name.contains("green")), _.part, _.key)
        |> inner_join(suppliers, _.supplier, _.key)
        |> map({ _.0.part, _.0.supplier, _.0.cost, _.1.nation })
    );
    let profits = pipe!(
        &db.items
        |> inner_join(offers, (_.part, _.supplier), (_.part, _.supplier))
        |> map({ _.0.order, _.1.nation, amount: _.0.revenue() - Revenue::from(_.1.cost * _.0.quantity()) })
    );
    pipe!(
        &db.orders
        |> inner_join(profits, _.key, _.order)
        |> aggregate_by({ _.1.nation, year: _.0.date.year() }, agg::sum(_.1.amount))
        |> sort_by((_.0.nation, Reverse(_.0.year)))
        |> map(|(group, profit)| row![group.nation, group.year, profit])
        |> to_vec
    )
}
