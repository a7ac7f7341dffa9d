//! Putting values in order in linear time, when the place of each is known.

/// Returns the values in the order of their places, which are all different and below `length`.
pub(crate) fn scatter<T>(length: usize, placed: impl Iterator<Item = (usize, T)>) -> Vec<T> {
    #[expect(clippy::filter_map_identity, reason = "unlike `flatten`, this collects into the same allocation")]
    scatter_with_gaps(length, placed).into_iter().filter_map(|slot| slot).collect()
}

/// The same, with `None` at the places that no value has.
pub(super) fn scatter_with_gaps<T>(length: usize, placed: impl Iterator<Item = (usize, T)>) -> Vec<Option<T>> {
    let mut slots = Vec::new();
    slots.resize_with(length, || None);
    placed.for_each(|(place, value)| slots[place] = Some(value));
    slots
}
