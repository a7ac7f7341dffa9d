//! Any bytes as CSV: `cargo +nightly fuzz run csv`.
#![no_main]

#[path = "../../tests/rows/agreement.rs"]
mod agreement;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    agreement::check(bytes);
    // Few inputs would have a header by chance.
    agreement::check(&[b"\na,b,c\n", bytes].concat());
});
