//! Suppliers: queries 15, 20 and 21.

use std::cmp::Reverse;

use collection_core::{agg, prelude::*};

use super::lookups::suppliers_of;
use crate::data::{Database, OrderStatus, date};
use crate::row::{Row, row};

/// Top supplier: those with the most revenue in a quarter.
pub fn q15(db: &Database) -> Vec<Row> {
    let quarter = date(1996, 1, 1)..date(1996, 4, 1);
    let revenues =
        pipe!(&db.items |> filter(quarter.contains(_.shipped)) |> aggregate_by(_.supplier, agg::sum(_.revenue())));
    let most = pipe!(&revenues |> values |> copied |> max);
    pipe!(
        &db.suppliers
        |> inner_join(
            revenues |> filter_values(Some(_) == most) |> map({ supplier: _.0, revenue: _.1 }),
            _.key,
            _.supplier,
        )
        |> sort_by(_.0.key)
        |> map(|(supplier, top)| row![supplier.key, supplier.name, supplier.address, supplier.phone, top.revenue])
        |> to_vec
    )
}

/// Potential part promotion: Canadian suppliers whose stock of a forest part is over half a year's shipments.
pub fn q20(db: &Database) -> Vec<Row> {
    let shipped = pipe!(
        &db.items
        |> semi_join(&db.parts |> filter(_.name.starts_with("forest")), _.part, _.key)
        |> filter(_.shipped.year() == 1994)
        |> aggregate_by((_.part, _.supplier), agg::sum(_.quantity()))
        |> map({ offer: _.0, units: _.1 })
    );
    let surpluses = pipe!(
        &db.offers
        |> inner_join(shipped, (_.part, _.supplier), _.offer)
        |> filter(|(offer, shipped)| 2 * offer.available > shipped.units)
    );
    pipe!(
        suppliers_of(db, "CANADA")
        |> semi_join(surpluses, _.key, _.0.supplier)
        |> sort_by(_.name)
        |> map(|supplier| row![supplier.name, supplier.address])
        |> to_vec
    )
}

/// Suppliers who kept orders waiting: Saudi suppliers, by how often they alone were late in an order that they shared.
pub fn q21(db: &Database) -> Vec<Row> {
    let late = pipe!(
        &db.items
        |> inner_join(suppliers_of(db, "SAUDI ARABIA"), _.supplier, _.key)
        |> map({ item: _.0, supplier: _.1 })
        |> filter(_.item.is_late())
    );
    let suspects = pipe!(
        &db.orders
        |> inner_join(late, _.key, _.item.order)
        |> filter(_.0.status == OrderStatus::Fulfilled)
        |> map({ order: _.0.key, _.1.supplier })
        |> to_vec
    );
    pipe!(
        &suspects
        |> group_join(&db.items |> semi_join(&suspects, _.order, _.order), _.order, _.order)
        |> filter(|(suspect, items)| {
            let mut of_others = pipe!(items |> filter(_.supplier != suspect.supplier.key)).peekable();
            of_others.peek().is_some() && pipe!(of_others |> none(_.is_late()))
        })
        |> count_by(_.0.supplier.name)
        |> sort_by((Reverse(_.1), _.0))
        |> take(100)
        |> map(|(supplier, waits)| row![supplier, waits])
        |> to_vec
    )
}
