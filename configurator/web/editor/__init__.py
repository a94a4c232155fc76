"""The pages on which product managers edit rules."""

from fastapi import APIRouter

router = APIRouter(prefix="/edit", include_in_schema=False)
