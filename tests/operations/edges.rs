use collection_core::prelude::*;
use std::{
    cell::Cell,
    panic::{AssertUnwindSafe, catch_unwind},
    rc::Rc,
};

fn panic_message<R>(run: impl FnOnce() -> R) -> String {
    *catch_unwind(AssertUnwindSafe(run)).err().expect("it should panic").downcast::<String>().unwrap()
}

#[test]
fn a_bad_argument_panics_at_once_naming_the_operation_and_the_value() {
    for (message, operation, value) in [
        (panic_message(|| range(0, 3, 0)), "`range`", "step 0"),
        (panic_message(|| range(0.0, f64::NAN, 1.0)), "`range`", "end NaN"),
        (panic_message(|| step_by(0, 1..)), "`step_by`", "got 0"),
        (panic_message(|| chunk(0, 1..)), "`chunk`", "got 0"),
        (panic_message(|| chunk_sizes([2, 0], 1..)), "`chunk_sizes`", "[2, 0]"),
        (panic_message(|| window(0, 1..)), "`window`", "got 0"),
        (panic_message(|| trailing_window(0, 1..)), "`trailing_window`", "got 0"),
        (panic_message(|| intersperse_every(0, 0, 1..)), "`intersperse_every`", "got 0"),
        (panic_message(|| rescale(1.0..=1.0, 0.0..=1.0, 1..)), "`rescale`", "1.0..=1.0"),
        (panic_message(|| rescale_log(0.0..=9.0, 0.0..=1.0, 1..)), "`rescale_log`", "0.0..=9.0"),
        (panic_message(|| sample_rate(1.5, 1..)), "`sample_rate`", "1.5"),
    ] {
        assert!(message.contains(operation) && message.contains(value), "{message}");
    }
}

#[test]
fn a_bad_argument_is_reported_at_the_line_of_the_call() {
    thread_local!(static PLACE: Cell<Option<(bool, u32)>> = const { Cell::new(None) });
    let usual = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        PLACE.set(panic.location().map(|place| (place.file() == file!(), place.line())));
        usual(panic);
    }));
    let (_, line) = (panic_message(|| chunk(0, 1..)), line!());
    assert_eq!(PLACE.get(), Some((true, line)));
    let (_, line) = (panic_message(|| sample_rate(2.0, 1..)), line!());
    assert_eq!(PLACE.get(), Some((true, line)));
}

#[test]
fn streaming_operations_answer_on_endless_input_without_overflowing_their_hints() {
    fn third<I: Iterator>(mut items: I) -> Option<I::Item> {
        assert_eq!(items.size_hint().1, None);
        items.nth(2)
    }
    assert_eq!(third(scan(0, |a, b| a + b, 1..)), Some(3));
    assert_eq!(third(intersperse_every(1, 0, 1..)), Some(2));
    assert_eq!(third(pad(usize::MAX, 0, 1..)), Some(3));
    assert_eq!(third(intersect(0.., 1..)), Some(3));
    assert_eq!(third(skip_last_while(|n| n % 2 == 0, 1..)), Some(3));
    assert_eq!(third(chunk_sizes([1, 2], 1..)), Some(vec![4]));
    assert_eq!(third(window(2, 1..)), Some(vec![3, 4]));
    assert_eq!(third(inits(1..)), Some(vec![1, 2]));
    assert_eq!(third(cartesian(1.., 1..)), Some((1, 3)));
    assert_eq!(third(combinations(2, 1..)), Some(vec![1, 4]));
    assert_eq!(third(subsets(1..)), Some(vec![2]));
    assert_eq!(third(unpair(zip(1.., 1..))), Some(2));
    assert_eq!(cartesian(0..0, 1..).count(), 0);
}

#[test]
fn no_memory_is_reserved_for_a_size_that_the_input_lacks() {
    let vague = || (1..=3).filter(|_| true);
    assert_eq!(to_vec(take_last(usize::MAX, vague())), [1, 2, 3]);
    assert_eq!(sample(usize::MAX - 1, vague()).count(), 3);
}

#[test]
fn a_range_spans_the_whole_of_its_type() {
    assert!(range(i8::MIN, i8::MAX, 1).eq(i8::MIN..i8::MAX));
    assert_eq!(to_vec(range(i8::MAX, i8::MIN, i8::MIN)), [127, -1]);
    assert_eq!(range(0, u128::MAX, 1).next_back(), Some(u128::MAX - 1));
    assert_eq!(to_vec(range(0.0, f64::INFINITY, 0.5).take(2)), [0.0, 0.5]);
}

#[test]
fn a_callback_that_panics_leaks_nothing() {
    type Items = Vec<Rc<()>>;
    type Run = fn(Items, &dyn Fn() -> usize) -> usize;
    let runs: [Run; 7] = [
        |items, call| sort_by(|_| call(), items).take(5).count(),
        |items, call| sort_by(|_| vec![call()], items).count(),
        |items, call| smallest_by(5, |_| call(), items).count(),
        |items, call| fold_by(|_| 0, vec![], |all: Items, item| [all, vec![item; call()]].concat(), items).len(),
        |items, call| distinct_by(|_| call(), items).count(),
        |items, call| runs_by(|_| call(), items).count(),
        |items, call| skip_last_while(|_| call() < 9, items).count(),
    ];
    for run in runs {
        let (token, calls) = (Rc::new(()), Cell::new(0));
        let call = || {
            calls.set(calls.get() + 1);
            assert!(calls.get() < 500, "call {}", calls.get());
            calls.get() % 3
        };
        assert_eq!(panic_message(|| run(vec![token.clone(); 1000], &call)), "call 500");
        assert_eq!(Rc::strong_count(&token), 1);
    }
}

#[test]
fn a_cache_pulls_each_item_once_for_interleaved_readers() {
    let pulls = Cell::new(0);
    let cached = cache((0..3).inspect(|_| pulls.set(pulls.get() + 1)));
    assert_eq!(to_vec(zip(skip(1, &cached), &cached)), [(0, 1), (1, 2)]);
    assert_eq!((to_vec(cached), pulls.get()), (vec![0, 1, 2], 3));
}

#[test]
fn try_through_reads_nothing_past_the_first_error() {
    let mut items = [Ok(1), Err('a'), Err('b')].into_iter();
    assert_eq!(try_through(|mut values| [values.next(), values.next(), values.next()], &mut items), Err('a'));
    assert_eq!(items.next(), Some(Err('b')));
}

#[test]
fn a_ragged_row_is_named_with_both_lengths() {
    let error = transpose([vec![1, 2], vec![3, 4], vec![5, 6, 7]]).unwrap_err();
    assert_eq!(error.to_string(), "cannot transpose: row 2 has length 3, but row 0 has length 2");
}

// Not with the macros' other tests, which also run on edition 2021.
#[test]
fn a_pipeline_in_a_let_chain_ends_at_the_next_condition() {
    assert_eq!(
        pipe!(
            [[1, 2]]
            |> map(|row| {
                if let Some(t) = row |> last
                    && t > 1
                {
                    t
                } else {
                    0
                }
            })
            |> sum
        ),
        2
    );
}
