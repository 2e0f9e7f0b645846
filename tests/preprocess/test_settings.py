"""Settings files and field folders."""

import json
from dataclasses import replace

import pytest

from domain.text import InputError
from preprocess.readers import day_from_json
from preprocess.settings import load_settings, settings_toml
from tests.preprocess.readers.support import refusals
from tests.support import SHARED, needs_shared, sergipe

SMALL = {
    "TMIB": {"PCM-09": 8.7614, "PCM-01": "10,051", "Sonda <b>": 4},
    "PCM-09": {"M1": 2.7, "Sonda <b>": 5.0},
    "M1": {"M9": 3.0, "Sonda <b>": 6.0},
}


@pytest.fixture
def load(tmp_path):
    """Loads a settings text and field files, and checks that the result prints and loads back."""

    def load(toml=None, **files):
        for name, content in files.items():
            text = content if isinstance(content, str) else json.dumps(content)
            (tmp_path / f"{name}.{'txt' if name == 'velocidades' else 'json'}").write_text(text, "utf-16")
        (config := tmp_path / "config.toml").write_text(toml or "", "cp1252")
        settings = load_settings(tmp_path if files else None, config if toml else None)
        for language in ("en", "pt"):
            config.write_text(settings_toml(settings, language), "utf-8")
            again = load_settings(config=config)
            assert (again, again.field.places) == (settings, settings.field.places)
        return settings

    return load


def test_the_built_in_settings(load):
    field, fleet = load().field, sergipe().fleet
    assert (field.places[:3], len(field.places), field.distances["TMIB"]["M9"]) == (
        ("TMIB", "M1", "M2"),
        27,
        87614,
    )
    boats = [fleet.boat(name) for name in ("1931", "aqua_helix", "Aqua Helix II", "NOVA")]
    assert [(boat.seats, boat.knots) for boat in boats] == [(24, 13.1), (100, 20), (100, 20), (24, 14)]


def test_a_file_changes_only_what_it_names(load):
    settings = load("[rules]\nmax_wait = 15\nshift_end = 16:00:00\npriority_weights = [9, 1]")
    rules = replace(sergipe().rules, max_wait=15, shift_end=960, priority_weights=(9, 1))
    assert settings == replace(sergipe(), rules=rules)


def test_kinds_and_boats(load):
    fleet = load(
        '[kinds]\nsurfer.seats = 20\n"catamarã".seats = 60\n[boats]\n1931.seats = 18\n1870 = false'
    ).fleet
    boats = [fleet.boat(name) for name in ("1931", "1930", "SURFER 1870", "Catamara 2")]
    assert [(boat.seats, boat.knots) for boat in boats] == [(18, 13.1), (20, 14.1), (20, 14), (60, 14)]


def test_a_new_position_joins_the_area_and_cluster_of_its_series(load):
    field = load('[field.positions]\n"PGA-06" = [712903, 8768826]').field
    assert (field.distances["PGA6"]["PGA1"], field.unplaced) == (10_000, ("NORWIND GALE",))
    assert ("PGA6" in field.distant, field.cluster_of("PGA6")) == (True, "PGA")


def test_a_position_added_to_the_printed_file_joins_them_too(load):
    text = settings_toml(sergipe(), "en").replace(
        "[field.positions]", "[field.positions]\nPGA6 = [712903, 8768826]"
    )
    assert "PGA6" in load(text).field.distant


def test_groups_distances_and_removals(load):
    field = load('[field]\npairs = [["pcm-04", "M5"]]\npositions.PRB1 = false\ndistances.M1.M2 = 3').field
    assert (field.pairs, len(field.distant_areas), "PRB" in field.clusters) == ((("M4", "M5"),), 1, False)
    assert field.distances["M1"]["M2"] == field.distances["M2"]["M1"] == 30_000


