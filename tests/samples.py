"""Seeded random members of every type, which between them reach every formula."""

import random

from support import read

from calcsheets.errors import InputError
from calcsheets.members import NAMES
from calcsheets.sections import catalogue

WELDED = ("welded I 1200x400x8x12", "welded I 600x500x6x10", "welded I 500x250x12x45", "welded I 900x300x6x25")
SLENDER = ("PFC 430x100x64", "RHS 400x200x8", "SHS 400x400x10", "L 200x100x10", "L 150x150x10", "IPE 600")
RARE = [
    {"type": "beam-column", "section": "RHS 400x200x8", "grade": "S355", "L": "5 m", "psi_y": 0},
    {"type": "compression", "section": "HEM 1000", "grade": "S275", "L": "5 m", "units": "US"},
    {"type": "tension", "section": "HEA 200", "grade": "S275", "d_0": "18 mm", "flange_holes": 4, "web_holes": 1},
    {"type": "beam", "section": "IPE 300", "grade": "S275", "L": "2 m", "support": "cantilever", "Q_k": "20 kN"},
    {"type": "rc-beam", "b": "200 mm", "d": "300 mm", "f_c_prime": "20 MPa", "f_y": "400 MPa", "M": "90 kNm"},
    {"type": "beam-column", "section": "PFC 430x100x64", "grade": "S460M", "L": "3 m", "N_Ed": "400 kN"}
    | {"M_y_Ed": "50 kNm", "M_z_Ed": "4 kNm"},
    {"type": "compression", "section": "UC 254x254x73", "f_y": "300 MPa", "L": "3 m", "N_Ed": "0 kN"}
    | {"A": "95 cm2", "i_z": "6.5 cm", "E": "200 GPa", "gamma_M1": 1.1},
]


def some(draw, **options):
    return {key: value for key, value in options.items() if draw.random() < 0.3}


def steel(draw, families=catalogue.FAMILIES):
    section = draw.choice(catalogue.sections(draw.choice(families))).name
    keys = {"section": section, "grade": draw.choice(["S235", "S275", "S355"]), "annex": draw.choice(["EN", "UK"])}
    if draw.random() < 0.3:
        keys |= {"section": draw.choice(WELDED + SLENDER), "grade": "S460M", "annex": "EN"}
    return keys


def force(draw, section, most=120):
    return f"{catalogue.find(section).exact['A'] * draw.uniform(2, most) / 1000:.1f} kN"


def moment(draw, section, axis):
    return f"{catalogue.find(section).exact[f'W_el_{axis}'] * draw.uniform(-200, 200) / 1e6:.3f} kNm"


def tension(draw):
    kind = draw.choice(["plate", "plate", "bolted", "bolted", "welded", "counted"])
    load = draw.choice([{}, {"N_Ed": "300 kN"}, {"G_k": "80 kN", "Q_k": "120 kN"}])
    if kind == "plate":
        grid = [[x * 45, 35 + y * 55] for x in range(4) for y in range(draw.randint(1, 5))]
        holes = draw.sample(grid, draw.randint(1, min(8, len(grid))))
        keys = {"section": "plate 290x12", "grade": "S275", "annex": draw.choice(["EN", "UK"]), "d_0": "18 mm"}
        return keys | {"holes [mm]": holes} | load | draw.choice([{}, {"e_1": "40 mm"}, {"e_1": "35 mm"}])
    if kind == "counted":
        counts = draw.choice([{"flange_holes": 2}, {"web_holes": 1}, {"flange_holes": 2, "web_holes": 1}])
        return steel(draw) | counts | {"d_0": "14 mm"} | load
    keys = {"section": draw.choice(["L 150x90x10", "L 100x100x8"]), "grade": "S355", "connection": kind} | load
    keys["connected_leg"] = draw.choice(["long", "short"])
    if kind == "welded":
        return keys
    count = draw.choice([1, 2, 4])
    keys |= {"n_bolts": count, "d_0": "18 mm"} | (
        {"p_1": f"{draw.randint(35, 110)} mm"} if count > 1 else {"e_2": "35 mm"}
    )
    return keys | draw.choice([{}, {"e_1": "30 mm", "e_2": "35 mm"}])


