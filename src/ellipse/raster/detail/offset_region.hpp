// The pixels whose signed distance to the curve is below a level: the outside of a thick stroke, or
// its hole. The region is convex, so it is one run a row and cannot have a pinhole.
//
// Two fitted curves, just inside and just outside the level, settle nearly every pixel. The few
// between them are settled by their true distance.
#pragma once

#include "ellipse/raster/detail/contour.hpp"
#include "ellipse/raster/span.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace ellipse::detail {

/// From a point in the ellipse's own frame to the curve; negative inside. Few rows need it, and
/// inlined it would slow them all.
[[nodiscard]] ELLIPSE_NOINLINE inline double signed_distance(double a, double b, Point p) {
    double x = std::abs(p.x);
    double y = std::abs(p.y);
    if (a < b) {
        std::swap(a, b);
        std::swap(x, y);
    }
    const double focus2 = (a - b) * (a + b);
    constexpr double negligible = 1e-100;
    if (b < negligible) {
        return std::hypot(std::max(x - a, 0.0), y);
    }
    if (y < negligible) {
        // On the long axis the tip is nearest only from beyond its centre of curvature.
        return a * x >= focus2 ? x - a : -b * std::sqrt(1 - x * x / focus2);
    }
    // The nearest point is (a·q.x, b·q.y), where q = (ax / (s + a² - b²), by / s) has length 1.
    // 1/|q| is concave in s and nearly straight, so Newton's method climbs to the root.
    double s = std::max(b * y, a * x - focus2);
    constexpr int most_steps = 100;
    for (int step = 0; step < most_steps; ++step) {
        const Point q{a * x / (s + focus2), b * y / s};
        const double length2 = dot(q, q);
        const double next =
            s + (std::sqrt(length2) - 1) * length2 / (q.x * q.x / (s + focus2) + q.y * q.y / s);
        if (!(next > s)) {
            break;
        }
        s = next;
    }
    const Point normal{x / (s + focus2), y / s};
    return (s - b * b) * std::sqrt(dot(normal, normal));
}

/// The row-by-row width of one fitted offset curve.
class Chords {
public:
    Chords(const Pose& pose, double level) : right_(contour(pose, {no_hole, level}, std::nullopt)) {
        std::erase_if(right_, [](const Edge& e) { return e.winding > 0 || e.y.start == e.y.end; });
        std::sort(right_.begin(), right_.end(),
                  [](const Edge& a, const Edge& b) { return a.y.start < b.y.start; });
    }

    [[nodiscard]] Range columns(const Pose& pose, double dy) {
        const double depth = std::abs(dy);
        if (right_.empty() || depth > right_.back().y.end) {
            return {};
        }
        // The left side is the right side turned by 180°.
        const double lower = right_dx(depth, lower_edge_);
        const double upper = right_dx(-depth, upper_edge_);
        return dy < 0 ? pose.columns(-lower, upper) : pose.columns(-upper, lower);
    }

private:
    /// Rows come in order of depth, so the search starts from the last edge used.
    [[nodiscard]] double right_dx(double dy, std::size_t& index) const {
        while (index + 1 < right_.size() && right_[index].y.end <= dy) {
            ++index;
        }
        while (index > 0 && right_[index].y.start > dy) {
            --index;
        }
        return right_[index].x.at(right_[index].y.time_of(dy));
    }

    std::vector<Edge> right_;
    std::size_t lower_edge_ = 0;
    std::size_t upper_edge_ = 0;
};

/// The pixels of row y that are within `level`, given a run that holds them and one that they hold.
/// `inclusive` says whether a pixel at exactly that level, up to rounding, belongs.
[[nodiscard]] inline Range settle_row(const Pose& pose, double level, bool inclusive, int y,
                                      Range perhaps, Range surely) {
    const double rounding = 4e-15 * (std::max(pose.rx, pose.ry) + std::abs(level));
    const auto belongs = [&](int x) {
        return (surely.first <= x && x < surely.last) ||
               signed_distance(pose.rx, pose.ry, pose.own_from_canvas({pose.dx(x), pose.dy(y)})) <
                   level + (inclusive ? rounding : -rounding);
    };
    while (!perhaps.empty() && !belongs(perhaps.first)) {
        ++perhaps.first;
    }
    while (!perhaps.empty() && !belongs(perhaps.last - 1)) {
        --perhaps.last;
    }
    return perhaps;
}

/// Returns a function that gives the region's part of some columns of a row.
[[nodiscard]] inline auto offset_region(const Pose& pose, double level, bool inclusive) {
    return [=, surely = Chords(pose, level - fit_margin),
            perhaps = Chords(pose, level + fit_margin)](int y, Range columns) mutable {
        const double dy = pose.dy(y);
        const Range outer = perhaps.columns(pose, dy);
        const Range run{std::max(outer.first, columns.first), std::min(outer.last, columns.last)};
        return run.empty() ? run
                           : settle_row(pose, level, inclusive, y, run, surely.columns(pose, dy));
    };
}

} // namespace ellipse::detail
