// The points by which a shape can be dragged, and the edits that keep it on its pixels.
#pragma once

#include "ellipse/raster/shape.hpp"

#include <glm/vec2.hpp>

#include <cstdint>
#include <vector>

namespace ellipse::lab {

enum class Handle : std::uint8_t { centre, rx, ry, angle, arc_from, arc_to };

struct PlacedHandle {
    Handle handle;
    glm::dvec2 root; // on the shape
    glm::dvec2 grip; // where it is held, which may be on a stalk
};

/// `stalk` is in canvas pixels.
[[nodiscard]] std::vector<PlacedHandle> handles_of(const Shape& shape, double stalk);

struct DragRules {
    bool snap = true;    // whole pixels and degrees, or else hundredths
    bool circle = false; // both radii, and angles in steps of 15°
};

[[nodiscard]] Shape dragged(Shape shape, Handle handle, glm::dvec2 to, DragRules rules);

/// The nearest radius that a control should give. Snapped around a half-pixel centre it is a half
/// too, so an even box stays even.
[[nodiscard]] double rounded_radius(double radius, double centre, bool snap);

/// The size of the outline's bounds, if it were not rotated.
[[nodiscard]] glm::dvec2 box_size(const Ellipse& e);

/// Sets one axis to touch `size` pixels, moving the centre by at most half a pixel or so.
void set_box_size(double& centre, double& radius, double size);

} // namespace ellipse::lab
