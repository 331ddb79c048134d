import json
import math
import shutil
import sqlite3
import tracemalloc
from contextlib import closing
from dataclasses import replace

import cv2
import numpy as np
import pytest

from guideless.errors import InputError
from guideless.files.kinds import understand
from guideless.files.recordings.bag.reader import Bag
from guideless.files.recordings.endings import parts_of
from guideless.geometry.camera import Camera, Lens
from guideless.geometry.pose import Pose
from tests.support.bags import EPOCH, KINDS, BagWriter, nanoseconds

LENS = Lens(32, 24, 30, 30, 15.5, 11.5, (-0.2, 0.05, 0, 0, 0))
ORANGE = np.full((24, 32, 3), (40, 120, 200), np.uint8)
GREY = np.tile(np.arange(0, 256, 8, dtype=np.uint8), (24, 1))


def read(path, names=("front",), lens=LENS, **topics):
    return Bag(path, names, topics).read({name: Camera(name, lens, (0, 0, 1), (0, 0, 0)) for name in names})


def shades(recording, camera="front"):
    return [int(row.image(camera)[0, 0, 0]) for row in recording.rows if camera in row.files]


def shaded(shade):
    return np.full_like(ORANGE, shade)


@pytest.mark.parametrize("compressed", [False, True])
@pytest.mark.parametrize("kind", KINDS)
def test_free_running_cameras_and_odometry_keep_their_nanoseconds(tmp_path, kind, compressed):
    with BagWriter(tmp_path / kind, compressed) as bag:
        for i in range(10):
            bag.odometry("/base/odom", i / 10, Pose(i, 2, 3))
            bag.image("/cam_front/image_raw", i / 10 + 1e-9, shaded(i))
            bag.compressed("/rear/image_raw/compressed", i / 10 + 0.012345678, shaded(100 + i))
        bag.temperature("/front/temperature")
    recording = read(tmp_path / kind, ("front", "rear"))
    row = recording.rows[3]
    assert (recording.epoch, row.time, row.capture_of("front").time) == (EPOCH, 0.312345678, 0.300000001)
    for _ in range(2):
        assert (shades(recording), shades(recording, "rear")) == (list(range(10)), list(range(100, 110)))
    last = recording.odometry[-1]
    assert (last.time, last.odometry.x, last.odometry.y, last.odometry.yaw) == pytest.approx((0.9, 9, 2, 3))


def mosaic(pattern):
    return np.tile(ORANGE[0, 0][["bgr".index(colour) for colour in pattern]].reshape(2, 2), (12, 16))


def packed(order):
    """ORANGE by ITU-R BT.601."""
    return np.array([{"y": 132, "u": 81, "v": 169}[each] for each in order], np.uint8)


RAW = [
    ("bgr8", ORANGE),
    ("8UC3", ORANGE),
    ("rgb8", ORANGE[..., ::-1].copy()),
    ("rgba8", cv2.cvtColor(ORANGE, cv2.COLOR_BGR2RGBA)),
    ("bgra8", cv2.cvtColor(ORANGE, cv2.COLOR_BGR2BGRA)),
    ("rgb16", (ORANGE[..., ::-1].astype(np.uint16) << 8).astype(">u2")),
    ("mono8", GREY),
    ("mono16", GREY.astype("<u2") << 8),
    ("mono16", (GREY.astype(np.uint16) << 4).astype(">u2")),
    *((f"bayer_{each}8", mosaic(each)) for each in ("rggb", "bggr", "gbrg", "grbg")),
    ("bayer_grbg16", mosaic("grbg").astype("<u2") << 2),
    ("yuv422", np.tile(packed("uyvy"), (24, 16))),
    ("yuv422_yuy2", np.tile(packed("yuyv"), (24, 16))),
    ("nv21", np.vstack([np.tile(packed("y"), (24, 32)), np.tile(packed("vu"), (12, 16))])),
]


