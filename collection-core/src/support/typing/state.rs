//! Declaring what an aggregate remembers.

use core::{
    fmt::Debug,
    panic::{RefUnwindSafe, UnwindSafe},
};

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

/// All that users may ask of a state. Generic code sees only the bounds of an associated type, so they are listed here.
pub trait Storable: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Serializable + 'static {}

impl<S: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Serializable + 'static> Storable for S {}

#[cfg(feature = "serde")]
pub trait Serializable: serde::Serialize + serde::de::DeserializeOwned {}

#[cfg(feature = "serde")]
impl<S: serde::Serialize + serde::de::DeserializeOwned> Serializable for S {}

#[cfg(not(feature = "serde"))]
pub trait Serializable {}

#[cfg(not(feature = "serde"))]
impl<S> Serializable for S {}
