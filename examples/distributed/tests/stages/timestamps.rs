//! When results come, and when what was held for them goes.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use collection_core::dataflow::timely::dataflow::{InputHandleVec, operators::Concat};
use collection_core::dataflow::timely::{self, worker::Worker};
use collection_core::{agg, dataflow};
use serde::{Deserialize, Serialize};

use crate::workers::watch;

/// Counts how many of it have been dropped. Each test has a `COUNTER` of its own, since tests run side by side.
#[derive(Clone, Serialize, Deserialize)]
struct Tracked<const COUNTER: usize>;

static DROPPED: [AtomicUsize; 2] = [const { AtomicUsize::new(0) }; 2];

impl<const COUNTER: usize> Drop for Tracked<COUNTER> {
    fn drop(&mut self) {
        DROPPED[COUNTER].fetch_add(1, Relaxed);
    }
}

/// More steps than these dataflows need to do all that they can.
fn settle(worker: &mut Worker) {
    (0..20).for_each(|_| _ = worker.step());
}

#[test]
fn an_aggregate_comes_and_its_state_goes_when_its_timestamp_is_complete() {
    timely::execute_directly(|worker| {
        let (mut slow, mut fast) = (InputHandleVec::new(), InputHandleVec::new());
        let seen = worker.dataflow(|scope| {
            let count = agg::map(|held: Vec<_>| held.len(), agg::list(|_: &char| Tracked::<0>));
            watch(dataflow::aggregate_by(|c| *c, count, slow.to_stream(scope).concat(fast.to_stream(scope))))
        });
        // The later timestamp is seen first.
        fast.advance_to(1);
        fast.send('a');
        fast.close();
        settle(worker);
        slow.send_batch(&mut vec!['a', 'a']);
        settle(worker);
        assert_eq!((seen.take(), DROPPED[0].load(Relaxed)), (vec![], 0));

        slow.advance_to(1);
        settle(worker);
        assert_eq!((seen.take(), DROPPED[0].load(Relaxed)), (vec![(0, ('a', 2))], 2));

        slow.advance_to(2);
        settle(worker);
        assert_eq!((seen.take(), DROPPED[0].load(Relaxed)), (vec![(1, ('a', 1))], 3));
    });
}

#[test]
fn a_join_waits_for_both_sides_and_then_frees_them() {
    timely::execute_directly(|worker| {
        let (mut items, mut others) = (InputHandleVec::new(), InputHandleVec::new());
        let seen = worker.dataflow(|scope| {
            let key = |row: &(u8, Option<Tracked<1>>)| row.0;
            let pairs = dataflow::inner_join(others.to_stream(scope), key, key, items.to_stream(scope));
            watch(dataflow::through(|pairs| pairs.into_iter().map(|(item, _)| item.0), pairs))
        });
        // Only rows without a match are tracked, since the others may be cloned.
        items.send_batch(&mut vec![(1, None), (2, Some(Tracked))]);
        others.send_batch(&mut vec![(1, None), (3, Some(Tracked))]);
        items.advance_to(1);
        settle(worker);
        assert_eq!((seen.take(), DROPPED[1].load(Relaxed)), (vec![], 0));

        others.advance_to(1);
        settle(worker);
        assert_eq!((seen.take(), DROPPED[1].load(Relaxed)), (vec![(0, 1)], 2));

        items.send((4, None));
        others.send((4, None));
        others.advance_to(2);
        items.flush();
        settle(worker);
        assert_eq!(seen.take(), []);

        items.advance_to(2);
        settle(worker);
        assert_eq!(seen.take(), [(1, 4)]);
    });
}
