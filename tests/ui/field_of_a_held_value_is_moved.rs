use collection_core::prelude::*;

#[derive(Clone)]
struct Person {
    name: String,
}

#[curry]
fn label(person: Person, suffix: &str) -> String {
    person.name + suffix
}

fn main() {}
