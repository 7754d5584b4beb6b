// Every shape's true region is a band of signed distances to the curve, negative inside.
#pragma once

#include "ellipse/raster/detail/offset_fit.hpp"
#include "ellipse/raster/shape.hpp"

#include <limits>

namespace ellipse::detail {

/// The inner level of a band without a hole.
inline constexpr double no_hole = -std::numeric_limits<double>::infinity();

struct Band {
    double inner = 0;
    double outer = 0;
};

/// An aliased outline is the curve itself, the band from 0 to 0.
[[nodiscard]] constexpr Band band_of(const Shape& shape) {
    const double width = is_thin(shape) ? 0 : shape.width.value_or(shape.fill ? 0 : 1);
    Band band{-width / 2, width / 2};
    if (shape.inside && width > 0) {
        // Aliased, the outline's own pixels stand half a pixel outside the curve.
        band = {(shape.antialias ? 0 : 0.5) - width, 0};
    }
    if (shape.fill) {
        band.inner = no_hole;
    }
    return band;
}

/// Holds every pixel that the band can touch.
[[nodiscard]] inline Rect box_of(const Pose& pose, Band band) {
    const double margin = band.outer + 0.5 + fit_margin;
    return pose.box(pose.extent() + Point{margin, margin});
}

} // namespace ellipse::detail
