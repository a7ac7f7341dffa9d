//! Sheds the references around a `_` that stands beside an operator, where no parameter says what type is wanted.
//!
//! ```text
//! _ % 2      operand(item).__sort().__thin().__thin().__thin().__value() % 2
//! _ == name  *operand(&item).__sort().__thin().__thin().__thin().__place() == *operand(&name)…place()
//! ```
//!
//! Each step is an inherent method where it has work to do. Method resolution prefers that to the trait method of
//! the same name, which changes nothing. Primitives come out of any depth in the first step, and so does a type
//! that is not yet inferred. Other types lose one reference in each `__thin`. The traits are imported into the
//! user's closure, hence the odd names.

use core::marker::PhantomData;

/// The depth of a value that is behind no reference.
pub struct Here;

/// The depth of a value that is behind one more reference than `Depth`.
pub struct Behind<Depth>(PhantomData<Depth>);

pub trait Primitive: Copy {}

macro_rules! primitives {
    ($($Type:ty)+) => {$( impl Primitive for $Type {} )+};
}

primitives!(bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// A primitive behind any number of references.
pub trait Scalar<Depth> {
    type Value;

    fn scalar(&self) -> Self::Value;
}

impl<T: Primitive> Scalar<Here> for T {
    type Value = T;

    #[inline(always)]
    fn scalar(&self) -> T {
        *self
    }
}

macro_rules! scalar_behind {
    ($($Reference:ty),+) => {$(
        impl<T: Scalar<Depth>, Depth> Scalar<Behind<Depth>> for $Reference {
            type Value = T::Value;

            #[inline(always)]
            fn scalar(&self) -> T::Value {
                T::scalar(self)
            }
        }
    )+};
}

scalar_behind!(&T, &mut T);

pub struct Unknown<X, Depth>(X, PhantomData<Depth>);

#[inline(always)]
pub fn operand<X, Depth>(item: X) -> Unknown<X, Depth> {
    Unknown(item, PhantomData)
}

impl<X: Scalar<Depth>, Depth> Unknown<X, Depth> {
    #[inline(always)]
    pub fn __sort(self) -> Bare<X::Value> {
        Bare(self.0.scalar())
    }
}

/// A primitive with nothing left to shed.
pub struct Bare<T>(T);

impl<T> Bare<T> {
    #[inline(always)]
    pub fn __thin(self) -> Self {
        self
    }

    #[inline(always)]
    pub fn __value(self) -> T {
        self.0
    }

    #[inline(always)]
    pub fn __place(&self) -> &T {
        &self.0
    }

    #[inline(always)]
    pub fn __reference(&self) -> &T {
        &self.0
    }
}

/// Any other value, behind an unknown number of references.
pub struct Wrapped<X>(X);

macro_rules! shed {
    ($(impl[$($generics:tt)+] $From:ty { $name:ident -> $To:ty = |$item:ident| $shed:expr })+) => {$(
        impl<$($generics)+> Wrapped<$From> {
            #[inline(always)]
            pub fn $name(self) -> $To {
                let $item: $From = self.0;
                $shed
            }
        }
    )+};
}

// `__thin` leaves `&&str` alone, since `&_` wants it; `__place` and `__value` take that last step.
shed! {
    impl['a, T] &&'a T { __thin -> Wrapped<&'a T> = |item| Wrapped(*item) }
    impl['a, T] &mut &'a T { __thin -> Wrapped<&'a T> = |item| Wrapped(*item) }
    impl['a, T] &'a &mut T { __thin -> Wrapped<&'a T> = |item| Wrapped(&**item) }
    impl['a, T] &'a mut &mut T { __thin -> Wrapped<&'a T> = |item| Wrapped(&**item) }
    impl['a, T: ?Sized] &&'a T { __place -> &'a T = |item| item }
    impl['a, T: ?Sized] &'a &mut T { __place -> &'a T = |item| item }
    impl[T: Copy] &T { __value -> T = |item| *item }
    impl[T: Copy] &mut T { __value -> T = |item| *item }
    impl[X] X { __reference -> X = |item| item }
}

/// The steps of `Wrapped` where there is nothing to shed.
pub trait Unchanged: Sized {
    type Inner;

    fn __value(self) -> Self::Inner;

    #[inline(always)]
    fn __place(self) -> Self::Inner {
        self.__value()
    }

    #[inline(always)]
    fn __thin(self) -> Self {
        self
    }
}

impl<X> Unchanged for Wrapped<X> {
    type Inner = X;

    #[inline(always)]
    fn __value(self) -> X {
        self.0
    }
}

/// The first step for a value that is not a primitive.
pub trait NotScalar {
    type Wrapped;

    fn __sort(self) -> Self::Wrapped;
}

impl<X> NotScalar for Unknown<X, ()> {
    type Wrapped = Wrapped<X>;

    #[inline(always)]
    fn __sort(self) -> Wrapped<X> {
        Wrapped(self.0)
    }
}
