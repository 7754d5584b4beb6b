// The true curve, in canvas coordinates. Nothing in this folder shares a computation with the
// rasterizers, so it can be used to judge them.
#pragma once

#include "ellipse/raster/shape.hpp"

#include <glm/vec2.hpp>

#include <array>

namespace ellipse::analytic {

/// The ellipse's own frame: the origin at its centre, x along rx.
class OwnFrame {
public:
    explicit OwnFrame(const Ellipse& e);

    [[nodiscard]] glm::dvec2 own_from_canvas(glm::dvec2 point) const;
    [[nodiscard]] glm::dvec2 canvas_from_own(glm::dvec2 point) const;

private:
    glm::dvec2 centre_;
    glm::dvec2 x_axis_;
};

/// The unit vector so many degrees clockwise from +x; exact at multiples of 90°.
[[nodiscard]] glm::dvec2 unit_vector(double degrees);

/// Degrees clockwise from +x, in [0, 360).
[[nodiscard]] double degrees_of(glm::dvec2 direction);

struct Nearest {
    glm::dvec2 point;
    glm::dvec2 normal; // of unit length, outwards
    double distance;   // negative inside
};

/// The nearest point of the curve with these radii, all in its own frame.
[[nodiscard]] Nearest nearest_in_own_frame(glm::dvec2 radii, glm::dvec2 point);

[[nodiscard]] Nearest nearest(const Ellipse& e, glm::dvec2 point);

/// F(x, y) = ry²x² + rx²y² - rx²ry² in the ellipse's own frame.
[[nodiscard]] double implicit_value(const Ellipse& e, glm::dvec2 point);

[[nodiscard]] std::array<glm::dvec2, 2> foci(const Ellipse& e);

/// The point (rx·cos t, ry·sin t) of the curve.
[[nodiscard]] glm::dvec2 point_at(const Ellipse& e, double parameter_degrees);

/// The parameter of the curve's point nearest to `point`.
[[nodiscard]] double parameter_near(const Ellipse& e, glm::dvec2 point);

/// Where the ray in an own-frame direction reaches a signed distance from the curve. The centre, if
/// it is not that deep itself.
[[nodiscard]] glm::dvec2 point_on_ray(const Ellipse& e, double degrees, double level);

} // namespace ellipse::analytic
