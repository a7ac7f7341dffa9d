"""Asks the 15 questions of the pipelines, DuckDB and Polars, checks that the answers agree, and prints the times.

All three hold the same tables in memory. They take turns, and each keeps its best time.
"""

import argparse
import os
import subprocess
import tempfile
from pathlib import Path

from racing import Pipelines, positive, print_table, timed

# For each grouping, its keys and its aggregates. Both peers read the same SQL, but for the two that follow.
GROUPINGS = {
    "g1": ("id1", ["sum(v1)"]),
    "g2": ("id1, id2", ["sum(v1)"]),
    "g3": ("id3", ["sum(v1)", "avg(v3)"]),
    "g4": ("id4", ["avg(v1)", "avg(v2)", "avg(v3)"]),
    "g5": ("id6", ["sum(v1)", "sum(v2)", "sum(v3)"]),
    "g6": ("id4, id5", ["median(v3)", "stddev(v3)"]),
    "g7": ("id3", ["max(v1)", "min(v2)"]),
    "g8": ("id6", ["max(v3, 2)"]),
    "g9": ("id2, id4", ["corr(v1, v2)"]),
    "g10": ("id1, id2, id3, id4, id5, id6", ["sum(v3)", "count(*)"]),
}
POLARS_SPELLINGS = {
    "max(v3, 2)": lambda polars: polars.col("v3").top_k(2),
    "corr(v1, v2)": lambda polars: polars.corr("v1", "v2"),
}
# For each join, its kind, the other table, and the two keys.
JOINS = {
    "j1": ("inner", "small", "small", "key"),
    "j2": ("inner", "medium", "medium", "key"),
    "j3": ("left", "medium", "medium", "key"),
    "j4": ("inner", "medium", "label", "label"),
    "j5": ("inner", "large", "large", "key"),
}