def compression(draw):
    keys = steel(draw)
    length = {"L": f"{draw.uniform(0.5, 8):.2f} m"} | some(draw, ends="fixed-pinned", L_cr_z="2 m")
    return keys | draw.choice([length, length, length, {}]) | {"N_Ed": force(draw, keys["section"])}


def beam(draw):
    keys = steel(draw) | {"L": f"{draw.uniform(1, 9):.1f} m"}
    big = force(draw, keys["section"], 70)
    keys |= draw.choice(
        [
            {"g_k": "5 kN/m", "q_k": f"{draw.uniform(1, 60):.1f} kN/m"} | some(draw, support="cantilever"),
            {"q_k": "3 kN/m", "Q_k": big} | some(draw, support="cantilever"),
            {"G_k": [big, "10 kN"], "Q_k": ["0", "20 kN"], "x_P [m]": [0.3, 0.9]},
            {"M_y_Ed": moment(draw, keys["section"], "y"), "V_z_Ed": big} | some(draw, psi_y=-0.5),
            {"M_y_Ed": moment(draw, keys["section"], "y"), "M_z_Ed": moment(draw, keys["section"], "z"), "V_z_Ed": big},
        ]
    )
    return keys | draw.choice(
        [
            {},
            {},
            {"restrained": True},
            {"ltb_method": "general"},
            {"ltb_slenderness": "UV"},
            {"z_g": "150 mm", "C_2": 0.5},
        ]
    )


def side_rail(draw):
    keys = steel(draw, ("PFC", "IPE", "RHS", "L", "UPE", "CHS"))
    keys |= {"L": f"{draw.uniform(3, 8):.1f} m", "spacing": "1.8 m", "sag_rods": draw.randint(0, 2), "g_k": "0.2 kN/m2"}
    return keys | {"w_k [kN/m2]": draw.choice([[0.6], [-0.9], [0.4, -1.2]])} | some(draw, ltb_slenderness="UV")


def purlin(draw):
    return side_rail(draw) | {"slope": f"{draw.randint(0, 35)} deg", "q_k": "0.6 kN/m2"}


def beam_column(draw):
    keys = compression(draw)
    for axis in draw.choice(["y", "z", "yz", "yz"]):
        keys |= {f"M_{axis}_Ed": moment(draw, keys["section"], axis)} | some(draw, **{f"psi_{axis}": 0.3})
    return keys | some(draw, V_z_Ed=force(draw, keys["section"], 70), restrained=True, sway=True)


def rc_beam(draw):
    d = draw.randint(250, 800)
    keys = {
        "b": f"{draw.randint(200, 450)} mm",
        "d": f"{d} mm",
        "h": f"{d + 60} mm",
        "f_c_prime": f"{draw.randint(20, 40)} MPa",
    }
    keys |= {
        "f_y": draw.choice(["300 MPa", "420 MPa"]),
        "method": draw.choice(["both", "both", "couple", "transformed"]),
    }
    keys |= draw.choice([{}, {"b_f": "900 mm", "h_f": f"{draw.randint(90, 160)} mm"}])
    load = draw.choice([{"M": f"{draw.randint(10, 300)} kNm"}, {"L": "6 m", "g_k": "15 kN/m", "q_k": "9 kN/m"}])
    if draw.random() < 0.3:
        return keys | load
    keys |= draw.choice([{"A_s": f"{draw.randint(100, 4000)} mm2"}, {"bars": "3x25 + 2x20"}, {"bars": "4#8"}])
    return keys | draw.choice([{}, {"bars_prime": "2φ16", "d_prime": "55 mm"}]) | draw.choice([load, load, {}])


def members(kind, count, seed=0):
    """The keys of `count` members that the method covers."""
    draw, found = random.Random(f"{kind} {seed}"), []
    while len(found) < count:
        keys = (
            {"type": kind} | globals()[kind.replace("-", "_")](draw) | ({"units": "US"} if draw.random() < 0.15 else {})
        )
        try:
            read(keys).work(recording=False)
        except InputError as refusal:
            assert "outside what the method covers" not in str(refusal), keys
            continue
        found.append(keys)
    return found


def of_every_type(count, seed=0):
    return [keys for kind in NAMES for keys in members(kind, count, seed)]
