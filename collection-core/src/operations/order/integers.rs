//! Sorting primitive integers. Equal ones cannot be told apart, so any sort of them is stable.

use castaway::cast;

/// With fewer items than this, counting their digits does not pay.
const FEWEST: usize = 512;
/// Items are nearly in order, or in reverse, if at most one in this many breaks it.
const ITEMS_PER_BREAK: usize = 16;

/// Sorts the items in ascending order if they are many and are integers, and says whether it did.
#[inline]
pub(super) fn try_sort<T>(items: &mut [T]) -> bool {
    macro_rules! sorted_as {
        ($($Integer:ty),+) => {
            $({
                // Not generic, so that it is compiled with this crate, and not again for every sort.
                #[inline(never)]
                fn sort_these(integers: &mut [$Integer]) {
                    sort(integers);
                }
                cast!(&mut *items, &mut [$Integer]).map(sort_these).is_ok()
            })||+
        };
    }
    items.len() >= FEWEST && sorted_as!(u32, i32, u64, i64, usize)
}

fn sort<N: radsort::Key + Ord>(integers: &mut [N]) {
    let falls = integers.iter().zip(&integers[1..]).filter(|(earlier, later)| earlier > later).count();
    if falls.min(integers.len() - falls) <= integers.len() / ITEMS_PER_BREAK {
        // This one merges the runs that it finds.
        integers.sort();
    } else if size_of::<N>() <= 4 {
        radsort::sort(integers);
    } else {
        integers.sort_unstable();
    }
}
