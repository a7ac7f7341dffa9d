//! Whatever is ordinary is read as the clean file would be.

use collection_core::{io, prelude::*};
use serde::Deserialize;

use crate::{Sale, read, sale};

#[test]
fn every_ordinary_saving_gives_the_same_rows() {
    let savings = [
        "shop,units,unit_price\ndock,2,1.5",
        "\u{feff}Shop;Units;Unit Price\r\ndock;2;1,5\r\n",
        "unit-price\tnote\tSHOP\tunits\r1.5\t\tdock\t2\r",
        "shop , units,\tunit_price\n dock , 2, 1.5 \n",
        "Sales by shop, March\n,,\nshop,units,unit_price,\ndock,2,1.5,\n   \n,,,\n",
        "\"Sales of 5\" screens\n\"an open quote\nshop,units,unit_price\ndock,2,1.5\n",
        "sep=|\nshop|units|unit_price\ndock|2|1.5\n",
        "sep=:\nshop:units:unit_price\ndock:2:1.5\n",
        "\"shop\",\"units\",\"unit\nprice\"\n\"\",\"\",\"\"\n\"dock\",\"2\",\"1.5\"\n",
        "shop, units, unit_price\n \"dock\" , \"2\", 1.5\n",
        ",shop,units,unit_price,Units\n1,dock,2.0,1.5,x\n",
        "shop,note,units,unit_price\ndock,\"a \"stray\" quote\",2,1.5\n",
    ];
    for text in savings {
        assert_eq!(read::<Sale>(text).unwrap(), [sale("dock", 2, 1.5)], "{text:?}");
    }
}

#[test]
fn quotes_keep_separators_line_ends_and_spaces() {
    let text = "shop,units,unit_price\n\"the \"\"old\"\"\r\nmill\",2,1\n5\" pier,1,2\n\" dock, east \",1,2\n";
    assert_eq!(
        pipe!(read::<Sale>(text).unwrap() |> map(_.shop) |> to_vec),
        ["the \"old\"\r\nmill", "5\" pier", " dock, east "]
    );
}

#[test]
fn the_header_may_be_the_hundredth_line_but_no_later() {
    let after =
        |titles: usize| read::<Sale>(&format!("{}shop,units,unit_price\r\ndock,2,1", "title\r\n".repeat(titles)));
    assert_eq!(after(99).unwrap().len(), 1);
    crate::assert_says(after(100), &["line 1", "no header", "`units`", "`title`"]);
}

#[test]
fn a_file_without_rows_gives_none() {
    for text in ["", "\n\n", "shop,units,unit_price", "shop,units,unit_price\n,,\n"] {
        assert_eq!(read::<Sale>(text).unwrap(), [], "{text:?}");
    }
}

#[test]
fn what_is_missing_is_none_unless_the_type_takes_the_word() {
    #[derive(Debug, Deserialize)]
    struct Visit {
        land: Option<String>,
        days: Option<u32>,
        paid: bool,
    }
    let visits = read::<Visit>("paid,land,days\nTRUE,NA,NA\nno,,3\n1,\"\",NULL\nyes\n").unwrap();
    assert_eq!(
        pipe!(&visits |> map((_.paid, _.land.as_deref(), _.days)) |> to_vec),
        [(true, Some("NA"), None), (false, None, Some(3)), (true, Some(""), None), (true, None, None)]
    );
    assert_eq!(read::<Visit>("\"paid\",\"land\",\"days\"\n\"0\",\"\",\"\"").unwrap()[0].land, None);
}

#[test]
fn the_options_name_what_is_not_found() {
    let of = |text: &'static str| io::csv_of::<Sale>(text.as_bytes());
    let dock = [sale("dock", 2, 1.5)];
    assert_eq!(try_to_vec(of("shop:units:unit_price\ndock:2:1.5").separator(':')).unwrap(), dock);
    assert_eq!(try_to_vec(of("dock;2;1,5\nmill;1;3").has_header(false)).unwrap()[..1], dock);
    assert_eq!(try_to_vec(of("shop,units,unit_price\ndock,2,1.5,x").skip_extra_cells()).unwrap(), dock);
    assert_eq!(try_to_vec(of("shop\tunits\tunit_price\n\"d\t2\t1").literal_quotes()).unwrap(), [sale("\"d", 2, 1.0)]);
    let legacy = io::csv_of::<Sale>(&b"shop,units,unit_price\ncaf\xe9,2,1"[..]).encoding(io::WINDOWS_1252);
    assert_eq!(try_to_vec(legacy).unwrap(), [sale("café", 2, 1.0)]);
}

#[test]
#[should_panic = "`separator` needs an ASCII character other than a quote or a line end, but got '\"'"]
fn a_bad_option_panics_at_once() {
    drop(io::read_csv::<Sale>("absent.csv").separator('"'));
}

#[test]
fn a_row_is_given_as_soon_as_its_line_has_come() {
    struct Waiting;
    impl std::io::Read for Waiting {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            panic!("it has waited for more")
        }
    }
    let live = std::io::Read::chain("shop,units,unit_price\ndock,2,1.5\n".as_bytes(), Waiting);
    assert_eq!(io::csv_of::<Sale>(live).next().unwrap().unwrap(), sale("dock", 2, 1.5));
}
