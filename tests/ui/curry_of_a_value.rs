use collection_core::macros::curry;

fn main() {
    let _ = curry!(5);
}
