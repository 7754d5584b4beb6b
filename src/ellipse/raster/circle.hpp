// The midpoint circle algorithm of the textbooks: one octant in integers, mirrored eight ways.
//
// The radius goes to 10^6. Everything is constexpr and never allocates.
//
//     ellipse::CircleWalk walk(10);
//     while (const auto decision = walk.next()) { /* p = -9 at (1, 10), -6 at (2, 10), ... */ }
#pragma once

#include "ellipse/raster/textbook.hpp"

#include <cstdint>
#include <optional>

namespace ellipse {

/// The decisions from (0, r) to the diagonal, all in region 1. The last may step past it, onto the
/// mirror image of the pixel before. A circle's p is F divided by r², so a decision's `two_ry2_x`
/// and `two_rx2_y` are 2x and 2y.
class CircleWalk {
public:
    constexpr explicit CircleWalk(int radius) : p_(std::int64_t{1} - radius), y_(radius) {
        require(check(TextbookEllipse{0, 0, radius, radius}, Algorithm::circle));
    }

    constexpr std::optional<Decision> next() {
        if (x_ >= y_) {
            return std::nullopt;
        }
        const std::int64_t tested = p_;
        const bool diagonal = tested >= 0;
        x_ += 1;
        y_ -= diagonal ? 1 : 0;
        const std::int64_t two_x = std::int64_t{2} * x_;
        const std::int64_t two_y = std::int64_t{2} * y_;
        p_ += two_x + 1 - (diagonal ? two_y : 0);
        return Decision{4 * Int128{tested}, two_x, two_y, 1, x_ - 1, x_, y_, diagonal};
    }

private:
    std::int64_t p_;
    int x_ = 0;
    int y_;
};

} // namespace ellipse
