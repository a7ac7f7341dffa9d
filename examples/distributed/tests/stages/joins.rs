use std::sync::LazyLock;

use collection_core::dataflow::timely::dataflow::InputHandleVec;
use collection_core::{dataflow, prelude::*};

use crate::workers::{WORKERS, at_each_time, feed, numbers, run, sorted, watch};

type Label = (String, u64);

/// Some keys repeat and some match nothing, and there are labels at the time that has no numbers.
fn labels(time: u64) -> Vec<Label> {
    (0..[300, 50, 1500, 0][time as usize]).map(|at: u64| ((at * at % 1200).to_string(), at)).collect()
}

/// A `&str`, where the other side has a `String`: the two have to be routed alike in spite of their types.
fn key(n: &u64) -> &'static str {
    static NAMES: LazyLock<Vec<String>> = LazyLock::new(|| (0..1000).map(|n| n.to_string()).collect());
    &NAMES[*n as usize]
}

#[test]
fn inner_join_gives_the_sequential_pairs_of_each_timestamp() {
    let expected = sorted(at_each_time(|time| inner_join(labels(time), key, |label| label.0.clone(), numbers(time))));
    assert!(expected.len() > 1000);
    for workers in WORKERS {
        let seen = run(workers, |worker| {
            let (mut items, mut others) = (InputHandleVec::new(), InputHandleVec::new());
            let seen = worker.dataflow(|scope| {
                let (items, others) = (items.to_stream(scope), others.to_stream(scope));
                watch(dataflow::inner_join(others, key, |label: &Label| label.0.clone(), items))
            });
            feed(worker, items, numbers);
            feed(worker, others, labels);
            seen
        });
        assert!(seen.iter().all(|pairs| !pairs.is_empty()), "every worker gets some of the keys");
        assert_eq!(sorted(seen.concat()), expected);
    }
}