@pytest.mark.parametrize("padding", [0, 3])
@pytest.mark.parametrize(("encoding", "pixels"), RAW, ids=[name for name, _ in RAW])
def test_raw_encodings(tmp_path, encoding, pixels, padding):
    with BagWriter(tmp_path / "a.bag") as bag:
        bag.image("/image", 0, pixels, encoding, padding, size=(32, 24))
    expected = np.dstack([GREY] * 3) if "mono" in encoding else ORANGE
    np.testing.assert_allclose(read(tmp_path / "a.bag").rows[0].image("front"), expected, atol=2)


@pytest.mark.parametrize(
    ("form", "pixels"),
    [
        ("png", ORANGE),
        ("rgb8; png compressed bgr8", ORANGE),
        ("bayer_rggb8; png compressed bgr8", ORANGE),
        ("rgb8; png compressed rgb8", ORANGE[..., ::-1]),
        ("bayer_gbrg8; png compressed ", mosaic("gbrg")),
    ],
)
def test_compressed_formats(tmp_path, form, pixels):
    with BagWriter(tmp_path / "a.bag") as bag:
        bag.compressed("/image/compressed", 0, pixels, form)
    np.testing.assert_array_equal(read(tmp_path / "a.bag").rows[0].image("front"), ORANGE)


def test_a_bad_image_costs_only_itself_and_a_topic_of_them_is_refused(tmp_path, caplog):
    with BagWriter(tmp_path / "a.bag") as bag:
        for i in range(3):
            bag.image("/good", i, ORANGE, size=(32, 24 if i else 25))
            bag.image("/range", i, GREY.astype(np.float32), "32FC1")
            bag.compressed("/encoded", i, b"\0\0\1", "h264")
    assert [len(row.images()) for row in read(tmp_path / "a.bag", front="/good").rows] == [0, 1, 1]
    assert "2304 bytes are no bgr8 image of 32 x 25" in caplog.text
    for topic, words in (("/range", "encoding '32FC1'"), ("/encoded", "format 'h264'")):
        with pytest.raises(InputError, match=f"{topic}: the {words} is not read"):
            read(tmp_path / "a.bag", front=topic)


def test_realsenses_recorder_has_names_of_its_own_and_a_field_more(tmp_path):
    with BagWriter(tmp_path / "a.bag") as bag:
        bag.image("/device_0/sensor_1/Color_0/image/data", 0, shaded(7), tail=np.float32(0.001).tobytes())
        bag.info("/device_0/sensor_1/Color_0/info/camera_info", LENS)
    assert shades(read(tmp_path / "a.bag")) == [7]
    assert Bag(tmp_path / "a.bag", ["front"], {}).lenses() == {"front": LENS}


def with_topics(path, *topics):
    """Each image's shade is its topic's place in the list."""
    with BagWriter(path) as bag:
        for i, topic in enumerate(topics):
            if "odom" in topic:
                bag.odometry(topic, 0, Pose(i))
            elif "temperature" in topic:
                bag.temperature(topic)
            else:
                (bag.compressed if "compressed" in topic else bag.image)(topic, 0, shaded(i))
    return path


@pytest.mark.parametrize(
    ("topics", "asked", "chosen"),
    [
        (["/usb_cam/image_raw"], {}, {"front": 0}),
        (["/front/image_raw/compressed", "/front/image_raw"], {}, {"front": 1}),
        (
            ["/d435/depth/image_rect_raw", "/d435/aligned_depth_to_color/image", "/d435/color/image"],
            {},
            {"front": 2},
        ),
        (
            ["/cam0/image", "/cam1/image"],
            {"front": "cam1/image", "rear": "/cam0/image"},
            {"front": 1, "rear": 0},
        ),
        (["/rear/image", "/front/image"], {"rear": ""}, {"front": 1}),
    ],
)
def test_topics_go_to_cameras(tmp_path, topics, asked, chosen):
    recording = read(with_topics(tmp_path / "a.bag", *topics), {*chosen, *asked}, **asked)
    assert {name: shades(recording, name)[0] for name in recording.cameras} == chosen


