// The directions that an arc keeps, as two rays from the centre.
#pragma once

#include "ellipse/raster/detail/pose.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace ellipse::detail {

/// Degrees from arc.from clockwise to arc.to, 0 to 360. Within rounding of either end is that end.
[[nodiscard]] inline double sweep_of(Arc arc) {
    constexpr double rounding = 1e-9;
    if (arc.to - arc.from >= 360 - rounding) {
        return 360;
    }
    double sweep = reduced(reduced(arc.to, 360) - reduced(arc.from, 360), 360);
    sweep += sweep < 0 ? 360 : 0;
    return sweep < rounding || sweep > 360 - rounding ? 0 : sweep;
}

[[nodiscard]] inline bool is_empty_arc(const Shape& shape) {
    return shape.arc && sweep_of(*shape.arc) == 0;
}

struct Wedge {
    Point from;
    Point to;
    Point own_x_axis;
    bool reflex;                       // wider than 180°
    double from_run = from.x / from.y; // across for each row down
    double to_run = to.x / to.y;

    /// Nothing for a whole shape. The sweep must not be 0.
    [[nodiscard]] static std::optional<Wedge> of(const Shape& shape) {
        const double sweep = shape.arc ? sweep_of(*shape.arc) : 360;
        if (sweep == 360) {
            return std::nullopt;
        }
        // Both rays are turned back by a hair, so that no pixel lies on one. A pixel at exactly
        // `from` is then in, one at `to` is out, and arcs that share an end agree about it.
        constexpr double hair = 1e-11;
        const double angle = reduced(shape.ellipse.angle, 360);
        const auto ray = [&](double own) { return direction(angle + reduced(own, 360) - hair); };
        return Wedge{ray(shape.arc->from), ray(shape.arc->to), direction(angle), sweep > 180};
    }

    [[nodiscard]] bool contains(Point p) const {
        const bool after_from = cross(from, p) > 0;
        const bool before_to = cross(to, p) <= 0;
        return reflex ? after_from || before_to : after_from && before_to;
    }

    /// Emits the pixels of `span` whose direction is in the wedge.
    template <SpanSink Sink>
    void cut(const Pose& pose, Span span, Sink& sink) const {
        const double dy = pose.dy(span.y);
        if (dy == 0) {
            cut_centre_row(pose, span, sink);
        } else if (reflex) {
            emit_without(span, between(pose, dy), sink);
        } else {
            emit_within(span, between(pose, dy), sink);
        }
    }

private:
    /// This row has three directions only. The centre pixel's is 0.
    template <SpanSink Sink>
    [[gnu::noinline]] void cut_centre_row(const Pose& pose, Span span, Sink& sink) const {
        const Run centre = pose.columns(0, 0);
        if (contains({-1, 0})) {
            emit_within(span, {span.x0, centre.first}, sink);
        }
        if (contains(own_x_axis)) {
            emit_within(span, centre, sink);
        }
        if (contains({1, 0})) {
            emit_within(span, {centre.last, span.x1}, sink);
        }
    }

    /// The columns of the row at dy that lie in the narrower angle between the rays.
    [[nodiscard]] Run between(const Pose& pose, double dy) const {
        constexpr int far = 4 * max_radius;
        Run run{pose.origin_x - far, pose.origin_x + far};
        const auto keep_side = [&](Point ray, double across, bool clockwise) {
            const double dx = std::clamp<double>(dy * across, -far, far);
            const int border = pose.columns(dx, dx).first;
            // Clockwise of a ray that points down is to its left.
            if (std::signbit(ray.y) != clockwise) {
                run.last = std::min(run.last, border);
            } else {
                run.first = std::max(run.first, border);
            }
        };
        keep_side(from, from_run, !reflex);
        keep_side(to, to_run, reflex);
        return run;
    }
};

} // namespace ellipse::detail
