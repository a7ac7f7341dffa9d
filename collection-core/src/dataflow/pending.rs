//! What a stage holds for the timestamps whose input is not yet complete.

use std::{collections::VecDeque, iter};

use timely::dataflow::operators::{Capability, InputCapability};
use timely::order::TotalOrder;
use timely::progress::{Timestamp, frontier::MutableAntichain};

/// A state for each open timestamp, with the capability that lets the stage send its results later.
pub(super) struct Pending<T: Timestamp, S> {
    /// Earliest first. A `BTreeMap` would go by `Ord`, which timely does not require to be the order of time.
    open: VecDeque<(Capability<T>, S)>,
}

impl<T: Timestamp + TotalOrder, S> Pending<T, S> {
    pub(super) fn new() -> Self {
        Self { open: VecDeque::new() }
    }

    /// The state for the timestamp of a batch, which `start` makes if the batch is its first.
    pub(super) fn state(&mut self, batch: &InputCapability<T>, start: impl FnOnce() -> S) -> &mut S {
        let time = batch.least().expect("dataflow: a batch to aggregate or join must have a timestamp");
        let place = self.open.partition_point(|(open, _)| open.time().less_than(time));
        if self.open.get(place).is_none_or(|(open, _)| open.time() != time) {
            self.open.insert(place, (batch.delayed(time, 0), start()));
        }
        &mut self.open[place].1
    }

    /// Removes the timestamps at which none of the inputs can bring more, earliest first.
    pub(super) fn take_complete(
        &mut self,
        frontiers: &[&MutableAntichain<T>],
    ) -> impl Iterator<Item = (Capability<T>, S)> {
        iter::from_fn(|| {
            let (earliest, _) = self.open.front()?;
            let is_open = frontiers.iter().any(|frontier| frontier.less_equal(earliest.time()));
            if is_open { None } else { self.open.pop_front() }
        })
    }
}
