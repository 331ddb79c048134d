"""A wide lens of 640 x 480 pixels in each of the models that are no pinhole."""

from guideless.geometry.camera import Lens
from guideless.geometry.lens_model import LensModel

WIDE_LENSES = {
    model.value: Lens(640, 480, 320, 321, 322, 236, coefficients, model)
    for model, coefficients in {
        LensModel.FISHEYE: (-0.02, 0.004, -0.001, 0.0002),
        LensModel.FOV: (0.92,),
        LensModel.OMNI: (-0.1, 0.15, 0.001, -0.002, 1.4),
        LensModel.DOUBLE_SPHERE: (-0.2, 0.58),
        LensModel.EUCM: (0.6, 1.1),
    }.items()
}
