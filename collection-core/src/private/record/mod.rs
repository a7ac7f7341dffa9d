//! Declares the type of a record, in the place where it is written.
//!
//! ```text
//! { shop: _.shop }    pass((…,), { record! { __Record { shop "shop" field0: T0 } } __Record::new })
//! ```
//!
//! Each field has its name, its label, a variable, and a type parameter. The struct is generic, so its types are inferred
//! as a tuple's are, and it has each trait wherever its fields do.

#[cfg(feature = "serde")]
mod deserializing;

use core::fmt::{self, Debug, Formatter};

#[cfg(feature = "serde")]
pub use {self::deserializing::deserialize, serde};

#[cfg(feature = "std")]
pub use crate::support::tables::join::records::Record;
pub use crate::support::tables::viewed_key::View;

/// The name of a field, which prints without quotes.
pub struct Label(pub &'static str);

impl Debug for Label {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0)
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __record {
    ($Record:ident { $($name:ident $label:literal $value:ident: $T:ident),+ }) => {
        #[derive(Clone, Copy, PartialEq, PartialOrd, Ord, Hash)]
        struct $Record<$($T),+> {
            $($name: $T),+
        }

        impl<$($T),+> $Record<$($T),+> {
            #[inline(always)]
            fn new(($($value,)+): ($($T,)+)) -> Self {
                Self { $($name: $value),+ }
            }
        }

        // A derived one has a body, which costs more to check.
        impl<$($T: ::core::cmp::Eq),+> ::core::cmp::Eq for $Record<$($T),+> {}

        impl<$($T: ::core::fmt::Debug),+> ::core::fmt::Debug for $Record<$($T),+> {
            fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                formatter.debug_map()$(.entry(&$crate::__private::record::Label($label), &self.$name))+.finish()
            }
        }

        $crate::__record_join! { $Record { $($name: $T),+ } }
        $crate::__record_serde! { $Record { $($name $label $value: $T),+ } }
    };
}

/// Lets a record of views be looked up as a key.
#[doc(hidden)]
#[macro_export]
macro_rules! __record_view {
    ($Record:ident { $($name:ident $label:literal $value:ident: $T:ident),+ }) => {
        impl<$($T: $crate::__private::record::View),+> $crate::__private::record::View for $Record<$($T),+> {
            type Kept = $Record<$($T::Kept),+>;
            const IS_MADE: bool = $($T::IS_MADE)&&+;

            #[inline(always)]
            fn matches(&self, kept: &Self::Kept) -> bool {
                $(self.$name.matches(&kept.$name))&&+
            }

            #[inline(always)]
            fn keep(self) -> Self::Kept {
                $Record::new(($(self.$name.keep(),)+))
            }
        }
    };
}

#[cfg(not(feature = "std"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __record_join {
    ($($record:tt)+) => {};
}

/// Lets a record meet a tuple in a join, if it has as few fields as a tuple that is matched part by part.
#[cfg(feature = "std")]
#[doc(hidden)]
#[macro_export]
macro_rules! __record_join {
    ($Record:ident { $a:tt: $A:tt, $b:tt: $B:tt, $c:tt: $C:tt, $d:tt: $D:tt, $($more:tt)+ }) => {};
    ($Record:ident { $($name:ident: $T:ident),+ }) => {
        impl<$($T),+> $crate::__private::record::Record for $Record<$($T),+> {
            type Fields = ($($T,)+);

            #[inline(always)]
            fn fields(&self) -> ($(&$T,)+) {
                ($(&self.$name,)+)
            }
        }
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __record_serde {
    ($($record:tt)+) => {};
}

#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __record_serde {
    ($Record:ident { $($name:ident $label:literal $value:ident: $T:ident),+ }) => {
        use $crate::__private::record::serde::{self as __serde, ser::SerializeStruct as _};

        impl<$($T: __serde::Serialize),+> __serde::Serialize for $Record<$($T),+> {
            fn serialize<To: __serde::Serializer>(&self, to: To) -> ::core::result::Result<To::Ok, To::Error> {
                let mut fields = to.serialize_struct("Record", [$($label),+].len())?;
                $(fields.serialize_field($label, &self.$name)?;)+
                fields.end()
            }
        }

        impl<'de, $($T: __serde::Deserialize<'de>),+> __serde::Deserialize<'de> for $Record<$($T),+> {
            fn deserialize<From: __serde::Deserializer<'de>>(from: From) -> ::core::result::Result<Self, From::Error> {
                let list = $crate::__private::record::deserialize(&[$($label),+], from)?;
                $(let ($value, list) = list;)+
                let () = list;
                ::core::result::Result::Ok(Self::new(($($value,)+)))
            }
        }
    };
}
