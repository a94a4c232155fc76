"""The methods again in plain Python, in N, mm, MPa and rpm. Nothing here uses the engine or the rule files."""

import csv
import itertools
import math
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

CATALOGS = Path(__file__).parents[2] / "catalogs"
SLACK = 1 + 1e-9
MODULES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


@cache
def catalog(name):
    """Rows by bare column name. A blank cell is NaN."""

    def cell(column, text):
        try:
            return text if column == "model" else float(text or "nan")
        except ValueError:
            return text

    with (CATALOGS / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return [{key.split(" [")[0]: cell(key, text) for key, text in row.items()} for row in csv.DictReader(file)]


@cache
def interpolate(name, key, column, at):
    rows = catalog(name)
    return float(np.interp(at, [row[key] for row in rows], [row[column] for row in rows]))


def bearings(radial, axial, speed, life, bore_min=0, lubrication="grease"):
    """Every bearing that holds, best first."""

    def holds(row):
        relative = row["f0"] * axial / row["C0r"]
        e, y = (interpolate("ball-bearing-factors", "relative_axial_load", name, relative) for name in ("e", "Y"))
        load = 0.56 * radial + y * axial if axial > e * radial else radial
        return (
            (row["Cr"] / load) ** 3 * 1e6 / (60 * speed) >= life
            and row["C0r"] >= max(radial, 0.6 * radial + 0.5 * axial)
            and row[f"n_{lubrication}"] >= speed
        )

    rows = [row for row in catalog("ball-bearings-nsk") if row["d"] >= bore_min and holds(row)]
    return [row["model"] for row in sorted(rows, key=lambda row: (row["D"], row["mass"]))]


def strain_wave_gears(cycle, life):
    time, speed, torque = np.abs(np.array(cycle, dtype=float)).T
    mean_torque = np.cbrt(np.average(torque**3, weights=time * speed))

    def holds(row):
        mean_speed = row["ratio"] * np.average(speed, weights=time)
        return (
            mean_torque <= row["T_mean_max"]
            and torque.max() <= row["T_peak"]
            and mean_speed <= row["n_mean_max"]
            and speed.max() * row["ratio"] <= row["n_max"]
            and row["L_rated"] * (row["T_rated"] / mean_torque) ** 3 * row["n_rated"] / mean_speed >= life
        )

    rows = sorted(filter(holds, catalog("strain-wave-csg")), key=lambda row: (row["size"], -row["ratio"]))
    return [row["model"] for row in rows]


def gearmotors(kilowatts, speed, service_factor):
    torque = kilowatts * 1000 / (speed * math.tau / 60)
    rows = [
        row
        for maker in ("sumitomo", "nord-si", "varmec-rcv")
        for row in catalog(f"gearmotors-{maker}")
        if abs(row["n_out"] - speed) <= 0.05 * speed * SLACK
        and row["P_motor"] >= kilowatts
        and row["T_out"] >= torque
        and row["SF"] >= service_factor
        and not row["P_thermal"] < row["P_motor"]
    ]
    rows.sort(key=lambda row: (row["P_motor"], round(row["T_out"] * row["SF"], 6), abs(row["n_out"] - speed)))
    return [row["model"] for row in rows]


@cache
def widths(helix):
    """Each module with each face width that suits it."""
    pairs = itertools.product(MODULES, range(10, 151, 5))
    return [(m, width) for m, width in pairs if 1 <= width * math.tan(helix) / (1.25 * math.pi * m) <= 1.3]


class Stage:
    """A pair of gears under a pinion torque."""

    def __init__(self, z1, z2, module, width, torque, helix):
        self.z1, self.z2, self.module, self.width = z1, z2, module, width
        alpha = math.atan(math.tan(math.radians(20)) / math.cos(helix))
        self.d1, self.d2 = (z * module / math.cos(helix) for z in (z1, z2))
        self.centres = (self.d1 + self.d2) / 2
        self.tangential = 2 * torque / self.d1
        self.radial, self.axial = self.tangential * math.tan(alpha), self.tangential * math.tan(helix)

        load = self.tangential * 1.25 * 1.2 * 1.5
        self.root_stresses = [
            load
            * interpolate("tooth-form-factors", "virtual_teeth", "Y", z / math.cos(helix) ** 3)
            / (width * module * math.cos(alpha))
            for z in (z1, z2)
        ]
        path = sum(math.sqrt((d / 2 + module) ** 2 - (d / 2 * math.cos(alpha)) ** 2) for d in (self.d1, self.d2))
        base_pitch = math.pi * self.d1 / z1 * math.cos(alpha)
        contact_ratio = (path - self.centres * math.sin(alpha)) / base_pitch
        base_helix = math.asin(math.sin(helix) * math.cos(math.radians(20)))
        zone = 4 * math.cos(base_helix) / (contact_ratio * math.sin(2 * alpha))
        self.contact_stress = math.sqrt(load / (width * self.d1) * (z1 + z2) / z2 * zone * 0.35 * 103_000)

    def steels(self, gear):
        return [
            row
            for row in catalog("gear-steels")
            if row["sigma_Flim"] >= 1.5 * self.root_stresses[gear] and row["sigma_Hlim"] >= 1.1 * self.contact_stress
        ]


def shaft(tensile, moment, torque=0, axial=0, length=0, keyway=False):
    allowed, strength = 0.18 * tensile * (0.75 if keyway else 1), 20
    for _ in range(40):
        strength = (16 / (math.pi * allowed) * math.hypot(1.5 * moment + strength * axial / 8, torque)) ** (1 / 3)
    buckling = (64 * axial * length**2 / (math.pi**3 * 206_000)) ** 0.25
    twist = (32 * torque / (math.pi * math.radians(0.25) / 1000 * 79_500)) ** 0.25
    return math.ceil(max(strength, buckling, twist))


def keys(torque, diameter):
    row = next((row for row in catalog("parallel-keys") if 6 < diameter <= row["shaft_up_to"]), None)
    if row is None:
        return []
    force = 2 * torque / diameter
    shortest = max(row["L_min"], force / (row["h"] / 2 * 172.5), force / (row["b"] * 86.25))
    return [length["model"] for length in catalog("key-lengths") if shortest <= length["L"] <= row["L_max"]]


def seals(diameter):
    rows = sorted(catalog("oil-seals"), key=lambda row: (row["d"], row["D"]))
    return [row["model"] for row in rows if row["d"] >= diameter]


def beam(span, gears):
    """Gears are (place, force in the plane, force across it, couple), from left to right.

    Gives both bearing loads, and the bending moment to the left and right of each gear.
    """
    right = sum(complex(x * place + couple, y * place) for place, x, y, couple in gears) / span
    left = sum(complex(x, y) for _, x, y, _ in gears) - right
    moments, moment, shear, at = [], 0, left, 0
    for place, x, y, couple in gears:
        moment += shear * (place - at)
        moments += [abs(moment), abs(moment + couple)]
        moment, shear, at = moment + couple, shear - complex(x, y), place
    return np.array([abs(left), abs(right), *moments])


@dataclass(frozen=True)
class Gearbox:
    kilowatts: float
    speed: float
    ratio: float
    helix: float = 21
    life: float = 20_000

    @property
    def torque(self):
        return self.kilowatts * 1e6 / (self.speed * math.tau / 60)

    def stages(self, z1, z2, z3, z4, m1, m2, b1, b2):
        helix = math.radians(self.helix)
        return Stage(z1, z2, m1, b1, self.torque, helix), Stage(z3, z4, m2, b2, self.torque * z2 / z1, helix)

    def parts(self, first, second, tensile):
        """The best of each bought part, or None if one cannot be had or gear 2 touches the output shaft."""
        steps = np.cumprod([1, first.z2 / first.z1, second.z2 / second.z1])
        speeds, torques = self.speed / steps, self.torque * steps
        v1, v2 = math.pi * first.d1 * speeds[0] / 60_000, math.pi * second.d1 * speeds[1] / 60_000
        gap1, gap, gap2 = (math.floor(2.5 * v + 10.5) for v in (v1, abs(v1 - v2), v2))
        a1, a2, a3 = 40 + gap2 + second.width / 2, (first.width + second.width) / 2 + gap, first.width / 2 + gap1 + 40

        def worse(*gears):
            turned = [(place, x, y, -couple) for place, x, y, couple in gears]
            return np.maximum(beam(a1 + a2 + a3, gears), beam(a1 + a2 + a3, turned))

        r1, r2, m11, m12 = worse((a1 + a2, first.radial, first.tangential, first.axial * first.d1 / 2))
        r3, r4, m21, *m22, m23 = worse(
            (a1, second.radial, second.tangential, second.axial * second.d1 / 2),
            (a1 + a2, -first.radial, first.tangential, first.axial * first.d2 / 2),
        )
        r5, r6, m31, m32 = worse((a1, second.radial, second.tangential, second.axial * second.d2 / 2))

        thrust = abs(second.axial - first.axial)
        d12 = shaft(tensile, m12, torques[0], first.axial, a3)
        d22 = shaft(tensile, max(m22), torques[1], second.axial, a2, keyway=True)
        d31, d32 = shaft(tensile, m31, torques[2], second.axial, a1, keyway=True), shaft(tensile, m32)
        if second.centres - (first.d2 / 2 + first.module) - max(d31, d32) / 2 < 5:
            return None
        seats = [
            (r1, 0, speeds[0], shaft(tensile, m11)),
            (r2, first.axial, speeds[0], d12),
            (r3, 0, speeds[1], shaft(tensile, m21)),
            (r4, thrust, speeds[1], shaft(tensile, m23, 0, thrust, a3)),
            (r5, second.axial, speeds[2], d31),
            (r6, 0, speeds[2], d32),
        ]
        found = {
            f"bearing{number}.bearing": bearings(radial, axial, speed, self.life, bore, "oil")
            for number, (radial, axial, speed, bore) in enumerate(seats, 1)
        }
        found |= {"key2.length": keys(torques[1], d22), "key3.length": keys(torques[1], d22)}
        found |= {"key4.length": keys(torques[2], d31), "input_seal.seal": seals(d12), "output_seal.seal": seals(d31)}
        return {name: models[0] for name, models in found.items()} if all(found.values()) else None

    def sizes(self, z1, z2, torque):
        """Every module and width at which these teeth hold in some steel."""
        helix = math.radians(self.helix)
        for module, width in widths(helix):
            stage = Stage(z1, z2, module, width, torque, helix)
            if stage.steels(0) and stage.steels(1):
                yield stage

    def best(self):
        """Centre distance, total width and total hardness of the best design, or None."""
        teeth, designs = list(itertools.product(range(21, 26), range(40, 131))), []
        for z1, z2 in teeth:
            firsts = list(self.sizes(z1, z2, self.torque))
            for z3, z4 in teeth:
                if firsts and abs(z2 * z4 / (z1 * z3) / self.ratio - 1) <= 0.01 * SLACK:
                    designs += itertools.product(firsts, self.sizes(z3, z4, self.torque * z2 / z1))

        def size(pair):
            return round(pair[0].centres + pair[1].centres, 6), pair[0].width + pair[1].width

        for key, equals in itertools.groupby(sorted(designs, key=size), size):
            hardness = [
                steel["HB"] + sum(min(row["HB"] for row in rows) for rows in others)
                for first, second in equals
                for others in [(first.steels(1), second.steels(0), second.steels(1))]
                for steel in first.steels(0)
                if self.parts(first, second, steel["tensile"])
            ]
            if hardness:
                return *key, min(hardness)
        return None
