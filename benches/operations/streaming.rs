//! Operations whose cost does not depend on the type of the items. Those that only call std's method have no row.

use crate::{
    LENGTH,
    support::{Comparison, Row, drain, drain_by_next},
};
use collection_core::prelude::*;
use itertools::Itertools;
use std::{hint::black_box, iter};

fn is_rare(number: &u64) -> bool {
    number.is_multiple_of(16)
}

fn is_absent(number: &u64) -> bool {
    *number == u64::MAX
}

fn checked(number: u64) -> Result<u64, u64> {
    if is_rare(&number) { Err(number) } else { Ok(number) }
}

pub fn adaptors(comparison: &mut Comparison, data: &[u64]) {
    let items = || data.iter().copied();
    let pairs = || items().zip(items());
    let results = || items().map(checked);
    let side = &data[..1000];
    let triple = |number: u64| number.wrapping_mul(3);
    let running = |total: &mut u64, number: u64| {
        *total = total.wrapping_add(number);
        Some(*total)
    };
    rows! { comparison, "integers";
        "range" vs "std step_by": drain(range(0, 3 * LENGTH, 3)), drain((0..3 * LENGTH).step_by(3));
        "iterate" vs "itertools iterate":
            drain(iterate(triple, 1).take(LENGTH)), drain(itertools::iterate(1, |n| triple(*n)).take(LENGTH));
        "map_if" vs "std map":
            drain(map_if(is_rare, triple, items())),
            drain(items().map(|n| if is_rare(&n) { triple(n) } else { n }));
        "scan" vs "std scan":
            drain(scan(0, u64::wrapping_add, items())), drain(iter::once(0).chain(items().scan(0, running)));
        "scan1" vs "std scan": drain(scan1(u64::wrapping_add, items())), drain(items().scan(0, running));
        "intersperse" vs "itertools intersperse":
            drain(intersperse(0, items())), drain(Itertools::intersperse(items(), 0));
        "pad" vs "itertools pad_using":
            drain(pad(2 * LENGTH, 0, items())), drain(items().pad_using(2 * LENGTH, |_| 0));
        "reject" vs "std filter": drain(reject(is_rare, items())), drain(items().filter(|n| !is_rare(n)));
        "reject, in a loop" vs "std filter":
            drain_by_next(reject(is_rare, items())), drain_by_next(items().filter(|n| !is_rare(n)));
        "compact" vs "std filter": drain(compact(items())), drain(items().filter(|n| *n != 0));
        "since" vs "std skip_while": drain(since(is_rare, items())), drain(items().skip_while(|n| !is_rare(n)));
        "until" vs "itertools take_while_inclusive" at [0.97]:
            drain(until(is_absent, items())), drain(items().take_while_inclusive(|n| !is_absent(n)));
        "until, in a loop" vs "itertools take_while_inclusive" at [0.97]:
            drain_by_next(until(is_absent, items())), drain_by_next(items().take_while_inclusive(|n| !is_absent(n)));
        "stop_when" vs "std take_while":
            drain(stop_when(is_absent, items())), drain(items().take_while(|n| !is_absent(n)));
        "take_last" vs "itertools tail":
            drain(take_last(100, reject(is_absent, items()))), drain(reject(is_absent, items()).tail(100));
        "reverse" vs "std collect and rev": drain(reverse(items())), drain(items().collect_vec().into_iter().rev());
        "zip_with" vs "std zip":
            drain(zip_with(items(), u64::wrapping_add, items())),
            drain(pairs().map(|(a, b)| a.wrapping_add(b)));
        "zip_longest" vs "itertools zip_longest":
            drain(zip_longest(0..1000, items())),
            drain(items().zip_longest(0..1000).map(itertools::EitherOrBoth::left_and_right));
        "cartesian" vs "itertools cartesian_product" at [0.97]:
            drain(cartesian(side, side)), drain(side.iter().cartesian_product(side));
        "cartesian, in a loop" vs "itertools cartesian_product" at [0.97]:
            drain_by_next(cartesian(side, side)), drain_by_next(side.iter().cartesian_product(side));
        "values" vs "std map": to_vec(values(pairs())), pairs().map(|(_, value)| value).collect_vec();
        "map_values" vs "std map":
            drain(map_values(triple, pairs())), drain(pairs().map(|(key, value)| (key, triple(value))));
        "filter_keys" vs "std filter":
            drain(filter_keys(is_rare, pairs())), drain(pairs().filter(|(key, _)| is_rare(key)));
        "unpair" vs "std flat_map": drain(unpair(pairs())), drain(pairs().flat_map(<[u64; 2]>::from));
        "map_ok" vs "itertools map_ok": drain(map_ok(triple, results())), drain(results().map_ok(triple));
        "filter_ok" vs "itertools filter_ok": drain(filter_ok(is_rare, results())), drain(results().filter_ok(is_rare));
    }
}

pub fn groups(comparison: &mut Comparison, data: &[u64]) {
    let items = || data.iter().copied();
    let few = |length: usize| data[..length].iter().copied();
    rows! { comparison, "integers";
        "chunk 100" vs "itertools chunks" at [3.0]:
            drain(chunk(100, items())), drain(items().chunks(100).into_iter().map(Itertools::collect_vec));
        "chunk 8" vs "itertools chunks" at [3.0]:
            drain(chunk(8, items())), drain(items().chunks(8).into_iter().map(Itertools::collect_vec));
        "window" vs "std windows": drain(window(4, items())), drain(data.windows(black_box(4)).map(<[u64]>::to_vec));
        "pairwise" vs "itertools tuple_windows": drain(pairwise(items())), drain(items().tuple_windows::<(u64, u64)>());
        "runs_by" vs "itertools chunk_by":
            drain(runs_by(is_rare, items())), drain(values(&items().chunk_by(is_rare)).map(Itertools::collect_vec));
        "cartesian_all" vs "itertools multi_cartesian_product":
            drain(cartesian_all([&data[..100]; 3])), drain([&data[..100]; 3].into_iter().multi_cartesian_product());
        "combinations" vs "itertools combinations": drain(combinations(3, few(183))), drain(few(183).combinations(3));
        "subsets" vs "itertools powerset": drain(subsets(few(20))), drain(few(20).powerset());
        "permutations" vs "itertools permutations": drain(permutations(few(9))), drain(few(9).permutations(9));
    }
}

pub fn consumers(comparison: &mut Comparison, data: &[u64]) {
    let items = || data.iter().copied();
    let results = || items().map(|number| if is_absent(&number) { Err(number) } else { Ok(number) });
    rows! { comparison, "integers";
        "contains" vs "itertools contains": contains(u64::MAX, items()), items().contains(&u64::MAX);
        "last_position" vs "itertools positions":
            last_position(is_rare, data),
            data.iter().positions(is_rare).fold(None, |_, index| Some(index));
        "try_through" vs "itertools process_results":
            try_through(|all| sum(all), results()),
            results().process_results(|all| all.sum::<u64>());
    }
}
