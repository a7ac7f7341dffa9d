use collection_core::macros::curry;

struct Token;

fn spend(_: Token, _: u32) {}

fn main() {
    let _ = curry!(spend(Token));
}
