"""The process's one off-screen OpenGL context: a GPU's where there is one, else Mesa's on the CPU."""

from __future__ import annotations

import logging
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from guideless.errors import NoOpenGL

INSTALL_LINE = "sudo apt-get install libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri"

# vispy keeps the current context in globals, so threads must take turns.
_turn = threading.RLock()
_holder = threading.local()


@contextmanager
def drawing() -> Iterator[Any]:
    """Hold the context on this thread, and give `vispy.gloo` to draw with."""
    with _turn:
        canvas = _canvas()
        from vispy import gloo
        from vispy.ext import egl

        egl.eglBindAPI(egl.EGL_OPENGL_API)  # which is a setting of each thread
        canvas.set_current()
        was_held, _holder.holds = getattr(_holder, "holds", False), True
        try:
            yield gloo
        finally:
            _holder.holds = was_held
            if not was_held:
                canvas.context.flush_commands()
                egl.eglMakeCurrent(
                    egl.eglGetDisplay(), egl.EGL_NO_SURFACE, egl.EGL_NO_SURFACE, egl.EGL_NO_CONTEXT
                )


def renderer_name() -> str:
    with drawing() as gloo:
        return str(gloo.gl.glGetParameter(gloo.gl.GL_RENDERER))


@cache
def _canvas() -> Any:
    # With no window system, EGL takes the first GPU that it finds and falls back on the CPU.
    os.environ.setdefault("EGL_PLATFORM", "surfaceless")
    try:
        import vispy.app

        logging.getLogger("vispy").setLevel(logging.ERROR)
        return vispy.app.Canvas(app=vispy.app.Application("egl"), size=(16, 16), show=False, dpi=96)
    except Exception as error:  # vispy raises whatever its loaders run into
        cause = " ".join(str(error).split())[:120]
        raise NoOpenGL(f"OpenGL is not available ({cause}); install it: {INSTALL_LINE}") from None
