"""The Celery app. A message only wakes a worker, or names an island to help on, and may be lost or repeated."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from celery import Celery
from kombu.connection import Connection
from kombu.transport import sqlalchemy as sqlalchemy_transport

from cierzo.errors import InputError

TASK = "cierzo.run"
# A Redis that has vanished must not hold up a request for minutes.
_REDIS_OPTIONS = {"socket_connect_timeout": 3, "socket_timeout": 5, "socket_keepalive": True}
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
        broker_transport_options=_REDIS_OPTIONS if broker_url.startswith("redis") else {},
    )
    return app


class Queue:
    def __init__(self, broker_url: str) -> None:
        self._app = celery_app(broker_url)

    @contextmanager
    def _connection(self) -> Iterator[Connection]:
        with self._app.connection_for_write() as connection:
            channel = connection.ensure_connection(max_retries=0).default_channel
            try:
                yield connection
            finally:
                # kombu leaves that to the garbage collector, and would run out of connections first.
                if isinstance(channel, sqlalchemy_transport.Channel):
                    channel.session.close()

    def _length(self) -> int:
        with self._connection() as connection:
            return int(self._app.amqp.queues["cierzo"](connection.default_channel).queue_declare().message_count)

    def prepare(self) -> None:
        """Make the queue before workers start: on SQLite, two processes that both make it collide."""
        try:
            self._length()
        except Exception as error:  # each transport has errors of its own
            raise InputError(f"The broker in CIERZO_BROKER_URL cannot be reached: {error}") from None

    def _send(self, run_id: str, island: int) -> None:
        with self._connection() as connection:
            self._app.send_task(TASK, args=[run_id, island], connection=connection, retry=False)

    def send(self, run_id: str, island: int = 0) -> None:
        """Island 0 is the run itself, and the others are for helpers."""
        try:
            self._send(run_id, island)
        except Exception as error:
            _log.warning("Run %s stays queued until the broker answers: %s", run_id, error)

    def top_up(self, run_ids: list[str]) -> None:
        """Make up for lost messages, so that there is one for each of these queued runs."""
        for run_id in run_ids and run_ids[self._length() :]:
            self._send(run_id, 0)
