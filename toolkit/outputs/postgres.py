"""The SQL for PostgreSQL: which tables a layer reads or an output replaces, and replacing a table.

The server is asked which tables they are, since a connection may be spelt in many ways, and a view
hides its tables.
"""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace
from string import Template
from typing import NamedTuple

from qgis.core import QgsDataSourceUri, QgsProviderRegistry

from ..compat import CONNECTION_ERRORS
from .stores import Store, mentions, query_rows

POSTGRES_PROVIDERS = ("postgres", "postgis", "postgresraster")
_GDAL_ADDRESS = re.compile(r"PG:|postgres(ql)?://", re.IGNORECASE)
_SUBQUERY = re.compile(r"\b(select|table)\b", re.IGNORECASE)

# A replica has its primary's identifier, and so counts as the same server.
_DATABASE = "SELECT current_database()::text, system_identifier::text FROM pg_control_system()"

_NAMED_TABLE = """
    SELECT c.oid FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
    WHERE c.relname = $table::name
    AND (n.nspname = $schema::name OR $schema = '' AND pg_table_is_visible(c.oid))
"""

# A table or a view with all that it is made of: the tables under views, and partitions.
_TABLES_BEHIND = Template("""
    WITH RECURSIVE parts(whole, part) AS (
        SELECT r.ev_class, d.refobjid FROM pg_rewrite r JOIN pg_depend d ON d.objid = r.oid
        WHERE d.classid = 'pg_rewrite'::regclass AND d.refclassid = 'pg_class'::regclass
        UNION SELECT inhparent, inhrelid FROM pg_inherits
    ), behind(oid) AS (
        $named UNION SELECT part FROM parts JOIN behind ON whole = behind.oid
    ), with_parents(oid) AS (
        SELECT oid FROM behind
        UNION SELECT inhparent FROM pg_inherits JOIN with_parents w ON inhrelid = w.oid
    )
    SELECT n.nspname || '.' || c.relname AS name,
        (c.relkind = 'f' OR c.relrowsecurity)::text AS is_opaque,
        coalesce(pg_get_viewdef(c.oid), ' ') AS definition
    FROM with_parents JOIN pg_class c USING (oid) JOIN pg_namespace n ON n.oid = c.relnamespace
""")

_FULL_NAME = Template("""
    SELECT n.nspname || '.' || c.relname AS name
    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace WHERE c.oid IN ($named)
""")

# The functions that the database's users have written. Any of them may read any table.
_OWN_FUNCTIONS = """
    SELECT DISTINCT p.proname::text FROM pg_proc p JOIN pg_namespace n ON n.oid = p.pronamespace
    WHERE n.nspname NOT IN ('pg_catalog', 'information_schema') AND NOT EXISTS (
        SELECT FROM pg_depend
        WHERE classid = 'pg_proc'::regclass AND objid = p.oid AND deptype = 'e'
    )
"""

# One transaction. The table's key, indexes and sequence take its new name where that is free.
_REPLACE_TABLE = Template("""
    DECLARE
        home text := (SELECT relnamespace::regnamespace FROM pg_class WHERE oid IN ($named));
        part name;
    BEGIN
        EXECUTE format('DROP TABLE IF EXISTS %s.%I', home, $final);
        EXECUTE format('ALTER TABLE %s.%I RENAME TO %I', home, $staged, $final);
        FOR part IN SELECT relname FROM pg_class
            WHERE relnamespace = home::regnamespace AND strpos(relname, $staged) > 0
        LOOP
            BEGIN
                EXECUTE format(
                    'ALTER TABLE %s.%I RENAME TO %I', home, part, replace(part, $staged, $final)
                );
            EXCEPTION WHEN duplicate_table OR duplicate_object THEN NULL;
            END;
        END LOOP;
    END
""")

_SET_SRID = Template("""
    SELECT UpdateGeometrySRID(f_table_schema::text, f_table_name::text, f_geometry_column::text, s.srid)
    FROM geometry_columns, spatial_ref_sys s
    WHERE f_table_name = $table AND s.auth_name || ':' || s.auth_srid = $code
""")