def table_definitions(rows, groups, is_sorted):
    """The SQL for each table. A tenth more keys are drawn than the other tables have, so some facts match nothing."""
    many = max(rows // groups, 1)
    sizes = {"small": 10, "medium": max(rows // 1000, 1), "large": rows}
    fraction = "round(random() * 100, 6)"
    readings = f"""
        SELECT printf('id%03d', draw({groups})) id1, printf('id%03d', draw({groups})) id2,
            printf('id%010d', draw({many})) id3, draw({groups}) id4, draw({groups}) id5, draw({many}) id6,
            draw(5)::BIGINT v1, draw(15)::BIGINT v2, {fraction} v3
        FROM range({rows}) {"ORDER BY ALL" if is_sorted else ""}"""
    keys = ", ".join(f"draw({size * 11 // 10}) {table}" for table, size in sizes.items())
    facts = f"SELECT *, 'id' || medium AS label, {fraction} v1 FROM (SELECT {keys} FROM range({rows}))"
    others = {
        table: f"""SELECT *, 'id' || key AS label, {fraction} v2
            FROM (SELECT range::INT + 1 AS key FROM range({size * 11 // 10}) ORDER BY random() LIMIT {size})"""
        for table, size in sizes.items()
    }
    return {"readings": readings, "facts": facts, **others}


class DuckDB:
    """It also makes the tables, and writes them into the folder for the others to read."""

    def __init__(self, folder, definitions, threads):
        import duckdb

        self.name = f"DuckDB {duckdb.__version__}"
        self.database = duckdb.connect()
        self.database.execute("SET threads = 1; SELECT setseed(0.5)")
        self.database.execute("CREATE MACRO draw(top) AS 1 + floor(random() * top)::INT")
        for table, definition in definitions.items():
            self.database.execute(f"CREATE TABLE {table} AS {definition}; COPY {table} TO '{folder / table}.csv'")
        self.database.execute(f"SET threads = {threads}")

    def ask(self, question):
        run = self.database.execute
        if question in JOINS:
            kind, table, key, other_key = JOINS[question]
            join = f"facts {kind} JOIN {table} other ON facts.{key} = other.{other_key}"
            seconds, totals = timed(lambda: run(f"SELECT count(*), sum(v1 + coalesce(v2, 0)) FROM {join}").fetchone())
            return seconds, *totals
        keys, aggregates = GROUPINGS[question]
        columns = ", ".join(f"{aggregate} a{place}" for place, aggregate in enumerate(aggregates))
        seconds, _ = timed(lambda: run(f"CREATE TABLE answer AS SELECT {keys}, {columns} FROM readings GROUP BY ALL"))
        numbers = ["list_sum(a0)"] if question == "g8" else [f"a{place}" for place in range(len(aggregates))]
        checksum = " + ".join(f"coalesce(nullif({number}::DOUBLE, 'nan'), 0)" for number in numbers)
        totals = run(f"SELECT count(*), sum({checksum}) FROM answer").fetchone()
        run("DROP TABLE answer")
        return seconds, *totals


class Polars:
    """Its answers are checked by their number of rows alone."""

    def __init__(self, folder, tables):
        import polars

        self.name, self.polars = f"Polars {polars.__version__}", polars
        narrow = polars.col("^(id[456]|small|medium|large|key)$").cast(polars.Int32)
        self.tables = {
            table: polars.read_csv(folder / f"{table}.csv").with_columns(narrow).rechunk().lazy() for table in tables
        }

    def expression(self, sql):
        return POLARS_SPELLINGS[sql](self.polars) if sql in POLARS_SPELLINGS else self.polars.sql_expr(sql)

    def ask(self, question):
        if question in JOINS:
            kind, table, key, other_key = JOINS[question]
            pairs = self.tables["facts"].join(self.tables[table], how=kind, left_on=key, right_on=other_key)
            total = (self.polars.col("v1") + self.polars.col("v2").fill_null(0)).sum()
            seconds, totals = timed(pairs.select(self.polars.len(), total).collect)
            return seconds, totals.item(0, 0), None
        keys, aggregates = GROUPINGS[question]
        columns = [self.expression(sql).alias(f"a{place}") for place, sql in enumerate(aggregates)]
        seconds, groups = timed(self.tables["readings"].group_by(keys.split(", ")).agg(columns).collect)
        return seconds, groups.height, None


def parse_arguments():
    parser = argparse.ArgumentParser(prog="run", description=__doc__)
    parser.add_argument("program", help=argparse.SUPPRESS)
    parser.add_argument("questions", nargs="*", metavar="QUESTION", help="g1 to g10 and j1 to j5; all by default")
    parser.add_argument("--rows", type=positive, default=10_000_000)
    parser.add_argument("--groups", type=positive, default=100, help="how many values the keys with few take")
    parser.add_argument("--sorted", action="store_true", help="sort the grouped table by its keys")
    parser.add_argument("--threads", type=positive, default=1, help="with more than one, time `par` too")
    parser.add_argument("--rounds", type=positive, default=3)
    arguments = parser.parse_intermixed_args()
    for question in set(arguments.questions) - {*GROUPINGS, *JOINS}:
        parser.error(f"there is no question {question}")
    return arguments


def main():
    arguments = parse_arguments()
    # Polars reads this when it is imported.
    os.environ["POLARS_MAX_THREADS"] = os.environ["RAYON_NUM_THREADS"] = str(arguments.threads)
    definitions = table_definitions(arguments.rows, arguments.groups, arguments.sorted)

    with tempfile.TemporaryDirectory() as folder:
        engines = [DuckDB(Path(folder), definitions, arguments.threads), Polars(Path(folder), definitions)]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        with subprocess.Popen([arguments.program, folder], **pipes) as process:
            engines.append(Pipelines(process, "Pipeline"))
            if arguments.threads > 1:
                engines.append(Pipelines(process, "With `par`", prefix="par "))
            print_table(engines, arguments.questions or [*GROUPINGS, *JOINS], arguments.rounds)


if __name__ == "__main__":
    main()
