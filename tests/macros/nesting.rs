use collection_core::{agg, prelude::*};

fn teams() -> Vec<(String, Vec<u32>)> {
    vec![("a".to_owned(), vec![1, 2, 3]), ("b".to_owned(), vec![]), ("a".to_owned(), vec![10])]
}

#[test]
fn a_first_part_with_a_placeholder_is_the_head_of_a_function() {
    assert_eq!(pipe!(teams() |> filter(_.1 |> contains(2)) |> count), 1);
    assert_eq!(pipe!(&teams() |> map((_.0.len(), _.1 |> sum)) |> to_vec), [(1, 6), (1, 0), (1, 10)]);
    assert_eq!(pipe!(teams() |> sort_by(_.1 |> count) |> map(_.0) |> join("")), "baa");
}

#[test]
fn a_first_part_without_one_is_the_first_stage_where_a_function_is_taken() {
    let totals =
        pipe!(teams() |> group_by(_.0) |> map_values(flat_map(_.1) |> filter(_ > 1) |> sum) |> values |> to_vec);
    assert_eq!(totals, [15, 0]);
}

#[test]
fn anywhere_else_it_is_a_value() {
    assert_eq!(pipe!(1..=3 |> zip(1..9 |> filter(_ % 2 == 0)) |> take([1, 1] |> sum) |> to_vec), [(1, 2), (2, 4)]);
}

#[test]
fn pipelines_nest_to_any_depth_and_beside_commas() {
    let cubes = [vec![vec![1, 2], vec![3]], vec![vec![4]]];
    assert_eq!(pipe!(&cubes, map(map(map(_ * 2) |> sum) |> to_vec), to_vec), [vec![6, 6], vec![8]]);
    assert_eq!(pipe!(teams(), aggregate((agg::count(), agg::max(_.1 |> sum)))), (3, Some(10)));
}

#[test]
fn a_mutable_reference_is_reborrowed() {
    fn record(item: u32, log: &mut Vec<u32>) {
        log.push(item);
    }
    let log = &mut Vec::new();
    pipe!(1..=2 |> for_each(record(_, log)));
    log.push(3);
    assert_eq!(*log, [1, 2, 3]);
}

#[test]
fn a_function_that_changes_state_is_called() {
    fn visit(mut look: impl FnMut(u32, u32)) {
        pipe!(1..=2 |> for_each(look(10, _)));
        look(0, 0);
    }
    let mut seen = Vec::new();
    visit(|left, right| seen.push(left + right));
    assert_eq!(seen, [11, 12, 0]);
}

#[test]
fn move_takes_what_is_captured() {
    fn containing(words: Vec<String>, part: String) -> impl Iterator<Item = String> {
        pipe!(words |> filter(move _.contains(&part)))
    }
    assert_eq!(to_vec(containing(vec!["ab".into(), "c".into()], "b".into())), ["ab"]);
}

#[test]
fn a_generic_function_tests_owned_items() {
    fn blank(text: impl AsRef<str>) -> bool {
        text.as_ref().trim().is_empty()
    }
    let texts = || [" ", "a"].map(String::from);
    assert_eq!(pipe!(texts() |> reject(blank) |> to_vec), ["a"]);
    assert_eq!(pipe!(texts() |> zip(0..) |> filter_keys(blank) |> values |> to_vec), [0]);
}

#[test]
fn text_that_is_owned_is_lent_to_the_stages_that_read_it() {
    let text = String::from("a b\nc");
    assert_eq!(pipe!(text |> words |> to_vec), ["a", "b", "c"]);
    assert_eq!((pipe!(text.to_uppercase() |> lines |> count), pipe!(text |> chars |> count)), (2, 5));
}

#[test]
fn a_function_of_the_users_with_an_operations_name_gets_its_arguments_as_written() {
    fn filter(test: fn(u32) -> bool, items: Vec<u32>) -> usize {
        items.into_iter().filter(|item| test(*item)).count()
    }
    fn dedup_by(same: impl Fn(&mut u32, &mut u32) -> bool, mut items: Vec<u32>) -> Vec<u32> {
        items.dedup_by(same);
        items
    }
    fn is_odd(n: u32) -> bool {
        n % 2 == 1
    }
    fn are_near(later: &mut u32, earlier: &mut u32) -> bool {
        later.abs_diff(*earlier) < 2
    }
    assert_eq!(pipe!(vec![1, 2, 3] |> filter(is_odd)), 2);
    assert_eq!(pipe!(vec![1, 2, 5] |> dedup_by(are_near)), [1, 5]);
}
