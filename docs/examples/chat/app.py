"""A small messenger, moderated by mstd. Run `python app.py`, and open the address that it prints."""

import argparse
import os
import secrets
import socket
from pathlib import Path

import admin
import login
import messenger
from accounts import ADMIN, Accounts, Refused
from aiohttp import web
from aiohttp.typedefs import Handler
from site_state import HERE, SITE, Site

from mstd.moderation import Alert, Moderator

LOOPBACK = "127.0.0.1"
HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


@web.middleware
async def own_pages_only(request: web.Request, handler: Handler) -> web.StreamResponse:
    """Another site that is open in the same browser must not post here, open the socket, or pose as this host."""
    own = f"http://{request.host}"
    if request.url.host not in (LOOPBACK, "localhost") or request.headers.get("Origin", own) != own:
        raise web.HTTPForbidden(text="This request comes from another site.")
    return await handler(request)


async def add_headers(request: web.Request, response: web.StreamResponse) -> None:
    for name, value in HEADERS.items():
        response.headers.setdefault(name, value)


async def hang_up(app: web.Application) -> None:
    for each in list(app[SITE].sockets):
        await each.close()


def make_app(site: Site) -> web.Application:
    app = web.Application(middlewares=[own_pages_only])
    app[SITE] = site
    app.add_routes([*login.routes, *messenger.routes, *admin.routes, web.static("/static", HERE / "static")])
    app.on_response_prepare.append(add_headers)
    app.on_shutdown.append(hang_up)
    return app


def announce(alert: Alert) -> None:
    print(f"Decision {alert.decision.id} awaits review: {alert.user}, {', '.join(alert.domains)}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int, default=8000, help="0 takes any free one")
    parser.add_argument("--data", type=Path, default=Path("chat-data"), help="the folder for its databases")
    options = parser.parse_args()
    chosen = os.environ.get("CHAT_ADMIN_PASSWORD")
    password = chosen or secrets.token_urlsafe(12)
    try:
        listener = socket.create_server((LOOPBACK, options.port))
        options.data.mkdir(mode=0o700, parents=True, exist_ok=True)
        accounts = Accounts(options.data / "accounts.db")
        accounts.set_admin_password(password)
    except (OSError, OverflowError, Refused) as error:
        parser.exit(2, f"Cannot start: {error}\n")
    with Moderator(options.data / "moderation.db", on_alert=announce) as moderator:
        print(f"Open http://{LOOPBACK}:{listener.getsockname()[1]}")
        print(f"The admin logs in as {ADMIN}, with {'CHAT_ADMIN_PASSWORD' if chosen else password}", flush=True)
        web.run_app(make_app(Site(accounts, moderator)), sock=listener, print=None)


if __name__ == "__main__":
    main()
