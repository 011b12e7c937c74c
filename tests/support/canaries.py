"""Files and a loopback server that tell whether anything has touched them."""

import ctypes
import os
import sys
import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from tests.support.needs import need

_IN_OPEN = 0x20


@contextmanager
def watched(*paths):
    """Gives a function that tells whether any process has opened one of these files since it was last called."""
    need(sys.platform == "linux", "needs Linux's inotify")
    libc = ctypes.CDLL(None)
    events = libc.inotify_init1(os.O_NONBLOCK)
    for path in paths:
        assert libc.inotify_add_watch(events, bytes(path), _IN_OPEN) > 0

    def was_opened():
        with suppress(BlockingIOError):
            return bool(os.read(events, 2**16))
        return False

    try:
        yield was_opened
    finally:
        os.close(events)


@contextmanager
def listening(content=b""):
    """Gives its URL, and the list of the paths that it has been asked for."""
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_response(200)
            self.send_header("Content-Length", str(len(content)))
            self.end_headers()
            self.wfile.write(content)

        do_HEAD = do_GET

        def log_message(self, *details):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}", asked
        server.shutdown()
