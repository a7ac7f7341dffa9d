//! The columns that take one of a few texts. Variants are in the order of their texts, so they sort as SQL sorts them.

use std::fmt::{self, Display, Formatter};

macro_rules! codes {
    ($($name:ident { $($variant:ident = $text:literal),+ $(,)? })+) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum $name { $($variant),+ }

        impl $name {
            pub(super) fn of(text: &str) -> Self {
                match text {
                    $($text => Self::$variant,)+
                    _ => panic!("the benchmark has no {} {text:?}", stringify!($name)),
                }
            }
        }

        impl Display for $name {
            fn fmt(&self, f: &mut Formatter) -> fmt::Result {
                f.write_str(match self { $(Self::$variant => $text),+ })
            }
        }
    )+};
}

codes! {
    Instruction {
        CollectCash = "COLLECT COD", InPerson = "DELIVER IN PERSON", None = "NONE", TakeBack = "TAKE BACK RETURN",
    }
    LineStatus { Fulfilled = "F", Open = "O" }
    OrderStatus { Fulfilled = "F", Open = "O", Pending = "P" }
    Priority { Urgent = "1-URGENT", High = "2-HIGH", Medium = "3-MEDIUM", Unknown = "4-NOT SPECIFIED", Low = "5-LOW" }
    ReturnFlag { Accepted = "A", None = "N", Returned = "R" }
    Segment {
        Automobile = "AUTOMOBILE", Building = "BUILDING", Furniture = "FURNITURE", Household = "HOUSEHOLD",
        Machinery = "MACHINERY",
    }
    ShipMode {
        Air = "AIR", Fob = "FOB", Mail = "MAIL", Rail = "RAIL", RegularAir = "REG AIR", Ship = "SHIP", Truck = "TRUCK",
    }
}
