//! What serde offers works.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::Deserialize;
use serde_json::{Value, json};

use crate::{assert_says, read};

#[derive(Debug, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Kind {
    Sale,
    Refund,
}

#[derive(Debug, Deserialize, PartialEq)]
struct Cents(u64);

#[derive(Debug, Deserialize, PartialEq)]
struct Entry {
    #[serde(rename = "type")]
    kind: Kind,
    #[serde(alias = "amount")]
    cents: Cents,
    #[serde(default)]
    till: u8,
}

#[test]
fn renames_aliases_defaults_enums_and_newtypes_work() {
    assert_eq!(
        read::<Entry>("Type,Amount\nrefund,5").unwrap(),
        [Entry { kind: Kind::Refund, cents: Cents(5), till: 0 }]
    );
    assert_eq!(
        read::<Entry>("till,cents,type\n2,5,sale").unwrap(),
        [Entry { kind: Kind::Sale, cents: Cents(5), till: 2 }]
    );
    assert_says(read::<Entry>("type,cents\ngift,5"), &["line 2", "`type`", "`gift`", "`sale` or `refund`"]);
    assert_says(read::<Entry>("type,cents,amount\nsale,5,6"), &["`cents` is doubled"]);
}

#[test]
fn dates_are_left_to_their_types() {
    type Dates = (jiff::civil::Date, jiff::Timestamp, chrono::NaiveDate, Option<chrono::DateTime<chrono::Utc>>);
    let (day, instant, other_day, none) =
        read::<Dates>("a,b,c,d\n2024-03-01,2024-03-01T00:00:01Z,2024-03-02,NA").unwrap()[0];
    assert_eq!(
        (day.day(), instant.as_second(), other_day.to_string(), none),
        (1, 1709251201, "2024-03-02".into(), None)
    );
    assert_says(read::<(jiff::civil::Date,)>("day\n01/02/2024"), &["line 2", "`day`", "01/02/2024"]);
}

#[test]
fn a_decimal_keeps_every_digit() {
    let amounts = read::<(String, Decimal)>("a;b\nx;1.200,5\ny;0,1234567890123456789012").unwrap();
    assert_eq!([0, 1].map(|row| amounts[row].1.to_string()), ["1200.5", "0.1234567890123456789012"]);
}

#[test]
fn tuples_and_lists_take_cells_by_position() {
    assert_eq!(read::<(String, Entry)>("a;b;c;d;e\nx;sale;5;1;y").unwrap()[0].1.cents, Cents(5));
    assert_eq!(read::<Vec<Option<u8>>>("a|b|c\n1|NA|3\n4").unwrap(), [[Some(1), None, Some(3)], [Some(4), None, None]]);
    assert_eq!(read::<Vec<String>>("Price, net;b\n1;2").unwrap(), [["1", "2"]]);
    assert_eq!(read::<u8>("n\n1\n2").unwrap(), [1, 2]);
}

#[test]
fn a_map_takes_every_column() {
    let text = "id,zip,n,ok,note\nx,0150,1.5,TRUE,";
    assert_eq!(read::<Value>(text).unwrap(), [json!({"id": "x", "zip": "0150", "n": 1.5, "ok": true, "note": null})]);
    assert_eq!(read::<BTreeMap<String, String>>(text).unwrap()[0]["ok"], "TRUE");
    assert_says(read::<Value>("a,b,a\n1,2,3"), &["`a` is doubled"]);
}
