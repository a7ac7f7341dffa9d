//! Every way to take one item from each of some rows.

use super::size_hint::{self, SizeHint};

/// Turns the last row fastest, and starts a row again when it has run out.
///
/// itertools' product would have to read the rows through [`Indirect`](super::indirect::Indirect), which here is a call
/// for every way.
#[derive(Clone)]
pub(crate) struct Odometer<R, T> {
    wheels: Vec<Wheel<R>>,
    reading: Reading<T>,
}

#[derive(Clone)]
struct Wheel<R> {
    rest: R,
    whole: R,
}

#[derive(Clone)]
enum Reading<T> {
    Unstarted,
    At(Vec<T>),
    Ended,
}

impl<R: Clone, T> Odometer<R, T> {
    pub(crate) fn new(rows: impl Iterator<Item = R>) -> Self {
        Self { wheels: rows.map(|whole| Wheel { rest: whole.clone(), whole }).collect(), reading: Reading::Unstarted }
    }
}

impl<R: Iterator<Item = T> + Clone, T: Clone> Iterator for Odometer<R, T> {
    type Item = Vec<T>;

    #[inline]
    fn next(&mut self) -> Option<Vec<T>> {
        match &mut self.reading {
            Reading::Unstarted => {
                if let Some(first) = self.wheels.iter_mut().map(|wheel| wheel.rest.next()).collect::<Option<Vec<_>>>() {
                    self.reading = Reading::At(first.clone());
                    return Some(first);
                }
            }
            Reading::At(shown) => {
                for (wheel, item) in self.wheels.iter_mut().zip(shown.iter_mut()).rev() {
                    if let Some(next) = wheel.rest.next() {
                        *item = next;
                        return Some(shown.clone());
                    }
                    wheel.rest = wheel.whole.clone();
                    *item = wheel.rest.next().expect("a row's clone is empty, though the row had an item");
                }
            }
            Reading::Ended => {}
        }
        (self.wheels, self.reading) = (Vec::new(), Reading::Ended);
        None
    }

    fn size_hint(&self) -> SizeHint {
        let wheels = self.wheels.iter();
        match self.reading {
            Reading::Unstarted => {
                wheels.fold((1, Some(1)), |ways, wheel| size_hint::times(ways, wheel.whole.size_hint()))
            }
            _ => wheels.fold(size_hint::ENDED, |turns, Wheel { rest, whole }| {
                size_hint::combine(size_hint::times(turns, whole.size_hint()), rest.size_hint(), usize::checked_add)
            }),
        }
    }

    fn count(self) -> usize {
        let times = |ways, row: R| if ways == 0 { 0 } else { ways * row.count() };
        let wheels = self.wheels.into_iter();
        match self.reading {
            Reading::Unstarted => wheels.map(|wheel| wheel.whole).fold(1, times),
            _ => wheels.fold(0, |turns, Wheel { rest, whole }| times(turns, whole) + rest.count()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Odometer;
    use itertools::Itertools;

    #[test]
    fn it_agrees_with_itertools_at_every_step() {
        for lengths in (0..=3).flat_map(|rows| vec![0..4; rows].into_iter().multi_cartesian_product()) {
            let rows = || lengths.iter().map(|length| 0..*length);
            let (mut ours, mut theirs) = (Odometer::new(rows()), rows().multi_cartesian_product());
            for _ in 0..30 {
                assert_eq!(ours.size_hint(), theirs.size_hint(), "{lengths:?}");
                assert_eq!(ours.clone().count(), theirs.clone().count(), "{lengths:?}");
                assert_eq!(ours.next(), theirs.next(), "{lengths:?}");
            }
        }
    }

    #[test]
    fn an_empty_row_beside_an_endless_one_is_known_to_allow_no_way() {
        let rows = [(0..).take_while(|_| true)].into_iter().map(itertools::Either::Left);
        assert_eq!(Odometer::new(rows.chain([itertools::Either::Right(0..0)])).size_hint(), (0, Some(0)));
    }
}
