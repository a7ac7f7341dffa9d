use collection_core::{Map, agg, par, prelude::*};
use std::{cell::Cell, cmp::Reverse, rc::Rc};

thread_local!(static CLONES: Cell<usize> = const { Cell::new(0) });

/// Text that counts its clones.
#[derive(Debug, Hash, PartialEq, Eq, PartialOrd)]
struct Name(&'static str);

impl Clone for Name {
    fn clone(&self) -> Self {
        CLONES.set(CLONES.get() + 1);
        Self(self.0)
    }
}

/// It is not `Clone`, so nothing here clones an item.
#[derive(Debug)]
struct Person {
    name: Name,
    city: Name,
    age: u32,
    boss: Option<Name>,
    tags: Vec<String>,
}

impl Person {
    fn first_tag(&self) -> &str {
        &self.tags[0]
    }
}

fn staff() -> Vec<Person> {
    let person = |(name, city, age, boss, tags): (_, _, _, Option<_>, &str)| Person {
        name: Name(name),
        city: Name(city),
        age,
        boss: boss.map(Name),
        tags: tags.split(' ').map(String::from).collect(),
    };
    [("Cy", "Oslo", 50, None, "go c"), ("Ada", "Rome", 30, Some("Cy"), "rust"), ("Bo", "Oslo", 30, Some("Cy"), "c")]
        .map(person)
        .into()
}

fn names<P: std::borrow::Borrow<Person>>(people: impl IntoIterator<Item = P>) -> Vec<&'static str> {
    people.into_iter().map(|person| person.borrow().name.0).collect()
}

fn clones_in(run: impl FnOnce()) -> usize {
    CLONES.set(0);
    run();
    CLONES.get()
}

#[test]
fn a_field_is_copied_borrowed_or_moved() {
    let all = staff();
    let run = || {
        let (ages, borrowed): (Vec<u32>, Vec<&Name>) = pipe!(&all |> map((_.age, _.name)) |> .unzip());
        let on_the_way: Vec<&Name> = pipe!(&all |> enumerate |> map(_.1.name) |> to_vec);
        let moved: Vec<(Name, Name)> = pipe!(staff() |> map((_.name, _.city)) |> to_vec);
        assert_eq!((ages[0], borrowed[1], on_the_way[1], &moved[1].0), (50, &Name("Ada"), &Name("Ada"), &Name("Ada")));
        assert_eq!(pipe!(&all |> flat_map(_.tags) |> to_vec), ["go", "c", "rust", "c"]);
        assert_eq!(pipe!(&all |> filter_map(_.boss) |> to_vec), [&Name("Cy"), &Name("Cy")]);
        assert_eq!(pipe!(all.iter() |> .map(_.tags[0]) |> .last()), Some(&"c".to_owned()));
    };
    assert_eq!(clones_in(run), 0);
}

#[test]
fn a_field_of_a_shared_item_is_cloned_out() {
    let shared = staff().into_iter().map(Rc::new);
    assert_eq!(
        clones_in(|| assert_eq!(pipe!(shared |> sort_by(_.name) |> map(_.name) |> first), Some(Name("Ada")))),
        1
    );
}

#[test]
fn comparing_by_a_field_clones_nothing() {
    let run = || {
        assert_eq!(names(pipe!(staff() |> sort_by(_.name))), ["Ada", "Bo", "Cy"]);
        assert_eq!(names(pipe!(staff() |> sort_by_desc((_.age, Reverse(_.city))))), ["Cy", "Bo", "Ada"]);
        assert_eq!(names(pipe!(staff() |> max_by(_.city))), ["Ada"]);
        assert_eq!(names(pipe!(staff() |> min_by(Some(_.city)))), ["Cy"]);
        assert_eq!(names(pipe!(staff() |> largest_by(2, _.name))), ["Cy", "Bo"]);
        assert_eq!(names(pipe!(staff() |> smallest_by(1, _.tags[0]))), ["Bo"]);
        assert_eq!(names(pipe!(staff() |> skip(1) |> merge_by(staff() |> take(1), _.name))), ["Ada", "Bo", "Cy"]);
        assert_eq!(pipe!(staff() |> runs_by(_.boss) |> map(names) |> to_vec), [vec!["Cy"], vec!["Ada", "Bo"]]);
        assert_eq!(
            (pipe!(staff() |> position_min_by(_.name)), pipe!(staff() |> position_max_by(_.name))),
            (Some(1), Some(0))
        );
        assert!(pipe!(staff() |> is_sorted_by(_.boss)) && !pipe!(staff() |> is_sorted_by(_.name)));
        assert_eq!(names(pipe!(staff() |> par::sort_by(_.name))), ["Ada", "Bo", "Cy"]);
        assert_eq!(names(pipe!(staff() |> par::max_by(_.city))), ["Ada"]);
    };
    assert_eq!(clones_in(run), 0);
}

