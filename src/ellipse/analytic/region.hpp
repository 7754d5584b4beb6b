// A shape's true region: its edges as polylines, their length, and its area in all or in one pixel.
#pragma once

#include "ellipse/raster/detail/region.hpp"
#include "ellipse/raster/shape.hpp"

#include <glm/vec2.hpp>

#include <vector>

namespace ellipse::analytic {

using detail::is_empty_arc;

using Polyline = std::vector<glm::dvec2>;

/// A part of the canvas.
struct Bounds {
    glm::dvec2 min;
    glm::dvec2 max;
};

/// The signed distances at which the shape has an edge, outermost first: the curve itself for an
/// outline or a fill, both sides for a stroke.
[[nodiscard]] std::vector<double> edge_levels(const Shape& shape);

/// The shape's edges inside the bounds, within `tolerance` pixels, with the ends of an arc. The
/// cost follows the visible part.
[[nodiscard]] std::vector<Polyline> true_edges(const Shape& shape, Bounds bounds, double tolerance);

/// The length of the curve, or of the shape's arc of it.
[[nodiscard]] double true_length(const Shape& shape);

/// The area of the shape's true region; 0 for an aliased outline.
[[nodiscard]] double true_area(const Shape& shape);

/// The share of one pixel that is in the region, from 0 to 1 and within 0.0003. It is slow.
[[nodiscard]] double true_coverage(const Shape& shape, int x, int y);

} // namespace ellipse::analytic
