// An ellipse in the form that the floating-point rasterizers compute with.
#pragma once

#include "ellipse/raster/shape.hpp"

#include <cmath>
#include <numbers>
#include <utility>

namespace ellipse::detail {

struct Point {
    double x = 0;
    double y = 0;

    friend constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend constexpr Point operator*(double k, Point p) { return {k * p.x, k * p.y}; }
};

[[nodiscard]] constexpr double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }

/// Positive when b is clockwise of a, with y down.
[[nodiscard]] constexpr double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }

/// std::floor and std::ceil are library calls on baseline x86-64. The value must fit an int.
[[nodiscard]] constexpr int floor_int(double value) {
    const int truncated = static_cast<int>(value);
    return truncated - (value < truncated ? 1 : 0);
}
[[nodiscard]] constexpr int ceil_int(double value) { return -floor_int(-value); }

/// The centre is split into a pixel and a fraction, so a distant centre costs no precision. The
/// angle is reduced to at most 45°, so equal curves get equal numbers, and right angles are exact.
struct Pose {
    int origin_x = 0;
    int origin_y = 0;
    Point centre; // from the origin pixel, in [-½, ½)
    double rx = 0;
    double ry = 0;
    Point axis{1, 0}; // the direction of rx

    explicit Pose(const Ellipse& e)
        : origin_x(floor_int(e.cx + 0.5)),
          origin_y(floor_int(e.cy + 0.5)), centre{e.cx - origin_x, e.cy - origin_y}, rx(e.rx),
          ry(e.ry) {
        if (e.angle == 0 || rx == ry) {
            return;
        }
        const double turn = reduced(e.angle, 180);
        const int quarters = floor_int(turn / 90 + 0.5);
        const double radians = (turn - 90 * quarters) * (std::numbers::pi / 180);
        axis = {std::cos(radians), std::sin(radians)};
        if (quarters % 2 != 0) {
            std::swap(rx, ry);
        }
    }

    /// Whether the rows, or the columns, lie symmetrically about the centre.
    [[nodiscard]] bool symmetric_rows() const { return centre.y == 0 || centre.y == -0.5; }
    [[nodiscard]] bool symmetric_columns() const { return centre.x == 0 || centre.x == -0.5; }

    /// A pixel's position from the centre.
    [[nodiscard]] double dx(int x) const { return static_cast<double>(x) - origin_x - centre.x; }
    [[nodiscard]] double dy(int y) const { return static_cast<double>(y) - origin_y - centre.y; }

    /// The columns whose dx is in [low, high], and likewise the rows.
    [[nodiscard]] Range columns(double low, double high) const {
        return {origin_x + ceil_int(centre.x + low), origin_x + floor_int(centre.x + high) + 1};
    }
    [[nodiscard]] Range rows(double low, double high) const {
        return {origin_y + ceil_int(centre.y + low), origin_y + floor_int(centre.y + high) + 1};
    }

    /// The pixels within `reach` of the centre along each axis.
    [[nodiscard]] Rect box(Point reach) const {
        const Range across = columns(-reach.x, reach.x);
        const Range down = rows(-reach.y, reach.y);
        return {across.first, down.first, across.last, down.last};
    }

    [[nodiscard]] Point canvas_from_own(Point p) const {
        return {axis.x * p.x - axis.y * p.y, axis.y * p.x + axis.x * p.y};
    }
    [[nodiscard]] Point own_from_canvas(Point p) const { return {dot(axis, p), cross(axis, p)}; }

    /// Half the size of the curve's bounding box.
    [[nodiscard]] Point extent() const {
        const auto length = [](Point p) { return std::sqrt(dot(p, p)); };
        return {length({rx * axis.x, ry * axis.y}), length({rx * axis.y, ry * axis.x})};
    }

    /// Divided by the extent in x, it is the dy of the rightmost point. Likewise for the lowest.
    [[nodiscard]] double skew() const { return (rx - ry) * (rx + ry) * axis.x * axis.y; }
};

} // namespace ellipse::detail
