// The two-region midpoint algorithm of the textbooks, to the letter and with its faults: it stops
// short of the tip when rx >= 8ry², and swapping the radii does not always transpose the picture.
// Draw with exact.hpp; use this to teach, or to check a table worked on paper.
//
// Foley and van Dam's version differs in two tests, and so in the pixels of some ellipses.
//
// Radii go to 10^6. Everything is constexpr and never allocates. The whole quadrant is walked
// whatever the clip.
//
//     ellipse::TextbookWalk walk(8, 6);
//     while (const auto decision = walk.next()) { /* p = -332 at (1, 6), -224 at (2, 6), ... */ }
#pragma once

#include "ellipse/raster/algorithm.hpp"
#include "ellipse/raster/detail/grid_axis.hpp"
#include "ellipse/raster/int128.hpp"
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

/// What is wrong with taking this walk round the ellipse.
[[nodiscard]] constexpr std::optional<Refusal> check(const TextbookEllipse& e, Algorithm walk) {
    if (walk == Algorithm::exact) {
        return Refusal{"algorithm", "must be textbook, foley or circle for a walk"};
    }
    if (const auto refusal = detail::check_size(e.cx, e.cy, e.rx, e.ry, walk)) {
        return refusal;
    }
    if (walk == Algorithm::circle && e.rx != e.ry) {
        return Refusal{"ry", "must equal rx for the circle algorithm"};
    }
    return std::nullopt;
}

[[nodiscard]] constexpr std::optional<Refusal> check(const TextbookEllipse& e) {
    return check(e, Algorithm::textbook);
}

/// One row of the step table, in the textbook's frame: the first quadrant, y up.
struct Decision {
    Int128 p4 = 0;              ///< four times the value tested, which makes it whole
    std::int64_t two_ry2_x = 0; ///< 2ry²x at the pixel chosen
    std::int64_t two_rx2_y = 0; ///< 2rx²y at the pixel chosen
    int region = 1;             ///< 1 or 2
    int k = 0;                  ///< counts from 0 in each region
    int x = 0;                  ///< the pixel chosen
    int y = 0;
    bool diagonal = false; ///< whether both x and y changed
};

namespace detail {

/// The version is `textbook` or `foley`.
template <Algorithm version>
class TwoRegionWalk {
public:
    constexpr TwoRegionWalk(int rx, int ry)
        : rx2_(std::int64_t{rx} * rx), ry2_(std::int64_t{ry} * ry), y_(ry) {
        require(check(TextbookEllipse{0, 0, rx, ry}, version));
        // p1 = ry² - rx²ry + rx²/4
        p4_ = 4 * (ry2_ - Int128{rx2_} * ry) + rx2_;
    }

    constexpr std::optional<Decision> next() {
        if (region_ == 1 && !in_region_1()) {
            // p2 = F(x + ½, y - 1)
            region_ = 2;
            k_ = 0;
            p4_ = Int128{ry2_} * (2 * x_ + 1) * (2 * x_ + 1) +
                  4 * Int128{rx2_} * (Int128{y_ - 1} * (y_ - 1) - ry2_);
        }
        if (region_ == 2 && y_ <= 0) {
            return std::nullopt;
        }

        const Int128 tested = p4_;
        const bool diagonal = region_ == 1 ? tested >= 0 : (foley ? tested < 0 : tested <= 0);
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
        p4_ += 4 * Int128{change};
        return Decision{tested, two_ry2_x(), two_rx2_y(), region_, k_++, x_, y_, diagonal};
    }

private:
    static constexpr bool foley = version == Algorithm::foley;

    /// Whether the slope is under 1: at the pixel, or for Foley at (x + 1, y - ½).
    [[nodiscard]] constexpr bool in_region_1() const {
        return foley ? two_ry2_x() + 2 * ry2_ < two_rx2_y() - rx2_ : two_ry2_x() < two_rx2_y();
    }
    [[nodiscard]] constexpr std::int64_t two_ry2_x() const { return 2 * ry2_ * x_; }
    [[nodiscard]] constexpr std::int64_t two_rx2_y() const { return 2 * rx2_ * y_; }

    Int128 p4_ = 0;
    std::int64_t rx2_;
    std::int64_t ry2_;
    int x_ = 0;
    int y_;
    int region_ = 1;
    int k_ = 0;
};

/// Takes a new walk of this algorithm, and emits each row's run of pixels mirrored four ways.
template <class AnyWalk, SpanSink Sink>
constexpr void walk_spans(AnyWalk walk, Algorithm algorithm, const TextbookEllipse& e, bool fill,
                          Rect clip, Sink& sink) {
    require(check(e, algorithm));
    constexpr std::int64_t two = 2;
    const GridAxis x = GridAxis::of(two * e.cx, two * e.rx, 0);
    const GridAxis y = GridAxis::of(two * e.cy, two * e.ry, 0);
    const auto emit = [&](Span run) {
        emit_mirrored(x, y, two * run.y, fill ? 0 : two * run.x0, two * (run.x1 - 1), clip, sink);
    };

    // A circle's walk is one octant. The other is that transposed: one pixel in each of the rows
    // that the first lacks.
    const bool octant = algorithm == Algorithm::circle;
    Span run{e.ry, 0, 0};
    for (std::optional<Decision> at = Decision{.y = e.ry}; at && !(octant && at->x > at->y);
         at = walk.next()) {
        if (at->y != run.y) {
            emit(run);
            run = {at->y, at->x, 0};
        }
        run.x1 = at->x + 1;
        if (octant && at->x < at->y) {
            emit({at->x, at->y, at->y + 1});
        }
    }
    emit(run);
}

} // namespace detail

/// Made from rx and ry. Each `next()` gives one decision, from (0, ry) onwards, until there are no
/// more. A copy resumes from the same place.
class TextbookWalk : public detail::TwoRegionWalk<Algorithm::textbook> {
public:
    using TwoRegionWalk::TwoRegionWalk;
};

class FoleyWalk : public detail::TwoRegionWalk<Algorithm::foley> {
public:
    using TwoRegionWalk::TwoRegionWalk;
};

/// The walk's pixels mirrored four ways, each emitted once.
template <SpanSink Sink>
constexpr void textbook_outline(const TextbookEllipse& e, Rect clip, Sink&& sink) {
    detail::walk_spans(TextbookWalk(e.rx, e.ry), Algorithm::textbook, e, false, clip, sink);
}

/// Each row from its first outline pixel to its last.
template <SpanSink Sink>
constexpr void textbook_fill(const TextbookEllipse& e, Rect clip, Sink&& sink) {
    detail::walk_spans(TextbookWalk(e.rx, e.ry), Algorithm::textbook, e, true, clip, sink);
}

} // namespace ellipse
