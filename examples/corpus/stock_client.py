"""A client for the inventory service."""
import time

WAREHOUSES = ("north", "harbour")


def keep_trying(call, attempts=6):
    delay = 0.1
    for attempt in range(attempts):
        try:
            return call()
        except ConnectionResetError:  # connection reset: the other side may be restarting
            if attempt == attempts - 1:
                raise
            time.sleep(delay)
            delay *= 3


def in_stock(session, item):
    return sum(keep_trying(lambda: session.get(f"/stock/{w}/{item}")) for w in WAREHOUSES)
