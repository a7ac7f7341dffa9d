//! The readers of rows, on all cores.

use std::fs::File;
use std::io::Result;
use std::path::Path;

use encoding_rs::Encoding;
use rayon::iter::plumbing::UnindexedConsumer;
use rayon::iter::{ParallelIterator, once};
use serde::de::DeserializeOwned;

use super::Stage;
use crate::io;

/// Yields the rows of a CSV file as [`io::read_csv`] does, and parses them on all cores.
///
/// ```no_run
/// # use collection_core::{agg, par, prelude::*};
/// #[derive(serde::Deserialize)]
/// struct Sale { shop: String, cents: u64 }
///
/// let sales = par::read_csv::<Sale>("sales.csv");
/// let takings = pipe!(sales |> par::try_through(par::aggregate_by(_.shop, agg::sum(_.cents)))?);
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// It holds one row for each thread. A pipe, or a file in UTF-16 or a multi-byte legacy encoding, is read on one.
#[cfg(feature = "csv")]
pub fn read_csv<T: DeserializeOwned + Send>(path: impl AsRef<Path>) -> Csv<T> {
    Csv(io::read_csv(path))
}

/// Yields the rows of a file of JSON Lines as [`io::read_json_lines`] does, and parses them on all cores.
///
/// ```no_run
/// # use collection_core::{par, prelude::*};
/// #[derive(serde::Deserialize)]
/// struct Event { failed: bool }
///
/// let events = par::read_json_lines::<Event>("events.jsonl");
/// let failures = pipe!(events |> par::try_through(par::filter(_.failed) |> par::count)?);
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// It holds one row for each thread. A pipe, or a file in UTF-16 or a multi-byte legacy encoding, is read on one.
#[cfg(feature = "json")]
pub fn read_json_lines<T: DeserializeOwned + Send>(path: impl AsRef<Path>) -> JsonLines<T> {
    JsonLines(io::read_json_lines(path))
}

/// Declares the parallel form of a reader, with the same options.
macro_rules! parallel {
    ($Reader:ident, $read:ident: $($option:ident($($argument:ident: $Argument:ty)?)),+) => {
        #[doc = concat!("The parallel iterator of [`", stringify!($read), "`]. A sequential stage may follow it, as it may a [`Stage`].")]
        #[must_use = "parallel stages are lazy and do nothing unless consumed"]
        pub struct $Reader<T>(io::$Reader<T, File>);

        impl<T> $Reader<T> {
            $(
                #[doc = concat!("As [`io::", stringify!($Reader), "::", stringify!($option), "`].")]
                #[track_caller]
                pub fn $option(self, $($argument: $Argument)?) -> Self {
                    Self(self.0.$option($($argument)?))
                }
            )+
        }

        impl<T: DeserializeOwned + Send> ParallelIterator for $Reader<T> {
            type Item = Result<T>;

            fn drive_unindexed<C: UnindexedConsumer<Result<T>>>(self, consumer: C) -> C::Result {
                let in_pieces = self.0.drive_pieces(consumer);
                in_pieces.unwrap_or_else(|consumer| once(self.0).flat_map_iter(|rows| rows).drive_unindexed(consumer))
            }
        }

        impl<T: DeserializeOwned + Send> IntoIterator for $Reader<T> {
            type Item = Result<T>;
            type IntoIter = <Stage<Self> as IntoIterator>::IntoIter;

            fn into_iter(self) -> Self::IntoIter {
                Stage(self).into_iter()
            }
        }

        impl<T> std::fmt::Debug for $Reader<T> {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                self.0.fmt(formatter)
            }
        }
    };
}

#[cfg(feature = "csv")]
parallel! { Csv, read_csv:
    separator(separator: char), decimal_mark(mark: char), has_header(has_header: bool), skip_extra_cells(), literal_quotes(),
    encoding(encoding: impl Into<Option<&'static Encoding>>), max_line_len(bytes: usize)
}

#[cfg(feature = "json")]
parallel! { JsonLines, read_json_lines:
    encoding(encoding: impl Into<Option<&'static Encoding>>), max_line_len(bytes: usize)
}
