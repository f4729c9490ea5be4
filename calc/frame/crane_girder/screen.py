"""The sheet's own formulas on plain numbers, in newtons and millimetres, to sift the plates before the full checks."""

from functools import cache, lru_cache
from math import inf, sqrt

from calc.core import InputError, Q, Solution, in_unit
from calc.frame.crane_girder import brake, panels, section, strength, wheel
from calc.frame.crane_girder.loads import LEAST_WHEEL_FACTORS
from calc.frame.crane_girder.strength import Duty
from calc.steel import web_formulas, web_panels
from calc.steel.beam_sections import welded_outstand_slenderness
from calc.steel.grades import strengths
from calc.steel.norms import GRAVITY, STEEL_DENSITY, E
from calc.steel.stiffeners import spacing_factor

Plate = tuple[float, float]  # width and thickness
_SLACK = 1.0001  # the screen must never drop what the checks would pass


class Screen:
    def __init__(self, duty: Duty) -> None:
        i, forces = duty.i, duty.forces
        self.duty, self.i, self.E = duty, i, in_unit(E, "MPa")
        self.B, self.d, self.b_t, self.t_t, self.x_c, self.e = (
            in_unit(size, "mm") for size in (i.B, i.d, i.b_t, i.t_t, duty.walkway.x_c, wheel.offset(duty))
        )
        self.h_max = inf if i.h_max is None else in_unit(i.h_max, "mm")
        self.M, self.M_y, self.M_1 = (in_unit(M, "N*mm") for M in (forces.M, forces.M_y, forces.M_1))
        self.Q, self.Q_1, sum_F_y, sum_T_y, F_n = (
            in_unit(F, "N") for F in (forces.Q, forces.Q_1, duty.sum_F_y, duty.sum_T_y, forces.F_n)
        )
        self.k_v, self.gamma = float(duty.k_v * i.gamma_n), float(i.gamma_c) * _SLACK
        self.F = float(i.gamma_n * forces.gamma_f * forces.gamma_f1) * F_n
        self.F_v = self.k_v * forces.gamma_f1 * F_n
        self.F_panel = self.F * LEAST_WHEEL_FACTORS[i.norm] / forces.gamma_f1
        side = (i.gamma_n, forces.gamma_f, in_unit(forces.T_n, "N"), in_unit(forces.rail["h"], "mm"))
        self.M_t = wheel.local_torque.function(self.F, self.e, *side)
        self.I_r, self.I_t = in_unit(forces.rail["I_x"], "mm**4"), 1e4 * wheel.RAIL_TORSION[forces.rail["rail"]]
        self.A_c, self.R_a = in_unit(duty.walkway.channel.A, "mm**2"), in_unit(duty.R_a, "MPa") * _SLACK
        self.least_I_x, self.least_I_y = (
            strength.wheel_deflection.function(i.gamma_n, load, self.B, self.E, self.B / n_0) / _SLACK
            for load, n_0 in ((sum_F_y, duty.n_0), (sum_T_y, strength.sway_ratio(i)))
        )
        self.k_0, self.k_1 = self._allowance(0), self._allowance(1e4)
        self.R_y, self.sideways = cache(self._strength), cache(self._sideways)
        self.stretches, self.critical = cache(self._stretches), lru_cache(maxsize=4096)(self._critical)

    def _allowance(self, A: float) -> float:
        i, duty = self.i, self.duty
        q = strength.steady_load(
            i.gamma_n, STEEL_DENSITY, Q(A, "mm**2"), duty.forces.rail["m"], GRAVITY, duty.walkway.q_0
        )
        return float(strength.weight_allowance(q, i.B, duty.forces.M) if i.k_self is None else i.k_self)

    def _strength(self, t: float) -> float:
        """Zero where the steel is not rolled so thick."""
        try:
            return in_unit(strengths(Solution(self.i.norm), self.i.steel, "plate", Q(t, "mm"), self.i.R_y).R_y, "MPa")
        except InputError:
            return 0

    def _sideways(self, b_1: float, t_1: float) -> float:
        """The stress in the top flange from the side forces; infinite if the brake beam is too flexible."""
        b_n, b_0 = section.net_width.function(b_1, self.d), brake.plate_width.function(self.b_t, b_1)
        A_1, A_t, x_t = b_n * t_1, b_0 * self.t_t, brake.plate_arm.function(self.b_t, b_0)
        x_0 = brake.brake_centroid.function(A_t, x_t, self.A_c, self.x_c, A_1)
        I_y = brake.brake_inertia.function(A_1, b_n, x_0, A_t, b_0, x_t, self.A_c, self.x_c)
        return self.M_y / brake.brake_modulus.function(I_y, x_0, b_1) if I_y >= self.least_I_y else inf

    def _panel_count(self, h_w: float) -> int:
        return int(self.i.panels or panels.panel_counts(self.B, h_w)[-1])

    def _stretches(self, h_w: float) -> list[tuple[float, float]]:
        forces = self.duty.forces
        found = panels.stretches_of(forces.envelope, self._panel_count(h_w), h_w / 1e3)
        return [(1e6 * forces.k * M, 1e3 * forces.k * Q_x) for _panel, _x, M, Q_x in found]

    def _slenderness(self, h_w: float, t_w: float) -> float:
        return h_w / t_w * sqrt(self.R_y(t_w) / self.E)

    def _spread(self, t_w: float, top: Plate) -> float:
        return float(wheel.wheel_spread.function(wheel.rail_and_flange.function(self.I_r, *top), t_w))

    def _critical(self, web: Plate, top: Plate) -> tuple[float, list[tuple[float, float, float]]]:
        """The local stress in a panel, and the critical stresses; none for a web too stocky to buckle."""
        (h_w, t_w), R_y = web, self.R_y(web[1])
        if self._slenderness(h_w, t_w) <= web_panels.EXEMPT_UNDER_LOAD:
            return 0, []
        l_loc, a = min(self._spread(t_w, top), panels.LONGEST_LOAD * h_w), self.B / self._panel_count(h_w)
        delta = web_formulas.flange_restraint.function(panels.RAIL_RESTRAINT, top[0], h_w, top[1], t_w)
        return self.F_panel / (l_loc * t_w), web_panels.estimate_critical(h_w, t_w, R_y, delta, a, l_loc)

    def web_may_serve(self, h_w: float, t_w: float) -> bool:
        return (
            1.5 * self.k_0 * self.Q <= 0.58 * self.R_y(t_w) * self.gamma * h_w * t_w
            and self.B / self._panel_count(h_w) <= spacing_factor(self._slenderness(h_w, t_w)) * h_w * _SLACK
        )

    def flange_is_stable(self, t_w: float, b_1: float, t_1: float) -> bool:
        return bool(welded_outstand_slenderness.function(b_1, t_w, t_1, self.R_y(t_1), self.E) <= 0.5 * _SLACK)

    def least_bottom(self, web: Plate, top: Plate, R_y: float) -> float:
        """A lower bound for the area of the bottom flange, from a section of thin plates a little deeper."""
        A_w, A_1 = web[0] * web[1], top[0] * top[1]
        W_2 = self.k_0 * max(self.M / (R_y * self.gamma), self.k_v * self.M_1 / self.R_a)
        return W_2 / (web[0] + top[1]) - A_w / 6 * (4 * A_1 + A_w) / (2 * A_1 + A_w)

    def carries(self, web: Plate, top: Plate, bottom: Plate, at_best: bool = False) -> bool:
        """`at_best` asks whether any bottom flange up to this one might do, and so drops what a large one worsens."""
        (h_w, t_w), (b_1, t_1), (b_2, t_2) = web, top, bottom
        A_1, A_w, A_2 = (b_1 - 2 * self.d) * t_1, h_w * t_w, b_2 * t_2
        k_g = self.k_0 + (self.k_1 - self.k_0) * (b_1 * t_1 + A_w + (0 if at_best else A_2)) / 1e4
        z = section.neutral_axis.function(A_1, h_w, t_1, A_w, A_2, t_2)
        h_c = h_w - z
        I_x = section.inertia.function(t_w, h_c, z, A_1, t_1, A_2, t_2)
        M, M_v, R = k_g * self.M, k_g * self.k_v * self.M_1, self.R_y(t_w) * self.gamma
        W_1, W_2 = I_x / (h_c + t_1), I_x / (z + t_2)
        if M / W_1 + self.sideways(b_1, t_1) > self.R_y(t_1) * self.gamma or I_x < k_g * self.least_I_x:
            return False
        if not at_best and (M > W_2 * self.R_y(t_2) * self.gamma or M_v > W_2 * self.R_a):
            return False
        sigma_loc, tau = self.F / (t_w * self._spread(t_w, top)), k_g * self.Q / A_w
        if sigma_loc > R or 1.5 * tau > 0.58 * R:
            return False
        if self.i.is_heavy and not self._bears_heavy_duty(web, top, k_g, h_c / I_x, sigma_loc):
            return False
        per_M = k_g * h_c / I_x * (1 if at_best else max(2 * h_c / h_w, 1) ** 2)
        local, modes = self.critical(web, top)
        limit = web_formulas.slenderness_for_stress.function(self.R_y(t_w), M / W_1)
        if (
            modes
            and self._slenderness(*web) > (web_panels.SNIP_SLENDEREST if self.i.norm == "SNiP" else limit) * _SLACK
        ):
            return False
        usage = web_formulas.panel_usage_local.function
        return all(
            usage(M_x * per_M, sigma_cr, k_g * Q_x / A_w, tau_cr, local, local_cr) <= self.gamma
            for sigma_cr, tau_cr, local_cr in modes
            for M_x, Q_x in self.stretches(h_w)
        )

    def _bears_heavy_duty(self, web: Plate, top: Plate, k_g: float, per_M: float, sigma_loc: float) -> bool:
        (h_w, t_w), I_f = web, wheel.torsion_inertia.function(self.I_t, *top)
        if self.i.norm == "SNiP":
            per_torque = wheel.web_bending_snip.function(1, t_w, I_f)
        else:
            per_torque = wheel.web_bending_sp.function(1, t_w, I_f, self.B / self._panel_count(h_w), h_w)
        sigma_fy, R, per_Q = self.M_t * per_torque, self.R_y(t_w) * self.gamma, k_g / (h_w * t_w)
        beam = (k_g * self.k_v * self.M_1 * per_M, self.k_v * self.Q_1 * per_Q)
        fatigue = wheel.fatigue_stress.function(*beam, sigma_loc * self.F_v / self.F, self.F_v * self.e * per_torque)
        return bool(
            max(wheel.stress_along.function(k_g * self.M * per_M, sigma_loc), sigma_loc + sigma_fy) <= R
            and wheel.summed_shear.function(self.Q * per_Q, sigma_loc, sigma_fy) <= 0.58 * R
            and fatigue <= wheel.WEB_FATIGUE.magnitude * _SLACK
        )
