//! The benchmark's tables, as vectors of plain records.

mod codes;
mod date;
mod decimal;
mod generating;
mod tables;

pub use self::codes::{Instruction, LineStatus, OrderStatus, Priority, ReturnFlag, Segment, ShipMode};
pub use self::date::{Date, date};
pub use self::decimal::{Decimal, Money, Revenue};
pub use self::generating::export;
pub use self::tables::{Customer, Database, LineItem, Nation, Order, Part, Supplier};
