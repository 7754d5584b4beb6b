#include "lab/handles.hpp"

#include "ellipse/analytic/curve.hpp"

#include <algorithm>
#include <cmath>

namespace ellipse::lab {
namespace {

double hundredths(double value) { return std::round(value * 100) / 100 + 0.0; }

/// 0.5 for a value between two pixels, and otherwise 0.
double half_of(double value) { return value - std::floor(value) == 0.5 ? 0.5 : 0; }

double rounded_like(double value, double present, bool snap) {
    return snap ? std::round(value - half_of(present)) + half_of(present) : hundredths(value);
}

} // namespace

std::vector<PlacedHandle> handles_of(const Shape& shape, double stalk) {
    const Ellipse& e = shape.ellipse;
    const analytic::OwnFrame frame(e);
    std::vector<PlacedHandle> handles;
    const auto add = [&](Handle handle, glm::dvec2 root, double degrees, double length) {
        handles.push_back({handle, root, root + length * analytic::unit_vector(e.angle + degrees)});
    };
    // The radii come first, so that a radius of 0 can be pulled out from under the centre.
    add(Handle::rx, frame.canvas_from_own({e.rx, 0}), 0, 0);
    add(Handle::ry, frame.canvas_from_own({0, -e.ry}), 0, 0);
    add(Handle::centre, {e.cx, e.cy}, 0, 0);
    if (shape.algorithm == Algorithm::exact) {
        add(Handle::angle, frame.canvas_from_own({-e.rx, 0}), 180, 1.3 * stalk);
    }
    if (shape.arc) {
        add(Handle::arc_from, analytic::point_on_ray(e, shape.arc->from, 0), shape.arc->from,
            0.7 * stalk);
        add(Handle::arc_to, analytic::point_on_ray(e, shape.arc->to, 0), shape.arc->to,
            0.7 * stalk);
    }
    return handles;
}

Shape dragged(Shape shape, Handle handle, glm::dvec2 to, DragRules rules) {
    Ellipse& e = shape.ellipse;
    const glm::dvec2 own = analytic::OwnFrame(e).own_from_canvas(to);
    const auto degrees = [&](glm::dvec2 direction) {
        const double value = analytic::degrees_of(direction);
        const double step = rules.circle ? 15 : 1;
        return rules.snap || rules.circle ? std::round(value / step) * step : hundredths(value);
    };
    Arc arc = shape.arc.value_or(Arc{});
    switch (handle) {
    case Handle::centre:
        e.cx = rounded_like(to.x, e.cx, rules.snap);
        e.cy = rounded_like(to.y, e.cy, rules.snap);
        break;
    case Handle::rx:
        e.rx = rounded_radius(std::abs(own.x), e.rx, rules.snap);
        e.ry = rules.circle ? e.rx : e.ry;
        break;
    case Handle::ry:
        e.ry = rounded_radius(std::abs(own.y), e.ry, rules.snap);
        e.rx = rules.circle ? e.ry : e.rx;
        break;
    case Handle::angle:
        e.angle = std::remainder(degrees(glm::dvec2{e.cx, e.cy} - to), 360) + 0.0;
        break;
    case Handle::arc_from:
    case Handle::arc_to:
        (handle == Handle::arc_from ? arc.from : arc.to) = degrees(own);
        shape.arc = arc;
        break;
    }
    return shape;
}

double rounded_radius(double wanted, double present, bool snap) {
    return std::max(rounded_like(wanted, present, snap), snap ? half_of(present) : 0);
}

} // namespace ellipse::lab
