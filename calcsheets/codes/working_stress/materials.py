"""Moduli and allowable stresses for the working stress method (ACI 318-99, Appendix A), and reinforcing bars."""

from math import pi, sqrt

from calcsheets.sheet.formula import Condition, formula
from calcsheets.units import MPa

MODULUS = "ACI 318M-99 8.5"
ALLOWABLE = "ACI 318M-99 A.3"
RATIO = "ACI 318M-99 A.5.4"
SPACING = "ACI 318M-99 7.6.1"

HIGH_YIELD = Condition(ALLOWABLE, "f_y >= 400 * MPa")


@formula(MODULUS, E_c="MPa")
def concrete_modulus(f_c_prime: float) -> float:
    """Modulus of elasticity of the concrete"""
    E_c = 4700 * MPa * sqrt(f_c_prime / MPa)
    return E_c


@formula(RATIO, n="")
def modular_ratio(E_s: float, E_c: float) -> float:
    """Modular ratio"""
    n = E_s / E_c
    return n


@formula(ALLOWABLE, f_c_allow="MPa")
def allowable_concrete(f_c_prime: float) -> float:
    """Allowable stress in the concrete"""
    f_c_allow = 0.45 * f_c_prime
    return f_c_allow


@formula(ALLOWABLE, f_s_allow="MPa")
def allowable_mild_steel(f_y: float) -> float:
    """Allowable stress in the steel"""
    f_s_allow = min(140 * MPa, 0.5 * f_y)
    return f_s_allow


@formula("ACI 318M-99 9.5.2.3", f_r="MPa")
def rupture_modulus(f_c_prime: float) -> float:
    """Modulus of rupture"""
    f_r = 0.62 * MPa * sqrt(f_c_prime / MPa)
    return f_r


@formula("", A_s="mm2")
def round_bars(m: float, phi: float) -> float:
    """Area of the bars"""
    A_s = m * pi * phi**2 / 4
    return A_s


@formula("ASTM A615", A_s="mm2")
def numbered_bars(m: float, A_b: float) -> float:
    """Area of the bars"""
    A_s = m * A_b
    return A_s


@formula(SPACING, b_min="mm")
def width_for_bars(c: float, m_row: float, phi: float, s_min: float) -> float:
    """Width that a layer of bars needs"""
    b_min = 2 * c + m_row * phi + (m_row - 1) * max(phi, s_min)
    return b_min
