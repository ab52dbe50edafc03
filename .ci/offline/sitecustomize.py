"""With this folder on PYTHONPATH, Python ends at its first network call, where no `except` can hide it."""

import os
import socket
import sys

STATUS = 99
LOOKUPS = {"socket.getaddrinfo", "socket.gethostbyaddr", "socket.gethostbyname", "socket.getnameinfo"}


def forbid_the_network(event, arguments):
    # Processes on one machine talk through Unix sockets.
    if event in LOOKUPS or (event == "socket.__new__" and arguments[1] != socket.AF_UNIX):
        print(f"forbidden network call: {event}", file=sys.stderr, flush=True)
        os._exit(STATUS)


sys.addaudithook(forbid_the_network)
