// A shape's true region. It lies between two levels of signed distance to the curve, negative
// inside, and an arc keeps the wedge between two rays from the centre.
#pragma once

#include "ellipse/raster/detail/pose.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numbers>
#include <optional>

namespace ellipse::detail {

/// The inner level of a shape without a hole.
inline constexpr double no_hole = -std::numeric_limits<double>::infinity();

struct Levels {
    double inner = 0;
    double outer = 0;
};

/// An aliased outline is the curve itself, from level 0 to level 0.
[[nodiscard]] constexpr Levels levels_of(const Shape& shape) {
    const double width = is_thin(shape) ? 0 : shape.width.value_or(shape.fill ? 0 : 1);
    Levels levels{-width / 2, width / 2};
    if (shape.inside && width > 0) {
        // Aliased, the outline's own pixels stand half a pixel outside the curve.
        levels = {(shape.antialias ? 0 : 0.5) - width, 0};
    }
    if (shape.fill) {
        levels.inner = no_hole;
    }
    return levels;
}

/// Angles that differ by less than this many degrees are the same.
inline constexpr double angle_rounding = 1e-9;

/// Degrees from arc.from clockwise to arc.to, 0 to 360. Within rounding of either end is that end.
[[nodiscard]] inline double sweep_of(Arc arc) {
    if (arc.to - arc.from >= 360 - angle_rounding) {
        return 360;
    }
    double sweep = reduced(reduced(arc.to, 360) - reduced(arc.from, 360), 360);
    sweep += 360 * static_cast<int>(sweep < 0);
    return sweep < angle_rounding || sweep > 360 - angle_rounding ? 0 : sweep;
}

[[nodiscard]] inline bool is_empty_arc(const Shape& shape) {
    return shape.arc && sweep_of(*shape.arc) == 0;
}

/// A direction from the centre. Its line divides the pixels of each row in two.
///
/// A pixel centre on the line is biased to the right, and by far less downwards. That is the
/// top-left rule of GPU rasterizers: shapes that share a side share no pixel and miss none.
struct Ray {
    /// Well above rounding error, so that the pixels along a diagonal all fall on the same side.
    static constexpr double bias_x = 1e-9;
    static constexpr double bias_y = 1e-30;
    /// Past every pixel of a shape, in columns from its centre.
    static constexpr double max_dx = 4.0 * max_radius;

    Point direction; // of any length
    double dx_per_dy;

    /// Only at a multiple of 45° does a ray pass through whole lines of pixels. There it is exact.
    [[nodiscard]] static Ray at(double degrees) {
        static constexpr std::array<Point, 8> compass{
            {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};
        degrees = reduced(degrees, 360);
        const int eighths = static_cast<int>(degrees * (1.0 / 45) + 8.5) - 8;
        const double rest = degrees - 45 * eighths;
        // Lambert's continued fraction for the tangent, which is right to 10^-17 up to 22.5°.
        const double x = std::abs(rest) < angle_rounding ? 0 : rest * (std::numbers::pi / 180);
        const double x2 = x * x;
        const double along = 1 - x2 * (6.0 / 13 - x2 * (10.0 / 429 - x2 * (4.0 / 19305)));
        const double across = x - x * x2 * (5.0 / 39 - x2 * (2.0 / 715 - x2 * (1.0 / 135135)));
        const Point nearest = compass[static_cast<std::size_t>(eighths & 7)];
        const Point to = along * nearest + across * Point{-nearest.y, nearest.x};
        constexpr double horizontal = 1 / (bias_y * bias_y);
        return {to, to.y == 0 ? horizontal * to.x : to.x / to.y};
    }

    /// Whether the pixels clockwise of the line are those left of it.
    [[nodiscard]] bool points_down() const { return direction.y >= 0; }
};

struct Wedge {
    Ray from;
    Ray to;
    bool reflex; // wider than 180°

    /// Nothing for a whole shape. The sweep must not be 0.
    [[nodiscard]] static std::optional<Wedge> of(const Shape& shape) {
        const double sweep = shape.arc ? sweep_of(*shape.arc) : 360;
        if (sweep == 360) {
            return std::nullopt;
        }
        const double angle = reduced(shape.ellipse.angle, 360);
        const auto ray = [&](double own) { return Ray::at(angle + reduced(own, 360)); };
        return Wedge{ray(shape.arc->from), ray(shape.arc->to), sweep > 180};
    }

    /// Emits the pixels of `span` whose direction is in the wedge.
    template <SpanSink Sink>
    void cut(const Pose& pose, Span span, Sink& sink) const {
        // The columns that lie in the narrower angle between the rays.
        Range narrow{everywhere.x0, everywhere.x1};
        const auto keep_side = [&](const Ray& ray, bool clockwise) {
            const double dx = std::clamp((pose.dy(span.y) + Ray::bias_y) * ray.dx_per_dy,
                                         -Ray::max_dx, Ray::max_dx);
            const int right_of_line = pose.origin_x + ceil_int(dx + (pose.centre.x - Ray::bias_x));
            if (ray.points_down() == clockwise) {
                narrow.last = std::min(narrow.last, right_of_line);
            } else {
                narrow.first = std::max(narrow.first, right_of_line);
            }
        };
        keep_side(from, !reflex);
        keep_side(to, reflex);
        reflex ? emit_without(span, narrow, sink) : emit_within(span, narrow, sink);
    }
};

} // namespace ellipse::detail
