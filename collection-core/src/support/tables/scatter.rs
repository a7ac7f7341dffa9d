//! Putting values in order in linear time, when the place of each is known.

/// Returns the values in the order of their places, which are below `length`. Of those with one place, the last stays.
pub(crate) fn scatter<T>(length: usize, places: &[usize], values: Vec<T>) -> Vec<T> {
    if ascend(places) {
        return values;
    }
    let mut slots = gaps(length);
    for (position, value) in values.into_iter().enumerate() {
        slots[places[position]] = Some(value);
    }
    without_gaps(slots)
}

/// A counting sort of the values by the numbers of their keys. Also gives where the values of each key start, and then
/// their count.
pub(crate) fn sort_by_number<T>(values: Vec<T>, numbers: &[usize], keys: usize) -> (Vec<T>, Vec<usize>) {
    let mut bounds = starts_by_number(numbers, keys);
    if never_descend(numbers) {
        bounds.remove(0);
        bounds.push(values.len());
        return (values, bounds);
    }
    (deal(numbers.iter().copied().zip(values), &mut bounds[1..]), bounds)
}

/// The second half of a counting sort: puts each value at the next place for its number.
pub(super) fn deal<T>(numbered: impl ExactSizeIterator<Item = (usize, T)>, next_places: &mut [usize]) -> Vec<T> {
    let mut slots = gaps(numbered.len());
    for (number, value) in numbered {
        slots[take_place(next_places, number)] = Some(value);
    }
    without_gaps(slots)
}

/// Turns the number of each value's key into the place that [`sort_by_number`] would give the value.
pub(crate) fn places_by_number(numbers: &mut [usize], keys: usize) {
    let mut bounds = starts_by_number(numbers, keys);
    numbers.iter_mut().for_each(|number| *number = take_place(&mut bounds[1..], *number));
}

/// A zero, and then where the values of each key start. Taking their places moves that to where the next key's do.
fn starts_by_number(numbers: &[usize], keys: usize) -> Vec<usize> {
    let (mut bounds, mut start) = (vec![0; keys + 1], 0);
    numbers.iter().for_each(|number| bounds[number + 1] += 1);
    bounds.iter_mut().for_each(|bound| (*bound, start) = (start, start + *bound));
    bounds
}

#[inline(always)]
fn take_place(next_places: &mut [usize], number: usize) -> usize {
    next_places[number] += 1;
    next_places[number] - 1
}

/// Not generic, so that it is compiled once.
fn ascend(places: &[usize]) -> bool {
    places.is_sorted_by(|left, right| left < right)
}

fn never_descend(numbers: &[usize]) -> bool {
    numbers.is_sorted()
}

fn gaps<T>(length: usize) -> Vec<Option<T>> {
    let mut slots = Vec::new();
    slots.resize_with(length, || None);
    slots
}

fn without_gaps<T>(slots: Vec<Option<T>>) -> Vec<T> {
    #[expect(clippy::filter_map_identity, reason = "unlike `flatten`, this collects into the same allocation")]
    slots.into_iter().filter_map(|slot| slot).collect()
}
