"""MSG, a reconstruction of Dahl and McCord (1983). The interpreter is in prolog/msg/."""

from syndeton.engines.logic import LogicEngine
from syndeton.settings import Settings

_LIMITS = (
    "a second conjunct must repeat an open phrase from its start, "
    'so this method has no gapping, other ellipsis, or "respectively"'
)


def create(settings: Settings) -> LogicEngine:
    return LogicEngine("msg", settings, _LIMITS)
