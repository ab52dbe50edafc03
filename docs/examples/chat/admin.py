"""The admin's pages: the queue, verdicts and the report."""

from asyncio import to_thread
from pathlib import Path
from tempfile import TemporaryDirectory

from accounts import ADMIN
from aiohttp import web
from site_state import SITE, Site, page, user_of

from mstd.moderation import Moderator, UnknownDecision

SHOWN = 100
_TYPES = {"html": "text/html", "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}

routes = web.RouteTableDef()


def _site_for_admin(request: web.Request) -> Site:
    if user_of(request) != ADMIN:
        raise web.HTTPForbidden(text="Only the admin may open this page.")
    return request.app[SITE]


@routes.get("/admin")
async def queue(request: web.Request) -> web.Response:
    return await to_thread(_queue_page, _site_for_admin(request).moderator, request.query.get("show", "pending"))


@routes.post(r"/admin/{id:\d{1,18}}/{verdict:confirm|overturn}")
async def judge(request: web.Request) -> web.Response:
    site = _site_for_admin(request)
    record = site.moderator.confirm if request.match_info["verdict"] == "confirm" else site.moderator.overturn
    try:
        decision = await to_thread(record, int(request.match_info["id"]), reviewer=ADMIN)
    except UnknownDecision as error:
        raise web.HTTPNotFound(text=str(error)) from None
    await site.tell_status(decision.sender)
    raise web.HTTPSeeOther("/admin")


@routes.get("/admin/report.{kind:html|xlsx}")
async def report(request: web.Request) -> web.Response:
    moderator, kind = _site_for_admin(request).moderator, request.match_info["kind"]
    with TemporaryDirectory() as folder:
        path = Path(folder, f"report.{kind}")
        await to_thread(moderator.report, path)
        # The report states a stricter policy of its own, which lets its inline style and script run.
        headers = {"Content-Security-Policy": "frame-ancestors 'none'"}
        return web.Response(body=path.read_bytes(), content_type=_TYPES[kind], headers=headers)


def _queue_page(moderator: Moderator, show: str) -> web.Response:
    if show not in ("pending", "confirmed", "overturned"):
        raise web.HTTPNotFound
    decisions = moderator.decisions(verdict=show, limit=SHOWN)  # type: ignore[arg-type]
    rows = [(each, moderator.status(each.sender), moderator.details(each.sender)) for each in reversed(decisions)]
    return page("admin.html", user=ADMIN, is_admin=True, show=show, rows=rows)
