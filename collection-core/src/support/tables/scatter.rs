//! Putting values in order in linear time, when the place of each is known.

/// Returns the values in the order of their places, which all differ and are below `length`.
pub(crate) fn scatter<T>(length: usize, places: &[usize], values: Vec<T>) -> Vec<T> {
    if ascend(places) {
        return values;
    }
    let mut slots = Vec::new();
    slots.resize_with(length, || None);
    for (position, value) in values.into_iter().enumerate() {
        slots[places[position]] = Some(value);
    }
    #[expect(clippy::filter_map_identity, reason = "unlike `flatten`, this collects into the same allocation")]
    slots.into_iter().filter_map(|slot| slot).collect()
}

fn ascend(places: &[usize]) -> bool {
    places.is_sorted()
}
