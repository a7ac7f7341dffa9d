//! Parts and their stock: queries 2, 11, 16 and 17.

use std::cmp::Reverse;

use collection_core::{agg, prelude::*};

use super::lookups::{mentions, nations_in, suppliers_of};
use crate::data::{Database, Supplier};
use crate::row::{Row, rounded, row};

/// Minimum cost supplier: who in Europe offers each brass part of one size for least.
pub fn q2(db: &Database) -> Vec<Row> {
    let suppliers = pipe!(
        &db.suppliers
        |> inner_join(nations_in(db, "EUROPE"), _.nation, _.key)
        |> map({ supplier: _.0, nation: _.1 })
    );
    let offers = pipe!(
        &db.offers
        |> inner_join(&db.parts |> filter(_.size == 15 && _.kind.ends_with("BRASS")), _.part, _.key)
        |> map({ offer: _.0, part: _.1 })
        |> inner_join(suppliers, _.offer.supplier, _.supplier.key)
        |> map({ _.0.offer.cost, _.0.part, _.1.supplier, _.1.nation })
        |> to_vec
    );
    let lowest = pipe!(&offers |> aggregate_by(_.part.key, agg::min(_.cost)));
    pipe!(
        offers
        |> filter(lowest[&_.part.key] == Some(_.cost))
        |> sort_by((Reverse(_.supplier.balance), _.nation.name, _.supplier.name, _.part.key))
        |> take(100)
        |> map(|offer| {
            let Supplier { balance, name, address, phone, comment, .. } = offer.supplier;
            row![balance, name, offer.nation.name, offer.part.key, offer.part.maker, address, phone, comment]
        })
        |> to_vec
    )
}

/// Important stock: the parts that make up a notable share of the value of Germany's stock.
pub fn q11(db: &Database) -> Vec<Row> {
    let stock = pipe!(
        &db.offers
        |> semi_join(suppliers_of(db, "GERMANY"), _.supplier, _.key)
        |> aggregate_by(_.part, agg::sum(_.cost * _.available))
    );
    let notable = pipe!(&stock |> map(_.1.to_f64()) |> sum) * 0.0001 / db.scale;
    pipe!(
        stock
        |> filter_values(_.to_f64() > notable)
        |> sort_by_desc(_.1)
        |> map(|(part, value)| row![part, value])
        |> to_vec
    )
}

/// Parts and suppliers: how many suppliers that nobody complains of offer each brand, kind and size.
pub fn q16(db: &Database) -> Vec<Row> {
    let parts = pipe!(
        &db.parts
        |> filter(matches!(_.size, 49 | 14 | 23 | 45 | 19 | 3 | 36 | 9))
        |> reject(_.brand == "Brand#45" || _.kind.starts_with("MEDIUM POLISHED"))
    );
    pipe!(
        &db.offers
        |> inner_join(parts, _.part, _.key)
        |> anti_join(&db.suppliers |> filter(mentions(_.comment, "Customer", "Complaints")), _.0.supplier, _.key)
        |> aggregate_by({ _.1.brand, _.1.kind, _.1.size }, agg::count_distinct(_.0.supplier))
        |> sort_by((Reverse(_.1), _.0))
        |> map(|(part, suppliers)| row![part.brand, part.kind, part.size, suppliers])
        |> to_vec
    )
}

/// Small-quantity orders: the yearly revenue from orders of less than a fifth of a part's mean quantity.
pub fn q17(db: &Database) -> Vec<Row> {
    let parts = pipe!(&db.parts |> filter(_.brand == "Brand#23" && _.container == "MED BOX"));
    let items = pipe!(&db.items |> semi_join(parts, _.part, _.key) |> to_vec);
    let usual = pipe!(&items |> aggregate_by(_.part, agg::mean(_.quantity())));
    let total = pipe!(
        items
        |> filter(|item| usual[&item.part].is_some_and(|usual| f64::from(5 * item.quantity()) < usual))
        |> map(_.price())
        |> sum
    );
    vec![row![rounded(total.to_f64() / 7.0)]]
}
