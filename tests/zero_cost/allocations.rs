use collection_core::{macros::curry, op, prelude::*};

#[collection_core::curry]
fn within(low: usize, high: usize, known: Vec<String>, text: &str) -> bool {
    (low..=high).contains(&text.len()) && known.iter().any(|word| word == text)
}

fn allocations(run: impl FnOnce()) -> u64 {
    allocation_counter::measure(run).count_total
}

#[test]
fn the_counter_sees_a_box() {
    assert_eq!(allocations(|| drop(std::hint::black_box(Box::new(1)))), 1);
}

#[test]
fn currying_allocates_nothing_even_unoptimised() {
    let run = || {
        assert_eq!(curry!(i32::clamp)(15)(0)(10), curry_right!(i32::clamp)(10)(0)(15));
        assert_eq!(compose!(op::add(1), curry!(i32::clamp(_, 0, 9)))(20), uncurry!(op::mul, 2)(2, 5));
    };
    assert_eq!(allocations(run), 0);
}

#[test]
fn a_pipeline_allocates_nothing_even_when_it_holds_owned_values() {
    let words = || ["a", "bb", "ccc"].map(String::from).to_vec();
    let (texts, known, unwanted) = (words(), words(), "ccc".to_owned());
    let run =
        || assert_eq!(pipe!(&texts |> filter(both(within(2, 3, known), _ != unwanted)) |> map(str::len) |> sum), 2);
    assert_eq!(allocations(run), 0);
}
