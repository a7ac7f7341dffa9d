"""Runs the 22 queries beside DuckDB, checks that the rows agree, and prints the times as a table.

Each side has one thread and its tables in memory. They take turns, and each keeps its best time.
"""

import argparse
import re
import subprocess
import sys
import tempfile
import time
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from statistics import geometric_mean

import duckdb

MONEY = "DECIMAL(15, 2)"
TABLES = {
    "region": "r_regionkey INT, r_name TEXT, r_comment TEXT",
    "nation": "n_nationkey INT, n_name TEXT, n_regionkey INT, n_comment TEXT",
    "supplier": f"""s_suppkey INT, s_name TEXT, s_address TEXT, s_nationkey INT, s_phone TEXT, s_acctbal {MONEY},
        s_comment TEXT""",
    "customer": f"""c_custkey INT, c_name TEXT, c_address TEXT, c_nationkey INT, c_phone TEXT, c_acctbal {MONEY},
        c_mktsegment TEXT, c_comment TEXT""",
    "part": f"""p_partkey INT, p_name TEXT, p_mfgr TEXT, p_brand TEXT, p_type TEXT, p_size INT, p_container TEXT,
        p_retailprice {MONEY}, p_comment TEXT""",
    "partsupp": f"ps_partkey INT, ps_suppkey INT, ps_availqty INT, ps_supplycost {MONEY}, ps_comment TEXT",
    "orders": f"""o_orderkey INT, o_custkey INT, o_orderstatus TEXT, o_totalprice {MONEY}, o_orderdate DATE,
        o_orderpriority TEXT, o_clerk TEXT, o_shippriority INT, o_comment TEXT""",
    "lineitem": f"""l_orderkey INT, l_partkey INT, l_suppkey INT, l_linenumber INT, l_quantity {MONEY},
        l_extendedprice {MONEY}, l_discount {MONEY}, l_tax {MONEY}, l_returnflag TEXT, l_linestatus TEXT,
        l_shipdate DATE, l_commitdate DATE, l_receiptdate DATE, l_shipinstruct TEXT, l_shipmode TEXT, l_comment TEXT""",
}
# The columns that are enums in the records are enums for DuckDB too.
ENUMS = {
    "customer": ["c_mktsegment"],
    "orders": ["o_orderstatus", "o_orderpriority"],
    "lineitem": ["l_returnflag", "l_linestatus", "l_shipinstruct", "l_shipmode"],
}
PARAMETERS = {
    1: [90],
    2: [15, "BRASS", "EUROPE"],
    3: ["BUILDING", "1995-03-15"],
    4: ["1993-07-01"],
    5: ["ASIA", "1994-01-01"],
    6: ["1994-01-01", "0.06", 24],
    7: ["FRANCE", "GERMANY"],
    8: ["BRAZIL", "AMERICA", "ECONOMY ANODIZED STEEL"],
    9: ["green"],
    10: ["1993-10-01"],
    11: ["GERMANY", "0.0001"],
    12: ["MAIL", "SHIP", "1994-01-01"],
    13: ["special", "requests"],
    14: ["1995-09-01"],
    15: ["1996-01-01"],
    16: ["Brand#45", "MEDIUM POLISHED", 49, 14, 23, 45, 19, 3, 36, 9],
    17: ["Brand#23", "MED BOX"],
    18: [300],
    19: ["Brand#12", "Brand#23", "Brand#34", 1, 10, 20],
    20: ["forest", "1994-01-01", "CANADA"],
    21: ["SAUDI ARABIA"],
    22: [13, 31, 23, 29, 30, 18, 17],
}
LIMITS = {2: 100, 3: 10, 10: 20, 18: 100, 21: 100}


def load(folder):
    database = duckdb.connect()
    for table, columns in TABLES.items():
        # Each line ends with a separator, and so with an empty column.
        database.execute(f"CREATE TEMP TABLE raw ({columns}, tail_end TEXT)")
        database.execute(f"COPY raw FROM '{folder / table}.tbl' (DELIMITER '|', HEADER false)")
        for column in ENUMS.get(table, []):
            database.execute(f"CREATE TYPE {column}_t AS ENUM (SELECT DISTINCT {column} FROM raw ORDER BY 1)")
            database.execute(f"ALTER TABLE raw ALTER {column} TYPE {column}_t")
        database.execute(f"CREATE TABLE {table} AS SELECT * EXCLUDE (tail_end) FROM raw; DROP TABLE raw")
    database.execute("SET threads = 1")
    return database


def sql(folder, number):
    """The benchmark's template, filled in and made into one statement that DuckDB reads."""
    text = (folder / f"{number}.sql").read_text().replace("day (3)", "day").replace("revenue:s", "revenues")
    text = re.sub(r":(\d+)", lambda match: str(PARAMETERS[number][int(match[1]) - 1]), text)
    text = re.sub(r"create view (.*?\)) as(.*?);(.*?);.*", r"with \1 as (\2) \3", text, flags=re.DOTALL)
    return text.strip().rstrip(";") + (f" limit {LIMITS[number]}" if number in LIMITS else "")


def cell(value):
    is_fraction = isinstance(value, (float, Decimal))
    return str(Decimal(value).quantize(Decimal("0.01"), ROUND_HALF_UP) if is_fraction else value)


def check(tpch, database, queries):
    printed = subprocess.check_output([tpch, *map(str, queries)], text=True).split("\n\n")
    for (number, query), ours in zip(queries.items(), printed, strict=True):
        theirs = ["|".join(map(cell, row)) for row in database.execute(query).fetchall()]
        # The SQL leaves the order of ties open, and `tpch --check` covers the order.
        if sorted(theirs) != sorted(ours.splitlines()):
            sys.exit(f"query {number} gives other rows than DuckDB")


def their_time(database, query):
    start = time.perf_counter()
    database.execute(query).fetchall()
    return (time.perf_counter() - start) * 1e3


def our_time(process, number):
    print(number, file=process.stdin, flush=True)
    return float(process.stdout.readline())


def race(tpch, database, queries, rounds):
    """Each query's best time, here and in DuckDB."""
    times = {number: ([], []) for number in queries}
    with subprocess.Popen([tpch, "--time"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        for _ in range(rounds):
            for number, query in queries.items():
                times[number][0].append(our_time(process, number))
                times[number][1].append(their_time(database, query))
    return {number: (min(ours), min(theirs)) for number, (ours, theirs) in times.items()}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tpch", help="the path of a release build of tpch")
    parser.add_argument("--rounds", type=int, default=10)
    arguments = parser.parse_args()
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")

    with tempfile.TemporaryDirectory() as folder:
        folder = Path(folder)
        subprocess.run([arguments.tpch, "--export", folder], check=True)
        queries = {number: sql(folder, number) for number in PARAMETERS}
        database = load(folder)
    check(arguments.tpch, database, queries)
    times = race(arguments.tpch, database, queries, arguments.rounds)

    print(f"| Query | Pipeline, ms | DuckDB {duckdb.__version__}, ms | Ratio |\n| --- | ---: | ---: | ---: |")
    for number, (ours, theirs) in times.items():
        ratio = f"{ours / theirs:.2f}"
        print(f"| {number} | {ours:.1f} | {theirs:.1f} | {f'**{ratio}**' if ours > theirs else ratio} |")
    ours, theirs = map(geometric_mean, zip(*times.values()))
    print(f"| Geometric mean | {ours:.1f} | {theirs:.1f} | {ours / theirs:.2f} |")


if __name__ == "__main__":
    main()
