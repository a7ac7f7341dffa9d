use collection_core::prelude::*;

#[curry]
unsafe fn read(base: *const u8, offset: usize) -> u8 {
    unsafe { *base.add(offset) }
}

fn main() {}
