// The walks that courses teach, chosen at run time.
//
//     ellipse::Walk walk(ellipse::Algorithm::foley, 8, 6);
//     while (const auto decision = walk.next()) { /* one row of the step table */ }
#pragma once

#include "ellipse/raster/circle.hpp"
#include "ellipse/raster/textbook.hpp"

#include <optional>
#include <variant>

namespace ellipse {

/// A TextbookWalk, a FoleyWalk or a CircleWalk. A copy resumes from the same place.
class Walk {
public:
    /// Refuses what `check(TextbookEllipse, Algorithm)` does.
    constexpr Walk(Algorithm algorithm, int rx, int ry) : walk_(start(algorithm, rx, ry)) {}

    constexpr std::optional<Decision> next() {
        return std::visit([](auto& walk) { return walk.next(); }, walk_);
    }

private:
    using Any = std::variant<TextbookWalk, FoleyWalk, CircleWalk>;

    [[nodiscard]] static constexpr Any start(Algorithm algorithm, int rx, int ry) {
        require(check(TextbookEllipse{0, 0, rx, ry}, algorithm));
        switch (algorithm) {
        case Algorithm::foley: return FoleyWalk(rx, ry);
        case Algorithm::circle: return CircleWalk(rx);
        default: return TextbookWalk(rx, ry);
        }
    }

    Any walk_;
};

} // namespace ellipse
