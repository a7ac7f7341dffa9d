//! Macros that write the routine parts of an iterator adaptor.
//!
//! A closure's type has no name, so an adaptor built from one could not be `Clone` exactly when its parts are.
//! Each adaptor is therefore a struct, and these macros leave only what is particular to it to be written.
//!
//! No field's type has a projection such as `I::Item` in it, even inside a foreign adaptor. To prove that a task is `Send`,
//! rustc forgets which lifetimes are the same, and then cannot resolve one for a source that has a closure over borrowed
//! items. So the item's type is a last parameter, with the projection as its default, and signatures leave it out.
//!
//! Bounds stand in brackets because `macro_rules!` has no fragment for a `where` clause. The trait after `impl` is
//! the strongest one wanted: `Iterator`, or `DoubleEndedIterator` for both.

/// Declares an adaptor: `#[must_use]`, `Clone` when its parts are, `Debug` and `FusedIterator`.
///
/// The adaptor has to stay ended whatever its source does, which most achieve by holding a `Fuse`.
macro_rules! adaptor {
    (
        $(#[$attribute:meta])*
        pub struct $name:ident<$($param:ident $(= $default:ty)?),+> $(where [$($bounds:tt)*])? { $($fields:tt)* }
    ) => {
        $(#[$attribute])*
        #[derive(Clone)]
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $name<$($param $(= $default)?),+> $(where $($bounds)*)? { $($fields)* }

        impl<$($param),+> core::fmt::Debug for $name<$($param),+> $(where $($bounds)*)? {
            fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                formatter.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }

        impl<$($param),+> core::iter::FusedIterator for $name<$($param),+> where Self: Iterator, $($($bounds)*)? {}
    };
}

/// Implements an adaptor that turns each item of its field `items` into one item.
///
/// In `fn step(item in Source, a, b)`, `a` and `b` are `&mut` borrows of the fields of those names.
macro_rules! one_for_one {
    (
        impl<$($param:ident),+> $ends:ident for $adaptor:ty where [$($bounds:tt)*] {
            fn step($item:ident in $source:ty $(, $field:ident)*) -> $output:ty $body:block
        }
    ) => {
        $crate::support::iteration::adaptors::stepwise! {
            $ends [$($param),+] $adaptor, [$($bounds)*] $source, $output, Iterator::map, core::convert::identity,
            [$($field)*] |$item: <$source as Iterator>::Item| $body
        }

        impl<$($param),+> ExactSizeIterator for $adaptor where $source: ExactSizeIterator, $($bounds)* {}
    };
}

/// Like [`one_for_one`], for a step that drops an item by returning `None`.
///
/// Starting with `by f;` puts `f` in the place of std's `filter_map`.
macro_rules! one_or_none {
    (impl $($rest:tt)*) => {
        $crate::support::iteration::adaptors::one_or_none! { by Iterator::filter_map; impl $($rest)* }
    };
    (
        by $via:path;
        impl<$($param:ident),+> $ends:ident for $adaptor:ty where [$($bounds:tt)*] {
            fn step($item:ident in $source:ty $(, $field:ident)*) -> Option<$output:ty> $body:block
        }
    ) => {
        $crate::support::iteration::adaptors::stepwise! {
            $ends [$($param),+] $adaptor, [$($bounds)*] $source, $output, $via,
            $crate::support::iteration::size_hint::or_fewer, [$($field)*] |$item: <$source as Iterator>::Item| $body
        }
    };
}

/// Answers each method by putting the adaptor `$via` on the source. If that is std's, its specialisations still apply.
macro_rules! stepwise {
    (
        Iterator [$($param:ident),+] $adaptor:ty, [$($bounds:tt)*] $source:ty, $output:ty, $via:path, $hint:path,
        [$($field:ident)*] $step:expr
    ) => {
        impl<$($param),+> Iterator for $adaptor where $($bounds)* {
            type Item = $output;

            #[inline]
            fn next(&mut self) -> Option<$output> {
                $(let $field = &mut self.$field;)*
                $via(&mut self.items, $step).next()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                $hint(self.items.size_hint())
            }

            $crate::support::iteration::adaptors::stepwise!(@consume $via, [$($field)*] $step,
                fold<Acc, Fold>(start: Acc, fold: Fold) -> Acc where Fold: FnMut(Acc, $output) -> Acc);
            $crate::support::iteration::adaptors::stepwise!(@consume $via, [$($field)*] $step,
                collect<Target>() -> Target where Target: FromIterator<$output>);
        }
    };
    (
        DoubleEndedIterator [$($param:ident),+] $adaptor:ty, [$($bounds:tt)*] $source:ty, $output:ty, $via:path,
        $hint:path, [$($field:ident)*] $step:expr
    ) => {
        $crate::support::iteration::adaptors::stepwise! {
            Iterator [$($param),+] $adaptor, [$($bounds)*] $source, $output, $via, $hint, [$($field)*] $step
        }

        impl<$($param),+> DoubleEndedIterator for $adaptor where $source: DoubleEndedIterator, $($bounds)* {
            #[inline]
            fn next_back(&mut self) -> Option<$output> {
                $(let $field = &mut self.$field;)*
                $via(&mut self.items, $step).next_back()
            }

            $crate::support::iteration::adaptors::stepwise!(@consume $via, [$($field)*] $step,
                rfold<Acc, Fold>(start: Acc, fold: Fold) -> Acc where Fold: FnMut(Acc, $output) -> Acc);
        }
    };
    (
        @consume $via:path, [$($field:ident)*] $step:expr,
        $method:ident<$($param:ident),+>($($argument:ident: $type:ty),*) -> $result:ident where $($bounds:tt)*
    ) => {
        #[inline]
        fn $method<$($param),+>(self, $($argument: $type),*) -> $result where $($bounds)* {
            let Self { items, $(mut $field,)* .. } = self;
            $(let $field = &mut $field;)*
            $via(items, $step).$method($($argument),*)
        }
    };
}

/// Implements an adaptor by forwarding to its field `inner`, whose type stays out of the public API.
macro_rules! delegate {
    (impl<$($param:ident),+> Iterator for $adaptor:ty where [$($bounds:tt)*] { type Item = $item:ty; }) => {
        impl<$($param),+> Iterator for $adaptor where $($bounds)* {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.inner.next()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.inner.size_hint()
            }

            fn nth(&mut self, index: usize) -> Option<$item> {
                self.inner.nth(index)
            }

            fn count(self) -> usize {
                self.inner.count()
            }

            #[inline]
            fn fold<Acc, Fold: FnMut(Acc, $item) -> Acc>(self, start: Acc, fold: Fold) -> Acc {
                self.inner.fold(start, fold)
            }

            fn collect<Target: FromIterator<$item>>(self) -> Target {
                self.inner.collect()
            }
        }
    };
    (impl<$($param:ident),+> DoubleEndedIterator for $adaptor:ty where [$($bounds:tt)*] { type Item = $item:ty; }) => {
        $crate::support::iteration::adaptors::delegate! {
            impl<$($param),+> Iterator for $adaptor where [$($bounds)*] { type Item = $item; }
        }

        impl<$($param),+> DoubleEndedIterator for $adaptor where $($bounds)* {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                self.inner.next_back()
            }
        }
    };
}

pub(crate) use {adaptor, delegate, one_for_one, one_or_none, stepwise};
