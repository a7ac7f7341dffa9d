use collection_core::macros::curry;

curry! {
    struct Point;
    fn add(a: i32, b: i32) -> i32 { a + b }
}

fn main() {
    let _ = (Point, add(1)(2));
}
