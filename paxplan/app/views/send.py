"""The screen from which a plan is sent."""

from paxplan.app.documents import as_it_stands, result_to_send
from paxplan.app.feature import Context, View
from paxplan.app.standing import Standing
from postprocess.writers.corrections import corrections
from postprocess.writers.skippers import skippers_message


def send_screen(view: View, standing: Standing) -> Context:
    result = result_to_send(standing, warned=True)
    boats = dict.fromkeys(trip.boat.name for trip in result.plan.trips)
    return {
        "message": as_it_stands(view.store, standing, "message", warned=True),
        "corrections": corrections(result),
        "boat_messages": {boat: skippers_message(result, boat) for boat in boats},
    }
