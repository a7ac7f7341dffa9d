//! Finding what a format would read back as another value without an error, or could not read back at all.

use std::fmt;

use serde::ser::{self, Serialize, Serializer};

/// As a serialiser it writes nothing, and fails where it meets its hazard. For most types that compiles to nothing.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Hazard {
    /// What `skip_serializing_if` leaves out. bincode would read the next field in its place.
    SkippedField,
    /// `Some(None)`, `Some(())` or `Some(Value::Null)`, which CBOR writes as it does `None`.
    SomeOfNull,
    /// Lists, maps, structs and variants inside one another, for more levels than this.
    DeeperThan(usize),
}

impl Hazard {
    pub(super) fn is_in(self, value: &(impl Serialize + ?Sized)) -> bool {
        matches!(value.serialize(self), Err(Stop::Met))
    }

    #[inline]
    fn meet(self, hazard: Self) -> Result<(), Stop> {
        if self == hazard { Err(Stop::Met) } else { Ok(()) }
    }

    /// What to look for one level further in.
    #[inline]
    fn inside(self) -> Result<Self, Stop> {
        match self {
            Self::DeeperThan(levels) => levels.checked_sub(1).map(Self::DeeperThan).ok_or(Stop::Met),
            _ => Ok(self),
        }
    }
}

#[derive(PartialEq)]
pub(super) enum Written {
    Null,
    Other,
}

#[derive(Debug)]
pub(super) enum Stop {
    Met,
    /// The value's own `Serialize` failed. It will again, for a format that keeps its message.
    Failed,
}

impl fmt::Display for Stop {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, formatter)
    }
}

impl std::error::Error for Stop {}

impl ser::Error for Stop {
    fn custom<Message>(_: Message) -> Self {
        Self::Failed
    }
}

/// Writes methods from their names and the types of the arguments that they ignore.
macro_rules! methods {
    (|$this:ident| -> $Out:ty = $out:expr; $($name:ident($($Ignored:ty),*))*) => {$(
        #[inline]
        fn $name($this, $(_: $Ignored),*) -> Result<$Out, Stop> {
            Ok($out)
        }
    )*};
    (|$this:ident: $This:ty, $value:ident| -> $Out:ty = $out:expr; $($name:ident($($Ignored:ty),*))*) => {$(
        #[inline]
        fn $name<V: Serialize + ?Sized>($this: $This, $(_: $Ignored,)* $value: &V) -> Result<$Out, Stop> {
            $out
        }
    )*};
}

impl Serializer for Hazard {
    type Ok = Written;
    type Error = Stop;
    type SerializeSeq = Self;
    type SerializeTuple = Self;
    type SerializeTupleStruct = Self;
    type SerializeTupleVariant = Self;
    type SerializeMap = Self;
    type SerializeStruct = Self;
    type SerializeStructVariant = Self;

    methods! { |self| -> Written = Written::Null; serialize_none() serialize_unit() serialize_unit_struct(&str) }

    methods! { |self| -> Written = Written::Other;
        serialize_i8(i8) serialize_i16(i16) serialize_i32(i32) serialize_i64(i64) serialize_i128(i128)
        serialize_u8(u8) serialize_u16(u16) serialize_u32(u32) serialize_u64(u64) serialize_u128(u128)
        serialize_f32(f32) serialize_f64(f64) serialize_bool(bool) serialize_char(char) serialize_str(&str)
        serialize_bytes(&[u8]) serialize_unit_variant(&str, u32, &str)
    }

    methods! { |self| -> Self = self.inside()?;
        serialize_seq(Option<usize>) serialize_map(Option<usize>) serialize_tuple(usize)
        serialize_tuple_struct(&str, usize) serialize_tuple_variant(&str, u32, &str, usize)
        serialize_struct(&str, usize) serialize_struct_variant(&str, u32, &str, usize)
    }

    methods! { |self: Self, value| -> Written = value.serialize(self); serialize_newtype_struct(&str) }

    methods! { |self: Self, value| -> Written = value.serialize(self.inside()?).and(Ok(Written::Other));
        serialize_newtype_variant(&str, u32, &str)
    }

    #[inline]
    fn serialize_some<V: Serialize + ?Sized>(self, value: &V) -> Result<Written, Stop> {
        if value.serialize(self)? == Written::Null {
            self.meet(Self::SomeOfNull)?;
        }
        Ok(Written::Other)
    }

    fn is_human_readable(&self) -> bool {
        false
    }
}

macro_rules! compounds {
    ($($Trait:ident { $($parts:tt)* } $(and $skip:ident)?;)*) => {$(
        impl ser::$Trait for Hazard {
            type Ok = Written;
            type Error = Stop;

            methods! { |self: &mut Self, value| -> () = value.serialize(*self).map(drop); $($parts)* }
            methods! { |self| -> Written = Written::Other; end() }

            $(fn $skip(&mut self, _: &str) -> Result<(), Stop> {
                self.meet(Self::SkippedField)
            })?
        }
    )*};
}

compounds! {
    SerializeSeq { serialize_element() };
    SerializeTuple { serialize_element() };
    SerializeTupleStruct { serialize_field() };
    SerializeTupleVariant { serialize_field() };
    SerializeMap { serialize_key() serialize_value() };
    SerializeStruct { serialize_field(&str) } and skip_field;
    SerializeStructVariant { serialize_field(&str) } and skip_field;
}
