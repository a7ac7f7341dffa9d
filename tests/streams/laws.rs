//! Each stage gives what its namesake gives, and pulls as much, in a task that is `Send` and over borrowed items.

use std::cell::Cell;
use std::pin::pin;

use collection_core::{agg, prelude::*, stream, stream::Stream};
use futures::{FutureExt, StreamExt};

use crate::source::World;

fn inputs() -> impl Iterator<Item = (World, Vec<i32>, usize)> {
    (0..100).map(|seed| {
        let mut rng = fastrand::Rng::with_seed(seed);
        (World::new(!seed), to_vec((0..rng.usize(..12)).map(|_| rng.i32(0..6))), rng.usize(..4))
    })
}

/// Some consumers stop early.
fn most(all: &[i32]) -> usize {
    if all.len().is_multiple_of(3) { 2 } else { usize::MAX }
}

fn checked(x: &i32) -> Result<&i32, i32> {
    if *x == 4 { Err(*x) } else { Ok(x) }
}

/// Takes up to `most` items, and drops a pending `next()` before each.
async fn taken<T>(most: usize, items: impl Stream<Item = T>) -> Vec<T> {
    let (least, at_most) = items.size_hint();
    let (mut items, mut all) = (pin!(items), Vec::new());
    while all.len() < most {
        let item = match items.next().now_or_never() {
            Some(item) => item,
            None => items.next().await,
        };
        let Some(item) = item else {
            assert!(least <= all.len() && at_most.is_none_or(|most| all.len() <= most));
            assert!(items.next().await.is_none());
            break;
        };
        all.push(item);
    }
    all
}

/// A test for each stage, of the items that `$first` makes. `$n` is a small number.
macro_rules! namesakes {
    ($kind:ident, $n:ident, $first:expr; $($name:ident $(($($argument:tt)*))?;)*) => {$(
        #[test]
        fn $name() {
            for (world, all, $n) in inputs() {
                let pulls = Cell::new(0);
                let counted = all.iter().inspect(|_| pulls.set(pulls.get() + 1)).map($first);
                let source = || stream::map($first, world.source(&all));
                let expected = pipe!(counted |> collection_core::prelude::$name $(($($argument)*))?);
                $kind!(world, most(&all), pipe!(source() |> stream::$name $(($($argument)*))?), expected);
                assert_eq!(world.pulls(), pulls.get(), "pulls of {all:?} with {}", $n);
            }
        }
    )*};
}

macro_rules! lazy {
    ($world:ident, $most:expr, $ours:expr, $expected:ident) => {
        assert_eq!($world.run(async { taken($most, $ours).await }), to_vec($expected.take($most)))
    };
}

macro_rules! value {
    ($world:ident, $most:expr, $ours:expr, $expected:ident) => {
        assert_eq!(format!("{:?}", $world.run(async { $ours.await })), format!("{:?}", $expected))
    };
}

mod lazy {
    use super::*;

    namesakes! { lazy, n, |x| x;
        map(|x| x * 2);
        filter(|x| **x > 2);
        reject(|x| **x > 2);
        filter_map(|x| checked(x).ok());
        flat_map(|x| vec![x; *x as usize]);
        inspect(|x| assert!(**x < 6));
        enumerate;
        take(n);
        skip(n);
        take_while(|x| **x < 5);
        skip_while(|x| **x < 3);
        scan(n as i32, |total, x| total + x);
        chunk(n + 1);
        dedup;
        dedup_by(|x| *x / 2);
        distinct;
        distinct_by(|x| *x / 2);
        running(agg::list(|x| *x));
    }
    namesakes! { lazy, n, checked; map_ok(|x| x + 1); filter_ok(|x| **x > 2); }
}

mod values {
    use super::*;

    namesakes! { value, n, |x| x;
        to_vec;
        count;
        sum;
        first;
        find(|x| **x > 3);
        any(|x| *x > 3);
        all(|x| *x > 0);
        fold(n as i32, |total, x| 2 * total + x);
        for_each(|x| assert!(*x < 6));
        aggregate(agg::list(|x| *x));
        aggregate_by(|x| *x / 2, agg::list(|x| *x));
        group_by(|x| *x / 2);
        count_by(|x| *x / 2);
    }
    namesakes! { value, n, checked; try_to_vec; }
}

mod sums {
    use super::*;

    namesakes! { value, n, |x| checked(x).map(|x| f64::from(*x) / 7.0); sum; }
}

#[test]
fn calls_are_maps() {
    for (world, all, n) in inputs() {
        let source = || stream::map(|x| x, world.source(&all));
        let expected = all.clone();
        assert_eq!(
            world.run(async { pipe!(source() |> stream::then(world.later(_)) |> taken(usize::MAX).await) }),
            expected
        );
        assert_eq!(
            world
                .run(async { pipe!(source() |> stream::concurrent(n + 1, world.later(_)) |> taken(usize::MAX).await) }),
            expected
        );
        let unordered = world.run(async {
            pipe!(source() |> stream::concurrent_unordered(n + 1, world.later(_)) |> taken(usize::MAX).await)
        });
        assert_eq!(to_vec(sort(unordered)), to_vec(sort(expected)));
    }
}
