"""A network camera: an MJPEG server on loopback, whose frames show their own number."""

import contextlib
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import cv2
import numpy as np
import pytest

from guideless.hardware.capture import LiveCamera
from guideless.hardware.feed import CameraGone
from tests.support.commands import eventually

pytestmark = pytest.mark.realtime


class Streamer(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.send_header("Content-Type", "multipart/x-mixed-replace; boundary=frame")
        self.end_headers()
        with contextlib.suppress(OSError):
            while self.server.is_on:
                bits = np.unpackbits(np.array([len(self.server.taken)], ">u2").view(np.uint8))
                jpeg = cv2.imencode(".jpg", np.kron(255 * bits, np.ones((240, 16), np.uint8)))[1].tobytes()
                self.server.taken.append(time.monotonic())
                head = f"--frame\r\nContent-Type: image/jpeg\r\nContent-Length: {len(jpeg)}\r\n\r\n"
                self.wfile.write(head.encode() + jpeg + b"\r\n")
                time.sleep(0.05)

    def log_message(self, *_arguments):
        pass


@pytest.fixture
def server():
    with ThreadingHTTPServer(("127.0.0.1", 0), Streamer) as server:
        server.is_on, server.taken = True, []
        threading.Thread(target=server.serve_forever).start()
        yield server
        server.is_on = False
        server.shutdown()


@pytest.fixture
def camera(server):
    camera = LiveCamera(f"http://admin:se@cret@127.0.0.1:{server.server_port}/video?key=cret")
    yield camera
    camera.close()


def next_capture_time(camera, server):
    eventually(lambda: any(camera.grab() is not None for _ in range(100)))
    bits = camera.image()[120, 8::16, 0] > 127
    return server.taken[int(np.packbits(bits).view(">u2")[0])]


def test_frames_that_piled_up_during_a_stall_are_dropped(camera, server):
    next_capture_time(camera, server)
    time.sleep(1.5)
    resumed = time.monotonic()
    assert next_capture_time(camera, server) > resumed - 0.25


def test_a_stream_that_ends_is_named_without_its_password_and_opened_again(camera, server, capfd):
    next_capture_time(camera, server)
    server.is_on = False
    for _ in range(2):  # It ends, and then it cannot be opened.
        with pytest.raises(CameraGone, match=f"^http://127.0.0.1:{server.server_port}/video "):
            eventually(lambda: camera.grab() == "never")
    server.is_on, back = True, time.monotonic()
    assert next_capture_time(camera, server) > back
    assert "cret" not in capfd.readouterr().err
