//! Runs the Rust blocks of the manual's page on `dataflow`, which need `timely` and so are not tested with the rest.
#![cfg(doctest)]
#![doc = include_str!("../../../docs/dataflow.md")]
