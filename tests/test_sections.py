import itertools

import pytest
from pytest import approx

from calcsheets import InputError, member
from calcsheets.figures import sections as drawn
from calcsheets.sections import catalogue

# SCI Blue Book figures, in cm, as the lectures quote them.
BOOK = {
    "UB 457x191x82": {"A": 104, "I_z": 1871, "i_y": 18.8, "i_z": 4.23},
    "PFC 150x75x18": {"A": 22.8, "I_y": 861, "I_z": 131, "I_t": 6.1, "I_w": 4670, "W_el_y": 115, "W_el_z": 26.6}
    | {"W_pl_y": 132, "W_pl_z": 47.2, "U": 0.945, "X": 13.1},
    "L 125x75x10": {"I_y": 302, "I_z": 82.1, "W_el_y": 36.5, "W_el_z": 14.3, "i_z": 2.07},
}
POWERS = {"A": 2, "I_w": 6, "I": 4, "i": 1, "W": 3, "U": 0, "X": 0}


@pytest.mark.parametrize("name", BOOK)
def test_properties_match_the_book(name):
    for key, value in BOOK[name].items():
        assert catalogue.find(name).tabulated[key] == approx(value * 10 ** POWERS.get(key, POWERS[key[0]]), rel=0.01)


def test_closed_forms_match_integration_of_the_outline(monkeypatch):
    monkeypatch.setattr(drawn, "ARC_STEPS", 24)
    assert len(catalogue.sections()) == 741
    for section in catalogue.sections():
        A = Q_y = Q_z = I_y = I_z = 0.0
        for sign, ring in zip((1, -1), drawn.outlines(section), strict=False):
            for (y_0, z_0), (y_1, z_1) in itertools.pairwise([*ring, ring[0]]):
                cross = sign * (y_0 * z_1 - y_1 * z_0)
                A, Q_y, Q_z = A + cross / 2, Q_y + cross * (z_0 + z_1) / 6, Q_z + cross * (y_0 + y_1) / 6
                I_y += cross * (z_0**2 + z_0 * z_1 + z_1**2) / 12
                I_z += cross * (y_0**2 + y_0 * y_1 + y_1**2) / 12
        exact = section.exact
        expected = (A, I_y - Q_y**2 / A, I_z - Q_z**2 / A)
        assert (exact["A"], exact["I_y"], exact["I_z"]) == approx(expected, rel=0.001), section.name


@pytest.mark.parametrize("name", ["UPE 80", "UPE 200", "UPE 400"])
def test_the_plastic_modulus_of_a_channel_matches_its_slices(name):
    section = catalogue.find(name)
    h, b, t_w, t_f, r = section.dimensions.values()
    step, slices = b / 4000, []
    for y in ((i + 0.5) * step for i in range(4000)):
        fillet = r - (r**2 - (t_w + r - y) ** 2) ** 0.5 if t_w < y < t_w + r else 0
        slices.append((y, step * (h if y < t_w else 2 * (t_f + fillet))))
    least = min(sum(abs(y - axis) * area for y, area in slices) for axis, _area in slices[:2400:20])
    assert section.exact["W_pl_z"] == approx(least, rel=0.002)


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("254 × 254 × 73 UKC", "UC 254x254x73"),
        ("UKB457x191x82", "UB 457x191x82"),
        ("457 × 191 UB 82", "UB 457x191x82"),
        ("HE 300 B", "HEB 300"),
        ("heb300", "HEB 300"),
        ("L 120x10", "L 120x120x10"),
        ("L 75x125x10", "L 125x75x10"),
        ("UKPFC 150x75x18", "PFC 150x75x18"),
        ("CHS 244,5x10", "CHS 244.5x10"),
    ],
)
def test_names_as_people_type_them(typed, name):
    assert catalogue.find(typed).name == name


def test_a_miss_names_the_nearest():
    with pytest.raises(InputError, match="nearest are UC 254x254x73"):
        catalogue.find("UC 254x254x74")


def test_a_welded_section_from_its_plates():
    exact = catalogue.find("welded I 600x300x8x15").exact
    assert (exact["A"], exact["I_y"]) == approx((2 * 300 * 15 + 570 * 8, (300 * 600**3 - 292 * 570**3) / 12))


@pytest.mark.parametrize(
    ("annex", "grade", "thickness", "strengths"),
    [
        ("EN", "S355", 40, (355, 490)),
        ("EN", "S 355 J2", 41, (335, 470)),
        ("EN-2005", "S355", 40, (355, 510)),
        ("EN", "S460QL1", 60, (440, 550)),
        ("EN", "S420 ML", 60, (390, 500)),
        ("UK", "S275", 16, (275, 410)),
        ("UK", "S275", 17, (265, 410)),
    ],
)
def test_strengths_by_annex_and_thickness(annex, grade, thickness, strengths):
    values = member(type="tension", section=f"plate 200x{thickness}", grade=grade, annex=annex, A_net="900 mm2").values
    assert (values["f_y"], values["f_u"]) == strengths


def test_a_thickness_beyond_the_table_needs_f_y():
    with pytest.raises(InputError, match=r"f_y.*80 mm"):
        member(type="tension", section="plate 200x90", grade="S275")
    assert member(type="tension", section="plate 200x90", f_y="235 MPa").values["N_pl_Rd"] == 200 * 90 * 235


def test_an_annex_of_the_users_own(tmp_path):
    annex = tmp_path / "ours.toml"
    annex.write_text("gamma_M0 = 1.1\n[strengths]\nSt37 = { f_y = [[40, 240]], f_u = [[40, 370]] }\n")
    keys = {"type": "tension", "section": "plate 100x10", "grade": "St37"}
    assert member(**keys, annex=str(annex)).values["N_pl_Rd"] == approx(240_000 / 1.1)
    (tmp_path / "bad.toml").write_text("gama_M0 = 1.1\n")
    with pytest.raises(InputError, match="Did you mean gamma_M0"):
        member(**keys, annex=str(tmp_path / "bad.toml"))


def test_a_property_given_by_the_user_is_used_and_queried():
    keys = {"type": "compression", "section": "UC 254x254x73", "grade": "S355", "L": "4 m"}
    assert member(**keys, i_z="6 cm").values["N_cr_z"] == approx(9.8696044 * 210e3 * 9310 * 60**2 / 4000**2)
    assert "dimensions give" in member(**keys, A="931 cm2").warnings[0]
