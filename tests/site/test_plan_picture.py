from itertools import combinations

from guideless.files.site_reader import read_site
from guideless.site.model import SiteModel
from guideless.site.plan_picture import PlanPicture
from tests.support.paths import EXAMPLES


def test_labels_thin_out_and_the_docks_keep_theirs(monkeypatch):
    labels = {}
    monkeypatch.setattr(PlanPicture, "text", lambda _, text, u, v: labels.update({text: (u, v)}))
    PlanPicture.of_site(SiteModel(read_site(EXAMPLES / "sites/centre/site.yaml")), 1280, 960)
    assert {"dock20", "dock10", "pack", "charger"} < labels.keys() and 20 < len(labels) < 80
    assert all(abs(a[0] - b[0]) > 60 or abs(a[1] - b[1]) > 15 for a, b in combinations(labels.values(), 2))