#[test]
fn a_compared_key_may_borrow_through_a_method_or_a_function() {
    assert_eq!(names(pipe!(staff() |> sort_by(_.tags[0].trim()))), ["Bo", "Cy", "Ada"]);
    assert_eq!(names(pipe!(staff() |> max_by(Person::first_tag))), ["Ada"]);
}

#[test]
fn a_key_that_owns_memory_is_computed_once_for_each_item() {
    assert_eq!(clones_in(|| assert_eq!(pipe!(staff() |> sort_by(vec![_.name.clone()]) |> count), 3)), 3);
}

#[test]
fn a_kept_key_is_cloned_once_for_each_distinct_key() {
    let (oslo, rome) = (Name("Oslo"), Name("Rome"));
    let clones = [
        clones_in(|| assert_eq!(names(&pipe!(staff() |> group_by(_.city))[&oslo]), ["Cy", "Bo"])),
        clones_in(|| assert_eq!(pipe!(staff() |> count_by((_.city, _.age > 0)) |> values |> to_vec), [2, 1])),
        clones_in(|| assert_eq!(pipe!(staff() |> index_by(_.city))[&oslo].name.0, "Bo")),
        clones_in(|| assert_eq!(pipe!(staff() |> fold_by(_.city, 0, |sum, person| sum + person.age))[&rome], 30)),
        clones_in(|| assert_eq!(pipe!(staff() |> aggregate_by(_.city, agg::sum(_.age)))[&oslo], 80)),
        clones_in(|| assert_eq!(names(pipe!(staff() |> distinct_by(Some(_.city)))), ["Cy", "Ada"])),
        clones_in(|| assert_eq!(names(pipe!(staff() |> duplicates_by(_.city))), ["Bo"])),
        clones_in(|| assert_eq!(names(pipe!(staff() |> sort_by(_.city) |> dedup_by(_.city))), ["Cy", "Ada"])),
    ];
    assert_eq!(clones, [2; 8]);
}

#[test]
fn many_keys_keep_their_first_seen_order() {
    let rows = || (0..3000).map(|n| ((n * 7 % 1000).to_string(), n));
    let piped: Map<String, Vec<_>> = pipe!(rows() |> group_by(_.0));
    assert_eq!(to_vec(piped), to_vec(group_by(|row| row.0.clone(), rows())));
}

#[test]
fn a_join_matches_a_field_of_an_owned_item_in_place() {
    let (cities, pairs) = ([Name("Oslo")], [(Some(Name("Oslo")), 30)]);
    let run = || {
        assert_eq!(names(pipe!(staff() |> semi_join(&cities, _.city, id))), ["Cy", "Bo"]);
        assert_eq!(
            names(pipe!(staff() |> anti_join(&pairs, (Some(_.city), _.age), (_.0.as_ref(), _.1)))),
            ["Cy", "Ada"]
        );
        assert_eq!(pipe!(staff() |> group_join(&cities, _.city, id) |> map(_.1.len()) |> to_vec), [1, 0, 1]);
    };
    assert_eq!(clones_in(run), 0);
}

#[test]
fn a_stage_of_the_users_gets_the_key_itself() {
    fn sort_by<T, K>(key: impl Fn(&T) -> K, items: Vec<T>) -> Vec<K> {
        items.iter().map(key).collect()
    }
    fn group_by<T, K>(key: impl Fn(T) -> K, items: Vec<T>) -> Vec<K> {
        items.into_iter().map(key).collect()
    }
    assert_eq!(pipe!(staff() |> sort_by(_.name))[0], Name("Cy"));
    assert_eq!(clones_in(|| assert_eq!(pipe!(staff() |> group_by(_.name))[0], Name("Cy"))), 0);
}

#[test]
fn floats_are_keys_through_float_key() {
    let counts = pipe!(&[0.0, f64::NAN, -0.0, -f64::NAN, 1.5] |> count_by(float_key));
    assert_eq!(format!("{counts:?}"), "{0.0: 2, NaN: 2, 1.5: 1}");
    assert_eq!(pipe!(counts |> keys |> sort |> map(format!("{:.1}", _)) |> to_vec), ["0.0", "1.5", "NaN"]);
    assert_eq!(float_key(&&0.1f32).get(), 0.1);
}

#[test]
fn a_field_of_a_packed_struct_is_copied() {
    #[derive(Clone, Copy)]
    #[repr(C, packed)]
    struct Header {
        kind: u8,
        size: u32,
        span: (u16, u16),
        words: [u32; 2],
    }

    let headers = [(1, 30), (2, 10), (1, 20)].map(|(kind, size)| Header { kind, size, span: (0, 7), words: [0, size] });
    assert_eq!(pipe!(headers |> map(_.size) |> sum), 60);
    assert_eq!(pipe!(&headers |> sort_by(_.size) |> map((_.kind, _.words[1])) |> to_vec), [(2, 10), (1, 20), (1, 30)]);
    assert_eq!(pipe!(headers |> distinct_by(_.span.1) |> count), 1);
    assert_eq!(pipe!(headers |> count_by(_.size))[&10], 1);
}