@pytest.mark.parametrize(
    ("topics", "asked", "words"),
    [
        (
            ["/temperature", "/odom"],
            {},
            r"no Image .* It has /odom \(1 Odometry\), /temperature \(1 Temperature\)",
        ),
        (
            ["/cam0/image", "/cam1/image"],
            {},
            r"--topic front=TOPIC. It has /cam0/image \(1 Image\), /cam1/image",
        ),
        (
            ["/front/image_raw", "/front/image_rect"],
            {},
            "front may be any of /front/image_raw .*, /front/image_rect",
        ),
        (["/front/rear/image"], {}, "may be front's or rear's"),
        (["/front/image", "/odom", "/odometry/filtered"], {}, "choose with --topic odometry=TOPIC"),
        (
            ["/front/image", "/odom"],
            {"front": "/odom"},
            "no Image or CompressedImage on /odom.* /front/image",
        ),
        (["/front/image"], {"frnt": "/front/image"}, "did you mean 'front'"),
        ([], {}, "has no messages"),
    ],
)
def test_doubt_about_topics_is_put_to_the_user(tmp_path, topics, asked, words):
    with pytest.raises(InputError, match=words):
        read(with_topics(tmp_path / "a.bag", *topics), ("front", "rear"), **asked)


def test_the_odometry_can_be_chosen_or_left_out_and_a_missing_camera_is_named(tmp_path, caplog):
    path = with_topics(tmp_path / "a.bag", "/front/image", "/odom", "/odometry/filtered")
    assert read(path, odometry="/odometry/filtered").odometry[0].odometry.x == 2
    assert read(path, ("front", "rear"), odometry="").odometry == []
    assert "no image topic has rear in its name" in caplog.text


FULL = Lens(64, 48, 60, 60, 31.5, 23.5, LENS.distortion)
RECTIFIED = Lens(32, 24, 25, 25, 16, 12)


@pytest.mark.parametrize("kind", KINDS[:2])
@pytest.mark.parametrize(
    ("image", "info", "lens"),
    [
        ("image_raw/compressed", {"lens": LENS, "rectified": RECTIFIED}, LENS),
        ("image_rect_color/compressed", {"lens": LENS, "rectified": RECTIFIED}, RECTIFIED),
        ("image", {"lens": FULL, "binning": 2}, LENS),
        ("image", {"lens": FULL, "roi": (16, 12, 32, 24)}, replace(LENS, fx=60, fy=60)),
        ("image", {"lens": LENS, "model": "Brown Conrady"}, LENS),
    ],
)
def test_the_lens_is_that_of_the_images(tmp_path, kind, image, info, lens):
    with BagWriter(tmp_path / kind) as bag:
        bag.compressed(f"/front/{image}", 0, ORANGE)
        bag.info("/front/camera_info", **info)
        bag.info("/other/camera_info", RECTIFIED)
    assert Bag(tmp_path / kind, ["front"], {}).lenses() == {"front": lens}


def test_a_camera_info_elsewhere_is_found_by_its_frame_or_by_name(tmp_path):
    with BagWriter(tmp_path / "a.bag") as bag:
        bag.image("/front/image", 0, ORANGE, frame="optical")
        bag.image("/rear/image", 0, ORANGE)
        bag.info("/infos/a", LENS, frame="optical")
        bag.info("/infos/b", FULL)
    assert Bag(tmp_path / "a.bag", ["front", "rear"], {}).lenses() == {"front": LENS}
    assert Bag(tmp_path / "a.bag", ["rear"], {"rear.info": "/infos/b"}).lenses() == {"rear": FULL}


