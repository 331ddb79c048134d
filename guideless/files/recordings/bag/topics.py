"""Decides which topic is which camera's, and which is the odometry."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from pathlib import Path

from guideless.errors import InputError, some_of, unknown_name
from guideless.files.recordings.bag.messages import CAMERA_INFO, COMPRESSED_IMAGE, IMAGE, ODOMETRY
from guideless.files.recordings.bag.storage import Topic
from guideless.files.recordings.names import cameras_named_in


@dataclass(frozen=True)
class TopicChooser:
    bag: Path
    topics: Mapping[str, Topic]
    asked: Mapping[str, str]  # by a camera's name, `<camera>.info` or `odometry`; "" leaves it out

    def images(self, cameras: Collection[str]) -> dict[str, Topic]:
        roles = [*cameras, "odometry", *(f"{camera}.info" for camera in cameras)]
        if unknown := [role for role in self.asked if role not in roles]:
            raise InputError(f"--topic: {unknown_name('name', unknown[0], roles)}")
        chosen = {camera: topic for camera in cameras if (topic := self._image(camera, cameras))}
        if not chosen and not self._of_type(IMAGE, COMPRESSED_IMAGE):
            raise InputError(
                f"{self.bag}: has no Image or CompressedImage; record a camera. It has {_listed(self.topics.values())}"
            )
        if not chosen:
            raise InputError(
                f"{self.bag}: no image topic, depth aside, has the name of {' or '.join(cameras)} in it; "
                f"choose one with --topic {next(iter(cameras))}=TOPIC. It has {_listed(self.topics.values())}"
            )
        for camera, topic in chosen.items():
            if (other := next(name for name in chosen if chosen[name] is topic)) != camera:
                raise InputError(
                    f"{self.bag}: {topic.name} may be {other}'s or {camera}'s; "
                    f"say what each has with --topic, or leave one out with --topic {camera}="
                )
        return chosen

    def odometry(self) -> Topic | None:
        if "odometry" in self.asked:
            return self._asked_for("odometry", ODOMETRY)
        return self._only("odometry", self._of_type(ODOMETRY))

    def info(self, camera: str, image: Topic, frames: Mapping[str, str]) -> Topic | None:
        """The CameraInfo beside the image, as image_transport has it, or else the only one of its frame_id."""
        if f"{camera}.info" in self.asked:
            return self._asked_for(f"{camera}.info", CAMERA_INFO)
        infos = self._of_type(CAMERA_INFO)
        beside = [each for each in infos if _namespace(each.name) == _namespace(_base(image))]
        alike = [each for each in infos if frames.get(each.name) == (frames.get(image.name) or object())]
        return next((found[0] for found in (beside, alike) if len(found) == 1), None)

    def _image(self, camera: str, cameras: Collection[str]) -> Topic | None:
        if camera in self.asked:
            return self._asked_for(camera, IMAGE, COMPRESSED_IMAGE)
        taken = {name.strip("/") for name in self.asked.values()}
        # Of one stream in two forms, take that which has lost fewer frames, and then the raw one.
        forms = sorted(
            self._of_type(IMAGE, COMPRESSED_IMAGE), key=lambda each: (each.count, each.type == IMAGE)
        )
        streams = {
            _base(each): each for each in forms if not _is_depth(each) and each.name.strip("/") not in taken
        }
        named = [each for each in streams.values() if camera in cameras_named_in(each.name, cameras)]
        return self._only(camera, named or (list(streams.values()) if len(cameras) == 1 else []))

    def _asked_for(self, role: str, *types: str) -> Topic | None:
        name, fitting = self.asked[role], self._of_type(*types)
        found = next((each for each in fitting if each.name.strip("/") == name.strip("/")), None)
        if name and not found:
            raise InputError(
                f"{self.bag}: has no {' or '.join(map(_short, types))} on {name}, for {role}; "
                f"it has {_listed(fitting or self.topics.values())}"
            )
        return found

    def _only(self, role: str, candidates: list[Topic]) -> Topic | None:
        if len(candidates) > 1:
            raise InputError(
                f"{self.bag}: {role} may be any of {_listed(candidates)}; choose with --topic {role}=TOPIC"
            )
        return next(iter(candidates), None)

    def _of_type(self, *types: str) -> list[Topic]:
        return [each for each in self.topics.values() if each.type in types]


def is_rectified(image: Topic) -> bool:
    """As image_proc and the drivers of stereo cameras name such topics."""
    return any(word.startswith("rect") for word in image.name.lower().replace("/", "_").split("_"))


def _is_depth(image: Topic) -> bool:
    """The colour images of a `depth_camera` are none."""
    words = image.name.lower().replace("/", "_").split("_")
    is_aligned = "aligned" in words or "compresseddepth" in words
    return is_aligned or (
        "depth" in words and not {"color", "rgb"} & set(words) and "depth_cam" not in image.name
    )


def _base(image: Topic) -> str:
    return image.name.removesuffix("/compressed").removesuffix("/data")


def _namespace(name: str) -> str:
    """RealSense's own recorder has image/data beside info/camera_info."""
    return name.strip("/").rpartition("/")[0].removesuffix("/info")


def _short(message_type: str) -> str:
    return message_type.rpartition("/")[2]


def _listed(topics: Collection[Topic]) -> str:
    """Those that can be of use come first, as a long list is cut."""
    useful = (IMAGE, COMPRESSED_IMAGE, ODOMETRY)
    in_order = sorted(topics, key=lambda each: (each.type not in useful, each.type == ODOMETRY, each.name))
    return some_of([f"{each.name} ({each.count} {_short(each.type)})" for each in in_order])
