// The true edges of a shape as polylines, to draw over its pixels, and their length and area.
#pragma once

#include "ellipse/raster/shape.hpp"

#include <glm/vec2.hpp>

#include <vector>

namespace ellipse::analytic {

using Polyline = std::vector<glm::dvec2>;

struct Window {
    glm::dvec2 min;
    glm::dvec2 max;
};

/// The signed distances at which the shape has an edge, outermost first: the curve itself for an
/// outline or a fill, both sides for a stroke.
[[nodiscard]] std::vector<double> edge_levels(const Shape& shape);

/// The shape's edges inside the window, within `tolerance` pixels, with the ends of an arc. The
/// cost follows the visible part.
[[nodiscard]] std::vector<Polyline> true_edges(const Shape& shape, Window window, double tolerance);

/// The length of the curve, or of the shape's arc of it.
[[nodiscard]] double true_length(const Shape& shape);

/// The area of the shape's true region; 0 for an aliased outline.
[[nodiscard]] double true_area(const Shape& shape);

} // namespace ellipse::analytic
