//! Trade within and between nations: queries 5, 7, 8 and 9.

use std::cmp::Reverse;

use collection_core::{agg, prelude::*};

use super::lookups::{nations_in, suppliers_of};
use crate::data::{Database, Revenue};
use crate::row::{Row, rounded, row};

/// Local supplier volume: a year's revenue in each Asian nation, where customer and supplier are both of it.
pub fn q5(db: &Database) -> Vec<Row> {
    let customers = pipe!(&db.customers |> inner_join(nations_in(db, "ASIA"), _.nation, _.key));
    let orders = pipe!(
        &db.orders
        |> filter(_.date.year() == 1994)
        |> inner_join(customers, _.customer, _.0.key)
        |> map(|(order, (_, nation))| (order.key, nation))
    );
    pipe!(
        &db.items
        |> inner_join(orders, _.order, _.0)
        |> map(|(item, (_, nation))| (item, nation))
        |> semi_join(&db.suppliers, (_.0.supplier, _.1.key), (_.key, _.nation))
        |> aggregate_by(_.1.name, agg::sum(_.0.revenue()))
        |> sort_by_desc(_.1)
        |> map(|(nation, revenue)| row![nation, revenue])
        |> to_vec
    )
}

/// Volume shipping: the revenue from France to Germany and back, by year.
pub fn q7(db: &Database) -> Vec<Row> {
    let nations = pipe!(&db.nations |> filter(_.name == "FRANCE" || _.name == "GERMANY") |> to_vec);
    let suppliers = pipe!(&db.suppliers |> inner_join(&nations, _.nation, _.key) |> map((_.0.key, _.1.name)));
    let customers = pipe!(&db.customers |> inner_join(&nations, _.nation, _.key) |> map((_.0.key, _.1.name)));
    let orders = pipe!(&db.orders |> inner_join(customers, _.customer, _.0) |> map((_.0.key, _.1.1)));
    pipe!(
        &db.items
        |> inner_join(orders, _.order, _.0)
        |> filter((1995..=1996).contains(&_.0.shipped.year()))
        |> inner_join(suppliers, _.0.supplier, _.0)
        |> map(|((item, (_, to)), (_, from))| (from, to, item))
        |> filter(_.0 != _.1)
        |> aggregate_by((_.0, _.1, _.2.shipped.year()), agg::sum(_.2.revenue()))
        |> sort
        |> map(|((from, to, year), revenue)| row![from, to, year, revenue])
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
        |> filter((1995..=1996).contains(&_.0.date.year()))
        |> semi_join(customers, _.0.customer, _.key)
        |> left_join(suppliers_of(db, "BRAZIL"), _.1.supplier, _.key)
        |> map(|((order, item), brazilian)| (order.date.year(), item.revenue(), brazilian.is_some()))
        |> aggregate_by(_.0, (agg::filter(_.2, agg::sum(_.1)), agg::sum(_.1)))
        |> sort
        |> map(|(year, (brazilian, all))| row![year, rounded(brazilian.to_f64() / all.to_f64())])
        |> to_vec
    )
}

/// Product type profit: on green parts, by the supplier's nation and the year of the order.
pub fn q9(db: &Database) -> Vec<Row> {
    let suppliers = pipe!(&db.suppliers |> inner_join(&db.nations, _.nation, _.key));
    let offers = pipe!(
        &db.offers
        |> semi_join(&db.parts |> filter(_.name.contains("green")), _.part, _.key)
        |> inner_join(suppliers, _.supplier, _.0.key)
        |> map(|(offer, (_, nation))| (offer, &nation.name))
    );
    let profits = pipe!(
        &db.items
        |> inner_join(offers, (_.part, _.supplier), (_.0.part, _.0.supplier))
        |> map(|(item, (offer, nation))| {
            (item.order, nation, item.revenue() - Revenue::from(offer.cost * item.quantity()))
        })
    );
    pipe!(
        &db.orders
        |> inner_join(profits, _.key, _.0)
        |> map(|(order, (_, nation, profit))| (nation, order.date.year(), profit))
        |> aggregate_by((_.0, _.1), agg::sum(_.2))
        |> sort_by(|&((nation, year), _)| (nation, Reverse(year)))
        |> map(|((nation, year), profit)| row![nation, year, profit])
        |> to_vec
    )
}
