//! The macros, the combinators and the operations that do not allocate work without `std`.
#![no_std]

pub use collection_core as functional;
use collection_core::{macros, op, prelude::*};

#[curry]
pub fn scale(factor: i32, offset: i32, n: i32) -> i32 {
    factor * n + offset
}

pub fn checksum(readings: &[i32]) -> i32 {
    pipe!(readings |> filter(not(_ < 0)) |> map(scale(2, 1)) |> map(macros::curry!(i32::min(99))) |> fold(0, op::add))
}

#[cfg(all(feature = "bare", not(test)))]
#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}

#[test]
fn a_pipeline_runs_without_std() {
    assert_eq!(checksum(&[1, -1, 100]), 102);
}
