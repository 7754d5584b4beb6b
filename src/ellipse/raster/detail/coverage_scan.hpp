// Anti-aliasing by area: the exact share of each pixel that a contour encloses.
//
// Within a row, an edge covers everything to its right. Each pixel that it passes through records
// the area to the right of it, and a running sum along the row gives the coverage. The sums are
// integers, so the part of an edge left of the clip adds up to the same in one piece as in many.
#pragma once

#include "ellipse/raster/detail/contour.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace ellipse::detail {

class CoverageScan {
public:
    CoverageScan(const Pose& pose, std::vector<Edge> edges, Range columns)
        : pose_(pose), edges_(std::move(edges)), columns_(columns),
          changes_(static_cast<std::size_t>(columns.last - columns.first) + 1) {
        std::erase_if(edges_, [](const Edge& e) { return e.y.start == e.y.end; });
        std::sort(edges_.begin(), edges_.end(),
                  [](const Edge& a, const Edge& b) { return a.y.start < b.y.start; });
        constexpr std::size_t usual_size = 16;
        active_.reserve(usual_size);
        touched_.reserve(usual_size);
    }

    template <CoverageSink Sink>
    void scan(Range rows, Sink& sink) {
        active_.clear();
        auto waiting = edges_.cbegin();
        for (int y = rows.first; y < rows.last; ++y) {
            const double top = border_above(y);
            const double bottom = border_above(y + 1);
            for (; waiting != edges_.cend() && waiting->y.start < bottom; ++waiting) {
                if (waiting->y.end > top) {
                    active_.push_back({&*waiting, waiting->y.time_of(top)});
                }
            }
            for (Active& active : active_) {
                const double t = active.edge->y.time_of(bottom);
                add(*active.edge, active.t, t, top, bottom);
                active.t = t;
            }
            std::erase_if(active_, [&](const Active& a) { return a.edge->y.end <= bottom; });
            sweep(y, sink);
        }
    }

private:
    static constexpr int shift = 20;
    static constexpr double whole_pixel = 1 << shift;

    struct Active {
        const Edge* edge;
        double t; // at the top of the row
    };

    /// A point on an edge, with its depth in the row in fixed point.
    struct EdgePoint {
        double t;
        double x;
        int depth;
    };

    [[nodiscard]] double border_above(int y) const {
        return (y - pose_.origin_y - 0.5) - pose_.centre.y;
    }
    [[nodiscard]] double border_left_of(int x) const {
        return (x - pose_.origin_x - 0.5) - pose_.centre.x;
    }
    [[nodiscard]] int column_at(double dx) const {
        return pose_.origin_x + floor_int(dx + pose_.centre.x + 0.5);
    }
    [[nodiscard]] int& change(int x) {
        return changes_[static_cast<std::size_t>(x - columns_.first)];
    }

    /// Adds the piece of an edge from t0 to t1, which lies in the row, from left to right.
    void add(const Edge& edge, double t0, double t1, double top, double bottom) {
        const auto depth = [&](double y) { return static_cast<int>((y - top) * whole_pixel); };
        EdgePoint from{t0, edge.x.at(t0), depth(std::max(top, edge.y.start))};
        EdgePoint end{t1, edge.x.at(t1), depth(std::min(bottom, edge.y.end))};
        int winding = edge.winding;
        if (end.x < from.x) {
            std::swap(from, end);
            winding = -winding;
        }
        const auto at_border = [&](int x) {
            const double t = std::clamp(edge.x.time_of(border_left_of(x)), t0, std::max(t0, t1));
            return EdgePoint{t, border_left_of(x), depth(edge.y.at(t))};
        };

        int first = column_at(from.x);
        const int last = column_at(end.x);
        if (first < columns_.first) {
            const EdgePoint entry = last < columns_.first ? end : at_border(columns_.first);
            change(columns_.first) += winding * (entry.depth - from.depth);
            from = entry;
            first = columns_.first;
        }
        // Between a parabola and its chord lies this times the cube of the step in t.
        const double bulge =
            (edge.x.linear * edge.y.square - edge.x.square * edge.y.linear) * (whole_pixel / 6);
        int x = first;
        for (; x <= last && x < columns_.last; ++x) {
            const EdgePoint to = x == last ? end : at_border(x + 1);
            const int height = to.depth - from.depth;
            const double step = to.t - from.t;
            const auto area =
                static_cast<int>(height * (border_left_of(x + 1) - (from.x + to.x) / 2) -
                                 bulge * step * step * step);
            change(x) += winding * area;
            change(x + 1) += winding * (height - area);
            from = to;
        }
        if (first < columns_.last) {
            touched_.push_back({first, x + 1});
        }
    }

    /// Sums the row's changes, clears them, and emits each stretch of equal coverage.
    template <CoverageSink Sink>
    void sweep(int y, Sink& sink) {
        std::sort(touched_.begin(), touched_.end(),
                  [](Range a, Range b) { return a.first < b.first; });
        int sum = 0;
        int start = columns_.first;
        std::uint8_t coverage = 0;
        int x = columns_.first;
        for (const Range& run : touched_) {
            for (x = std::max(x, run.first); x < std::min(run.last, columns_.last); ++x) {
                sum += std::exchange(change(x), 0);
                const auto next = static_cast<std::uint8_t>(
                    (std::clamp(sum, 0, 1 << shift) * 255 + (1 << (shift - 1))) >> shift);
                if (next != coverage) {
                    if (coverage != 0) {
                        sink(Span{y, start, x}, coverage);
                    }
                    start = x;
                    coverage = next;
                }
            }
        }
        if (coverage != 0) {
            sink(Span{y, start, columns_.last}, coverage);
        }
        change(columns_.last) = 0;
        touched_.clear();
    }

    Pose pose_;
    std::vector<Edge> edges_;
    Range columns_;
    std::vector<int> changes_; // of coverage, from the pixel before
    std::vector<Active> active_;
    std::vector<Range> touched_; // the columns that have a change
};

} // namespace ellipse::detail
