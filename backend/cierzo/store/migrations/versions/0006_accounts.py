"""Accounts, their sessions and tokens, and who may see a project."""

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    pass
