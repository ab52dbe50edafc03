"""What the pages share: the accounts, the moderator, who is logged in, and who is online."""

from asyncio import to_thread
from collections import defaultdict, deque
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from accounts import Accounts
from aiohttp import web
from jinja2 import Environment, FileSystemLoader

from mstd.moderation import Moderator

COOKIE = "chat_session"
HERE = Path(__file__).parent

Event = dict[str, object]

_templates = Environment(loader=FileSystemLoader(HERE / "templates"), autoescape=True)


@dataclass
class Site:
    accounts: Accounts
    moderator: Moderator
    sessions: dict[str, str] = field(default_factory=dict)  # token: user
    sockets: dict[web.WebSocketResponse, str] = field(default_factory=dict)  # socket: token
    history: defaultdict[str, deque[Event]] = field(default_factory=lambda: defaultdict(lambda: deque(maxlen=200)))

    async def tell(self, user: str, event: Event, remember: bool = True) -> None:
        """Sends to each of the user's tabs. What is remembered is sent again to a tab that opens later."""
        if remember:
            self.history[user].append(event)
        for socket in [socket for socket, token in self.sockets.items() if self.sessions.get(token) == user]:
            with suppress(ConnectionError):
                await socket.send_json(event)

    async def tell_status(self, user: str) -> None:
        blocked = await to_thread(self.moderator.status, user) == "blocked"
        await self.tell(user, {"kind": "status", "blocked": blocked}, remember=False)


SITE = web.AppKey("site", Site)


def user_of(request: web.Request) -> str:
    """Who someone is comes from their session, and never from what they send."""
    if (user := request.app[SITE].sessions.get(request.cookies.get(COOKIE, ""))) is None:
        raise web.HTTPSeeOther("/login")
    return user


def page(template: str, status: int = 200, **values: object) -> web.Response:
    return web.Response(text=_templates.get_template(template).render(values), status=status, content_type="text/html")