@pytest.mark.parametrize(
    ("fx", "words"), [(30.05, ""), (33, "up to 1 pixels from front's"), (0, "camera_info: k: ")]
)
def test_the_robot_files_lens_is_used_with_a_warning_if_the_bags_differs(tmp_path, caplog, fx, words):
    with BagWriter(tmp_path / "a.bag") as bag:
        bag.image("/image", 0, ORANGE)
        bag.info("/camera_info", replace(LENS, fx=fx))
    assert read(tmp_path / "a.bag").cameras["front"].lens == LENS
    assert words in caplog.text and bool(words) == bool(caplog.text)


def test_bad_stamps_and_values_are_reported_and_cost_no_image(tmp_path, caplog):
    stamps = {2: 0, 4: nanoseconds(0.55), 7: nanoseconds(-500)}
    with BagWriter(tmp_path / "a.bag") as bag:
        for i in range(9):
            bag.image("/image", i / 10, shaded(i), stamp=stamps.get(i))
            bag.odometry("/odom", i // 2 / 10, Pose(math.nan if i == 8 else i))
    recording = read(tmp_path / "a.bag")
    assert shades(recording) == [0, 1, 2, 3, 5, 4, 6, 7, 8]
    assert [row.time for row in recording.rows] == [0, 0.1, 0.2, 0.3, 0.5, 0.55, 0.6, 0.7, 0.8]
    assert [each.odometry.x for each in recording.odometry] == [0, 2, 4, 6]
    for words in (
        "/image: 2 of 9 messages have no stamp",
        "4 of 9 messages repeat",
        "1 of 9 messages are damaged",
    ):
        assert words in caplog.text


def test_odometry_on_another_clock_is_refused(tmp_path):
    with BagWriter(tmp_path / "a.bag") as bag:
        bag.image("/image", 0, ORANGE)
        bag.odometry("/odom", 0, Pose(), stamp=75 * 10**9)
    with pytest.raises(InputError, match=r"/odom is stamped 75\.0 to 75\.0 s.* --topic odometry="):
        read(tmp_path / "a.bag")


def noisy(path, numbers=range(40), compressed=False):
    """Of images that do not compress, and fill several chunks."""
    random = np.random.default_rng(0)
    with BagWriter(path, compressed) as bag:
        for i in numbers:
            image = random.integers(0, 256, (192, 256, 3), np.uint8)
            image[:8, :8, 0] = i
            bag.image("/image", i / 10, image)
    return parts_of(path)[0]


@pytest.mark.parametrize(
    ("kind", "compressed", "least"),
    [
        ("ros1.bag", False, 19),
        ("ros1.bag", True, 19),
        ("mcap", False, 19),
        ("mcap", True, 14),
        ("sqlite3", False, 18),
    ],
)
def test_a_bag_that_is_cut_short_gives_its_start(tmp_path, caplog, kind, compressed, least):
    file = noisy(tmp_path / kind, compressed=compressed)
    file.write_bytes(file.read_bytes()[: file.stat().st_size // 2])
    (file.parent / "metadata.yaml").unlink(missing_ok=True)  # A recorder writes it last.
    found = shades(read(tmp_path / kind))
    assert len(found) >= least and found == list(range(len(found)))
    assert f"cut short or damaged; the {len(found)} messages" in caplog.text


@pytest.mark.parametrize("kind", ["ros1.bag", "mcap"])
def test_damage_within_a_bag_costs_only_its_chunks(tmp_path, caplog, kind):
    file = noisy(tmp_path / kind, compressed=True)
    content = bytearray(file.read_bytes())
    content[2_000_000:2_500_000] = bytes(500_000)
    file.write_bytes(content)
    found = shades(read(file))
    assert 24 <= len(found) < 40 and found == sorted(found) and (found[0], found[-1]) == (0, 39)
    assert "damaged" in caplog.text


def test_the_log_of_a_killed_sqlite_recorder_is_read(tmp_path):
    file, copy = noisy(tmp_path / "sqlite3", range(2)), tmp_path / "killed"
    with closing(sqlite3.connect(file)) as database:
        database.execute("PRAGMA journal_mode = WAL")
        database.execute("DELETE FROM messages WHERE id = 1")
        database.commit()
        shutil.copytree(file.parent, copy)
    assert shades(read(copy)) == [1]


def test_a_part_that_the_metadata_has_lost_is_read(tmp_path):
    noisy(tmp_path / "first_sqlite3", [0, 1])
    noisy(tmp_path / "second_sqlite3", [2]).rename(tmp_path / "first_sqlite3/part_1.db3")
    metadata = tmp_path / "first_sqlite3/metadata.yaml"
    metadata.write_text(metadata.read_text().replace("message_count: 2", "message_count: 3"))
    assert shades(read(metadata.parent)) == [0, 1, 2]


@pytest.mark.parametrize("kind", ["sqlite3", "mcap"])
def test_messages_that_are_compressed_singly_need_no_metadata(tmp_path, kind):
    noisy(tmp_path / kind, range(3), compressed="MESSAGE")
    (tmp_path / kind / "metadata.yaml").unlink()
    assert shades(read(tmp_path / kind)) == [0, 1, 2]


def test_the_packed_parts_of_a_killed_recorder_are_not_left_out_in_silence(tmp_path, caplog):
    noisy(tmp_path / "sqlite3", [0, 1])
    (tmp_path / "sqlite3/metadata.yaml").unlink()
    for name in ("earlier.db3.zstd", "sqlite3.db3.zstd"):  # The second has been unpacked.
        (tmp_path / "sqlite3" / name).touch()
    assert shades(read(tmp_path / "sqlite3")) == [0, 1]
    assert "is read without earlier.db3.zstd; unpack" in caplog.text


def test_a_folder_of_split_bags_is_one_drive(tmp_path):
    for part in (2, 9, 10):
        noisy(tmp_path / f"drive_{part}.bag", [part])
    (tmp_path / "drive_10.bag").rename(tmp_path / "drive_10.bag.active")
    assert shades(read(tmp_path)) == [2, 9, 10]


@pytest.mark.parametrize("name", ["a.bag", "a.mcap", "a.db3"])
@pytest.mark.parametrize(
    ("content", "words"), [(b"", "is empty"), (b"version https", "is no ROS"), (None, "no such")]
)
def test_what_is_no_bag_is_refused(tmp_path, name, content, words):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=f"{name}: {words}"):
        understand(tmp_path / name)


@pytest.mark.parametrize("kind", KINDS)
def test_memory_does_not_grow_with_the_images(tmp_path, kind):
    noisy(tmp_path / kind, range(200))  # 29 MB
    tracemalloc.start()
    try:
        assert len(shades(read(tmp_path / kind))) == 200
        assert tracemalloc.get_traced_memory()[1] < 10e6
    finally:
        tracemalloc.stop()


def test_check_describes_each_topic(tmp_path):
    with BagWriter(tmp_path / "mcap") as bag:
        for i in range(3):
            bag.image("/image", i / 2, GREY, "mono8")
            bag.odometry("/odom", i / 2, Pose(i))
        bag.info("/camera_info", LENS)
        bag.compressed("/encoded", 0, b"\0", "h264")
        bag.temperature("/temperature")
    topics = json.loads(json.dumps(understand(tmp_path / "mcap")))["topics"]
    assert topics["/camera_info"]["model"] == "pinhole"
    assert (
        topics["/image"].items() >= {"width": 32, "encoding": "mono8", "rate_hz": 2, "start": EPOCH}.items()
    )
    assert (topics["/odom"]["metres_driven"], topics["/camera_info"]["fx"]) == (2, 30)
    assert topics["/encoded"]["problem"].startswith("the format 'h264'")
    assert topics["/temperature"] == {"type": "sensor_msgs/msg/Temperature", "messages": 1}