class Relation(NamedTuple):
    """A PostgreSQL table, view or query, as a layer or an output names it."""

    connection: str  # QGIS's, or GDAL's with its "PG:"
    schema: str  # empty if it is left to the server
    table: str  # empty if it is not known
    filter: str = ""  # the layer's own, in SQL

    @classmethod
    def of(cls, uri: QgsDataSourceUri) -> Relation:
        return cls(uri.connectionInfo(False), uri.schema(), uri.table(), uri.sql())

    @classmethod
    def of_gdal(cls, connection: str, layer_name: str = "", filter: str = "") -> Relation:
        """Return the relation of a GDAL layer: `table`, `schema.table` or `table(geometry column)`."""
        schema, _, table = layer_name.partition("(")[0].rpartition(".")
        return cls(connection, schema, table, filter)


class _NoAnswer(Exception):
    """The server could not be reached, or refused the query."""


def is_gdal_connection(path: str) -> bool:
    """Return whether a path is GDAL's connection string for PostgreSQL."""
    return _GDAL_ADDRESS.match(path) is not None


def stores_behind(relation: Relation) -> list[Store]:
    """Return the tables that a layer reads or, where they cannot be known, its whole database."""
    database = _database(relation)
    with suppress(_NoAnswer):
        tables = _query(relation, _TABLES_BEHIND.substitute(named=_oid_query(relation)))
        sql = " ".join([relation.filter, *(definition for _, _, definition in tables)])
        may_read_others = (
            _SUBQUERY.search(relation.filter)
            or any(is_opaque == "true" for _, is_opaque, _ in tables)
            or any(mentions(sql, name) for (name,) in _query(relation, _OWN_FUNCTIONS))
        )
        if tables and not may_read_others:
            return [replace(database, table=name) for name, _, _ in tables]
    return [database]


def store_replaced(relation: Relation) -> Store:
    """Return the table that an output is written to."""
    database = _database(relation)
    as_typed = replace(database, table=f"{relation.schema or 'public'}.{relation.table}")
    with suppress(_NoAnswer):
        for (name,) in _query(relation, _FULL_NAME.substitute(named=_oid_query(relation))):
            return replace(database, table=name)
        return replace(as_typed, is_new=True)
    return as_typed


def replace_table(staged: Relation, name: str) -> None:
    """Give a table the name of another in its schema, which is dropped if it is there."""
    names = {"staged": sql_literal(staged.table), "final": sql_literal(name)}
    block = _REPLACE_TABLE.substitute(names, named=_oid_query(staged))
    _execute(staged, f"DO {sql_literal(block)}")


def set_srid(staged: Relation, code: str) -> None:
    """Set a table's SRID to the database's own for a code such as EPSG:9834, if it has one."""
    _execute(staged, _SET_SRID.substitute(table=sql_literal(staged.table), code=sql_literal(code)))


def drop_table(relation: Relation) -> None:
    """Remove a table, if it is there."""
    uri = QgsDataSourceUri()
    uri.setDataSource(relation.schema, relation.table, "")
    _execute(relation, f"DROP TABLE IF EXISTS {uri.quotedTablename()}")


def _database(relation: Relation) -> Store:
    """Return a relation's database as the server identifies it, or one that matches any server."""
    with suppress(_NoAnswer):
        ((name, server),) = _query(relation, _DATABASE)
        return Store(name, server=server)
    return Store("PostgreSQL", server=Store.ANY_SERVER)


def _oid_query(relation: Relation) -> str:
    """Return the SQL that selects a relation's OID."""
    names = {"schema": sql_literal(relation.schema), "table": sql_literal(relation.table)}
    return Template(_NAMED_TABLE).substitute(names)


def sql_literal(text: str) -> str:
    """Return a text as an SQL string literal."""
    return "E'" + text.replace("\\", "\\\\").replace("'", "''") + "'"


def _query(relation: Relation, query: str) -> list[list[str]]:
    """Return the rows of a query whose columns are all text."""
    if is_gdal_connection(relation.connection):
        rows = query_rows(relation.connection, query)
        if rows is None:
            raise _NoAnswer
        return rows
    try:
        return _execute(relation, query)
    except RuntimeError:
        raise _NoAnswer from None


def _execute(relation: Relation, sql: str) -> list[list[str]]:
    """Return a statement's rows, or raise RuntimeError with the server's message."""
    provider = QgsProviderRegistry.instance().providerMetadata("postgres")
    try:
        rows: list[list[str]] = provider.createConnection(relation.connection, {}).executeSql(sql)
    except CONNECTION_ERRORS as error:
        after_statement = str(error).rpartition(sql)[2]
        cause = after_statement.partition("[")[2] or after_statement
        raise RuntimeError(" ".join(cause.splitlines()[:2]).removesuffix("]").strip()) from None
    return rows
