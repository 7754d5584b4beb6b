// The crossing rule in floating point, for rotated and fractional ellipses.
//
// Row y owns the strip from y - ½ to y + ½. Each side of the curve lights the columns that it
// crosses inside the strip, and the pixel nearest to where it crosses the row itself. Neighbouring
// strips share their border, so the outline cannot fall apart however flat it is.
#pragma once

#include "ellipse/raster/detail/pose.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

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
        per_height_ = 1 / extent_.y;
    }

    template <SpanSink Sink>
    void spans(bool fill, Rect clip, Sink& sink) const {
        const Run columns{clip.x0, clip.x1};
        const bool meets_no_line = pose_.columns(-extent_.x, extent_.x).empty() &&
                                   pose_.rows(-extent_.y, extent_.y).empty();
        const Rect nearest = pose_.box({0.5, 0.5});
        const Rect box = meets_no_line ? nearest : pose_.box(extent_ + Point{0.5, 0.5});

        const Run rows{std::max(box.y0, clip.y0), std::min(box.y1, clip.y1)};
        if (meets_no_line) {
            for (int y = rows.first; y < rows.last; ++y) {
                emit_within({y, nearest.x0, nearest.x1}, columns, sink);
            }
            return;
        }

        for (int first = rows.first; first < rows.last; first += batch) {
            const Sides sides = sides_from(first);
            for (int y = first; y < std::min(first + batch, rows.last); ++y) {
                const auto i = static_cast<std::size_t>(y - first);
                const Run left{sides.left_first[i], sides.left_last[i]};
                const Run right{sides.right_first[i], sides.right_last[i]};
                if (fill || left.last >= right.first || left.empty() || right.empty()) {
                    const Run both = hull(left, right);
                    emit_within({y, both.first, both.last}, columns, sink);
                } else {
                    emit_within({y, left.first, left.last}, columns, sink);
                    emit_within({y, right.first, right.last}, columns, sink);
                }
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

    /// Rows are worked out in batches, by a loop that a compiler can turn into vector code.
    static constexpr int batch = 16;

    struct Sides {
        std::array<int, batch> left_first;
        std::array<int, batch> left_last;
        std::array<int, batch> right_first;
        std::array<int, batch> right_last;
    };

    /// Where a line meets the curve. Past the top or the bottom it stays at that point.
    struct Chord {
        double middle;
        double half;
    };

    [[nodiscard]] Chord chord_at(double dy) const {
        const double t = lesser(greater(dy * per_height_, -1), 1);
        return {bottom_dx_ * t, half_chord_ * std::sqrt((1 - t) * (1 + t))};
    }

    // By value, so that they need no branch.
    [[nodiscard]] static double lesser(double a, double b) { return a < b ? a : b; }
    [[nodiscard]] static double greater(double a, double b) { return a > b ? a : b; }

    [[nodiscard]] Sides sides_from(int first_row) const {
        Sides sides;
        for (int i = 0; i < batch; ++i) {
            const double dy = pose_.dy(first_row + i);
            const Chord above = chord_at(dy - 0.5);
            const Chord on_row = chord_at(dy);
            const Chord below = chord_at(dy + 0.5);
            // The left side, with sign -1, is the right turned by 180°.
            const auto side = [&](double sign) {
                const auto out = [&](Chord chord) { return sign * chord.middle + chord.half; };
                const double low = lesser(out(above), out(below));
                const double high = std::abs(sign * dy - rightmost_dy_) <= 0.5
                                        ? extent_.x
                                        : greater(out(above), out(below));
                // Of the columns within ½ of a crossing, there is one, the nearest.
                const bool crosses = std::abs(dy) <= extent_.y;
                const double first = crosses ? lesser(low, out(on_row) - 0.5) : low;
                const double last = crosses ? greater(high, out(on_row) + 0.5) : high;
                return sign > 0 ? pose_.columns(first, last) : pose_.columns(-last, -first);
            };
            const Run left = side(-1);
            const Run right = side(1);
            const auto at = static_cast<std::size_t>(i);
            sides.left_first[at] = left.first;
            sides.left_last[at] = left.last;
            sides.right_first[at] = right.first;
            sides.right_last[at] = right.last;
        }
        return sides;
    }

    Pose pose_;
    Point extent_;
    double per_height_;
    double bottom_dx_;
    double rightmost_dy_;
    double half_chord_; // of the row through the centre
};

} // namespace ellipse::detail
