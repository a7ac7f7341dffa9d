use collection_core::{agg, par, prelude::*};

struct Sale {
    note: Option<String>,
    clerk: Option<Clerk>,
    rebate: Option<i32>,
}

#[derive(Clone)]
struct Clerk {
    name: String,
    age: Option<u8>,
}

fn sales() -> Vec<Sale> {
    let clerk = |name: &str, age| Some(Clerk { name: name.into(), age });
    vec![
        Sale { note: Some("7".into()), clerk: clerk("Ada", None), rebate: None },
        Sale { note: None, clerk: None, rebate: Some(5) },
        Sale { note: Some("late".into()), clerk: clerk("Bo", Some(30)), rebate: Some(3) },
    ]
}

#[test]
fn a_found_field_is_borrowed_from_borrowed_items_and_cloned_from_owned_ones() {
    let sales = sales();
    let borrowed: Vec<&String> = pipe!(&sales |> aggregate(agg::filter_map(_.note, agg::list(_))));
    assert_eq!(borrowed, ["7", "late"]);
    let owned: Vec<String> = pipe!(sales |> aggregate(agg::filter_map(_.note, agg::list(_))));
    assert_eq!(owned, ["7", "late"]);
}

#[test]
fn the_inner_placeholder_is_the_found_value_and_its_neighbours_keep_the_item() {
    let (of_clerks, notes) = pipe!(
        &sales()
        |> aggregate((
            agg::filter_map(_.clerk, (agg::sum(_.name.len()), agg::filter_map(_.age, agg::max(_ + 1)))),
            agg::filter(_.note.is_some(), agg::count()),
        ))
    );
    assert_eq!((of_clerks, notes), ((5, Some(31)), 2));
}

#[test]
fn the_finder_may_be_any_function() {
    fn rebate(sale: &Sale) -> Option<i32> {
        sale.rebate
    }
    let (sales, least) = (sales(), 4);
    let total = agg::sum(|n: &i32| *n);
    assert_eq!(pipe!(&sales |> aggregate(agg::filter_map(rebate, total))), 8);
    assert_eq!(pipe!(&sales |> aggregate(agg::filter_map(|sale| sale.rebate, agg::sum(|n| n.pow(2))))), 34);
    assert_eq!(pipe!(&sales |> aggregate(agg::filter_map(_.rebate.filter(|n| *n > least), agg::sum(_ * least)))), 20);
    assert_eq!(pipe!(&sales |> aggregate(agg::filter_map(_.note.as_deref(), agg::max(_.len())))), Some(4));
    assert_eq!(pipe!(["1", "x", "3"] |> aggregate(agg::filter_map(_.parse::<u8>().ok(), agg::mean(id)))), Some(2.0));
}

#[test]
fn the_items_themselves_may_be_options() {
    let names = [Some("a".to_owned()), None];
    assert_eq!(pipe!(&names |> aggregate(agg::filter_map(_, agg::list(_.len())))), [1]);
    assert_eq!(pipe!(names |> aggregate(agg::filter_map(id, agg::count()))), 1);
    assert_eq!(pipe!(&[Some(1), None, Some(2)] |> aggregate(agg::filter_map(_, agg::mean(_)))), Some(1.5));
}

#[test]
fn it_serves_in_every_stage() {
    let sales = sales();
    assert_eq!(pipe!(&sales |> running(agg::filter_map(_.rebate, agg::sum(_))) |> to_vec), [0, 5, 8]);
    assert_eq!(pipe!(&sales |> rolling(2, agg::filter_map(_.rebate, agg::sum(_))) |> to_vec), [5, 8]);
    assert_eq!(pipe!(&sales |> par::aggregate(agg::filter_map(_.note, agg::list(_)))), ["7", "late"]);
    assert_eq!(pipe!(&sales |> chunk(2) |> map(aggregate(agg::filter_map(_.rebate, agg::sum(_)))) |> to_vec), [5, 3]);
}
