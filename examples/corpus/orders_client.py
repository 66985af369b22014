"""A client for the orders service."""
import time


def with_retries(call, attempts=4):
    delay = 0.1
    for attempt in range(attempts):
        try:
            return call()
        except ConnectionResetError:  # connection reset: the other side may be restarting
            if attempt == attempts - 1:
                raise
            time.sleep(delay)
            delay *= 2


def order(session, number):
    return with_retries(lambda: session.get(f"/api/v2/orders/{number}"))
