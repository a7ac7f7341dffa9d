//! Two queries of the TPC-H benchmark. Money is kept in whole numbers, so every way of running one prints the same.

pub mod pricing_summary;
pub mod shipping_priority;
mod tables;

/// `units` of which `10^places` make one, rounded to two places. None of the amounts here is negative.
fn money(units: i128, places: u32) -> String {
    let cent = 10_i128.pow(places - 2);
    let cents = (units + cent / 2) / cent;
    format!("{}.{:02}", cents / 100, cents % 100)
}
