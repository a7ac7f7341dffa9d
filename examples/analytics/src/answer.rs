//! Timing a query, and reducing its result to something that the peers' can be compared with.

use std::{hint::black_box, time::Instant};

use collection_core::Map;

pub struct Answer {
    pub seconds: f64,
    pub rows: usize,
    pub checksum: f64,
}

/// The checksum is the sum of every number in the map's values. Neither it nor dropping the map is timed.
pub fn grouped<K, V: Checksum>(query: impl FnOnce() -> Map<K, V>) -> Answer {
    let (groups, seconds) = timed(query);
    Answer { seconds, rows: groups.len(), checksum: groups.values().map(V::checksum).sum() }
}

/// The query counts and totals its own rows.
pub fn joined(query: impl FnOnce() -> (usize, f64)) -> Answer {
    let ((rows, checksum), seconds) = timed(query);
    Answer { seconds, rows, checksum }
}

fn timed<R>(query: impl FnOnce() -> R) -> (R, f64) {
    let start = Instant::now();
    (black_box(query()), start.elapsed().as_secs_f64())
}

pub trait Checksum {
    fn checksum(&self) -> f64;
}

macro_rules! checksums {
    ($([$($Part:ident),*] $Type:ty => |$value:pat_param| $sum:expr;)+) => {$(
        impl<$($Part: Checksum),*> Checksum for $Type {
            fn checksum(&self) -> f64 {
                let $value = self;
                $sum
            }
        }
    )+};
}

checksums! {
    [] f64 => |number| *number;
    [] i64 => |number| *number as f64;
    [] usize => |number| *number as f64;
    [A] Option<A> => |value| value.as_ref().map_or(0.0, A::checksum);
    [A] Vec<A> => |values| values.iter().map(A::checksum).sum();
    [A, B] (A, B) => |(a, b)| a.checksum() + b.checksum();
    [A, B, C] (A, B, C) => |(a, b, c)| a.checksum() + b.checksum() + c.checksum();
}
