"""A server in a thread of the test, and a client for it."""

import http.client
import json
import threading
import time
from contextlib import contextmanager
from dataclasses import dataclass

from solvgraph.server.listening import Listener
from solvgraph.server.loaded_case import load_case


@dataclass
class Reply:
    status: int
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)

    @property
    def codes(self):
        return [each["code"] for each in self.json["problems"]]


class Client:
    """One connection, which stays open."""

    def __init__(self, port, token):
        self.token, self.connection = token, http.client.HTTPConnection("127.0.0.1", port)

    def start(self, method, path, body=None, **headers):
        headers = {"Authorization": f"Bearer {self.token}"} | headers
        data = body if isinstance(body, bytes | None) else json.dumps(body).encode()
        self.connection.request(method, path, data, {k: x for k, x in headers.items() if x})

    def send(self, method, path, body=None, **headers):
        self.start(method, path, body, **headers)
        response = self.connection.getresponse()
        return Reply(response.status, response.read())

    def __call__(self, command, /, **keywords):
        return self.send("POST", f"/api/{command}", keywords)


@contextmanager
def serving(model, *files, port=0, **more):
    """The server's `client()` makes a connection that is closed with it."""
    server, clients = Listener(load_case(model, list(map(str, files)), **more), port), []

    def client():
        clients.append(Client(server.port, server.token))
        return clients[-1]

    server.client = client
    thread = threading.Thread(target=server.run, daemon=True)
    thread.start()
    try:
        yield server
    finally:
        for each in clients:
            each.connection.close()
        server.stop()
        thread.join()


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)
