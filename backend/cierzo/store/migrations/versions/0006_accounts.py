"""Accounts, their sessions and tokens, who may see a project, and what a list of projects shows."""

import json

import shapely
import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def _add_outlines() -> None:
    op.add_column("projects", sa.Column("outline", sa.JSON))
    op.add_column("projects", sa.Column("is_local", sa.Boolean, nullable=False, server_default=sa.false()))
    connection = op.get_bind()
    projects = sa.table(
        "projects", sa.column("id"), sa.column("study", sa.JSON), sa.column("outline", sa.JSON), sa.column("is_local")
    )
    boundary = sa.text("ST_AsBinary(boundary)" if connection.dialect.name == "postgresql" else "boundary")
    for project_id in connection.scalars(sa.select(projects.c.id)).all():
        this = projects.c.id == project_id
        study, stored = connection.execute(sa.select(projects.c.study, boundary).where(this)).one()
        values = {"is_local": study.get("crs") == "local"}
        if stored is not None:
            shape = shapely.from_wkb(bytes(stored))
            values["outline"] = json.loads(shapely.to_geojson(shape.simplify(shape.envelope.area**0.5 / 200)))
        connection.execute(sa.update(projects).where(this).values(values))


def _give_turbines_a_user() -> None:
    # SQLite cannot change a primary key.
    before = sa.table("own_turbines", sa.column("name"), sa.column("turbine", sa.JSON))
    entries = [{"user_id": "", **row} for row in op.get_bind().execute(sa.select(before)).mappings()]
    op.drop_table("own_turbines")
    after = op.create_table(
        "own_turbines",
        sa.Column("user_id", sa.Text, primary_key=True),
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("turbine", sa.JSON, nullable=False),
    )
    op.bulk_insert(after, entries)


def upgrade() -> None:
    op.create_table(
        "users",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("name", sa.Text, nullable=False, index=True, unique=True),
        sa.Column("password_hash", sa.Text, nullable=False),
        sa.Column("is_admin", sa.Boolean, nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
    )
    op.create_table(
        "credentials",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("user_id", sa.Text, sa.ForeignKey("users.id"), nullable=False, index=True),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("sha256", sa.Text, nullable=False, index=True, unique=True),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
    )
    op.create_table(
        "login_attempts",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("name_sha256", sa.Text, nullable=False),
        sa.Column("address", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
    )
    op.create_table(
        "members",
        sa.Column("project_id", sa.Text, sa.ForeignKey("projects.id"), primary_key=True),
        sa.Column("user_id", sa.Text, sa.ForeignKey("users.id"), primary_key=True, index=True),
        sa.Column("role", sa.Text, nullable=False),
    )
    _add_outlines()
    _give_turbines_a_user()
