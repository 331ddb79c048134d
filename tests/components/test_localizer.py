import cv2
import pytest

from guideless.errors import InputError
from guideless.geometry.pose import Pose
from guideless.rtm import RTC, Guideless
from guideless.rtm.idl import Img
from guideless.rtm.stamps import stamp, time_of
from guideless.wiring.messages.geometry import pose_of, timed_pose
from guideless.wiring.messages.images import as_camera_image, image_message, image_of, timed_image_message
from tests.support.bench import Bench, SiteServer
from tests.support.photo_session import PhotoSession
from tests.support.rides import AISLE, BAY, long_hall

POSE = Pose(6, 0.2, 0.1)
FORMS = {
    "bgr": lambda image: (24, "bitmap", image.tobytes()),
    "grey": lambda image: (8, "", cv2.cvtColor(image, cv2.COLOR_BGR2GRAY).tobytes()),
    "jpeg": lambda image: (24, "jpeg", cv2.imencode(".jpg", image)[1].tobytes()),
}


@pytest.fixture(scope="module")
def frames(depot, robot):
    return PhotoSession(depot.site, robot.cameras).frames(0, POSE)


@pytest.fixture
def bench(depot):
    bench = Bench("Localizer", {"siteMap": SiteServer(depot)})
    bench.give("poseHint", timed_pose(bench.now, POSE.shifted((0.1, 0.1, 0.05))))
    wait(bench, 0.1)
    return bench


def wait(bench, seconds):
    bench.run(seconds, lambda: bench.give("odometry", timed_pose(bench.now, Pose())))


def test_no_pose_goes_out_until_images_confirm_the_hint(bench):
    assert not bench.sent["estimatedPose"]
    assert bench.last("localization").status == Guideless.LOST


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_images_confirm_it_and_poses_follow_at_the_odometrys_rate(bench, frames, form):
    for frame in frames:
        bits, name, pixels = form(frame.image)
        bench.give(
            f"{frame.camera}Image", RTC.CameraImage(stamp(bench.now), 640, 480, bits, name, 1.0, pixels)
        )
    for _ in range(50):
        wait(bench, 0.02)
        if bench.sent["estimatedPose"]:
            break
    assert len(bench.sent["localization"]) == round(50 * bench.clock.elapsed), "the search held none up"
    wait(bench, 0.2)
    assert len(bench.sent["estimatedPose"]) == 11
    assert pose_of(bench.last("estimatedPose").data).distance_to(POSE) < 0.005
    for frame in frames:
        bench.give(f"{frame.camera}Image", image_message(bench.now, frame.image))
    wait(bench, 0.2)
    assert bench.last("localization").cameras == ["front", "rear", "left", "right"]
    wait(bench, 2)
    assert bench.last("localization").status == Guideless.LOST
    assert len(bench.sent["estimatedPose"]) < 100


def test_an_image_of_the_wrong_size_is_counted_and_logged(bench, frames, caplog):
    bench.give("frontImage", image_message(bench.now, frames[0].image[:240]))
    wait(bench, 0.1)
    assert [(each.reason, each.times) for each in bench.last("localization").setAside] == [
        ("unusable image", 1)
    ]
    assert "640 x 240 but the calibration is for 640 x 480" in caplog.text


def test_it_has_a_port_for_each_camera_that_it_is_given(depot):
    assert [name for name in Bench("Localizer", Cameras="rear").component.ports if "Image" in name] == [
        "rearImage"
    ]
    with pytest.raises(InputError, match="unknown camera 'top'"):
        Bench("Localizer", Cameras="top")


@pytest.mark.parametrize(
    ("age", "brightness", "reason", "advice", "code"),
    [
        (3, 1, "too old", "synchronise the clocks", "BadImages"),
        (0, 0, "dark or blurred", "check the lights", "DarkImages"),
    ],
)
def test_images_that_are_set_aside_are_logged_once_with_the_reason(
    bench, frames, caplog, age, brightness, reason, advice, code
):
    for _ in range(3):
        for frame in frames:
            bench.give(f"{frame.camera}Image", image_message(bench.now - age, frame.image * brightness))
        wait(bench, 0.1)
    assert caplog.text.count(f"leftImage is set aside, {reason}: {advice}") == 1
    assert bench.last("localization").problem == f"the images are set aside: {reason} [{code}]"


def as_choreonoid_sends_it(image):
    message = timed_image_message(0.0, image)
    message.data.image.format = Img.CF_GRAY  # what its older IDL numbers RGB as
    return "Img", message


def as_a_web_camera_sends_it(image, now):
    message = timed_image_message(now, image)
    message.data.image.format = Img.CF_PNG
    message.data.image.raw_data = cv2.imencode(".png", image)[1].tobytes()
    return "Img", message


