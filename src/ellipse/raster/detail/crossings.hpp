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

class Crossings {
public:
    explicit Crossings(const Pose& pose) : pose_(pose) {
        // Well above rounding error, so exact ties go outwards on both sides alike, a curve that
        // touches a grid line meets it, and a zero radius needs no case of its own.
        constexpr double growth = 4e-9;
        pose_.rx += growth;
        pose_.ry += growth;
        extent_ = pose_.extent();
        const double skew =
            (pose_.rx - pose_.ry) * (pose_.rx + pose_.ry) * pose.axis.x * pose.axis.y;
        bottom_dx_ = skew / extent_.y;
        rightmost_dy_ = skew / extent_.x;
        half_chord_ = pose_.rx * pose_.ry / extent_.y;
    }

    template <SpanSink Sink>
    void spans(bool fill, Rect clip, Sink& sink) const {
        const Run columns{clip.x0, clip.x1};
        const bool meets_no_line = pose_.columns(-extent_.x, extent_.x).empty() &&
                                   pose_.rows(-extent_.y, extent_.y).empty();
        const Rect nearest = pose_.box({0.5, 0.5});
        const Rect box = meets_no_line ? nearest : pose_.box(extent_ + Point{0.5, 0.5});

        for (int y = std::max(box.y0, clip.y0); y < std::min(box.y1, clip.y1); ++y) {
            if (meets_no_line) {
                emit_within({y, nearest.x0, nearest.x1}, columns, sink);
                continue;
            }
            const Run left = side(pose_.dy(y), -1);
            const Run right = side(pose_.dy(y), 1);
            if (fill || left.last >= right.first || left.empty() || right.empty()) {
                const Run both = hull(left, right);
                emit_within({y, both.first, both.last}, columns, sink);
            } else {
                emit_within({y, left.first, left.last}, columns, sink);
                emit_within({y, right.first, right.last}, columns, sink);
            }
        }
    }

private:
    [[nodiscard]] static Run hull(Run a, Run b) {
        if (a.empty() || b.empty()) {
            return a.empty() ? b : a;
        }
        return {std::min(a.first, b.first), std::max(a.last, b.last)};
    }

    /// The right side of the curve. Past the top or the bottom it stays at that point.
    [[nodiscard]] double right_dx(double dy) const {
        const double t = std::clamp(dy / extent_.y, -1.0, 1.0);
        return bottom_dx_ * t + half_chord_ * std::sqrt((1 - t) * (1 + t));
    }

    /// The pixels of the row at dy on the right (sign 1) or on the left (sign -1), which is the
    /// right turned by 180°.
    [[nodiscard]] Run side(double dy, double sign) const {
        dy *= sign;
        const double above = right_dx(dy - 0.5);
        const double below = right_dx(dy + 0.5);
        double low = std::min(above, below);
        double high = std::abs(dy - rightmost_dy_) <= 0.5 ? extent_.x : std::max(above, below);
        if (std::abs(dy) <= extent_.y) {
            // Of the columns within ½ of a crossing, there is one, the nearest.
            const double on_row = right_dx(dy);
            low = std::min(low, on_row - 0.5);
            high = std::max(high, on_row + 0.5);
        }
        return sign > 0 ? pose_.columns(low, high) : pose_.columns(-high, -low);
    }

    Pose pose_;
    Point extent_;
    double bottom_dx_;
    double rightmost_dy_;
    double half_chord_; // of the row through the centre
};

} // namespace ellipse::detail
