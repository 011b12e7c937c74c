"""The Celery app. A message only names a run and an island, and may be lost or repeated without harm."""

import logging

from celery import Celery
from kombu.exceptions import OperationalError
from kombu.transport import sqlalchemy as sqlalchemy_transport

from cierzo.errors import InputError

TASK = "cierzo.run"
_log = logging.getLogger(__name__)


def celery_app(broker_url: str) -> Celery:
    if not broker_url.startswith(("redis://", "rediss://", "sqla+sqlite:")):
        raise InputError("CIERZO_BROKER_URL should look like redis://host:6379/0.")
    # As a transport option, this would be passed on to create_engine, which refuses it.
    sqlalchemy_transport.Transport.polling_interval = 0.1
    app = Celery("cierzo", broker=broker_url, set_as_current=False)
    app.conf.update(
        task_default_queue="cierzo",
        task_ignore_result=True,
        # A busy worker must not hold on to a run that an idle one could take.
        task_acks_late=True,
        worker_prefetch_multiplier=1,
        worker_enable_remote_control=False,
        worker_hijack_root_logger=False,
        worker_redirect_stdouts=False,
        broker_connection_retry_on_startup=True,
        broker_connection_max_retries=None,
    )
    return app


class Queue:
    def __init__(self, broker_url: str) -> None:
        self._app = celery_app(broker_url)

    def prepare(self) -> None:
        """Make the queue before workers start: on SQLite, two processes that both make it collide."""
        try:
            with self._app.connection_for_write() as connection:
                connection.ensure_connection(max_retries=0)
                self._app.amqp.queues["cierzo"](connection.default_channel).declare()
        except OperationalError as error:
            raise InputError(f"The broker in CIERZO_BROKER_URL cannot be reached: {error}") from None

    def send(self, run_id: str, island: int = 0) -> None:
        """Island 0 is the run itself, and the others are for helpers."""
        try:
            with self._app.connection_for_write() as connection:
                connection.ensure_connection(max_retries=0)
                self._app.send_task(TASK, args=[run_id, island], connection=connection, retry=False)
        except Exception as error:
            _log.warning("Run %s stays queued until the broker answers: %s", run_id, error)
