"""Runs on an operating plant, and who started a run."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    for name, kind in (("plant", sa.JSON), ("outcome", sa.JSON), ("done_share", sa.Float), ("started_by", sa.Text)):
        op.add_column("runs", sa.Column(name, kind))
