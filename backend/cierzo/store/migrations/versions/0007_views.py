"""Read-only views for a desktop GIS.

Each view only calls a function. PostgreSQL does not track what a function's text reads, so later migrations can alter
or drop any column, and nothing can be written through a view. A restore may apply this again over the same views.
"""

from alembic import op

revision = "0007"
down_revision = "0006"


def _json(column: str) -> str:
    """PostgreSQL stores JSON with an escaped NUL in its text, but refuses to look into it."""
    return rf"replace({column}::text, '\u0000', '\ufffd')::json"


def _key(*parts: str) -> str:
    """A GIS wants a whole number that does not change between its queries. 52 bits fit in any of them."""
    return f"('x' || left(md5(concat_ws(' ', {', '.join(parts)})), 13))::bit(52)::bigint"


def _point(lonlat: str) -> str:
    return f"ST_MakePoint(({lonlat} ->> 0)::float8, ({lonlat} ->> 1)::float8)"


def _parts(figures: str, shapes: str) -> str:
    """Those of each project's newest run with a layout. The scene has their longitudes and latitudes, in order."""
    return f"""
        FROM projects
        CROSS JOIN LATERAL (
            SELECT id, name, study, best FROM runs
            WHERE project_id = projects.id AND best IS NOT NULL AND parent_id IS NULL AND kind <> 'sweep'
            ORDER BY created_at DESC LIMIT 1
        ) AS run
        CROSS JOIN LATERAL ROWS FROM (
            json_array_elements({_json("run.best")} #> '{{assessment,{figures}}}'),
            json_array_elements({_json("run.best")} #> '{{scene,{shapes}}}')
        ) WITH ORDINALITY AS part (figures, shape, number)
        WHERE deleted_at IS NULL AND ({_json("run.study")} ->> 'crs') IS DISTINCT FROM 'local'"""


def _figures(kind: str, *keys: str) -> list[tuple[str, str, str]]:
    return [(key, kind, f"part.figures ->> '{key}'") for key in keys]


_OF_PROJECT = [("project_id", "text", "projects.id"), ("project", "text", "projects.name")]
_OF_RUN = [
    ("fid", "bigint", _key("run.id", "part.number")),
    *_OF_PROJECT,
    ("run_id", "text", "run.id"),
    ("run", "text", "run.name"),
]
_VERTICES = "json_array_elements(part.shape) WITH ORDINALITY AS path (vertex, place)"
# Each column's name, type and value; and where the rows come from.
_VIEWS = {
    "boundaries": (
        [
            ("fid", "bigint", _key("projects.id")),
            *_OF_PROJECT,
            ("updated_at", "timestamptz", "updated_at"),
            ("geom", "geometry(MultiPolygon, 4326)", "ST_Multi(ST_CollectionExtract(boundary, 3))"),
        ],
        "FROM projects WHERE deleted_at IS NULL AND boundary IS NOT NULL AND NOT is_local",
    ),
    "turbines": (
        [
            *_OF_RUN,
            ("number", "integer", "part.number"),
            *_figures("text", "turbine"),
            *_figures("float8", "hub_height_m", "rotor_diameter_m", "rated_kw", "net_gwh"),
            ("geom", "geometry(Point, 4326)", f"ST_SetSRID({_point('part.shape')}, 4326)"),
        ],
        _parts("turbines", "turbines"),
    ),
    "cables": (
        [
            *_OF_RUN,
            ("from_number", "integer", "(part.figures ->> 'from')::integer + 1"),
            ("to_number", "integer", "nullif(greatest((part.figures ->> 'to')::integer + 1, 0), 0)"),
            *_figures("integer", "feeder"),
            *_figures("text", "cable"),
            *_figures("float8", "length_m", "load_kw"),
            (
                "geom",
                "geometry(LineString, 4326)",
                f"SELECT ST_SetSRID(ST_MakeLine({_point('vertex')} ORDER BY place), 4326) FROM {_VERTICES}",
            ),
        ],
        _parts("cables,lines", "cables"),
    ),
}


def upgrade() -> None:
    connection = op.get_bind()
    if connection.dialect.name != "postgresql":
        return
    run = connection.exec_driver_sql
    # The functions run with their owner's rights, so a reader's temporary tables must come last.
    path = run("SELECT string_agg(quote_ident(name), ', ') FROM unnest(current_schemas(false)) AS name").scalar()
    run("CREATE SCHEMA IF NOT EXISTS cierzo_gis")
    for view, (columns, source) in _VIEWS.items():
        function = f"cierzo_gis.read_{view}()"
        declared = ", ".join(f"{name} {kind}" for name, kind, _ in columns)
        values = ", ".join(f"({value})::{kind}" for _, kind, value in columns)
        run(
            f"CREATE OR REPLACE FUNCTION {function} RETURNS TABLE ({declared}) LANGUAGE sql STABLE SECURITY DEFINER "
            f"SET search_path = {path}, pg_temp SET jit = off AS $$ SELECT {values} {source} $$"
        )
        run(f"REVOKE ALL ON FUNCTION {function} FROM PUBLIC")
        # A function forgets a geometry's type and SRID, which `geometry_columns` needs.
        typed = ", ".join(f"{name}::{kind}" for name, kind, _ in columns)
        run(f"CREATE OR REPLACE VIEW cierzo_gis.{view} AS SELECT {typed} FROM {function}")
