//! Rows that a format without field names or types cannot read back.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::net::Ipv4Addr;
use std::ops::Bound;

use collection_core::dataflow::timely;
use collection_core::{agg, dataflow, prelude::*};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use timely::dataflow::operators::ToStream;
use timely::{ExchangeData, worker::Worker};

use crate::{processes::in_two_processes, workers::watch};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Untagged {
    Number(u8),
    Text(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind")]
enum Tagged {
    Sale { cents: u64 },
    Void,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Flattened {
    id: u32,
    #[serde(flatten)]
    rest: BTreeMap<String, Value>,
}

/// Without its field names, `{ long: Some(5) }` has the bytes of `{ short: Some(5), long: None }`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Skipping {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    short: Option<u8>,
    long: Option<u16>,
}

/// Has every worker send the rows as the sides of a join and inside states, and checks those that reach this one.
fn assert_arrive<D: ExchangeData + Clone + Debug + PartialEq>(worker: &mut Worker, rows: &[D]) {
    let numbered = || to_vec(rows.iter().cloned().cycle().take(60).enumerate());
    let (pairs, lists) = worker.dataflow(|scope| {
        let pairs = pipe!(numbered().to_stream(scope) |> dataflow::inner_join(numbered().to_stream(scope), _.0, _.0));
        let lists =
            pipe!(numbered().to_stream(scope) |> dataflow::aggregate_by(_.0, (agg::list(_.1), agg::first(_.1))));
        (watch(pairs), watch(lists))
    });
    while worker.step_or_park(None) {}
    assert!(!pairs.borrow().is_empty() && !lists.borrow().is_empty());
    for (_, ((at, item), (_, other))) in pairs.take() {
        assert_eq!([&item, &other], [&rows[at % rows.len()]; 2]);
    }
    for (_, (at, (list, first))) in lists.take() {
        assert_eq!(list, vec![rows[at % rows.len()].clone(); worker.peers()]);
        assert_eq!(first.as_ref(), list.first());
    }
}

fn assert_all_kinds_arrive(worker: &mut Worker) {
    assert_arrive(
        worker,
        &[json!({"a": [1, -2, 0.5, null], "b": {"c": "d"}}), json!(null), json!(u64::MAX), json!([])],
    );
    assert_arrive(worker, &[Untagged::Number(1), Untagged::Text("one".into())]);
    assert_arrive(worker, &[Tagged::Sale { cents: 30 }, Tagged::Void]);
    assert_arrive(worker, &[Flattened { id: 1, rest: [("x".into(), json!([true]))].into() }]);
    assert_arrive(worker, &[Skipping { short: None, long: Some(5) }]);
    assert_arrive(worker, &[(json!(1), i128::MIN, 'c', BTreeMap::from([((1, 2), f64::INFINITY)]))]);
    assert_arrive(worker, &[None, Some(None), Some(Some(1))]);
}

#[test]
fn every_kind_of_row_crosses_two_processes() {
    assert_eq!(in_two_processes(assert_all_kinds_arrive), Ok(()));
}

fn nested(levels: usize, innermost: Value) -> Value {
    let wrap = |inner, level| match level % 2 {
        0 => Value::Array(vec![inner]),
        _ => Value::Object([("in".to_owned(), inner)].into_iter().collect()),
    };
    (0..levels).fold(innermost, wrap)
}

#[test]
fn long_keys_and_deep_rows_cross_two_processes() {
    let arrive = |worker: &mut Worker| {
        let long = || "k".repeat(4097);
        assert_arrive(worker, &[json!({ long(): long() }), json!(1)]);
        assert_arrive(worker, &[nested(300, json!(1))]);
        assert_arrive(worker, &[nested(500, json!({ long(): null }))]);
        assert_arrive(worker, &[Flattened { id: 1, rest: [(long(), nested(500, json!(1)))].into() }]);
    };
    assert_eq!(in_two_processes(arrive), Ok(()));
}

#[test]
fn every_kind_of_row_crosses_beside_a_long_key() {
    let arrive = |worker: &mut Worker| {
        let derived = (Untagged::Number(1), Tagged::Void, Skipping { short: None, long: Some(5) });
        let of_std = (i128::MIN, u128::MAX, 'c', 0.1f32, Ipv4Addr::LOCALHOST, Ok::<(), u8>(()), Bound::<u8>::Unbounded);
        assert_arrive(worker, &[(json!({ "k".repeat(4097): [-1, u64::MAX, null] }), derived, of_std)]);
    };
    assert_eq!(in_two_processes(arrive), Ok(()));
}

#[test]
fn a_row_that_might_overflow_the_receiver_s_stack_is_refused() {
    let errors = in_two_processes(|worker| assert_arrive(worker, &[nested(513, json!(1))])).unwrap_err();
    assert!(errors.contains("cannot send") && errors.contains("may nest 512 deep"), "{errors}");
}

#[test]
fn records_cross_two_processes_as_rows_keys_and_results() {
    let arrive = |worker: &mut Worker| {
        assert_arrive(worker, &pipe!(1..=3u8 |> map({ n: _, text: _.to_string(), json: json!([_]) }) |> to_vec));
        let totals = worker.dataflow(|scope| {
            watch(pipe!(
                (0..60u32).to_stream(scope)
                |> dataflow::aggregate_by({ rest: _ % 30 }, { items: agg::count(), least: agg::min(_) })
            ))
        });
        while worker.step_or_park(None) {}
        assert!(!totals.borrow().is_empty());
        for (_, (key, found)) in totals.take() {
            assert_eq!((found.items, found.least), (2 * worker.peers(), Some(key.rest)));
        }
    };
    assert_eq!(in_two_processes(arrive), Ok(()));
}

#[test]
fn a_row_that_cannot_be_read_back_is_named_with_the_reason() {
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "kind")]
    enum Lopsided {
        #[serde(rename(serialize = "written", deserialize = "read"))]
        Only,
    }

    let errors = in_two_processes(|worker| assert_arrive(worker, &[Lopsided::Only])).unwrap_err();
    assert!(errors.contains("Lopsided") && errors.contains("unknown variant `written`"), "{errors}");
}

#[test]
fn a_row_that_would_arrive_changed_is_refused() {
    let errors = in_two_processes(|worker| assert_arrive(worker, &[Some(json!(null))])).unwrap_err();
    assert!(errors.contains("Option<serde_json::value::Value>") && errors.contains("arrive as `None`"), "{errors}");
}
