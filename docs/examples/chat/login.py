"""Sign-up, login and logout."""

import secrets
from asyncio import to_thread

from accounts import ADMIN, Refused
from aiohttp import web
from site_state import COOKIE, SITE, page

routes = web.RouteTableDef()


@routes.get("/login")
async def form(request: web.Request) -> web.Response:
    return page("login.html")


@routes.post("/{way:login|signup}")
async def enter(request: web.Request) -> web.Response:
    site, fields = request.app[SITE], await request.post()
    name, password, email = (str(fields.get(key, "")) for key in ("name", "password", "email"))
    name = name.strip().lower()
    try:
        if request.match_info["way"] == "signup":
            await to_thread(site.accounts.sign_up, name, password)
            await to_thread(site.moderator.register, name, email=email[:254] or None)
        else:
            await to_thread(site.accounts.log_in, name, password)
    except Refused as refusal:
        return page("login.html", status=400, error=str(refusal), name=name)
    token = secrets.token_urlsafe()
    site.sessions[token] = name
    onward = web.HTTPSeeOther("/admin" if name == ADMIN else "/")
    onward.set_cookie(COOKIE, token, httponly=True, samesite="Strict")
    raise onward


@routes.post("/logout")
async def leave(request: web.Request) -> web.Response:
    site, token = request.app[SITE], request.cookies.get(COOKIE, "")
    site.sessions.pop(token, None)
    for socket in [socket for socket, its_token in site.sockets.items() if its_token == token]:
        await socket.close()
    raise web.HTTPSeeOther("/login")
