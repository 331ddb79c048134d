"""Writes ROS 1 and ROS 2 bags."""

import math

import cv2
import numpy as np
from rosbags import rosbag1, rosbag2
from rosbags.typesys import Stores, get_typestore

from guideless.files.recordings.folder import read_odometry, read_recording

KINDS = ("ros1.bag", "sqlite3", "mcap")
EPOCH = 1_766_000_000  # seconds
LATENCY = 30_000_000  # nanoseconds from a stamp to the recorder's receipt


def nanoseconds(time):
    return EPOCH * 10**9 + round(time * 1e9)


class BagWriter:
    """The kind is that with which the path's name ends. Times are seconds after EPOCH.

    For ROS 2, `compressed` may name the mode.
    """

    def __init__(self, path, compressed=False):
        self._is_ros1, self._connections = path.suffix == ".bag", {}
        self._store = get_typestore(Stores.ROS1_NOETIC if self._is_ros1 else Stores.ROS2_HUMBLE)
        if self._is_ros1:
            self._writer = rosbag1.Writer(path)
            self._writer.chunk_threshold = 4096
            if compressed:
                self._writer.set_compression(rosbag1.Writer.CompressionFormat.LZ4)
        else:
            plugin = rosbag2.StoragePlugin["MCAP" if path.name.endswith("mcap") else "SQLITE3"]
            self._writer = rosbag2.Writer(path, version=8, storage_plugin=plugin)
            if compressed:
                usual = "STORAGE" if path.name.endswith("mcap") else "FILE"
                mode = rosbag2.CompressionMode[usual if compressed is True else compressed]
                self._writer.set_compression(mode, rosbag2.CompressionFormat.ZSTD)

    def __enter__(self):
        self._writer.open()
        return self

    def __exit__(self, *_):
        self._writer.close()

    def image(self, topic, time, pixels, encoding="bgr8", padding=0, size=None, **header):
        rows = np.pad(
            pixels.reshape(len(pixels), -1).view(np.uint8), ((0, 0), (0, padding)), constant_values=99
        )
        width, height = size or pixels.shape[1::-1]
        fields = {"width": width, "height": height, "step": rows.shape[1], "data": rows.ravel()}
        fields |= {"encoding": encoding, "is_bigendian": int(pixels.dtype.byteorder == ">")}
        self._write(topic, "sensor_msgs/msg/Image", time, fields, **header)

    def compressed(self, topic, time, content, form="bgr8; jpeg compressed bgr8", **header):
        content = content if isinstance(content, bytes) else cv2.imencode(".png", content)[1].tobytes()
        fields = {"format": form, "data": np.frombuffer(content, np.uint8)}
        self._write(topic, "sensor_msgs/msg/CompressedImage", time, fields, **header)

    def info(self, topic, lens, rectified=None, binning=0, roi=(0, 0, 0, 0), model="plumb_bob", **header):
        def matrix(lens):
            return np.array([[lens.fx, 0, lens.cx, 0], [0, lens.fy, lens.cy, 0], [0, 0, 1.0, 0]])

        arrays = {
            "d": lens.distortion,
            "k": matrix(lens)[:, :3],
            "r": np.eye(3),
            "p": matrix(rectified or lens),
        }
        fields = {
            key.upper() if self._is_ros1 else key: np.ravel(each).astype(float)
            for key, each in arrays.items()
        }
        fields |= {"width": lens.width, "height": lens.height, "binning_x": binning, "binning_y": binning}
        x, y, width, height = roi
        fields["roi"] = self._new("sensor_msgs/msg/RegionOfInterest", x, y, height, width, False)
        self._write(topic, "sensor_msgs/msg/CameraInfo", 0, fields | {"distortion_model": model}, **header)

    def odometry(self, topic, time, pose, **header):
        def new(name, *values):
            return self._new(f"geometry_msgs/msg/{name}", *values)

        turn = new("Quaternion", 0, 0, math.sin(pose.yaw / 2), math.cos(pose.yaw / 2))
        still = new("Twist", new("Vector3", 0, 0, 0), new("Vector3", 0, 0, 0))
        fields = {
            "child_frame_id": "base_link",
            "pose": new(
                "PoseWithCovariance", new("Pose", new("Point", pose.x, pose.y, 0), turn), np.zeros(36)
            ),
            "twist": new("TwistWithCovariance", still, np.zeros(36)),
        }
        self._write(topic, "nav_msgs/msg/Odometry", time, fields, **header)

    def temperature(self, topic):
        self._write(topic, "sensor_msgs/msg/Temperature", 0, {"temperature": 4.0, "variance": 0.0})

    def _new(self, name, *values, **fields):
        return self._store.types[name](*values, **fields)

    def _write(self, topic, name, time, fields, stamp=None, frame="", tail=b""):
        stamped = divmod(nanoseconds(time) if stamp is None else stamp, 10**9)
        header = self._new(
            "std_msgs/msg/Header",
            *[0] * self._is_ros1,
            self._new("builtin_interfaces/msg/Time", *stamped),
            frame,
        )
        if topic not in self._connections:
            self._connections[topic] = self._writer.add_connection(topic, name, typestore=self._store)
        serialise = self._store.serialize_ros1 if self._is_ros1 else self._store.serialize_cdr
        content = serialise(self._new(name, header=header, **fields), name)
        self._writer.write(self._connections[topic], nanoseconds(time) + LATENCY, bytes(content) + tail)


def bag_of(folder, cameras, path):
    """A recording as a robot's drivers would have published it."""
    rows = read_recording(folder, cameras)
    with BagWriter(path) as bag:
        for name, camera in cameras.items():
            bag.info(f"/{name}/camera_info", camera.lens)
        for reading in read_odometry(folder, rows):
            bag.odometry("/odom", reading.time, reading.odometry)
        for row in rows:
            for name, file in row.files.items():
                bag.compressed(f"/{name}/image_raw/compressed", row.capture_of(name).time, file.read_bytes())
    return path
