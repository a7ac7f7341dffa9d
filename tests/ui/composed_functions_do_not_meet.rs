use collection_core::prelude::*;

fn main() {
    let _ = compose!(str::len, i32::abs);
}
