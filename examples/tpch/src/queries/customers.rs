//! Customers: queries 10, 13 and 22.

use collection_core::{agg, prelude::*};

use super::lookups::mentions;
use crate::data::{Customer, Database, Decimal, ReturnFlag, date};
use crate::row::{Row, row};

/// Returned item reporting: the twenty customers who sent back most of a quarter's orders.
pub fn q10(db: &Database) -> Vec<Row> {
    let quarter = date(1993, 10, 1)..date(1994, 1, 1);
    let losses = pipe!(
        &db.items
        |> inner_join(&db.orders |> filter(quarter.contains(_.date)), _.order, _.key)
        |> filter(_.0.flag == ReturnFlag::Returned)
        |> aggregate_by(_.1.customer, agg::sum(_.0.revenue()))
        |> map({ customer: _.0, amount: _.1 })
        |> largest_by(20, _.amount)
    );
    pipe!(
        &db.customers
        |> inner_join(losses, _.key, _.customer)
        |> map({ customer: _.0, loss: _.1.amount })
        |> sort_by_desc(_.loss)
        |> inner_join(&db.nations, _.customer.nation, _.key)
        |> map(|(returns, nation)| {
            let Customer { key, name, balance, address, phone, comment, .. } = returns.customer;
            row![key, name, returns.loss, balance, nation.name, address, phone, comment]
        })
        |> to_vec
    )
}

/// Customer distribution: how many customers have placed no order, one, two and so on.
pub fn q13(db: &Database) -> Vec<Row> {
    let counts = pipe!(&db.orders |> reject(mentions(_.comment, "special", "requests")) |> count_by(_.customer));
    pipe!(
        &db.customers
        |> count_by(counts.get(_.key).copied().unwrap_or(0))
        |> sort_by_desc((_.1, _.0))
        |> map(|(orders, customers)| row![orders, customers])
        |> to_vec
    )
}

/// Global sales opportunity: customers with no order and more than the mean balance, by country code.
pub fn q22(db: &Database) -> Vec<Row> {
    fn country(customer: &Customer) -> &str {
        &customer.phone[..2]
    }
    let codes = ["13", "31", "23", "29", "30", "18", "17"];
    let customers = pipe!(&db.customers |> filter(codes.contains(&country(_))) |> to_vec);
    let usual = pipe!(&customers |> filter(_.balance > Decimal(0)) |> map(_.balance.to_f64()) |> mean);
    pipe!(
        customers
        |> filter(Some(_.balance.to_f64()) > usual)
        |> anti_join(&db.orders, _.key, _.customer)
        |> aggregate_by(country, { customers: agg::count(), balance: agg::sum(_.balance) })
        |> sort
        |> map(|(country, totals)| row![country, totals.customers, totals.balance])
        |> to_vec
    )
}
