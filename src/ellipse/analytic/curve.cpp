#include "ellipse/analytic/curve.hpp"

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>

namespace ellipse::analytic {
namespace {

glm::dvec2 swapped(glm::dvec2 v) { return {v.y, v.x}; }

/// (cos t, sin t) of the point nearest to (x, y), for a >= b >= 0 and x, y >= 0.
glm::dvec2 nearest_parameter(double a, double b, double x, double y) {
    // The normal at t passes through the point where c²·sin t - ax·tan t + by = 0. That is concave
    // in tan t, and the start lies past its last root, so Newton's method descends to it.
    const double c2 = (a - b) * (a + b);
    double tangent = (c2 + b * y) / (a * x);
    constexpr double vertical = 1e50;
    if (!(tangent < vertical)) {
        return {0, 1};
    }
    constexpr int most_steps = 200;
    for (int step = 0; step < most_steps; ++step) {
        const double cosine = 1 / std::sqrt(1 + tangent * tangent);
        const double sine = tangent * cosine;
        const double next =
            (c2 * sine * sine * sine + b * y) / (a * x - c2 * cosine * cosine * cosine);
        if (!(next >= 0 && next < tangent)) {
            break;
        }
        tangent = next;
    }
    return glm::normalize(glm::dvec2{1, tangent});
}

} // namespace

OwnFrame::OwnFrame(const Ellipse& e) : centre_(e.cx, e.cy), x_axis_(unit_vector(e.angle)) {}

glm::dvec2 OwnFrame::own_from_canvas(glm::dvec2 point) const {
    const glm::dvec2 p = point - centre_;
    return {p.x * x_axis_.x + p.y * x_axis_.y, p.y * x_axis_.x - p.x * x_axis_.y};
}

glm::dvec2 OwnFrame::canvas_from_own(glm::dvec2 point) const {
    return centre_ + (point.x * x_axis_ + point.y * glm::dvec2{-x_axis_.y, x_axis_.x});
}

glm::dvec2 unit_vector(double degrees) {
    int quarters = 0;
    const double rest = glm::radians(std::remquo(degrees, 90.0, &quarters));
    glm::dvec2 v{std::cos(rest), std::sin(rest)};
    for (int i = 0; i < (quarters & 3); ++i) {
        v = {-v.y, v.x};
    }
    return v;
}

double degrees_of(glm::dvec2 direction) {
    return std::fmod(glm::degrees(std::atan2(direction.y, direction.x)) + 360, 360);
}

Nearest nearest_in_own_frame(glm::dvec2 radii, glm::dvec2 point) {
    const glm::dvec2 signs{std::copysign(1.0, point.x), std::copysign(1.0, point.y)};
    const glm::dvec2 p = point * signs;
    const glm::dvec2 parameter = radii.x >= radii.y
                                     ? nearest_parameter(radii.x, radii.y, p.x, p.y)
                                     : swapped(nearest_parameter(radii.y, radii.x, p.y, p.x));
    const glm::dvec2 foot = radii * parameter;
    const glm::dvec2 away = p - foot;
    const double length = glm::length(away);

    // The end of a line has no normal of its own.
    glm::dvec2 normal = swapped(radii) * parameter;
    if (std::min(radii.x, radii.y) == 0 && (glm::length(normal) < 1e-9 || length > 1e-6)) {
        normal = length > 0 ? away : parameter;
    }
    normal = glm::normalize(normal);
    return {foot * signs, normal * signs, glm::dot(away, normal) < 0 ? -length : length};
}

Nearest nearest(const Ellipse& e, glm::dvec2 point) {
    const OwnFrame frame(e);
    const Nearest own = nearest_in_own_frame({e.rx, e.ry}, frame.own_from_canvas(point));
    return {frame.canvas_from_own(own.point),
            OwnFrame({.angle = e.angle}).canvas_from_own(own.normal), own.distance};
}

double implicit_value(const Ellipse& e, glm::dvec2 point) {
    const glm::dvec2 p = OwnFrame(e).own_from_canvas(point);
    // In units of half pixels, integers keep the sign right where doubles would cancel.
    const Ellipse own{p.x, p.y, e.rx, e.ry};
    constexpr double largest = 1.5 * max_exact_radius;
    if (std::abs(p.x) < largest && std::abs(p.y) < largest) {
        if (const auto grid = detail::on_grid(own)) {
            const auto square = [](std::int64_t a, std::int64_t b) {
                return Int128{a} * b * a * b;
            };
            return static_cast<double>(square(grid->twice_ry, grid->twice_cx) +
                                       square(grid->twice_rx, grid->twice_cy) -
                                       square(grid->twice_rx, grid->twice_ry)) /
                   16;
        }
    }
    return e.ry * e.ry * p.x * p.x + e.rx * e.rx * (p.y - e.ry) * (p.y + e.ry);
}

std::array<glm::dvec2, 2> foci(const Ellipse& e) {
    const double c = std::sqrt(std::abs((e.rx - e.ry) * (e.rx + e.ry)));
    const glm::dvec2 focus = e.rx >= e.ry ? glm::dvec2{c, 0} : glm::dvec2{0, c};
    const OwnFrame frame(e);
    return {frame.canvas_from_own(-focus), frame.canvas_from_own(focus)};
}

glm::dvec2 point_at(const Ellipse& e, double parameter_degrees) {
    return OwnFrame(e).canvas_from_own(glm::dvec2{e.rx, e.ry} * unit_vector(parameter_degrees));
}

double parameter_near(const Ellipse& e, glm::dvec2 point) {
    // A trace of width keeps the parameter defined on a line.
    const glm::dvec2 radii{std::max(e.rx, 1e-6), std::max(e.ry, 1e-6)};
    return degrees_of(nearest_in_own_frame(radii, OwnFrame(e).own_from_canvas(point)).point /
                      radii);
}

glm::dvec2 point_on_ray(const Ellipse& e, double degrees, double level) {
    const glm::dvec2 ray = unit_vector(degrees);
    double inside = 0;
    double outside = std::max(e.rx, e.ry) + std::max(level, 0.0);
    constexpr int halvings = 56;
    for (int i = 0; i < halvings; ++i) {
        const double middle = (inside + outside) / 2;
        const bool deep = nearest_in_own_frame({e.rx, e.ry}, middle * ray).distance <= level;
        (deep ? inside : outside) = middle;
    }
    return OwnFrame(e).canvas_from_own(inside * ray);
}

} // namespace ellipse::analytic
