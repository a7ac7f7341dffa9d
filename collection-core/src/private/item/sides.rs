//! Reads both sides of a comparison as `str`, where they are kinds of text that std does not compare.
//!
//! ```text
//! _.date >= "1998"    match ordered(left, right).pick(left, right) { (left, right) => left >= right }
//! ```

use core::marker::PhantomData;

ladder!(Equated<L, R> => Texts => Others);
ladder!(Ordered<L, R>);

impl<L: ?Sized, R: ?Sized> core::ops::Deref for Ordered<L, R> {
    type Target = Texts<L, R>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &Texts(PhantomData)
    }
}

#[inline(always)]
pub fn equated<L: ?Sized, R: ?Sized>(_left: &L, _right: &R) -> Equated<L, R> {
    Equated(PhantomData)
}

#[inline(always)]
pub fn ordered<L: ?Sized, R: ?Sized>(_left: &L, _right: &R) -> Ordered<L, R> {
    Ordered(PhantomData)
}

macro_rules! unchanged {
    ($($Rung:ident $(: $Comparison:ident)?),+) => {$(
        impl<L: ?Sized $(+ $Comparison<R>)?, R: ?Sized> $Rung<L, R> {
            #[inline(always)]
            pub fn pick<'l, 'r>(&self, left: &'l L, right: &'r R) -> (&'l L, &'r R) {
                (left, right)
            }
        }
    )+};
}

unchanged!(Equated: PartialEq, Ordered: PartialOrd, Others);

impl<L: ?Sized + Text, R: ?Sized + Text> Texts<L, R> {
    #[inline(always)]
    pub fn pick<'a>(&self, left: &'a L, right: &'a R) -> (L::Read<'a>, R::Read<'a>) {
        (left.read(), right.read())
    }
}

/// Text, or an `Option` of it, behind any references.
pub trait Text {
    type Read<'a>
    where
        Self: 'a;

    fn read(&self) -> Self::Read<'_>;
}

macro_rules! texts {
    ($(impl[$($generics:tt)*] $Type:ty => $Read:ty = |$text:ident| $read:expr;)+) => {$(
        impl<$($generics)*> Text for $Type {
            type Read<'a> = $Read where Self: 'a;

            #[inline(always)]
            fn read(&self) -> Self::Read<'_> {
                let $text = self;
                $read
            }
        }
    )+};
}

texts! {
    impl[] str => &'a str = |text| text;
    impl[T: ?Sized + Text] &T => T::Read<'a> = |text| T::read(text);
    impl[T: ?Sized + Text] &mut T => T::Read<'a> = |text| T::read(text);
    impl[T: Text] Option<T> => Option<T::Read<'a>> = |text| Some(text.as_ref()?.read());
}

#[cfg(feature = "std")]
texts! {
    impl[] String => &'a str = |text| text;
    impl[] Box<str> => &'a str = |text| text;
    impl[] std::rc::Rc<str> => &'a str = |text| text;
    impl[] std::sync::Arc<str> => &'a str = |text| text;
    impl[] std::borrow::Cow<'_, str> => &'a str = |text| text;
}
