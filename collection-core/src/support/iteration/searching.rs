//! A search for what is rare.

/// `find_map`, four items to a turn where that many are promised.
///
/// A loop of one comparison runs at half speed if it happens to straddle two cache lines. This one checks for the end
/// and jumps back a quarter as often, so it is fast wherever it lies.
#[inline(always)]
pub(crate) fn find_rare<T, R>(items: &mut impl Iterator<Item = T>, mut f: impl FnMut(T) -> Option<R>) -> Option<R> {
    const TURN: usize = 4;

    while items.size_hint().0 >= TURN {
        for _ in 0..TURN {
            if let found @ Some(_) = f(items.next()?) {
                return found;
            }
        }
    }
    items.find_map(f)
}
