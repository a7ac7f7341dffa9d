use collection_core::macros::curry;

fn volume(width: i32, height: i32, depth: i32) -> i32 {
    width * height * depth
}

fn main() {
    let _ = curry!(volume, 1, 2);
}
