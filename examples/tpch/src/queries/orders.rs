//! Orders and their delivery: queries 3, 4, 12 and 18.

use std::cmp::Reverse;

use collection_core::{agg, prelude::*};

use crate::data::{Database, Priority, Segment, ShipMode, date};
use crate::row::{Row, quantity, row};

/// Shipping priority: the ten unshipped orders of one market segment that are worth most.
pub fn q3(db: &Database) -> Vec<Row> {
    let day = date(1995, 3, 15);
    let builders = pipe!(&db.customers |> filter(_.segment == Segment::Building) |> map(_.key));
    let orders = pipe!(
        &db.orders
        |> filter(_.date < day)
        |> semi_join(builders, _.customer, id)
        |> map({ _.key, _.date, _.ship_priority })
    );
    pipe!(
        &db.items
        |> filter(_.shipped > day)
        |> inner_join(orders, _.order, _.key)
        |> aggregate_by(_.1, agg::sum(_.0.revenue()))
        |> sort_by((Reverse(_.1), _.0.date))
        |> take(10)
        |> map(|(order, revenue)| row![order.key, revenue, order.date, order.ship_priority])
        |> to_vec
    )
}

/// Order priority checking: how many of a quarter's orders had a late item, by priority.
pub fn q4(db: &Database) -> Vec<Row> {
    let quarter = date(1993, 7, 1)..date(1993, 10, 1);
    let orders = pipe!(&db.orders |> filter(quarter.contains(_.date)) |> to_vec);
    // Only the items of these orders are kept, since a join hashes all of its others.
    let late = pipe!(&db.items |> semi_join(&orders, _.order, _.key) |> filter(_.is_late()));
    pipe!(
        &orders
        |> semi_join(late, _.key, _.order)
        |> count_by(_.priority)
        |> sort
        |> map(|(priority, orders)| row![priority, orders])
        |> to_vec
    )
}

/// Shipping modes and order priority: items that left in time and came late, by mode and by urgency.
pub fn q12(db: &Database) -> Vec<Row> {
    let delayed = pipe!(
        &db.items
        |> filter(_.received.year() == 1994 && matches!(_.mode, ShipMode::Mail | ShipMode::Ship))
        |> filter(_.shipped < _.due && _.is_late())
    );
    pipe!(
        &db.orders
        |> inner_join(delayed, _.key, _.order)
        |> aggregate_by(
            _.1.mode,
            {
                pressing: agg::filter(_.0.priority <= Priority::High, agg::count()),
                others: agg::filter(_.0.priority > Priority::High, agg::count()),
            },
        )
        |> sort
        |> map(|(mode, items)| row![mode, items.pressing, items.others])
        |> to_vec
    )
}

/// Large volume customer: the hundred dearest orders of more than 300 units.
pub fn q18(db: &Database) -> Vec<Row> {
    let large = pipe!(
        &db.items
        |> aggregate_by(_.order, agg::sum(_.quantity()))
        |> filter_values(_ > 300)
        |> map({ order: _.0, units: _.1 })
    );
    let orders = pipe!(&db.orders |> inner_join(large, _.key, _.order) |> map({ order: _.0, _.1.units }));
    pipe!(
        &db.customers
        |> inner_join(orders, _.key, _.order.customer)
        |> map({ customer: _.0, _.1.order, _.1.units })
        |> sort_by((Reverse(_.order.price), _.order.date))
        |> take(100)
        |> map(row![_.customer.name, _.customer.key, _.order.key, _.order.date, _.order.price, quantity(_.units)])
        |> to_vec
    )
}
