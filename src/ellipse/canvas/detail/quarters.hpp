// An offset curve cut at its extreme points, from the same parabolas that `rasterize` scans.
#pragma once

#include "ellipse/canvas/detail/scratch.hpp"
#include "ellipse/raster/detail/offset_fit.hpp"

#include <span>

namespace ellipse::detail {

/// Arcs from the rightmost point of a curve to its lowest, so x falls and y rises.
using Quarter = std::span<const Parabola>;

/// The lower half of a curve. The upper half is the same, turned by 180°.
struct Quarters {
    Quarter right;
    Quarter left; // mirrored in x. Without rotation, this is `right`

    [[nodiscard]] bool upright() const { return left.data() == right.data(); }
    [[nodiscard]] Point rightmost() const { return right.front().from; }
    [[nodiscard]] Point lowest() const { return right.back().to; }
};

/// The curve must have area.
[[nodiscard]] Quarters quarters_of(const Pose& pose, double level, Scratch& scratch);

/// The area between a quarter and the x axis, which is negative above the axis.
[[nodiscard]] double area_over(Quarter quarter);

} // namespace ellipse::detail
