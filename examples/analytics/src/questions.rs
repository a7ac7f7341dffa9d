//! The ten groupings and five joins. They are written once, and compiled with the sequential stages and with `par`'s.

use collection_core::{agg, pipe};

use crate::answer::{Answer, grouped, joined};
use crate::tables::Tables;

macro_rules! questions {
    ($name:ident, $stages:ident) => {
        pub fn $name(question: &str, Tables { readings, facts, small, medium, large }: &Tables) -> Option<Answer> {
            use collection_core::$stages::{aggregate, aggregate_by, inner_join, left_join};

            Some(match question {
                "g1" => grouped(|| pipe!(readings |> aggregate_by(_.id1, agg::sum(_.v1)))),
                "g2" => grouped(|| pipe!(readings |> aggregate_by((_.id1, _.id2), agg::sum(_.v1)))),
                "g3" => grouped(|| pipe!(readings |> aggregate_by(_.id3, (agg::sum(_.v1), agg::mean(_.v3))))),
                "g4" => grouped(|| {
                    pipe!(readings |> aggregate_by(_.id4, (agg::mean(_.v1), agg::mean(_.v2), agg::mean(_.v3))))
                }),
                "g5" => {
                    grouped(|| pipe!(readings |> aggregate_by(_.id6, (agg::sum(_.v1), agg::sum(_.v2), agg::sum(_.v3)))))
                }
                "g6" => {
                    grouped(|| pipe!(readings |> aggregate_by((_.id4, _.id5), (agg::median(_.v3), agg::std_dev(_.v3)))))
                }
                "g7" => grouped(|| pipe!(readings |> aggregate_by(_.id3, (agg::max(_.v1), agg::min(_.v2))))),
                "g8" => grouped(|| pipe!(readings |> aggregate_by(_.id6, agg::largest(2, _.v3)))),
                "g9" => grouped(|| pipe!(readings |> aggregate_by((_.id2, _.id4), agg::correlation(_.v1, _.v2)))),
                "g10" => grouped(|| {
                    pipe!(
                        readings
                        |> aggregate_by((_.id1, _.id2, _.id3, _.id4, _.id5, _.id6), (agg::sum(_.v3), agg::count()))
                    )
                }),
                "j1" => joined(|| {
                    pipe!(
                        facts
                        |> inner_join(small, _.small, _.key)
                        |> aggregate((agg::count(), agg::sum(_.0.v1 + _.1.v2)))
                    )
                }),
                "j2" => joined(|| {
                    pipe!(
                        facts
                        |> inner_join(medium, _.medium, _.key)
                        |> aggregate((agg::count(), agg::sum(_.0.v1 + _.1.v2)))
                    )
                }),
                "j3" => joined(|| {
                    pipe!(
                        facts
                        |> left_join(medium, _.medium, _.key)
                        |> aggregate((agg::count(), agg::sum(_.0.v1 + _.1.map_or(0.0, |other| other.v2))))
                    )
                }),
                "j4" => joined(|| {
                    pipe!(
                        facts
                        |> inner_join(medium, _.label, _.label)
                        |> aggregate((agg::count(), agg::sum(_.0.v1 + _.1.v2)))
                    )
                }),
                "j5" => joined(|| {
                    pipe!(
                        facts
                        |> inner_join(large, _.large, _.key)
                        |> aggregate((agg::count(), agg::sum(_.0.v1 + _.1.v2)))
                    )
                }),
                _ => return None,
            })
        }
    };
}

questions!(sequential, prelude);
questions!(parallel, par);
