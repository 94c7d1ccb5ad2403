"""Loads and their combinations (EN 1990 and EN 1991)."""

from math import cos, sin

from calcsheets.sheet.formula import formula

STEEL_WEIGHT = 77e-6
"""In N/mm³: EN 1991-1-1 Table A.4."""

_COMBINATION = "EN 1990 (6.10)"


@formula(_COMBINATION, N_Ed="kN")
def design_force(gamma_G: float, G_k: float, gamma_Q: float, Q_k: float) -> float:
    """Design axial force"""
    N_Ed = gamma_G * G_k + gamma_Q * Q_k
    return N_Ed


@formula(_COMBINATION, w="kN/m")
def design_line_load(gamma_G: float, g: float, gamma_Q: float, q: float) -> float:
    """Design load per length"""
    w = gamma_G * g + gamma_Q * q
    return w


@formula(_COMBINATION, w="kN/m")
def design_with_accompanying(gamma_G: float, g: float, gamma_Q: float, q: float, psi_0: float, q_2: float) -> float:
    """Design load per length"""
    w = gamma_G * g + gamma_Q * q + gamma_Q * psi_0 * q_2
    return w


@formula(_COMBINATION, w="kN/m")
def factored(gamma: float, q: float) -> float:
    """Design load per length"""
    w = gamma * q
    return w


@formula(_COMBINATION, w="kN/m")
def design_accompanying_only(gamma_G: float, g: float, gamma_Q: float, psi_0: float, q: float) -> float:
    """Design load per length"""
    w = gamma_G * g + gamma_Q * psi_0 * q
    return w


@formula("EN 1991-1-1 5.2.1", g_sw="kN/m")
def self_weight(A: float, gamma_s: float) -> float:
    """Self-weight"""
    g_sw = A * gamma_s
    return g_sw


@formula("", g="kN/m")
def roof_permanent(g_k: float, s: float, g_sw: float) -> float:
    """Permanent load, vertical"""
    g = g_k * s + g_sw
    return g


@formula("", q="kN/m")
def roof_imposed(q_k: float, s: float, theta: float) -> float:
    """Imposed load, vertical, from the load on plan"""
    q = q_k * s * cos(theta)
    return q


@formula("", w="kN/m")
def wind(w_k: float, s: float) -> float:
    """Wind load, normal to the sheeting"""
    w = w_k * s
    return w


@formula("", q_z="kN/m", q_y="kN/m")
def components(q: float, theta: float) -> tuple[float, float]:
    """Its components normal to the roof and down the slope"""
    q_z = q * cos(theta)
    q_y = q * sin(theta)
    return q_z, q_y