@pytest.mark.parametrize(
    ("toml", "code", "key"),
    [
        ("rules.max_trip = 3", "setting_unknown_key", "rules.max_trip"),
        ("rules.max_trips = 1.5", "setting_wrong_value", "rules.max_trips"),
        ("rules.max_trips = true", "setting_wrong_value", "rules.max_trips"),
        ("score.comfort = nan", "setting_wrong_value", "score.comfort"),
        ("boats.1931.knots = 0", "setting_wrong_value", "boats.1931.knots"),
        ("rules = 3", "setting_wrong_value", "rules"),
        ("version = 2", "setting_wrong_value", "version"),
        ("score.comfort = 0,5", "bad_toml", ""),
        ("a" + ".a" * 5000 + " = 1", "input_over_limit", ""),
        ("a = " + "[" * 5000, "input_over_limit", ""),
        ("# a line\n" * 10_001, "input_over_limit", ""),
        ("\n", "input_empty", ""),
        ('field.gangway = ["M12"]', "unknown_place", "field.gangway"),
        ('field.pairs = [["M1", "M2"], ["M2", "M3"]]', "setting_place_in_two_groups", "field.pairs"),
        ('field.pairs = [["M1", "M9"]]', "setting_not_a_platform", ""),
        ('field.hub = "TMIB"', "setting_same_origins", ""),
        ("field.positions.X1 = [-37.1, -10.9]", "distance_too_far", "field.positions"),
        ("field.distances.X1.M1 = 2", "distance_missing", "field.distances"),
        ('v4.split_clusters = ["M2"]', "setting_unknown_name", "v4.split_clusters"),
        ("kinds.surfer = false", "setting_no_default_kind", "kinds"),
    ],
    ids=lambda value: value[:24],
)
def test_a_bad_setting_is_refused_by_key(toml, code, key, load):
    assert refusals(load, toml) == [(code, key)]


@pytest.mark.parametrize(
    ("toml", "hint"), [("rules.max_trip = 3", "max_trips"), ("comfort = 1", r"\[score\] comfort")]
)
def test_an_unknown_key_suggests_the_nearest(toml, hint, load):
    with pytest.raises(InputError, match=f"Did you mean {hint}"):
        load(toml)


def test_a_table_brings_its_own_places(load):
    field = load(distplat=SMALL).field
    assert field.places == ("TMIB", "M9", "M1", "Sonda <b>")
    assert (field.distances["M9"]["M1"], field.distances["M1"]["M9"], field.distances["M1"]["TMIB"]) == (
        27000,
        30000,
        100510,
    )
    assert (field.pairs, field.distant_areas, field.gangway) == ((), (), {"M9"})
    assert set(field.positions) == {"TMIB", "M9", "M1"}


def test_positions_go_when_a_table_only_shares_their_names(load):
    assert load(distplat={"TMIB": {"M9": 30, "M1": 40}, "M9": {"M1": 20}}).field.positions == {}


def test_a_wholly_different_field_needs_its_terminal_and_hub_named(load):
    table = {"Porto": {"P-1": 5, "P-2": 6}, "P-1": {"P-2": 2}}
    assert [code for code, _ in refusals(load, distplat=table)] == ["setting_origin_missing"] * 2
    settings = load('[field]\nterminal = "porto"\nhub = "P1"', distplat=table, gangway=["p2", "M6"])
    assert (settings.field.hub, settings.field.gangway, settings.v4.split_clusters) == ("P-1", {"P-2"}, ())


def test_a_distance_missing_both_ways_is_an_error_despite_the_positions(load):
    assert refusals(load, distplat={"TMIB": {"M9": 8.8, "M1": 10}}) == [("distance_missing", "")]


def test_the_speeds_file_wins_over_the_fleet_and_ativa_is_not_read(load):
    boats = [
        {"nome": "SURFER 1931", "capacidade": 20, "velocidade": 10, "ativa": False},
        {"nome": "GRANDE", "tipo": "aqua", "capacidade": "80"},
    ]
    speeds = "[DEFAULT]\nsurfer = 12 ; nós\nAQUA_HELIX: 21\n\n[SURFER]\n1931 = 13,5\n2000 = 16"
    fleet = load(frota={"embarcacoes": boats}, velocidades=speeds).fleet
    assert [fleet.boat(name).knots for name in ("1931", "1870", "SURFER 2000", "AQUA HELIX")] == [
        13.5,
        12,
        16,
        21,
    ]
    assert (fleet.boat("1931").seats, fleet.boat("grande").seats, fleet.boat("grande").needs_gangway) == (
        20,
        80,
        True,
    )