@pytest.mark.parametrize(
    ("form", "warnings"),
    [
        (lambda image, _: ("Image", RTC.CameraImage(stamp(0), 640, 480, 0, "", 0.0, image.tobytes())), 4),
        (lambda image, _: as_choreonoid_sends_it(image), 4),
        (as_a_web_camera_sends_it, 0),
    ],
    ids=["OpenCVCamera", "Choreonoid", "WebCamera"],
)
def test_images_as_public_components_send_them_give_the_pose(bench, frames, form, warnings, caplog):
    for _ in range(3):
        for frame in frames:
            suffix, message = form(frame.image, bench.now)
            bench.give(frame.camera + suffix, message)
        wait(bench, 0.5)
    assert pose_of(bench.last("estimatedPose").data).distance_to(POSE) < 0.01
    assert caplog.text.count("stamped on arrival") == warnings


def test_a_timed_image_is_rgb_and_one_with_an_error_is_refused(frames):
    message = timed_image_message(1.0, frames[0].image)
    assert message.data.image.raw_data[:3] == frames[0].image[0, 0, ::-1].tobytes()
    assert (image_of(as_camera_image(message)) == frames[0].image).all()
    message.error_code = 3
    with pytest.raises(InputError, match="error 3"):
        as_camera_image(message)


def look(bench, frames, seconds):
    for _ in range(round(seconds / 0.2)):
        for frame in frames:
            bench.give(f"{frame.camera}Image", image_message(bench.now, frame.image))
        wait(bench, 0.2)
    return bench.last("localization")


def localizer(depot, folder):
    return Bench("Localizer", {"siteMap": SiteServer(depot)}, StateFolder=folder, SearchSite="NO")


@pytest.fixture
def parked(depot, frames, tmp_path):
    bench = localizer(depot, tmp_path)
    bench.give("poseHint", timed_pose(bench.now, POSE))
    assert look(bench, frames, 2).status == Guideless.TRACKING
    return bench


def test_after_a_restart_it_goes_on_and_asks_for_no_hint(parked, depot, frames, tmp_path):
    heard = look(localizer(depot, tmp_path), frames, 2)
    assert heard.status == Guideless.TRACKING and pose_of(heard.pose).distance_to(POSE) < 0.005
    assert time_of(heard.hint) > 0


def test_after_a_push_it_believes_neither_the_file_nor_mobility_managers_memory(
    parked, depot, robot, tmp_path
):
    bench = localizer(depot, tmp_path)
    pushed = PhotoSession(depot.site, robot.cameras).frames(0, POSE.shifted((2.7, 0, 0)))
    bench.give("poseHint", timed_pose(bench.now - 5, POSE))
    assert "NoHint" in look(bench, pushed, 2).problem
    assert not bench.sent["estimatedPose"]


def test_a_damaged_store_is_reported_and_kept(parked, depot, frames, tmp_path, caplog):
    (file,) = tmp_path.rglob("standpoint.npz")
    file.write_bytes(b"PK")
    bench = localizer(depot, tmp_path)
    bench.give("poseHint", timed_pose(bench.now, POSE))
    assert look(bench, frames, 2).status == Guideless.TRACKING
    assert "is damaged" in caplog.text and file.read_bytes() == b"PK"


def test_a_far_hint_is_refused_and_the_same_message_twice_insists(parked, frames):
    far = POSE.shifted((0, 4.8, 0))
    for _ in range(2):
        parked.give("poseHint", timed_pose(parked.now, far))
        assert pose_of(look(parked, frames, 2).pose).distance_to(POSE) < 0.005
        assert [pose_of(each) for each in parked.last("findings").refusedHint] == [far]
    for _ in range(2):
        parked.give("poseHint", timed_pose(parked.now, far))
    wait(parked, 0.6)
    assert pose_of(parked.last("localization").pose).distance_to(far) < 0.005
    assert not parked.last("findings").refusedHint and not parked.last("findings").placeConfirmed


@pytest.mark.parametrize(("age", "status"), [(0.5, "TRACKING"), (5, "LOST")])
def test_a_remembered_pose_decides_the_bay_only_if_there_was_no_time_for_a_push(
    depot, robot, tmp_path, age, status
):
    hall, pose = long_hall(depot), Pose(6.5 * BAY, AISLE)
    bench, frames = localizer(hall, tmp_path), PhotoSession(hall.site, robot.cameras).frames(0, pose)
    bench.give("poseHint", timed_pose(bench.now - age, pose))
    assert str(look(bench, frames, 6).status) == status
    assert all(each.candidates for each in bench.sent["findings"][-6:]) == (status == "LOST")


def test_a_pose_is_stored_once_and_not_again_on_deactivation(parked, tmp_path):
    (file,) = tmp_path.rglob("standpoint.npz")
    file.unlink()
    parked.component.deactivate()
    assert not file.exists()


@pytest.mark.parametrize("step", [-3600.0, 3600.0])
def test_when_the_clock_is_set_it_finds_its_pose_again(bench, frames, step):
    for _ in range(2):
        bench.sent["estimatedPose"].clear()
        for frame in frames:
            bench.give(f"{frame.camera}Image", image_message(bench.now, frame.image))
        wait(bench, 1)
        assert pose_of(bench.last("estimatedPose").data).distance_to(POSE) < 0.005
        bench.clock.START += step
        wait(bench, 0.1)
