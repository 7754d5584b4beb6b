// The area of one pixel inside a shape's true region, slowly and precisely.
#pragma once

#include "ellipse/raster/shape.hpp"

namespace ellipse::analytic {

/// From 0 to 1, within 0.0003.
[[nodiscard]] double true_coverage(const Shape& shape, int x, int y);

} // namespace ellipse::analytic
