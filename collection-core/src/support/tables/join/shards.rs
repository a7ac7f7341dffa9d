//! The table of a parallel join. A large one is cut into shards by key, and those are built side by side.

use super::{
    hashing::Hashing,
    key::JoinKey,
    keys::Keys,
    ranks::Ranks,
    rows::{Rows, alone, within},
};
use crate::support::tables::{
    dense::{Span, offset},
    digest::Digest,
    partitions::{self, FEWEST_VALUES},
};
use core::hash::Hasher;
use foldhash::fast::RandomState;
use rayon::iter::{IndexedParallelIterator, IntoParallelIterator, IntoParallelRefIterator, ParallelIterator};

/// The shards share the seed, so a key is hashed once.
pub(crate) struct Shards<T> {
    seed: RandomState,
    cut: Cut,
    shards: Vec<T>,
}

#[derive(Clone, Copy)]
enum Cut {
    ByHash,
    /// Close integers are cut into ranges of `1 << bits`, so that they stay close.
    ByRange {
        first: i64,
        bits: u32,
    },
}

impl Cut {
    fn for_keys<H: Hashing<L>, L: Sync, U: Sync>(seed: &RandomState, runs: &[Vec<(L, U)>], count: usize) -> Self {
        let span_of = |run: &Vec<(L, U)>| {
            run.iter().try_fold(Span::EMPTY, |span, (key, _)| Some(span.with(H::digest(seed, key).integer()?)))
        };
        let by_range = || {
            let span = runs.par_iter().map(span_of).try_reduce(|| Span::EMPTY, |a, b| Some(a.union(b)))?;
            let length = Ranks::bits_for(span, runs.iter().map(Vec::len).sum())?;
            Some(Self::ByRange { first: span.least, bits: length.div_ceil(count).next_power_of_two().ilog2() })
        };
        by_range().unwrap_or(Self::ByHash)
    }

    #[inline(always)]
    fn shard(self, key: &Digest, count: usize) -> usize {
        match (self, key.integer()) {
            (Self::ByRange { first, bits }, Some(integer)) => (offset(first, integer) >> bits) & (count - 1),
            _ => partitions::of_hash(key.finish(), count),
        }
    }
}

impl<T: Send> Shards<T> {
    fn whole(seed: RandomState, table: T) -> Self {
        Self { seed, cut: Cut::ByHash, shards: vec![table] }
    }

    fn of_many<H: Hashing<L>, L: Send + Sync, U: Send + Sync, V: Send>(
        others: Vec<V>,
        keyed: impl Fn(V) -> (L, U) + Sync,
        build: impl Fn(RandomState, Vec<(L, U)>) -> T + Sync,
    ) -> Self {
        let (seed, count) = (RandomState::default(), partitions::count_for(others.len()));
        let length = partitions::run_length(others.len());
        let runs: Vec<Vec<_>> = others.into_par_iter().map(&keyed).chunks(length).collect();
        let cut = Cut::for_keys::<H, L, U>(&seed, &runs, count);
        let shard_of = |(key, _): &(L, U)| cut.shard(&H::digest(&seed, key), count);
        let dealt = partitions::deal(count, shard_of, runs.into_par_iter().map(Vec::into_iter));
        let shards = dealt.map(|shard| build(seed.clone(), shard.into_vec())).collect();
        Self { seed, cut, shards }
    }
}

impl<T> Shards<T> {
    #[inline(always)]
    fn shard_for<K: JoinKey<L, How>, L, How>(&self, key: &K) -> (&T, Digest) {
        let mut digest = Digest::new(&self.seed);
        key.hash_key(&mut digest);
        match self.shards.as_slice() {
            [whole] => (whole, digest),
            shards => (&shards[self.cut.shard(&digest, shards.len())], digest),
        }
    }
}

impl<L: Send + Sync, U: Send + Sync> Shards<Rows<L, U>> {
    pub(crate) fn of_rows<H: Hashing<L>>(others: impl Iterator<Item = U>, other_key: impl Fn(&U) -> L + Sync) -> Self {
        let (others, keyed) = (Vec::from_iter(others), |other| (other_key(&other), other));
        if others.len() >= FEWEST_VALUES && rayon::current_num_threads() > 1 {
            return Self::of_many::<H, L, U, U>(others, keyed, |seed, rows| Rows::of::<H>(seed, rows.into_iter()));
        }
        let seed = RandomState::default();
        let rows = Rows::of::<H>(seed.clone(), others.into_iter().map(keyed));
        Self::whole(seed, rows)
    }
}

impl<L, U> Shards<Rows<L, U>> {
    /// The table, if it is in one piece and no key repeats.
    pub(crate) fn whole_and_unique(&self) -> Option<&Keys<L, U>> {
        if let [Rows::Unique(keys)] = self.shards.as_slice() { Some(keys) } else { None }
    }

    pub(crate) fn are_unique(&self) -> bool {
        self.shards.iter().all(|rows| matches!(rows, Rows::Unique(_)))
    }

    #[inline(always)]
    pub(crate) fn find<K: JoinKey<L, How>, How>(&self, key: &K) -> &[U] {
        let ((rows, digest), matches) = (self.shard_for(key), |other: &L| key.matches_other(other));
        match rows {
            Rows::Unique(keys) => alone(keys.search(&digest, matches)),
            Rows::Grouped(keys, others) => within(others, keys.search(&digest, matches)),
        }
    }
}

impl<L: Send + Sync> Shards<Keys<L>> {
    /// While the distinct keys are few, no others are held.
    pub(crate) fn of_keys<H: Hashing<L>>(mut others: impl Iterator<Item = L>) -> Self {
        let seed = RandomState::default();
        let (mut keys, has_threads) = (Keys::new(seed.clone()), rayon::current_num_threads() > 1);
        let are_many = others.any(|key| {
            keys.add::<H>(key, ());
            has_threads && keys.len() == FEWEST_VALUES
        });
        if !are_many {
            return Self::whole(seed, keys.settled::<H>());
        }
        let all = keys.hashed.into_iter().map(|(key, ())| key).chain(others).collect();
        Self::of_many::<H, L, (), L>(
            all,
            |key| (key, ()),
            |seed, all| Keys::of::<H>(seed, all.into_iter().map(|(key, ())| key)),
        )
    }

    #[inline(always)]
    pub(crate) fn contains<K: JoinKey<L, How>, How>(&self, key: &K) -> bool {
        let (keys, digest) = self.shard_for(key);
        keys.search(&digest, |other| key.matches_other(other)).is_some()
    }
}
