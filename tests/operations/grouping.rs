use collection_core::prelude::*;

#[test]
fn keys_stay_in_first_seen_order_when_new_ones_follow_many_repeats() {
    let key = |index: &usize| if *index < 2000 { 9 - index % 7 } else { index * 31 % 500 };
    let mut expected: Vec<(usize, Vec<usize>)> = Vec::new();
    for index in 0..5000 {
        match expected.iter_mut().find(|(known, _)| *known == key(&index)) {
            Some((_, group)) => group.push(index),
            None => expected.push((key(&index), vec![index])),
        }
    }
    assert_eq!(to_vec(group_by(key, 0..5000)), expected);
    assert_eq!(to_vec(count_by(key, 0..5000)), to_vec(map_values(count, expected)));
}
