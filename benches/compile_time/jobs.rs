//! Everyday jobs, each as a pipeline and as its peer would write it with std and itertools.

pub const DEFINITIONS: &str = "
    #![allow(warnings)]
    use collection_core::{agg, prelude::*};
    use itertools::Itertools;
    use std::{cmp::Reverse, collections::HashMap};
    pub struct Sale { pub shop: String, pub city: String, pub cents: u64, pub tags: Vec<String> }
    pub struct Shop { pub name: String, pub open: bool }
    fn is_large(sale: &Sale) -> bool { sale.cents > 100 }
    #[curry] fn taxed(rate: u64, sale: &Sale) -> u64 { sale.cents * rate / 100 }
    fn even(n: i32) -> bool { n % 2 == 0 }
    #[curry] fn add(a: i32, b: i32) -> i32 { a + b }
";

pub struct Job {
    pub name: &'static str,
    pub signature: &'static str,
    pub pipeline: &'static str,
    pub peer: &'static str,
}

pub const NAMED: Job = Job {
    name: "five stages with named functions",
    signature: "(xs: &[i32]) -> i32",
    pipeline: "pipe!(xs |> filter(even) |> map(add(7)) |> map(|x| x * 3) |> take(9000) |> sum)",
    peer: "xs.iter().copied().filter(|x| even(*x)).map(add(7)).map(|x| x * 3).take(9000).sum()",
};

pub const OPERATORS: Job = Job {
    name: "five stages with `_`",
    signature: "(xs: &[i32]) -> i32",
    pipeline: "pipe!(xs |> filter(_ % 2 == 0) |> map(_ + 7) |> map(_ * 3) |> take(9000) |> sum)",
    peer: "xs.iter().filter(|x| **x % 2 == 0).map(|x| *x + 7).map(|x| x * 3).take(9000).sum()",
};

pub const JOBS: &[Job] = &[
    OPERATORS,
    NAMED,
    Job {
        name: "a filter and a sum of fields",
        signature: "(sales: &[Sale]) -> u64",
        pipeline: r#"pipe!(sales |> filter(_.city == "Oslo") |> map(_.cents * 2) |> sum)"#,
        peer: r#"sales.iter().filter(|s| s.city == "Oslo").map(|s| s.cents * 2).sum()"#,
    },
    Job {
        name: "the same with named functions",
        signature: "(sales: &[Sale]) -> u64",
        pipeline: "pipe!(sales |> filter(is_large) |> map(taxed(25)) |> sum)",
        peer: "sales.iter().filter(|s| is_large(s)).map(|s| taxed(25)(s)).sum()",
    },
    Job {
        name: "`distinct`",
        signature: "(sales: &[Sale]) -> String",
        pipeline: r#"pipe!(sales |> flat_map(_.tags) |> distinct |> join(", "))"#,
        peer: r#"sales.iter().flat_map(|s| &s.tags).unique().join(", ")"#,
    },
    Job {
        name: "`sort_by` two fields",
        signature: "(sales: &[Sale]) -> Vec<&String>",
        pipeline: "pipe!(sales |> sort_by((_.city, Reverse(_.cents))) |> map(_.shop) |> to_vec)",
        peer: "sales.iter().sorted_by_key(|s| (&s.city, Reverse(s.cents))).map(|s| &s.shop).collect()",
    },
    Job {
        name: "`group_by` and a sum",
        signature: "(sales: &[Sale]) -> Vec<(&String, u64)>",
        pipeline: "pipe!(sales |> group_by(_.city) |> map_values(map(_.cents) |> sum) |> to_vec)",
        peer: "let groups = sales.iter().into_group_map_by(|s| &s.city);
               groups.into_iter().map(|(city, group)| (city, group.iter().map(|s| s.cents).sum())).collect()",
    },
    Job {
        name: "`inner_join`",
        signature: "(sales: &[Sale], shops: &[Shop]) -> u64",
        pipeline: "pipe!(sales |> inner_join(shops, _.shop, _.name) |> filter(_.1.open) |> map(_.0.cents) |> sum)",
        peer: "let named = shops.iter().into_group_map_by(|s| &s.name);
               let pairs = sales.iter().flat_map(|a| named.get(&a.shop).into_iter().flatten().map(move |b| (a, b)));
               pairs.filter(|p| p.1.open).map(|p| p.0.cents).sum()",
    },
    Job {
        name: "the README's two cities",
        signature: "(sales: &[Sale]) -> Vec<(&String, u64)>",
        pipeline: "pipe!(sales |> aggregate_by(_.city, agg::sum(_.cents)) |> map({ city: _.0, cents: _.1 })
                   |> sort_by((Reverse(_.cents), _.city)) |> take(2) |> map((_.city, _.cents)) |> to_vec)",
        peer: "let mut totals = HashMap::new();
               for s in sales { *totals.entry(&s.city).or_insert(0) += s.cents; }
               let mut top: Vec<_> = totals.into_iter().collect();
               top.sort_by_key(|&(city, cents)| (Reverse(cents), city));
               top.truncate(2);
               top",
    },
];
