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

/// A counting sort, which turns the number of each value's key into the value's place. Gives where the values of each key
/// start, and then their count.
pub(crate) fn places_by_number(numbers: &mut [usize], keys: usize) -> Vec<usize> {
    let mut bounds = vec![0; keys + 1];
    numbers.iter().for_each(|number| bounds[*number] += 1);
    (0..keys).for_each(|number| bounds[number + 1] += bounds[number]);
    // Going backwards moves each bound from the end of its values to their start.
    for number in numbers.iter_mut().rev() {
        bounds[*number] -= 1;
        *number = bounds[*number];
    }
    bounds
}
