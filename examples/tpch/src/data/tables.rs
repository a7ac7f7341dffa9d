//! The records, with the columns that some query reads. A field named after a table holds the key of a row there.

use super::{Date, Decimal, Money, Revenue};
use super::{Instruction, LineStatus, OrderStatus, Priority, ReturnFlag, Segment, ShipMode};

pub type Key = u32;

pub struct Database {
    pub scale: f64,
    pub regions: Vec<Region>,
    pub nations: Vec<Nation>,
    pub suppliers: Vec<Supplier>,
    pub customers: Vec<Customer>,
    pub parts: Vec<Part>,
    /// The benchmark's `partsupp`.
    pub offers: Vec<Offer>,
    pub orders: Vec<Order>,
    /// The benchmark's `lineitem`.
    pub items: Vec<LineItem>,
}

pub struct Region {
    pub key: Key,
    pub name: String,
}

pub struct Nation {
    pub key: Key,
    pub region: Key,
    pub name: String,
}

pub struct Supplier {
    pub key: Key,
    pub nation: Key,
    pub name: String,
    pub address: String,
    pub phone: String,
    pub balance: Money,
    pub comment: String,
}

pub struct Customer {
    pub key: Key,
    pub nation: Key,
    pub name: String,
    pub address: String,
    pub phone: String,
    pub balance: Money,
    pub segment: Segment,
    pub comment: String,
}

pub struct Part {
    pub key: Key,
    pub name: String,
    pub maker: String,
    pub brand: String,
    /// The benchmark's `p_type`.
    pub kind: String,
    pub size: u8,
    pub container: String,
}

pub struct Offer {
    pub part: Key,
    pub supplier: Key,
    pub available: u32,
    pub cost: Money,
}

pub struct Order {
    pub key: Key,
    pub customer: Key,
    pub status: OrderStatus,
    pub price: Money,
    pub date: Date,
    pub priority: Priority,
    pub ship_priority: u8,
    pub comment: String,
}

/// Most queries read all six million of these, so the numbers are held narrow and widened by methods: 32 bytes a row.
pub struct LineItem {
    pub order: Key,
    pub part: Key,
    pub supplier: Key,
    pub(super) units: u8,
    pub(super) cents: u32,
    /// In percent.
    pub discount: u8,
    /// In percent.
    pub tax: u8,
    pub flag: ReturnFlag,
    pub status: LineStatus,
    pub shipped: Date,
    pub due: Date,
    pub received: Date,
    pub instruction: Instruction,
    pub mode: ShipMode,
}

impl LineItem {
    pub fn quantity(&self) -> u32 {
        self.units.into()
    }

    pub fn price(&self) -> Money {
        Decimal(self.cents.into())
    }

    /// The price after the discount.
    pub fn revenue(&self) -> Revenue {
        self.price().percent(100 - self.discount)
    }

    pub fn is_late(&self) -> bool {
        self.received > self.due
    }
}
