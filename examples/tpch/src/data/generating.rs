//! Taking the rows of `tpchgen`, into records or into files.

use std::fmt::{Debug, Display};
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use collection_core::prelude::*;
use tpchgen::dates::TPCHDate;
use tpchgen::generators::{
    self as source, CustomerGenerator, LineItemGenerator, NationGenerator, OrderGenerator, PartGenerator,
    PartSuppGenerator, RegionGenerator, SupplierGenerator,
};

use super::tables::{Offer, Region};
use super::*;

impl Database {
    pub fn generate(scale: f64) -> Self {
        Self {
            scale,
            regions: pipe!(RegionGenerator::new(scale, 1, 1).iter() |> map(region) |> to_vec),
            nations: pipe!(NationGenerator::new(scale, 1, 1).iter() |> map(nation) |> to_vec),
            suppliers: pipe!(SupplierGenerator::new(scale, 1, 1).iter() |> map(supplier) |> to_vec),
            customers: pipe!(CustomerGenerator::new(scale, 1, 1).iter() |> map(customer) |> to_vec),
            parts: pipe!(PartGenerator::new(scale, 1, 1).iter() |> map(part) |> to_vec),
            offers: pipe!(PartSuppGenerator::new(scale, 1, 1).iter() |> map(offer) |> to_vec),
            orders: pipe!(OrderGenerator::new(scale, 1, 1).iter() |> map(order) |> to_vec),
            items: pipe!(LineItemGenerator::new(scale, 1, 1).iter() |> map(item) |> to_vec),
        }
    }
}

/// Writes the same rows, with all their columns, as the benchmark's `.tbl` files.
pub fn export(scale: f64, folder: &Path) -> io::Result<()> {
    write(&folder.join("region.tbl"), RegionGenerator::new(scale, 1, 1).iter())?;
    write(&folder.join("nation.tbl"), NationGenerator::new(scale, 1, 1).iter())?;
    write(&folder.join("supplier.tbl"), SupplierGenerator::new(scale, 1, 1).iter())?;
    write(&folder.join("customer.tbl"), CustomerGenerator::new(scale, 1, 1).iter())?;
    write(&folder.join("part.tbl"), PartGenerator::new(scale, 1, 1).iter())?;
    write(&folder.join("partsupp.tbl"), PartSuppGenerator::new(scale, 1, 1).iter())?;
    write(&folder.join("orders.tbl"), OrderGenerator::new(scale, 1, 1).iter())?;
    write(&folder.join("lineitem.tbl"), LineItemGenerator::new(scale, 1, 1).iter())
}

fn write(path: &Path, mut rows: impl Iterator<Item: Display>) -> io::Result<()> {
    let mut file = BufWriter::new(File::create(path)?);
    rows.try_for_each(|row| writeln!(file, "{row}"))?;
    file.flush()
}

fn narrow<T: TryFrom<i64, Error: Debug>>(number: impl Into<i64>) -> T {
    number.into().try_into().expect("the benchmark bounds each column, at the scales that `--scale` allows")
}

fn day(day: TPCHDate) -> Date {
    let (year, month, day) = day.to_ymd();
    date(narrow(1900 + year), narrow(month), narrow(day))
}

fn region(row: source::Region) -> Region {
    Region { key: narrow(row.r_regionkey), name: row.r_name.into() }
}

fn nation(row: source::Nation) -> Nation {
    Nation { key: narrow(row.n_nationkey), region: narrow(row.n_regionkey), name: row.n_name.into() }
}

fn supplier(row: source::Supplier) -> Supplier {
    Supplier {
        key: narrow(row.s_suppkey),
        nation: narrow(row.s_nationkey),
        name: row.s_name.to_string(),
        address: row.s_address.to_string(),
        phone: row.s_phone.to_string(),
        balance: Decimal(row.s_acctbal.0),
        comment: row.s_comment,
    }
}

fn customer(row: source::Customer) -> Customer {
    Customer {
        key: narrow(row.c_custkey),
        nation: narrow(row.c_nationkey),
        name: row.c_name.to_string(),
        address: row.c_address.to_string(),
        phone: row.c_phone.to_string(),
        balance: Decimal(row.c_acctbal.0),
        segment: Segment::of(row.c_mktsegment),
        comment: row.c_comment.into(),
    }
}

fn part(row: source::Part) -> Part {
    Part {
        key: narrow(row.p_partkey),
        name: row.p_name.to_string(),
        maker: row.p_mfgr.to_string(),
        brand: row.p_brand.to_string(),
        kind: row.p_type.into(),
        size: narrow(row.p_size),
        container: row.p_container.into(),
    }
}

fn offer(row: source::PartSupp) -> Offer {
    Offer {
        part: narrow(row.ps_partkey),
        supplier: narrow(row.ps_suppkey),
        available: narrow(row.ps_availqty),
        cost: Decimal(row.ps_supplycost.0),
    }
}

fn order(row: source::Order) -> Order {
    Order {
        key: narrow(row.o_orderkey),
        customer: narrow(row.o_custkey),
        status: OrderStatus::of(row.o_orderstatus.as_str()),
        price: Decimal(row.o_totalprice.0),
        date: day(row.o_orderdate),
        priority: Priority::of(row.o_orderpriority),
        ship_priority: narrow(row.o_shippriority),
        comment: row.o_comment.into(),
    }
}

fn item(row: source::LineItem) -> LineItem {
    LineItem {
        order: narrow(row.l_orderkey),
        part: narrow(row.l_partkey),
        supplier: narrow(row.l_suppkey),
        units: narrow(row.l_quantity),
        cents: narrow(row.l_extendedprice.0),
        discount: narrow(row.l_discount.0),
        tax: narrow(row.l_tax.0),
        flag: ReturnFlag::of(row.l_returnflag),
        status: LineStatus::of(row.l_linestatus),
        shipped: day(row.l_shipdate),
        due: day(row.l_commitdate),
        received: day(row.l_receiptdate),
        instruction: Instruction::of(row.l_shipinstruct),
        mode: ShipMode::of(row.l_shipmode),
    }
}
