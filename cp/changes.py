"""When planning again: how far a plan is from the one sent. `domain.sent` says the same of finished trips."""

from collections import defaultdict

from cp.decisions import decisions
from cp.engine import Expression
from cp.variables import TripVariables, Variables, total
from domain.day import Group
from domain.network import arcs_along, path_of
from domain.plan import Trip
from domain.roster import by_slot, sent_roster
from domain.sent import boarded, given_a_trip


def pax_changed(v: Variables) -> Expression:
    """Those who had a seat, and are not on that trip now."""
    kept: dict[Group, list[Expression]] = defaultdict(list)
    for slot, sent in by_slot(sent_roster(v.problem)).items():
        for group, given in boarded(sent).items() if slot in v.by_slot else ():
            kept[group].append(staying := v.model.new_int_var(0, given, ""))
            v.model.add(staying <= v.by_slot[slot].carries(group))
    moved = []
    for group, given in given_a_trip(v.problem).items():
        moved.append(v.model.new_int_var(0, given, ""))
        v.model.add(moved[-1] >= given - total(kept[group]))
    return total(moved)


def trips_changed(v: Variables) -> Expression:
    """The trips that are new, dropped, or differ in their calls."""
    sent = by_slot(sent_roster(v.problem))
    kept = total(_is_kept(v, trip, sent[trip.slot]) for trip in v.trips if trip.slot in sent)
    return len(sent) - kept + total(trip.sails for trip in v.trips if trip.slot not in sent)


def _is_kept(v: Variables, trip: TripVariables, sent: Trip) -> Expression:
    # What was sent may have been typed, in a shape that no planned trip has.
    if sent.calls[0].boards and not (sent.pickup or sent.places[0] in v.problem.bases):
        return 0
    path = path_of(v.problem, sent, not trip.turn)
    if len(set(path)) < len(path) or not arcs_along(path) <= trip.arcs.keys():
        return 0
    kept = v.model.new_bool_var("")
    for variable, value in decisions(v.problem, trip, sent):
        v.model.add(variable == value).only_enforce_if(kept)
    for node, call in zip(path, sent.calls, strict=True):
        v.model.add(trip.boards(node) == call.boarding).only_enforce_if(kept)
        v.model.add(trip.lands(node) == call.landing).only_enforce_if(kept)
    return kept
