"""The time and the date in the field, whatever zone this computer is set to."""

import datetime

from domain.rules import Settings
from preprocess.readers import pickup_times


def now(settings: Settings) -> datetime.datetime:
    return pickup_times.field_time(settings.pickup)


def today(settings: Settings) -> datetime.date:
    return now(settings).date()


def minute_now(settings: Settings, date: datetime.date | None = None) -> int:
    """Minutes since the midnight of `date`, or of today: below zero before it, and past 1440 after it."""
    time = now(settings)
    days = (time.date() - (date or time.date())).days
    return (days * 24 + time.hour) * 60 + time.minute
