//! Dealing values out to partitions on all threads, so that each partition can then be worked on alone, in the cache.

use rayon::iter::{IndexedParallelIterator, IntoParallelIterator, ParallelIterator};
use std::iter;

/// A table of about this many keys stays in the cache of one core.
const VALUES_PER_PARTITION: usize = 1 << 15;
/// With more than this, the ends of the partitions would not stay in the cache while they are dealt to.
const MOST_PARTITIONS: usize = 1 << 10;

/// Fewer values than this are not worth dealing out.
pub(super) const FEWEST_VALUES: usize = 1 << 14;

/// How many partitions to make for so many values. It is a power of two, and leaves each thread several.
pub(super) fn count_for(values: usize) -> usize {
    (values / VALUES_PER_PARTITION).max(4 * rayon::current_num_threads()).next_power_of_two().min(MOST_PARTITIONS)
}

/// The partition for a hash, from bits that a hash table takes neither its place nor its tag from.
#[inline(always)]
pub(super) fn of_hash(hash: u64, count: usize) -> usize {
    (hash >> 40) as usize & (count - 1)
}

/// The values that were dealt to one partition, in their order.
pub(super) struct Partition<T>(Vec<Vec<T>>);

impl<T> Partition<T> {
    pub(super) fn len(&self) -> usize {
        self.0.iter().map(Vec::len).sum()
    }

    pub(super) fn into_values(self) -> impl Iterator<Item = T> {
        self.0.into_iter().flatten()
    }

    pub(super) fn into_vec(self) -> Vec<T> {
        let mut all = Vec::with_capacity(self.len());
        self.0.into_iter().for_each(|mut values| all.append(&mut values));
        all
    }
}

/// Deals the values of each run, in the order of the runs.
pub(super) fn deal<T: Send>(
    count: usize,
    partition_of: impl Fn(&T) -> usize + Sync,
    runs: impl IndexedParallelIterator<Item: ExactSizeIterator<Item = T>>,
) -> impl IndexedParallelIterator<Item = Partition<T>> {
    let dealt: Vec<_> = runs
        .map(|run| {
            let share = run.len() / count;
            // The margin spares most partitions a reallocation.
            let mut hands = Vec::from_iter(iter::repeat_with(|| Vec::with_capacity(share + share / 4)).take(count));
            run.for_each(|value| hands[partition_of(&value)].push(value));
            hands
        })
        .collect();
    let mut partitions = Vec::from_iter(iter::repeat_with(|| Partition(Vec::with_capacity(dealt.len()))).take(count));
    for hands in dealt {
        partitions.iter_mut().zip(hands).for_each(|(partition, hand)| partition.0.push(hand));
    }
    partitions.into_par_iter()
}

/// How long a run should be, for so many values in all.
pub(super) fn run_length(values: usize) -> usize {
    values.div_ceil(4 * rayon::current_num_threads()).max(FEWEST_VALUES / 4)
}
