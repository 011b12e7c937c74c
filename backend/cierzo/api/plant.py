"""Runs on an operating plant."""

from fastapi import APIRouter

router = APIRouter(tags=["operation"])
