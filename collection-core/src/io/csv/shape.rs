//! Asks a type how it takes its cells, by starting to deserialise it.

use serde::de::{self, DeserializeOwned, Deserializer, Visitor};

use super::mistake::Mistake;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    /// The names of its fields, with their aliases.
    Struct(&'static [&'static str]),
    /// It takes every column, by its name.
    Map,
    /// A tuple, a `Vec` or a single value.
    Positions,
}

impl Shape {
    pub(super) fn of<T: DeserializeOwned>() -> Self {
        let mut shape = Self::Positions;
        drop(T::deserialize(&mut shape));
        shape
    }

    fn is<V>(&mut self, shape: Self) -> Result<V, Mistake> {
        *self = shape;
        Err(de::Error::custom("only the shape is wanted"))
    }
}

macro_rules! by_position {
    ($($deserialize:ident $(($($Argument:ty),+))?)+) => {$(
        fn $deserialize<V: Visitor<'de>>(self, $($(_: $Argument,)+)? _: V) -> Result<V::Value, Mistake> {
            self.is(Shape::Positions)
        }
    )+};
}

impl<'de> Deserializer<'de> for &mut Shape {
    type Error = Mistake;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Mistake> {
        self.is(Shape::Map)
    }

    fn deserialize_map<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Mistake> {
        self.is(Shape::Map)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _name: &'static str,
        fields: &'static [&'static str],
        _: V,
    ) -> Result<V::Value, Mistake> {
        self.is(Shape::Struct(fields))
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _name: &'static str, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_newtype_struct(self)
    }

    by_position! {
        deserialize_bool deserialize_char deserialize_str deserialize_string deserialize_f32 deserialize_f64
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64
        deserialize_bytes deserialize_byte_buf deserialize_option deserialize_unit deserialize_identifier
        deserialize_ignored_any deserialize_seq deserialize_unit_struct(&'static str) deserialize_tuple(usize)
        deserialize_tuple_struct(&'static str, usize) deserialize_enum(&'static str, &'static [&'static str])
    }
}
