//! Putting values in order in linear time, when the place of each is known.

/// Returns the values in the order of their places, which are all different and below `length`.
pub(crate) fn scatter<T>(length: usize, placed: impl Iterator<Item = (usize, T)>) -> Vec<T> {
    let mut slots = Vec::new();
    slots.resize_with(length, || None);
    placed.for_each(|(place, value)| slots[place] = Some(value));
    #[expect(clippy::filter_map_identity, reason = "unlike `flatten`, this collects into the same allocation")]
    slots.into_iter().filter_map(|slot| slot).collect()
}
