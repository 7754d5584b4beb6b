// The two-region midpoint algorithm of the textbooks, to the letter and with its faults: it stops
// short of the tip when rx >= 8ry², and swapping the radii does not always transpose the picture.
// Draw with exact.hpp; use this to teach, or to check a table worked on paper.
//
// Radii go to 10^6. Everything is constexpr and never allocates. The whole quadrant is walked
// whatever the clip.
//
//     ellipse::TextbookWalk walk(8, 6);
//     while (const auto decision = walk.next()) { /* p = -332 at (1, 6), -224 at (2, 6), ... */ }
#pragma once

#include "ellipse/raster/detail/midpoint_walk.hpp"
#include "ellipse/raster/limits.hpp"
#include "ellipse/raster/span.hpp"

#include <cstdint>
#include <optional>

namespace ellipse {

struct TextbookEllipse {
    int cx = 0;
    int cy = 0;
    int rx = 0;
    int ry = 0;
};

[[nodiscard]] constexpr std::optional<Refusal> check(const TextbookEllipse& e) {
    if (!detail::within(e.rx, 0, max_radius)) {
        return Refusal{"rx", detail::textbook_radius_rule};
    }
    if (!detail::within(e.ry, 0, max_radius)) {
        return Refusal{"ry", detail::textbook_radius_rule};
    }
    if (!detail::within(e.cx, -max_exact_radius, max_exact_radius) ||
        !detail::within(e.cy, -max_exact_radius, max_exact_radius)) {
        return Refusal{"center", detail::centre_rule};
    }
    return std::nullopt;
}

/// One row of the step table, in the textbook's frame: the first quadrant, y up.
struct Decision {
    detail::Int128 p4 = 0;      ///< four times the value tested, which makes it whole
    std::int64_t two_ry2_x = 0; ///< 2ry²x at the pixel chosen
    std::int64_t two_rx2_y = 0; ///< 2rx²y at the pixel chosen
    int region = 1;             ///< 1 or 2
    int k = 0;                  ///< counts from 0 in each region
    int x = 0;                  ///< the pixel chosen
    int y = 0;
    bool diagonal = false; ///< whether both x and y changed
};

/// The decisions from (0, ry) onwards. A copy resumes from the same place.
class TextbookWalk {
public:
    constexpr TextbookWalk(int rx, int ry)
        : rx2_(std::int64_t{rx} * rx), ry2_(std::int64_t{ry} * ry), y_(ry) {
        detail::require(check(TextbookEllipse{0, 0, rx, ry}));
        // p1 = ry² - rx²ry + rx²/4
        p4_ = 4 * (ry2_ - detail::Int128{rx2_} * ry) + rx2_;
    }

    constexpr std::optional<Decision> next() {
        // Region 1 runs while 2ry²x < 2rx²y. Region 2 starts from p2 = F(x + ½, y - 1).
        if (region_ == 1 && two_ry2_x() >= two_rx2_y()) {
            region_ = 2;
            k_ = 0;
            p4_ = detail::Int128{ry2_} * (2 * x_ + 1) * (2 * x_ + 1) +
                  4 * detail::Int128{rx2_} * (detail::Int128{y_ - 1} * (y_ - 1) - ry2_);
        }
        if (region_ == 2 && y_ <= 0) {
            return std::nullopt;
        }

        const detail::Int128 tested = p4_;
        const bool diagonal = region_ == 1 ? tested >= 0 : tested <= 0;
        std::int64_t change = 0;
        if (region_ == 1) {
            x_ += 1;
            y_ -= diagonal ? 1 : 0;
            change = two_ry2_x() - (diagonal ? two_rx2_y() : 0) + ry2_;
        } else {
            y_ -= 1;
            x_ += diagonal ? 1 : 0;
            change = (diagonal ? two_ry2_x() : 0) - two_rx2_y() + rx2_;
        }
        p4_ += 4 * detail::Int128{change};
        return Decision{tested, two_ry2_x(), two_rx2_y(), region_, k_++, x_, y_, diagonal};
    }

private:
    [[nodiscard]] constexpr std::int64_t two_ry2_x() const { return 2 * ry2_ * x_; }
    [[nodiscard]] constexpr std::int64_t two_rx2_y() const { return 2 * rx2_ * y_; }

    detail::Int128 p4_ = 0;
    std::int64_t rx2_;
    std::int64_t ry2_;
    int x_ = 0;
    int y_;
    int region_ = 1;
    int k_ = 0;
};

namespace detail {

template <SpanSink Sink>
constexpr void textbook_spans(const TextbookEllipse& e, bool fill, Rect clip, Sink& sink) {
    require(check(e));
    constexpr std::int64_t two = 2;
    const GridAxis x = GridAxis::of(two * e.cx, two * e.rx, 0);
    const GridAxis y = GridAxis::of(two * e.cy, two * e.ry, 0);

    Span run{e.ry, 0, 1};
    const auto emit_run = [&] {
        emit_mirrored(x, y, two * run.y, fill ? 0 : two * run.x0, two * (run.x1 - 1), clip, sink);
    };
    TextbookWalk walk(e.rx, e.ry);
    while (const std::optional<Decision> decision = walk.next()) {
        if (decision->y != run.y) {
            emit_run();
            run = {decision->y, decision->x, 0};
        }
        run.x1 = decision->x + 1;
    }
    emit_run();
}

} // namespace detail

/// The walk's pixels mirrored four ways, each emitted once.
template <SpanSink Sink>
constexpr void textbook_outline(const TextbookEllipse& e, Rect clip, Sink&& sink) {
    detail::textbook_spans(e, false, clip, sink);
}

/// Each row from its first outline pixel to its last.
template <SpanSink Sink>
constexpr void textbook_fill(const TextbookEllipse& e, Rect clip, Sink&& sink) {
    detail::textbook_spans(e, true, clip, sink);
}

} // namespace ellipse
