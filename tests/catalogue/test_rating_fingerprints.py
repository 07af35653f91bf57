"""The ratings were verified against the printed pages, so none may change unnoticed.

After a deliberate change, check it against the page, and put the digest from the failure into fingerprints.json.
"""

import hashlib
import json
from dataclasses import replace
from pathlib import Path

import pytest

STORED = json.loads(Path(__file__).with_name("fingerprints.json").read_text(encoding="utf-8"))
RATED = (
    "moment_nm",
    "torque_nm",
    "lateral_n",
    "limit_n",
    "sliding_load_n",
    "pull_ratio",
    "side_ratio",
    "factor_per_mm",
)


def digest(parts):
    rows = sorted(
        [
            part.designation,
            *(value and f"{value:.6g}" for value in (part.c_n, part.c0_n, part.rating_basis_km, part.exponent)),
            sorted(f"{name} {value:.6g}" for name, value in part.figures.items() if name.endswith(RATED)),
        ]
        for part in parts
    )
    return hashlib.sha256(json.dumps(rows).encode()).hexdigest()[:16]


def test_no_verified_rating_has_changed(catalogue):
    found = {table: digest(parts) for table, parts in catalogue.tables.items()}
    new = json.dumps(dict(found.items() - STORED.items()), ensure_ascii=False)
    assert found == STORED, f"check the ratings against their source, then put this in fingerprints.json: {new}"


@pytest.mark.parametrize(
    "change",
    [
        {"c_n": 8331},
        {"c0_n": 13427},
        {"rating_basis_km": 100},
        {"exponent": 10 / 3},
        {"figures": {"yaw_moment_nm": 49}},
    ],
)
def test_a_changed_rating_changes_the_digest(catalogue, change):
    part = catalogue.find("Diamond Case", "SBG15FL")
    changed = replace(part, **change | {"figures": {**part.figures, **change.get("figures", {})}})
    assert digest([changed]) != digest([part])
