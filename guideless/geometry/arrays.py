"""Names for the array types."""

from typing import Any, TypeAlias

from numpy.typing import NDArray

# For the reader. OpenCV and numba do not carry element types through, so the checker is not asked to.
Floats: TypeAlias = NDArray[Any]
Integers: TypeAlias = NDArray[Any]
Flags: TypeAlias = NDArray[Any]
Image: TypeAlias = NDArray[Any]  # rows x columns x BGR, 8 bits each
