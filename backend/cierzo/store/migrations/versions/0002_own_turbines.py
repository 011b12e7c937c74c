"""Users' entries in the turbine catalogue."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "own_turbines", sa.Column("name", sa.Text, primary_key=True), sa.Column("turbine", sa.JSON, nullable=False)
    )
