"""Runs that pause, share their work and have trade-offs; and the bound of an integer programme."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("runs", sa.Column("workers", sa.Integer, nullable=False, server_default="1"))
    op.add_column("runs", sa.Column("helpers", sa.Integer, nullable=False, server_default="0"))
    op.add_column("runs", sa.Column("pause_requested", sa.Boolean, nullable=False, server_default=sa.false()))
    op.add_column("runs", sa.Column("parent_id", sa.Text))
    op.add_column("generations", sa.Column("bound", sa.Double))
    op.add_column("generations", sa.Column("gap_percent", sa.Double))
    op.create_table(
        "islands",
        sa.Column("run_id", sa.Text, sa.ForeignKey("runs.id"), primary_key=True),
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("joined", sa.Text),
        sa.Column("population", sa.JSON),
    )
