//! The rows of the tables, of which each worker generates its own part.

use std::sync::LazyLock;

use collection_core::dataflow::timely::worker::Worker;
use tpchgen::generators::{CustomerGenerator, LineItemGenerator, OrderGenerator};
use tpchgen::{distribution::Distributions, generators, text::TextPool};

use crate::support::{Arguments, Outcome};

pub type Customer = generators::Customer<'static>;
pub type Order = generators::Order<'static>;
pub type LineItem = generators::LineItem<'static>;

/// Only comments come from this text, and no query here reads one. The standard 300 MB would take seconds to make.
static TEXT: LazyLock<TextPool> = LazyLock::new(|| TextPool::new(1 << 16, Distributions::static_default()));

/// Part `number` of `count`, from 1, of each table.
#[derive(Clone, Copy)]
pub struct Part {
    scale: f64,
    number: i32,
    count: i32,
}

impl Part {
    pub fn whole(arguments: &Arguments) -> Outcome<Self> {
        let scale = arguments.get("--scale")?.unwrap_or(0.01);
        // Below this there is no supplier, and the generator divides by their number. The benchmark ends at the other.
        if !(0.0001..=100_000.0).contains(&scale) {
            return Err(format!("--scale {scale} is not from 0.0001 to 100000").into());
        }
        Ok(Self { scale, number: 1, count: 1 })
    }

    pub fn of(worker: &Worker, arguments: &Arguments) -> Outcome<Self> {
        let (number, count) = ((worker.index() + 1).try_into()?, worker.peers().try_into()?);
        Ok(Self { number, count, ..Self::whole(arguments)? })
    }

    pub fn customers(self) -> impl Iterator<Item = Customer> {
        self.table(CustomerGenerator::new_with_distributions_and_text_pool).into_iter()
    }

    pub fn orders(self) -> impl Iterator<Item = Order> {
        self.table(OrderGenerator::new_with_distributions_and_text_pool).into_iter()
    }

    pub fn line_items(self) -> impl Iterator<Item = LineItem> {
        self.table(LineItemGenerator::new_with_distributions_and_text_pool).into_iter()
    }

    fn table<G>(self, generator: fn(f64, i32, i32, &'static Distributions, &'static TextPool) -> G) -> G {
        generator(self.scale, self.number, self.count, Distributions::static_default(), &TEXT)
    }
}

/// The price after the discount, in hundredths of a cent.
pub fn discounted(item: &LineItem) -> i64 {
    item.l_extendedprice.0 * (100 - item.l_discount.0)
}
