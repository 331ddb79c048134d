"""Names for the array types."""

from typing import Any, TypeAlias

from numpy.typing import NDArray

# These only tell the reader. mypy cannot check element types, because OpenCV and numba lose them.
Floats: TypeAlias = NDArray[Any]
Integers: TypeAlias = NDArray[Any]
Flags: TypeAlias = NDArray[Any]
Image: TypeAlias = NDArray[Any]  # rows x columns x BGR, 8 bits each
