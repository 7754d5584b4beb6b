// The crossing rule in floating point, for rotated and fractional ellipses.
//
// Row y owns the strip from y - ½ to y + ½. Each side of the curve lights the columns that it
// crosses inside the strip, and the pixel nearest to where it crosses the row itself. Neighbouring
// strips share their border, so the outline cannot fall apart however flat it is.
#pragma once

#include "ellipse/raster/detail/pose.hpp"

#include <algorithm>
#include <cmath>

namespace ellipse::detail {

struct Crossings {
    Pose pose;
    Point extent;
    Rect box; // holds every pixel
    double per_height = 0;
    double bottom_dx = 0;
    double rightmost_dy = 0;
    double half_chord = 0; // of the row through the centre

    explicit Crossings(const Pose& of) : pose(of) {
        // Well above rounding error, so exact ties go outwards on both sides alike, a curve that
        // touches a grid line meets it, and a zero radius needs no case of its own.
        constexpr double growth = 4e-9;
        pose.rx += growth;
        pose.ry += growth;
        extent = pose.extent();
        if (pose.columns(-extent.x, extent.x).empty() && pose.rows(-extent.y, extent.y).empty()) {
            // It meets no grid line, so the pixels nearest to the centre stand for it. They are
            // those of an upright line through the centre.
            box = pose.box({0.5, 0.5});
            extent = {0, 1};
            return;
        }
        box = pose.box(extent + Point{0.5, 0.5});
        per_height = 1 / extent.y;
        bottom_dx = pose.skew() / extent.y;
        rightmost_dy = pose.skew() / extent.x;
        half_chord = pose.rx * pose.ry / extent.y;
    }

    /// A row's fill, and the part of it that is not outline. Either may be empty.
    struct Runs {
        Range fill;
        Range hole;
    };

    /// For a row of the box. `crossing_rows`, in the canvas, repeats this step for step.
    [[nodiscard]] Runs row(int y) const {
        const double dy = pose.dy(y);
        const Chord above = chord_at(dy - 0.5);
        const Chord on_row = chord_at(dy);
        const Chord below = chord_at(dy + 0.5);
        const auto holds = [&](double tip_dy) { return std::abs(dy - tip_dy) <= 0.5; };
        // Of the columns within ½ of a crossing, there is one, the nearest.
        const auto side = [&](double low, double high, double crossing) {
            return std::abs(dy) <= extent.y
                       ? pose.columns(std::min(low, crossing - 0.5), std::max(high, crossing + 0.5))
                       : pose.columns(low, high);
        };
        const Range left = side(holds(-rightmost_dy) ? -extent.x : std::min(above.left, below.left),
                                std::max(above.left, below.left), on_row.left);
        const Range right =
            side(std::min(above.right, below.right),
                 holds(rightmost_dy) ? extent.x : std::max(above.right, below.right), on_row.right);
        if (left.empty() || right.empty()) {
            return {left.empty() ? right : left, {}};
        }
        return {{std::min(left.first, right.first), std::max(left.last, right.last)},
                {left.last, right.first}};
    }

private:
    /// Where a line meets the curve. Past the top or the bottom it stays at that point.
    struct Chord {
        double left;
        double right;
    };

    [[nodiscard]] Chord chord_at(double dy) const {
        const double t = std::clamp(dy * per_height, -1.0, 1.0);
        const double middle = bottom_dx * t;
        const double reach = half_chord * std::sqrt((1 - t) * (1 + t));
        return {middle - reach, middle + reach};
    }
};

} // namespace ellipse::detail
