// Mirror images along one axis, about a centre on a whole or half pixel.
#pragma once

#include "ellipse/raster/span.hpp"

#include <algorithm>
#include <cstdint>

namespace ellipse::detail {

/// Pixel i is at origin + i, and its mirror image at mirror - i.
struct Fold {
    std::int64_t origin;
    std::int64_t mirror;

    Fold(std::int64_t origin_pixel, double centre)
        : origin(origin_pixel), mirror(origin_pixel - (centre < 0 ? 1 : 0)) {}

    /// The indices that stand for some pixels of the shape.
    [[nodiscard]] Run indices(Run run, bool folded) const {
        const Run direct{static_cast<int>(run.first - origin), static_cast<int>(run.last - origin)};
        const Run mirrored{static_cast<int>(mirror + 1 - run.last),
                           static_cast<int>(mirror + 1 - run.first)};
        return folded ? Run{std::max({0, direct.first, mirrored.first}),
                            std::max(direct.last, mirrored.last)}
                      : direct;
    }
};

} // namespace ellipse::detail
