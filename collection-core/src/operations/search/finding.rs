//! Finding an item, or whether there is one.

/// Returns the first item.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1.. |> first), Some(1));
/// ```
#[doc(alias = "head")]
pub fn first<I: IntoIterator>(items: I) -> Option<I::Item> {
    items.into_iter().next()
}

/// Returns the last item.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> last), Some(3));
/// ```
pub fn last<I: IntoIterator>(items: I) -> Option<I::Item> {
    items.into_iter().last()
}

/// Returns the item at `index`, counting from 0.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!("abc" |> chars |> nth(1)), Some('b'));
/// ```
#[doc(alias("current", "key"))]
pub fn nth<I: IntoIterator>(index: usize, items: I) -> Option<I::Item> {
    items.into_iter().nth(index)
}

/// Returns the only item, or `None` if there are none or several.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([7] |> single), Some(7));
/// assert_eq!(pipe!(1.. |> single), None);
/// ```
#[doc(alias = "exactly_one")]
pub fn single<I: IntoIterator>(items: I) -> Option<I::Item> {
    let mut items = items.into_iter();
    items.next().filter(|_| items.next().is_none())
}

/// Returns the first item that passes `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1.. |> find(_ % 7 == 0)), Some(7));
/// ```
#[doc(alias("firstMatch", "coalesce"))]
pub fn find<I, P>(test: P, items: I) -> Option<I::Item>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    items.into_iter().find(test)
}

/// Returns the last item that passes `test`. Every item is tested, from the first on.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=5 |> find_last(_ % 2 == 0)), Some(4));
/// ```
#[doc(alias = "last")]
pub fn find_last<I, P>(test: P, items: I) -> Option<I::Item>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    items.into_iter().filter(test).last()
}

/// Returns the index of the first item that passes `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2, 4] |> position(_ % 2 == 0)), Some(1));
/// ```
#[doc(alias("indexOf", "indexOfFirst"))]
pub fn position<I, P>(test: P, items: I) -> Option<usize>
where
    I: IntoIterator,
    P: FnMut(I::Item) -> bool,
{
    items.into_iter().position(test)
}

/// Returns the index of the last item that passes `test`. Every item is tested, from the first on.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2, 4, 5] |> last_position(_ % 2 == 0)), Some(2));
/// ```
#[doc(alias("lastIndexOf", "indexOfLast"))]
pub fn last_position<I, P>(mut test: P, items: I) -> Option<usize>
where
    I: IntoIterator,
    P: FnMut(I::Item) -> bool,
{
    items.into_iter().enumerate().filter_map(|(index, item)| test(item).then_some(index)).last()
}

/// Returns whether some item passes `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert!(pipe!(1.. |> any(_ > 3)));
/// ```
#[doc(alias("some", "match", "has"))]
pub fn any<I, P>(test: P, items: I) -> bool
where
    I: IntoIterator,
    P: FnMut(I::Item) -> bool,
{
    items.into_iter().any(test)
}

/// Returns whether every item passes `test`, which is so if there are none.
///
/// ```
/// # use collection_core::prelude::*;
/// assert!(pipe!([2, 4] |> all(_ % 2 == 0)));
/// ```
#[doc(alias = "every")]
pub fn all<I, P>(test: P, items: I) -> bool
where
    I: IntoIterator,
    P: FnMut(I::Item) -> bool,
{
    items.into_iter().all(test)
}

/// Returns whether no item passes `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert!(pipe!([1, 3] |> none(_ % 2 == 0)));
/// ```
pub fn none<I, P>(test: P, items: I) -> bool
where
    I: IntoIterator,
    P: FnMut(I::Item) -> bool,
{
    !any(test, items)
}

/// Returns whether there are no items, pulling one at most.
///
/// ```
/// # use collection_core::prelude::*;
/// assert!(pipe!(1..=5 |> filter(_ > 5) |> is_empty));
/// ```
#[doc(alias("isEmpty", "isNotEmpty"))]
pub fn is_empty<I: IntoIterator>(items: I) -> bool {
    first(items).is_none()
}
