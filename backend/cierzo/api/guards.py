"""What every request and response passes through."""

from fastapi import FastAPI


def guard(app: FastAPI) -> None:
    pass
