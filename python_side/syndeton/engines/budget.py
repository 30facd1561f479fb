"""A bound on the search for one sentence."""

from syndeton.errors import SearchLimitError


class Budget:
    """Counts the steps of one sentence's search, and ends it at the limit."""

    def __init__(self, limit: int) -> None:
        self.limit = limit
        self.spent = 0

    def spend(self, steps: int = 1) -> None:
        self.spent += steps
        if self.spent > self.limit:
            raise SearchLimitError(f"the search reached its limit of {self.limit:,} steps")
