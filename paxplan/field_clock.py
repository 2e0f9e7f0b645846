"""The time and the date in the field, whatever zone this computer is set to."""

import datetime

from domain.rules import Settings
from preprocess.readers import pickup_times


def now(settings: Settings) -> datetime.datetime:
    return pickup_times.field_time(settings.pickup)


def today(settings: Settings) -> datetime.date:
    return now(settings).date()
