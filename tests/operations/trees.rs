use collection_core::{Forest, prelude::*, tree::NestError};

fn chain(depth: u32) -> Forest<u32> {
    nest(|id| *id, |id| id.checked_sub(1), 0..depth).unwrap()
}

#[test]
fn a_very_deep_forest_is_cloned_compared_printed_walked_and_dropped() {
    let forest = chain(100_000);
    assert!(forest.clone() == forest && forest != chain(99_999));
    assert_eq!(format!("{forest:?}").matches("Node").count(), 100_000);
    assert_eq!(to_vec(leaves(&forest)), [(99_999, &99_999)]);
    assert_eq!(pre_order(forest).nth(5), Some((5, 5)));
}

#[test]
fn a_forest_and_its_clone_print_as_derived_code_would() {
    #[derive(Debug)]
    #[expect(dead_code, reason = "only `Debug` reads the fields")]
    struct Node {
        item: (u32,),
        children: Vec<Node>,
    }
    fn plain(forest: &Forest<(u32,)>) -> Vec<Node> {
        forest.iter().map(|node| Node { item: node.item, children: plain(&node.children) }).collect()
    }
    for length in [0, 12] {
        let forest = nest(|id| id.0, |id| Some(id.0 / 2), (2..length).map(|id| (id,))).unwrap();
        assert_eq!(format!("{forest:?} {:#?}", forest.clone()), format!("{0:?} {0:#?}", plain(&forest)));
    }
}

#[test]
fn an_error_names_the_repeated_id_or_one_on_the_cycle() {
    let error = |rows: &[(char, char)]| nest(|row| row.0, |row| Some(row.1), rows).unwrap_err();
    assert_eq!(error(&[('a', '-'), ('b', 'a'), ('a', 'b')]), NestError::RepeatedId { id: 'a', first_row: 0, row: 2 });
    assert_eq!(error(&[('a', 'b'), ('b', 'b'), ('c', '-')]), NestError::Cycle { id: 'b', row: 1 });
}

#[test]
fn serialising_too_deep_a_forest_is_an_error() {
    assert_eq!(serde_json::to_string(&chain(2)).unwrap(), r#"[{"item":0,"children":[{"item":1,"children":[]}]}]"#);
    assert!(serde_json::to_string(&chain(256)).is_ok());
    assert!(serde_json::to_string(&chain(100_000)).unwrap_err().to_string().contains("256 levels"));
}
