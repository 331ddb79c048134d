import numpy as np
import pytest

from guideless.errors import GuidelessError
from guideless.geometry.pose import Pose
from guideless.rtm import Guideless
from guideless.wiring.messages.geometry import pose_message
from guideless.wiring.messages.images import image_message
from tests.support.bench import Bench, SiteServer


@pytest.fixture(scope="module")
def render(depot):
    return Bench("ModelRender", {"siteMap": SiteServer(depot)}).component


def request(camera, pose):
    return Guideless.ViewRequest(camera, pose_message(pose))


def test_a_batch_gives_colour_mask_and_depth(render):
    far, near = render.render([request("front", Pose(x, 0)) for x in (6, 10)], False)
    depths = [
        np.frombuffer(view.depth, "<f4").reshape(view.height, view.width)[230, 320] for view in (far, near)
    ]
    assert depths == pytest.approx([17.5 - 6.12, 17.5 - 10.12], abs=0.01)
    assert (len(far.colour), len(far.landmark)) == (640 * 480 * 3, 640 * 480)


def test_the_aisles_own_model_shows_less(render):
    whole, own = (
        sum(render.render([request("left", Pose(6, 0))], only)[0].landmark) for only in (False, True)
    )
    assert 0 < own < whole


def test_visible_edges_lie_on_the_landmarks(render):
    middles = (
        np.frombuffer(render.visibleEdges(request("front", Pose(6, 0))), "<f4").reshape(-1, 2, 2).mean(axis=1)
    )
    mask = np.frombuffer(render.render([request("front", Pose(6, 0))], False)[0].landmark, bool).reshape(
        480, 640
    )
    assert len(middles) > 200
    assert np.mean([mask[v - 2 : v + 3, u - 2 : u + 3].any() for u, v in middles.round().astype(int)]) > 0.99


def test_its_own_picture_agrees_best_at_its_own_pose(render):
    image = np.frombuffer(render.render([request("left", Pose(5, 0))], True)[0].colour, np.uint8).reshape(
        480, 640, 3
    )
    (scores,) = render.agreement(
        [Guideless.Trial("left", image_message(0, image), [pose_message(Pose(x, 0)) for x in (4.9, 5, 5.1)])]
    )
    assert scores[1].share > max(0.95, scores[0].share, scores[2].share)


def test_it_refuses_an_unknown_camera_and_a_call_before_the_model(render):
    with pytest.raises(GuidelessError, match="unknown camera 'top'"):
        render.render([request("top", Pose())], False)
    with pytest.raises(GuidelessError, match="no site model"):
        Bench("ModelRender").component.render([request("front", Pose())], False)
