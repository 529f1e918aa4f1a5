"""The server on its port."""

import os
import secrets
import socket
import sys
from contextlib import suppress
from types import FrameType

import uvicorn

from solvgraph.errors import InputError, Place
from solvgraph.server.gate import Gate
from solvgraph.server.loaded_case import LoadedCase
from solvgraph.server.routes import application
from solvgraph.server.work import Workers

LOOPBACK = "127.0.0.1"
_USUAL_PORTS = range(20_000, 30_000)
"""Below those that the system hands out by itself."""
_TURN = 0.0005
"""Seconds for which a busy thread may keep a quick request waiting. By default it is 0.005."""


class Listener(uvicorn.Server):
    """It holds its port from the start, so its address can be used before `run` is called."""

    def __init__(self, loaded: LoadedCase, port: int | None = 0) -> None:
        """Port 0 is any free one. With None the case has the same one at each start, if it can."""
        try:
            self._socket = (
                _usual(loaded) if port is None else socket.create_server((LOOPBACK, port))
            )
        except OSError as failure:
            reason = os.strerror(failure.errno or 0)
            raise InputError.of("port_taken", Place("--port"), port=port, reason=reason) from None
        # Head and body go out in two writes, and the second must not wait for an acknowledgement.
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.port, self.token = self._socket.getsockname()[1], secrets.token_urlsafe(24)
        self.address = f"http://{LOOPBACK}:{self.port}/?token={self.token}"
        self.workers = Workers()
        config = uvicorn.Config(
            Gate(application(loaded, self.workers), self.token, loaded.lang),
            interface="asgi3",
            # httptools drops the body of a request that offers an upgrade, as Java's client does.
            http="h11",
            lifespan="off",
            ws="none",
            log_config=None,
            log_level="error",
            access_log=False,
            proxy_headers=False,
            server_header=False,
            timeout_keep_alive=600,
            timeout_graceful_shutdown=3,
        )
        super().__init__(config)

    def run(self, sockets: list[socket.socket] | None = None) -> None:
        """Until a signal comes, or `stop` is called from another thread."""
        usual = sys.getswitchinterval()
        sys.setswitchinterval(_TURN)
        try:
            super().run([self._socket])
        finally:
            sys.setswitchinterval(usual)
            self.workers.close()

    def stop(self) -> None:
        self.should_exit = True
        self.workers.cancel_all()

    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        super().handle_exit(sig, frame)
        self.stop()


def _usual(loaded: LoadedCase) -> socket.socket:
    """A browser keeps the edits by port, so another port at each start would lose them."""
    with suppress(OSError):
        port = _USUAL_PORTS[int(loaded.identity, 16) % len(_USUAL_PORTS)]
        return socket.create_server((LOOPBACK, port))
    return socket.create_server((LOOPBACK, 0))
