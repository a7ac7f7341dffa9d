//! A pipeline means what its plain spelling means. The generated programs in `tests/crates/differential` vary these.

use std::cell::RefCell;
use std::rc::Rc;

use collection_core::{agg, group::Window, macros, prelude::*};
use serde_json::json;

struct Job {
    items: Vec<i32>,
    rate: i32,
    total: i32,
}

fn job() -> Job {
    Job { items: vec![1, 2, 3, 4], rate: 10, total: 0 }
}

struct Guard<'a>(&'a RefCell<Vec<i32>>, usize);

impl Drop for Guard<'_> {
    fn drop(&mut self) {
        self.0.borrow_mut().push(-1);
    }
}

#[test]
fn a_fragment_keeps_its_grouping_inside_other_macros() {
    macro_rules! check {
        ($e:expr) => {
            assert_eq!(pipe!([10] |> flat_map(vec![_ * $e; 1]) |> to_vec), [30]);
            assert_eq!(pipe!([10] |> map(json!({"a": _ * $e})) |> to_vec), [json!({"a": 30})]);
            assert_eq!(pipe!([1] |> map((_, format!("{}", 10 * $e))) |> to_vec), [(1, "30".to_owned())]);
            assert_eq!(pipe!([10] |> map(matches!(_, n if n * $e == 30)) |> to_vec), [true]);
            assert_eq!(pipe!([10] |> map(_ + pipe!(10 |> _ * $e)) |> to_vec), [40]);
            assert_eq!(pipe!([1] |> map((_, stringify!($e))) |> to_vec), [(1, "1 + 2")]);
            assert_eq!(macros::curry!(i32::pow(2 * $e))(1), 6);
        };
    }
    check!(1 + 2);
}

#[test]
fn types_patterns_and_negative_literals_keep_their_grouping() {
    macro_rules! check {
        ($t:ty, $p:pat, $l:literal) => {
            assert_eq!(pipe!([1u8] |> map(_ as $t << 2) |> to_vec), [4]);
            assert_eq!(pipe!([2, 3] |> map(match _ { n @ $p => n, _ => 0 }) |> to_vec), [2, 0]);
            assert_eq!(pipe!([1] |> flat_map(vec![$l.pow(2) + _; 1]) |> filter(matches!(_, $l..=10)) |> to_vec), [10]);
        };
    }
    check!(u32, 1 | 2, -3i32);
}

#[test]
fn a_let_statement_may_be_a_fragment() {
    macro_rules! check {
        ($s:stmt, $sum:expr) => {
            assert_eq!(
                pipe!(
                    [1]
                    |> map(|n| {
                        $s;
                        n + $sum
                    })
                    |> sum
                ),
                4
            );
        };
    }
    check!(let more = 3, more);
}

#[test]
fn a_rewrite_captures_only_the_fields_that_it_uses() {
    let mut job = job();
    pipe!(job.items |> chunk(2) |> map(map(_ * job.rate) |> sum) |> for_each(|n| job.total += n));
    assert_eq!(job.total, 100);

    let rate = Rc::new(3);
    assert_eq!(pipe!(1..=4 |> chunk(2) |> map(map(_ * *rate) |> sum) |> to_vec), [9, 21]);
}

#[test]
fn a_combinator_captures_only_the_fields_that_it_uses() {
    let (mut job, is_even) = (job(), |n: i32| n % 2 == 0);
    pipe!(job.items |> filter(both(is_even, _ < job.rate)) |> for_each(job.total += _));
    assert_eq!(job.total, 6);
}

#[test]
fn a_variable_before_two_methods_is_borrowed_unless_the_pipeline_stays_lazy() {
    let mut counts = [0];
    pipe!([1, 2] |> for_each(counts.as_mut_slice().fill(_)));
    assert_eq!(counts, [2]);

    fn longer(than: String) -> impl Iterator<Item = usize> {
        pipe!(1..4 |> filter(_ > than.trim().len()))
    }
    assert_eq!(longer("ab ".into()).count(), 1);
}

#[test]
fn only_text_at_the_top_of_a_pattern_sheds_references() {
    let mode = "x";
    assert_eq!(
        pipe!(
            [1, 2]
            |> map(match _ {
                n if mode == "x" => n,
                _ => 0,
            })
            |> to_vec
        ),
        [1, 2]
    );
    assert_eq!(
        pipe!(
            [("a", 1), ("b", 2)]
            |> map(match _ {
                ("a", n) => n,
                (_, n) => -n,
            })
            |> to_vec
        ),
        [1, -2]
    );
}

#[test]
fn a_temporary_lives_to_the_end_of_the_statement() {
    let log = RefCell::new(Vec::new());
    let note = |n: i32| log.borrow_mut().push(n);
    pipe!([2, 1, 3] |> sort |> take(Guard(&log, 2).1) |> for_each(note));
    assert_eq!(log.take(), [1, 2, -1]);
    pipe!([2, 1, 3] |> aggregate(agg::largest(Guard(&log, 2).1, _)) |> for_each(note));
    assert_eq!(log.take(), [3, 2, -1]);
    pipe!([7] |> for_each(note(Guard(&log, _).1 as i32)));
    assert_eq!(log.take(), [7, -1]);
    assert_eq!(pipe!(["a", "b"] |> reverse |> fold(String::from("zz").as_str(), |a, b| a.max(b)) |> .len()), 2);
}

#[test]
fn an_item_outlasts_the_parts_of_its_result() {
    let (log, shop) = (RefCell::new(Vec::new()), (String::from("dock"),));
    pipe!([(Guard(&log, 0), &shop)] |> map((_.1.0, log.borrow_mut().push(1))) |> count);
    assert_eq!(log.take(), [1, -1]);
}

#[test]
fn a_rewrite_goes_on_from_where_a_stage_of_the_users_left_off() {
    fn window<I: IntoIterator<Item: Clone>>(size: usize, items: I) -> Window<I::IntoIter> {
        let mut all = collection_core::group::window(size, items);
        all.next();
        all
    }
    assert_eq!(pipe!(1..=6 |> window(3) |> map(sum) |> to_vec), [9, 12, 15]);
}

#[test]
fn a_total_that_stops_early_runs_no_later_step() {
    let table = [None::<i32>, Some(1)];
    assert_eq!(pipe!([0, 9] |> chunk(2) |> map(map(table[_]) |> sum) |> to_vec), [None]);
    assert_eq!(
        pipe!([0, 9] |> group_by(id) |> map_values(map(table[_]) |> first) |> values |> map(Option::flatten) |> sum),
        None
    );
}

#[test]
fn a_result_is_taken_without_a_warning_where_that_is_meant() {
    fn count<T, E>(result: Result<T, E>) -> bool {
        result.is_ok()
    }
    assert!(pipe!([[1, 2]] |> transpose |> count));
    assert_eq!(pipe!([[1, 2]] |> transpose |> .into_iter() |> flatten |> last), Some(vec![2]));

    #[allow(deprecated)]
    let allowed = pipe!([[1, 2]] |> transpose |> flatten |> last);
    assert_eq!(allowed, Some(vec![2]));
}

#[test]
fn a_function_of_the_users_may_take_what_ours_does_not() {
    fn sum<T>(term: impl Fn(T) -> u32, items: impl IntoIterator<Item = T>) -> u32 {
        items.into_iter().map(term).sum()
    }
    assert_eq!(pipe!([("a", 1), ("b", 2)] |> sum(_.1)), 3);
}
