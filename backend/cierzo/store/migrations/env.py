"""Alembic's entry point. `cierzo.store.database` calls it with an open connection."""

from alembic import context

from cierzo.store.tables import Table

context.configure(context.config.attributes["connection"], target_metadata=Table.metadata, render_as_batch=True)
context.run_migrations()
