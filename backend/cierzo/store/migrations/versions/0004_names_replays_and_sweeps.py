"""Names of runs, what a replay needs, sweeps, and the fingerprints that tell whether a study has changed."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("runs", sa.Column("name", sa.Text, nullable=False, server_default=""))
    for table in ("projects", "runs"):
        op.add_column(table, sa.Column("fingerprint", sa.Text))
    for table, columns in (("runs", ("sweep", "population")), ("generations", ("sketch", "newcomers"))):
        for column in columns:
            op.add_column(table, sa.Column(column, sa.JSON))
