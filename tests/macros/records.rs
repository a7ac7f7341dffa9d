//! Records, and the literals of structs in the same places.

use std::cell::Cell;

use collection_core::{agg, par, prelude::*};

struct Sale {
    shop: String,
    item: u32,
    cents: u64,
}

fn sales() -> Vec<Sale> {
    [("b", 1, 30), ("a", 2, 10), ("b", 1, 50)].map(|(shop, item, cents)| Sale { shop: shop.into(), item, cents }).into()
}

macro_rules! assert_prints {
    ($value:expr, $text:expr) => {
        assert_eq!(format!("{:?}", $value), $text)
    };
}

#[test]
fn a_record_prints_as_a_map_and_names_its_fields_after_their_paths() {
    let rate = 2;
    assert_prints!(
        pipe!(&sales() |> map({ _.shop, twice: _.cents * 2, rate }) |> first),
        r#"Some({shop: "b", twice: 60, rate: 2})"#
    );
    assert_prints!(pipe!(&sales() |> map({ _.item, }) |> first), "Some({item: 1})");
    assert_prints!(pipe!((1, 2) |> { r#type: _.0, inner: { n: _.1 } }), "{type: 1, inner: {n: 2}}");
}

#[test]
fn a_block_stays_a_block() {
    assert_eq!(
        pipe!(
            [1, 2]
            |> map({
                let twice = _ * 2;
                twice + 1
            })
            |> to_vec
        ),
        [3, 5]
    );
    assert_eq!(pipe!([1, 2] |> fold(0, { |a, b| a + b })), 3);
}

#[test]
fn its_fields_are_moved_or_borrowed_as_those_of_a_tuple() {
    let sales = sales();
    let _: Vec<&String> = pipe!(&sales |> map({ _.shop, _.cents }) |> map(_.shop) |> to_vec);
    let _: Vec<String> = pipe!(sales |> map({ _.shop, _.cents }) |> map(_.shop) |> to_vec);
}

#[test]
fn it_is_ordered_and_hashed_field_by_field() {
    assert_eq!(pipe!(&sales() |> map({ _.cents, _.shop }) |> sort |> map(_.cents) |> to_vec), [10, 30, 50]);
    assert_eq!(pipe!(&sales() |> map({ _.shop, _.item }) |> distinct |> count), 2);
    assert_prints!(
        pipe!(sales() |> count_by({ _.shop, _.item })),
        r#"{{shop: "b", item: 1}: 2, {shop: "a", item: 2}: 1}"#
    );
    assert_eq!(pipe!(&sales() |> semi_join([("b", 1)], { _.shop, _.item }, { shop: _.0, item: _.1 }) |> count), 2);
}

#[test]
fn as_a_key_it_is_cloned_once_for_each_distinct_key() {
    thread_local!(static CLONES: Cell<usize> = const { Cell::new(0) });
    #[derive(PartialEq, Eq, Hash)]
    struct Name(u8);
    impl Clone for Name {
        fn clone(&self) -> Self {
            CLONES.set(CLONES.get() + 1);
            Self(self.0)
        }
    }
    assert_eq!(pipe!(0..10 |> map((Name(_ % 2), 0)) |> count_by({ name: _.0, n: _.1 }) |> count), 2);
    assert_eq!(CLONES.get(), 2);
}

#[test]
fn a_record_of_aggregates_is_an_aggregate() {
    assert_prints!(
        pipe!(&sales() |> aggregate({ sales: agg::count(), cents: agg::sum(_.cents) })),
        "{sales: 3, cents: 90}"
    );
    assert_prints!(
        pipe!(
            &sales()
            |> par::aggregate_by(_.shop, { most: agg::max(_.cents), all: { items: agg::list(_.item) } })
            |> get("a")
        ),
        "Some({most: Some(10), all: {items: [2]}})"
    );
    assert_eq!(
        pipe!([1, 2, 3] |> rolling(2, { low: agg::min(_), total: agg::sum(_) }) |> map(_.total) |> to_vec),
        [3, 5]
    );
}

#[test]
fn it_may_have_more_aggregates_than_a_tuple() {
    macro_rules! counted {
        ($($name:ident)+) => { pipe!([5, 6] |> aggregate({ $($name: agg::count(),)+ total: agg::sum(_) })) };
    }
    let all = counted!(a b c d e f g h i j k l m);
    assert_eq!((all.a, all.m, all.total), (2, 2, 11));
}

#[test]
fn it_is_serialised_as_a_struct() {
    let rows = pipe!(sales() |> map({ _.shop, r#type: _.item }) |> take(1) |> to_vec);
    assert_eq!(serde_json::to_string(&rows).unwrap(), r#"[{"shop":"b","type":1}]"#);

    let mut table = csv::Writer::from_writer(Vec::new());
    table.serialize(&rows[0]).unwrap();
    assert_eq!(table.into_inner().unwrap(), b"shop,type\nb,1\n");

    let mut read = vec![rows.clone()];
    read.push(serde_json::from_str(r#"[{"type":1,"other":0,"shop":"b"}]"#).unwrap());
    read.push(bincode::deserialize(&bincode::serialize(&rows).unwrap()).unwrap());
    assert!(read.iter().all(|read| *read == rows));

    let lacking = serde_json::from_str(r#"[{"type":1}]"#).map(|rows| read.push(rows));
    assert!(lacking.unwrap_err().to_string().contains("missing field `shop`"));
}

#[test]
fn a_struct_serves_as_a_result_a_key_and_an_aggregate() {
    struct View<'a> {
        shop: &'a str,
    }
    #[derive(PartialEq, Eq, Hash)]
    struct Key {
        shop: String,
    }
    #[derive(Debug, PartialEq)]
    struct Totals {
        sales: usize,
        cents: u64,
    }

    let sales = sales();
    assert_eq!(pipe!(&sales |> map(View { shop: _.shop }) |> map(_.shop) |> to_vec), ["b", "a", "b"]);
    let totals =
        pipe!(&sales |> aggregate_by(Key { shop: _.shop }, Totals { sales: agg::count(), cents: agg::sum(_.cents) }));
    assert_eq!(totals[&Key { shop: "b".into() }], Totals { sales: 2, cents: 80 });
}

#[test]
fn a_struct_anywhere_in_a_key_may_own_its_fields() {
    #[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Shop {
        name: String,
    }
    assert_eq!(pipe!(sales() |> sort_by(std::cmp::Reverse(Shop { name: _.shop })) |> map(_.cents) |> last), Some(10));
    assert_eq!(pipe!(&sales() |> count_by((Shop { name: _.shop }, _.item))).len(), 2);
}

#[test]
fn a_key_meets_the_record_that_an_earlier_stage_made() {
    let sales = sales();
    let counts = pipe!(&sales |> count_by({ _.shop, _.item }));
    assert_eq!(pipe!(&sales |> inner_join(&counts, { _.shop, _.item }, _.0) |> map(*_.1.1) |> to_vec), [2, 1, 2]);
    assert_eq!(pipe!(counts |> anti_join([("b", 1u32)], _.0, (_.0, _.1)) |> map(_.0.shop) |> to_vec), ["a"]);
}
