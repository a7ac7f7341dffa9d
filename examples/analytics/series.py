"""Window functions and an as-of join over rows in memory, with the pipelines, DuckDB and Polars."""

import contextlib
import tempfile
import warnings

from racing import Peer, parse_arguments, race

SYMBOLS = 500
IN_ORDER = "PARTITION BY symbol ORDER BY id"
# Each gives a table whose column `a` is totalled, so that nobody is charged for copying rows.
SQL = {
    "share": "SELECT size / sum(size) OVER (PARTITION BY symbol) a FROM trade",
    "running": f"SELECT sum(size) OVER ({IN_ORDER}) a FROM trade",
    "change": f"SELECT abs(price - lag(price) OVER ({IN_ORDER})) a FROM trade",
    "last_20": f"SELECT avg(price) OVER ({IN_ORDER} ROWS 19 PRECEDING) a FROM trade",
    "five_minutes": "SELECT avg(price) OVER (PARTITION BY symbol ORDER BY time RANGE 299999 PRECEDING) a FROM trade",
    "as_of": "SELECT bid a FROM trade t ASOF LEFT JOIN quote q ON t.symbol = q.symbol AND t.time >= q.time",
    "sessions": f"""
        WITH pauses AS (SELECT *, coalesce(time - lag(time) OVER ({IN_ORDER}) > 10000, false) is_new FROM trade),
        numbered AS (SELECT symbol, size, count_if(is_new) OVER ({IN_ORDER}) n FROM pauses)
        SELECT max(size) a FROM numbered GROUP BY symbol, n""",
}

arguments = parse_arguments(__doc__, SQL, rows=3_000_000, threads=1)

import duckdb
import numpy
import polars
from polars import col

# Polars warns that it cannot check the order of an as-of join by key.
warnings.simplefilter("ignore", UserWarning)


def table(random, rows, least_step, **columns):
    symbol = "SYM" + polars.Series(random.integers(0, SYMBOLS, rows)).cast(polars.String)
    return polars.DataFrame(dict(symbol=symbol, time=random.integers(least_step, 20 - least_step, rows).cumsum(), **columns))


def ask_duckdb(question):
    return database.execute(f"SELECT count(*), sum(a) FROM ({SQL[question]})").fetchone()


def ask_polars(question):
    rows, price, size = trades.lazy(), col("price"), col("size")
    by_symbol = lambda value: rows.select(a=value.over("symbol"))
    session = (col("time").diff() > 10_000).fill_null(False).cum_sum().over("symbol")
    frames = {
        "share": rows.select(a=size / size.sum().over("symbol")),
        "running": by_symbol(size.cum_sum()),
        "change": rows.select(a=(price - price.shift().over("symbol")).abs()),
        "last_20": by_symbol(price.rolling_mean(20, min_samples=1)),
        "five_minutes": by_symbol(price.rolling_mean_by("time", "300000i")),
        "as_of": rows.join_asof(quotes.lazy(), on="time", by="symbol").select(a="bid"),
        "sessions": rows.with_columns(n=session).group_by("symbol", "n").agg(a=size.max()),
    }
    return frames[question].select(polars.len(), col("a").sum()).collect().row(0)


random, rows = numpy.random.default_rng(1), arguments.rows
prices = lambda: (random.random(rows) * 100).round(2)
trades = table(random, rows, 0, id=numpy.arange(rows), price=prices(), size=random.integers(1, 500, rows))
quotes = table(random, rows, 1, bid=prices())

with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
    database = duckdb.connect(config={"threads": arguments.threads})
    for name, frame in dict(trade=trades, quote=quotes).items():
        frame.write_csv(f"{name}s.csv")
        database.execute(f"CREATE TABLE {name} AS FROM '{name}s.csv'")
    race([Peer(duckdb, "DuckDB", ask_duckdb), Peer(polars, "Polars", ask_polars)], arguments, folder, prefix="")
