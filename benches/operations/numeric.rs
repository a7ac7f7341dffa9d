//! Statistics and chance.

use crate::{
    LENGTH, PARITY,
    support::{Comparison, Row, drain},
};
use collection_core::{
    prelude::*,
    rand::seq::{IteratorRandom, SliceRandom},
};
use itertools::Itertools;

pub fn statistics(comparison: &mut Comparison, data: &[u64]) {
    let floats: Vec<f64> = data.iter().map(|number| *number as f64).collect();
    rows! { comparison, "integers";
        "sum" vs "std sum": sum(data), data.iter().sum::<u64>();
        "mean" vs "std sum as f64": mean(data), data.iter().map(|n| *n as f64).sum::<f64>() / LENGTH as f64;
        "median" vs "itertools sorted" at [3.0]: median(data), data.iter().copied().sorted().nth(LENGTH / 2);
    }
    rows! { comparison, "floats";
        "mean" vs "std sum, which drifts": mean(&floats), floats.iter().sum::<f64>() / LENGTH as f64;
        "min" vs "std min_by": min(floats.iter().copied()), floats.iter().copied().min_by(f64::total_cmp);
        "sort" vs "itertools sorted_by":
            drain(sort(floats.iter().copied())), drain(floats.iter().copied().sorted_by(f64::total_cmp));
    }
}

pub fn random(comparison: &mut Comparison, data: &[u64]) {
    let shuffled = |mut all: Vec<u64>| {
        all.shuffle(&mut seeded(1));
        all
    };
    comparison.time_on(
        Row::new("shuffle (integers)", "rand shuffle").target(PARITY),
        || data.to_vec(),
        |all| to_vec(shuffle_using(seeded(1), all)),
        shuffled,
    );
    rows! { comparison, "integers";
        "shuffle a copy, take 10" vs "rand shuffle" at [10.0]:
            drain(shuffle_using(seeded(1), data.iter().copied()).take(10)), drain(&shuffled(data.to_vec())[..10]);
        "sample 100" vs "rand sample":
            to_vec(sample_using(100, seeded(1), data)), data.iter().sample(&mut seeded(1), 100);
    }
}
