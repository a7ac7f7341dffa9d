//! Prices and discounts: queries 1, 6, 14 and 19.

use collection_core::{agg, prelude::*};

use crate::data::{Database, Decimal, Instruction, LineStatus, Money, Part, ReturnFlag, Revenue, ShipMode, date};
use crate::row::{Row, quantity, rounded, row};

/// Pricing summary: totals and means of what has been shipped, by return flag and status.
pub fn q1(db: &Database) -> Vec<Row> {
    pipe!(
        &db.items
        |> filter(_.shipped <= date(1998, 9, 2))
        |> aggregate_by(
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

pub struct Totals {
    pub units: u32,
    pub price: Money,
    pub revenue: Revenue,
    pub charge: Decimal<6>,
    pub discount: u32,
    pub count: usize,
}

pub fn summary_row((flag, status): (ReturnFlag, LineStatus), totals: &Totals) -> Row {
    let &Totals { units, price, revenue, charge, discount, count } = totals;
    let mean = |total: f64| rounded(total / count as f64);
    let (mean_units, mean_price, mean_discount) =
        (mean(units.into()), mean(price.to_f64()), mean(f64::from(discount) / 100.0));
    row![flag, status, quantity(units), price, revenue, charge, mean_units, mean_price, mean_discount, count]
}

/// Forecasting revenue change: what a year's small discounts on small quantities cost.
pub fn q6(db: &Database) -> Vec<Row> {
    let forgone = pipe!(
        &db.items
        |> filter(_.shipped.year() == 1994 && (5..=7).contains(_.discount) && _.quantity() < 24)
        |> map(_.price().percent(_.discount))
        |> sum
    );
    vec![row![forgone]]
}

/// Promotion effect: the percentage of a month's revenue that came from promoted parts.
pub fn q14(db: &Database) -> Vec<Row> {
    let september = date(1995, 9, 1)..date(1995, 10, 1);
    let revenue = pipe!(
        &db.items
        |> filter(september.contains(_.shipped))
        |> left_join(&db.parts |> filter(_.kind.starts_with("PROMO")), _.part, _.key)
        |> aggregate({ promoted: agg::filter(_.1.is_some(), agg::sum(_.0.revenue())), all: agg::sum(_.0.revenue()) })
    );
    vec![row![rounded(100.0 * revenue.promoted.to_f64() / revenue.all.to_f64())]]
}

/// Discounted revenue: from three classes of parts, flown and delivered in person.
pub fn q19(db: &Database) -> Vec<Row> {
    let quantities_of = |part: &Part| match (part.brand.as_str(), part.size, part.container.as_str()) {
        ("Brand#12", 1..=5, "SM CASE" | "SM BOX" | "SM PACK" | "SM PKG") => Some(1..=11),
        ("Brand#23", 1..=10, "MED BAG" | "MED BOX" | "MED PKG" | "MED PACK") => Some(10..=20),
        ("Brand#34", 1..=15, "LG CASE" | "LG BOX" | "LG PACK" | "LG PKG") => Some(20..=30),
        _ => None,
    };
    let parts = pipe!(&db.parts |> filter_map(|part| Some({ part.key, quantities: quantities_of(part)? })));
    // The SQL also allows the mode 'AIR REG', which no row has.
    let revenue = pipe!(
        &db.items
        |> filter(_.mode == ShipMode::Air && _.instruction == Instruction::InPerson)
        |> inner_join(parts, _.part, _.key)
        |> filter(|(item, part)| part.quantities.contains(&item.quantity()))
        |> map(_.0.revenue())
        |> sum
    );
    vec![row![revenue]]
}
