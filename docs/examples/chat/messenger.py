"""Live messages. Each one passes the moderator on its way."""

from asyncio import to_thread

from accounts import ADMIN, Refused
from aiohttp import WSMessage, web
from site_state import COOKIE, SITE, Site, page, user_of

LONGEST_MESSAGE = 2_000

routes = web.RouteTableDef()


async def send(site: Site, sender: str, recipient: str, text: str) -> None:
    decision = await to_thread(site.moderator.review, text, sender=sender, recipient=recipient)
    between = {"from": sender, "to": recipient}
    if decision.delivered:  # A flag is for the admin's eyes only.
        for user in {sender, recipient}:
            await site.tell(user, {"kind": "message", **between, "text": text})
        return
    if decision.notice and recipient != sender:
        await site.tell(recipient, {"kind": "notice", **between, "text": decision.notice})
    why = "you are blocked" if decision.action == "block" else "it was removed, and a reviewer will look at it"
    await site.tell(sender, {"kind": "notice", **between, "text": f"Your message was not sent: {why}."})
    await site.tell_status(sender)


@routes.get("/")
async def chat(request: web.Request) -> web.Response:
    user = user_of(request)
    return page("chat.html", user=user, is_admin=user == ADMIN, longest=LONGEST_MESSAGE)


@routes.get("/socket")
async def live(request: web.Request) -> web.WebSocketResponse:
    site, user = request.app[SITE], user_of(request)
    socket = web.WebSocketResponse(heartbeat=30, max_msg_size=16 * LONGEST_MESSAGE)
    await socket.prepare(request)
    site.sockets[socket] = request.cookies[COOKIE]
    try:
        for event in list(site.history[user]):
            await socket.send_json(event)
        await site.tell_status(user)
        async for frame in socket:
            try:
                await send(site, user, *await to_thread(_recipient_and_text, site, frame))
            except Refused as refusal:
                await socket.send_json({"kind": "notice", "text": str(refusal)})
    finally:
        del site.sockets[socket]
    return socket


def _recipient_and_text(site: Site, frame: WSMessage) -> tuple[str, str]:
    try:
        fields = frame.json()
        recipient, text = fields["to"].strip().lower(), fields["text"].strip()
    except (ValueError, TypeError, KeyError, AttributeError):
        raise Refused("That message could not be read.") from None
    if not site.accounts.exists(recipient):
        raise Refused("Nobody has that name.")
    if not 0 < len(text) <= LONGEST_MESSAGE:
        raise Refused(f"A message has 1 to {LONGEST_MESSAGE:,} characters.")
    return recipient, text
