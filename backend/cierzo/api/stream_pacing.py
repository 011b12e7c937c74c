"""Opening event streams a few at a time.

When a run ends or the server comes back, all its followers connect at once. Any other request would wait behind them.
"""

import asyncio
from contextlib import AsyncExitStack

from starlette.types import ASGIApp, Message, Receive, Scope, Send

_AT_ONCE = 2


class StreamPacing:
    def __init__(self, app: ASGIApp) -> None:
        self._app, self._turns = app, asyncio.Semaphore(_AT_ONCE)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("method") != "GET" or not scope["path"].endswith("/events"):
            return await self._app(scope, receive, send)
        async with AsyncExitStack() as turn:
            await turn.enter_async_context(self._turns)

            async def opened(message: Message) -> None:
                await turn.aclose()
                await send(message)

            return await self._app(scope, receive, opened)
