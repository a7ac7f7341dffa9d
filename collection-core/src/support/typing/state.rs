//! Declaring what an aggregate remembers.

/// Declares an opaque state that is `Clone`, `Debug` and, with `serde`, serialised as the tuple of its fields.
///
/// The struct is `pub` because it stands in an associated type. No public path leads to it.
macro_rules! state {
    (
        $(#[$attribute:meta])*
        pub struct $name:ident $(<$($param:ident),+>)? { $($visibility:vis $field:ident: $type:ty),+ $(,)? }
    ) => {
        $(#[$attribute])*
        #[derive(Clone, Debug)]
        pub struct $name $(<$($param),+>)? { $($visibility $field: $type),+ }

        #[cfg(feature = "serde")]
        impl $(<$($param),+>)? serde::Serialize for $name $(<$($param),+>)? where $($type: serde::Serialize),+ {
            fn serialize<To: serde::Serializer>(&self, serializer: To) -> Result<To::Ok, To::Error> {
                ($(&self.$field,)+).serialize(serializer)
            }
        }

        #[cfg(feature = "serde")]
        impl<'de $($(, $param)+)?> serde::Deserialize<'de> for $name $(<$($param),+>)?
        where
            $($type: serde::Deserialize<'de>),+
        {
            fn deserialize<From: serde::Deserializer<'de>>(deserializer: From) -> Result<Self, From::Error> {
                <($($type,)+)>::deserialize(deserializer).map(|($($field,)+)| Self { $($field),+ })
            }
        }
    };
}

pub(crate) use state;
