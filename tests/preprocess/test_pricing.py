from paxplan import Options, solve
from preprocess.pricing.shortlist import Pricer
from preprocess.readers.day_json import day_from_json
from tests.support import needs_shared, sergipe, shared_lines


@needs_shared
def test_a_cut_that_is_found_twice_does_not_weaken_the_bounds(monkeypatch):
    record = next(record for record in shared_lines("generated-best.jsonl") if record["name"] == "g088")
    next_list = Pricer.next_list

    def short_list(*arguments):
        shortlist = next_list(*arguments)
        assert shortlist is None or len(shortlist.routes) <= 50
        return shortlist

    monkeypatch.setattr(Pricer, "next_list", short_list)
    result = solve(day_from_json(record["day"], sergipe()), Options(workers=1, time_limit=120))
    assert (result.status, result.report.cost) == ("optimal", record["cost"])
