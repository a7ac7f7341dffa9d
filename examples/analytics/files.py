"""From a file in the page cache to an answer, with the pipelines, DuckDB and Polars."""

import contextlib
import tempfile

from racing import Peer, parse_arguments, race

# Each gives a table whose column `a` is totalled, but for the last, which keeps the whole file.
SQL = {
    "two_columns": "SELECT sum(v1) a FROM 'x.csv' GROUP BY id1",
    "many_keys": "SELECT sum(v1) + avg(v3) a FROM 'x.csv' GROUP BY id3",
    "top_ten": "SELECT v3 a FROM 'x.csv' WHERE v2 > 7 ORDER BY v3 DESC LIMIT 10",
    "quoted": "SELECT sum(v1) a FROM 'notes.csv' WHERE contains(note, 'line') GROUP BY id1",
    "json_lines": "SELECT sum(v1) a FROM 'x.jsonl' GROUP BY id1",
    "load": "SELECT v1 a FROM loaded",
}
NOTES = [
    "fine",
    "came late, and cold",
    'the "best" in town, they say',
    "first line\nsecond line",
    "très bon",
    "a plain remark of some forty characters.",
]

arguments = parse_arguments(__doc__, SQL, rows=3_000_000, threads=1)

import duckdb
import numpy
import polars
from polars import col, scan_csv


def write_files(rows):
    random, many = numpy.random.default_rng(1), max(rows // 100, 1)
    draw = lambda top: random.integers(1, top + 1, rows)
    text = lambda top, width: "id" + polars.Series(draw(top)).cast(polars.String).str.zfill(width)
    keys = dict(id1=text(100, 3), id2=text(100, 3), id3=text(many, 10), id4=draw(100), id5=draw(100), id6=draw(many))
    table = polars.DataFrame(dict(**keys, v1=draw(5), v2=draw(15), v3=(random.random(rows) * 100).round(6)))
    table.write_csv("x.csv")
    table.head(max(rows // 3, 1)).write_ndjson("x.jsonl")
    notes = polars.Series("note", NOTES).gather(draw(len(NOTES)) - 1)
    table.select("id1", notes, "v1", "v3").write_csv("notes.csv", line_terminator="\r\n")


def ask_duckdb(question):
    if question == "load":
        database.execute("CREATE OR REPLACE TABLE loaded AS FROM 'x.csv'")
    return database.execute(f"SELECT count(*), sum(a) FROM ({SQL[question]})").fetchone()


def ask_polars(question):
    by_id1 = lambda rows: rows.group_by("id1").agg(a=col("v1").sum())
    frames = {
        "two_columns": lambda: by_id1(scan_csv("x.csv")),
        "many_keys": lambda: scan_csv("x.csv").group_by("id3").agg(a=col("v1").sum() + col("v3").mean()),
        "top_ten": lambda: scan_csv("x.csv").filter(col("v2") > 7).top_k(10, by="v3").select(a="v3"),
        "quoted": lambda: by_id1(scan_csv("notes.csv").filter(col("note").str.contains("line", literal=True))),
        "json_lines": lambda: by_id1(polars.scan_ndjson("x.jsonl")),
        "load": lambda: polars.read_csv("x.csv").lazy().select(a="v1"),
    }
    return frames[question]().select(polars.len(), col("a").sum()).collect().row(0)


with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
    write_files(arguments.rows)
    database = duckdb.connect(config={"threads": arguments.threads})
    peers = [Peer(duckdb, "DuckDB", ask_duckdb), Peer(polars, "Polars", ask_polars)]
    race(peers, arguments, folder, prefix="par " if arguments.threads > 1 else "")
