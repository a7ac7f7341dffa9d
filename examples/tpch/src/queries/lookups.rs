//! Conditions that several queries share.

use collection_core::prelude::*;

use crate::data::{Database, Nation, Supplier};

pub fn nations_in<'a>(db: &'a Database, region: &str) -> Vec<&'a Nation> {
    pipe!(&db.nations |> semi_join(&db.regions |> filter(_.name == region), _.region, _.key) |> to_vec)
}

pub fn suppliers_of<'a>(db: &'a Database, nation: &str) -> Vec<&'a Supplier> {
    pipe!(&db.suppliers |> semi_join(&db.nations |> filter(_.name == nation), _.nation, _.key) |> to_vec)
}

/// SQL's `text LIKE '%first%second%'`.
pub fn mentions(text: &str, first: &str, second: &str) -> bool {
    // `contains` has a much faster search than `split_once`, and rules out most texts.
    text.contains(first) && text.split_once(first).is_some_and(|(_, rest)| rest.contains(second))
}
