// One quadrant of an offset curve, as a few parabolic arcs.
//
// The offset curve at `level` is the set of points at that signed distance from the ellipse. It has
// no closed form by rows, but it is convex, and its point with a given normal is simple. Parabolas
// meet grid lines and enclose areas in closed form, and their error falls as the fourth power of
// their length: about 8 serve a radius of 100, and 128 a radius of a million.
#pragma once

#include "ellipse/raster/detail/pose.hpp"

#include <algorithm>
#include <cmath>

namespace ellipse::detail {

/// How far the parabolas may stray from an ellipse, in pixels. For an offset curve the error is an
/// estimate, so anything that must be sure allows `fit_margin`, several times the worst known case.
inline constexpr double fit_tolerance = 0.002;
inline constexpr double fit_margin = 0.03;

/// A quadratic Bézier arc.
struct Parabola {
    Point from;
    Point control;
    Point to;
};

/// The part of `arc` from t0 to t1.
[[nodiscard]] inline Parabola part_of(const Parabola& arc, double t0, double t1) {
    // Symmetric in s and t, and exact at the ends, so neighbouring parts share their point.
    const auto blossom = [&](double s, double t) {
        return (1 - s) * (1 - t) * arc.from + (s * (1 - t) + t * (1 - s)) * arc.control +
               s * t * arc.to;
    };
    return {blossom(t0, t0), blossom(t0, t1), blossom(t1, t1)};
}

/// Keeps `p` in the box spanned by a and b. With its control point there, an arc is monotone.
[[nodiscard]] inline Point clamp_to_box(Point p, Point a, Point b) {
    return {std::min(std::max(p.x, std::min(a.x, b.x)), std::max(a.x, b.x)),
            std::min(std::max(p.y, std::min(a.y, b.y)), std::max(a.y, b.y))};
}

/// Whether the offset curve encloses any area.
[[nodiscard]] inline bool has_area(double rx, double ry, double level) {
    return level > -std::min(rx, ry);
}

class OffsetFit {
public:
    /// The curve must have area.
    OffsetFit(double rx, double ry, double level) : rx_(rx), ry_(ry), level_(level) {}

    /// Emits the arcs in order, from the +x axis to the +y axis.
    template <class Emit>
    void arcs(Emit&& emit) const {
        const Knot on_y = axis_knot(ry_, rx_);
        const Knot last{{on_y.point.y, on_y.point.x}, {on_y.normal.y, on_y.normal.x}};
        const Knot first = axis_knot(rx_, ry_);
        refine(first, control(first, last), last, 0, emit);
    }

private:
    struct Knot {
        Point point;
        Point normal; // outwards, of any length
    };

    /// Where the curve meets the axis whose radius is `along`, with that axis as x.
    [[nodiscard]] Knot axis_knot(double along, double across) const {
        if (-level_ * along <= across * across) {
            return {{along + level_, 0}, {1, 0}};
        }
        // Deeper than the tip's radius of curvature, the offset curve crosses itself. The true
        // edge has a corner there.
        const double focus = std::sqrt((along - across) * (along + across));
        const double cosine = std::sqrt((across + level_) * (across - level_)) / across;
        const double sine2 =
            (level_ * along - across * across) * (level_ * along + across * across);
        return {{focus * cosine, 0}, {across * across * cosine, std::sqrt(std::max(sine2, 0.0))}};
    }

    [[nodiscard]] Knot knot_facing(Point normal) const {
        const Point stretched{rx_ * normal.x, ry_ * normal.y};
        constexpr double never_zero = 1e-300;
        const double scale = 1 / std::sqrt(dot(stretched, stretched) + never_zero);
        const double push = level_ / std::sqrt(dot(normal, normal) + never_zero);
        return {scale * Point{rx_ * stretched.x, ry_ * stretched.y} + push * normal, normal};
    }

    /// Where the tangents at two knots meet.
    [[nodiscard]] static Point control(const Knot& a, const Knot& b) {
        const double turn = cross(a.normal, b.normal);
        if (!(turn > 0)) {
            return 0.5 * (a.point + b.point);
        }
        const double along = dot(b.point - a.point, b.normal) / turn;
        return clamp_to_box(a.point + along * Point{-a.normal.y, a.normal.x}, a.point, b.point);
    }

    /// Whether the halves of the parabola from a to b will do, judged by how far the whole one
    /// misses `apex`, the curve's point farthest from the chord. Halving divides the error by 16.
    [[nodiscard]] bool halves_will_do(Point a, Point guess, Point b, Point apex) const {
        const Point chord = b - a;
        const double length2 = dot(chord, chord);
        constexpr double negligible = 1e-12;
        if (length2 < negligible) {
            return true;
        }
        // An apex that is off along the chord bends the arc in proportion to its steepness.
        const double steepness = std::abs(cross(guess - a, chord)) / length2;
        const Point miss = 0.25 * (a + b) + 0.5 * guess - apex;
        const double error_by_length =
            std::abs(cross(miss, chord)) + 8 * steepness * std::abs(dot(miss, chord));

        // An offset adds a circle's error, which can cancel the ellipse's at the apex alone. And
        // where the tangents meet far to one side, a tight bend at that end escapes the halving.
        const double circle_error =
            2 * std::abs(level_) * (steepness * steepness) * (steepness * steepness);
        const bool even =
            level_ == 0 || std::abs(dot(guess - a, chord) - length2 / 2) < 0.3 * length2;
        const double allowed = (even ? 12 : 1) * fit_tolerance;
        return circle_error <= allowed &&
               error_by_length * error_by_length <= allowed * allowed * length2;
    }

    template <class Emit>
    void refine(const Knot& a, Point guess, const Knot& b, int depth, Emit& emit) const {
        Knot apex = knot_facing({b.point.y - a.point.y, a.point.x - b.point.x});
        apex.point = clamp_to_box(apex.point, a.point, b.point);
        const Point first = control(a, apex);
        const Point second = control(apex, b);
        constexpr int deepest = 24;
        if (depth == deepest || halves_will_do(a.point, guess, b.point, apex.point)) {
            emit(Parabola{a.point, first, apex.point});
            emit(Parabola{apex.point, second, b.point});
        } else {
            refine(a, first, apex, depth + 1, emit);
            refine(apex, second, b, depth + 1, emit);
        }
    }

    double rx_;
    double ry_;
    double level_;
};

} // namespace ellipse::detail