@pytest.mark.parametrize(
    ("files", "code"),
    [
        ({"velocidades": "1931 13"}, "speeds_bad_line"),
        ({"velocidades": "1931 = 0"}, "setting_wrong_value"),
        ({"velocidades": "1931 = 12\nSURFER 1931 = 13"}, "setting_name_twice"),
        ({"distplat": [1]}, "distance_table_shape"),
        ({"distplat": {"TMIB": {"M9": -1}}}, "setting_wrong_value"),
        ({"distplat": {"TMIB": {f"X{n}": 1 for n in range(600)}}}, "input_over_limit"),
        ({"gangway": {"plataformas_gangway": ["M12"]}}, "unknown_place"),
        ({"frota": {"barcos": []}}, "missing_key"),
        ({"outro": {}}, "field_folder_empty"),
    ],
)
def test_a_bad_field_file_is_refused(files, code, load):
    assert [found for found, _ in refusals(load, **files)] == [code]


def test_a_missing_folder_is_an_error(tmp_path):
    assert refusals(load_settings, tmp_path / "none") == [("field_folder_missing", "")]


@needs_shared
def test_the_operators_files_give_the_built_in_settings():
    assert load_settings(SHARED / "originals" / "field") == sergipe()


def test_the_minutes_of_a_call_by_kind_and_by_boat(load):
    row = {"nome": "AQUA HELIX FCS-7011", "tempo_aproximacao_min": 5, "tempo_travessia_pax_min": "0,25"}
    toml = '[kinds.surfer]\nminutes_per_pax = 0.5\n[boats]\n"1931" = { minutes_per_pax = 2 }'
    settings = load(toml, frota=[row, {"nome": "MARLIM", "tipo": "Aqua"}])
    aqua, slow, usual, other = map(settings.fleet.boat, ("AQUA HELIX", "1931", "1905", "MARLIM"))
    assert (aqua.approach_minutes, aqua.minutes_per_pax, slow.minutes_per_pax) == (5, 0.25, 2)
    assert (usual.minutes_per_pax, other.kind, other.seats, settings.notes) == (0.5, "aqua", 100, ())


def test_the_tide_shifts_and_programme_are_settings(load):
    settings = load(
        '[tide]\nlimit = 0.8\ncloses_bases = true\n[rules]\nmove_time = "9h30"\n'
        '[field.night_shifts]\nSPH-02 = false\nNOITE = "PCM-05"\n[programme]\nnotice = "Um\\n\\"dois\\""'
    )
    assert (settings.tide.limit, settings.tide.closes_bases, settings.rules.move_time) == (0.8, True, 570)
    assert [settings.field.find_shift(label) for label in ("noite", "SPH-02")] == [("M5", True), None]
    assert settings.programme.notice == 'Um\n"dois"'


@pytest.mark.parametrize(
    ("given", "code"),
    [
        ({"toml": "[kinds.surfer]\nknots = 10"}, "setting_own_value_wins"),
        ({"toml": '[kinds.big]\nname_holds = ["HELIX", "AQUA"]'}, "setting_kind_hidden"),
        ({"frota": [{"nome": name, "lugares": 20} for name in ("1905", "1931")]}, "fleet_key_unused"),
        ({"frota": [{"nome": "MARLIM", "tipo": "catamarã"}]}, "fleet_type_unused"),
        ({"frota": [{"nome": "1905", "velocidade": 12}], "velocidades": "1905 = 13"}, "fleet_speed_replaced"),
    ],
)
def test_a_setting_with_no_effect_says_so(given, code, load):
    assert [note.code for note in load(**given).notes] == [code]


def test_an_inactive_boat_is_warned_of_only_when_it_sails(load):
    settings = load(frota=[{"nome": "1905", "ativa": False}])
    empty = {"demanda": [{"plataforma": "M1", "tmib": 1, "m9": 0}]}
    days = [day_from_json(empty, settings, boats=[f"{name} 06:30"]) for name in ("1905", "1931")]
    assert [[note.code for note in day.notes] for day in days] == [["fleet_inactive_unused"], []]
