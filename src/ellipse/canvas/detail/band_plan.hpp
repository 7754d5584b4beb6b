// Into how many bands of rows a batch is best cut.
//
// A smaller band stays in a nearer cache, which saves a little on every cache line that a figure
// touches. But a figure is set up again in each band that it crosses. So the size of band that pays
// grows with the cost of setting up, and falls with the lines touched. docs/performance.md has the
// measurements behind the constants.
#pragma once

#include "ellipse/raster/shape.hpp"
#include "ellipse/raster/span.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#if defined(_MSC_VER) && (defined(_M_X64) || defined(_M_IX86))
#include <intrin.h>
#elif defined(__x86_64__) || defined(__i386__)
#include <cpuid.h>
#endif

namespace ellipse::detail {

inline constexpr std::int64_t kilobyte = 1024;

/// Of one core. It is 1 MB where the processor does not tell.
[[nodiscard]] inline std::int64_t l2_cache_bytes() {
    static const unsigned told = [] {
        // Intel and AMD both give the kilobytes in the upper half of this leaf's ECX.
        [[maybe_unused]] constexpr unsigned cache_leaf = 0x80000006;
        std::array<unsigned, 4> registers{};
#if defined(_MSC_VER) && (defined(_M_X64) || defined(_M_IX86))
        __cpuid(reinterpret_cast<int*>(registers.data()), static_cast<int>(cache_leaf));
#elif defined(__x86_64__) || defined(__i386__)
        auto& [eax, ebx, ecx, edx] = registers;
        __get_cpuid(cache_leaf, &eax, &ebx, &ecx, &edx);
#endif
        return registers[2] >> 16;
    }();
    // A larger one is shared among several cores.
    return kilobyte * (told == 0 ? 1024 : std::min(told, 3072U));
}

class BandPlan {
public:
    /// `visible` is the part of the shape's box that is on the canvas.
    void add(const Shape& shape, Rect visible) {
        const std::int64_t rows = visible.height();
        // Besides a line at each end of a row, an edge has a top and a bottom, and a fill an
        // inside.
        lines_ += 2 * rows + visible.width() * (shape.fill ? rows * 3 / 4 : 2) / pixels_per_line;
        set_up_ += rows * (is_thin(shape) ? 1 : fitted_curve_cost);
    }

    /// At least 1. The area must not be empty.
    [[nodiscard]] std::int64_t bands(Rect area, std::int64_t l2_bytes) const {
        const std::int64_t pixels = area.width() * area.height();
        if (lines_ <= pixels / pixels_per_line) {
            return 1; // few lines are touched twice, so there is nothing to keep in a cache
        }
        // The smallest band that pays for its setting up, and one that a laptop's L3 cache holds.
        constexpr double bytes_per_cost = 4800 * kilobyte;
        constexpr double l3_band = 4608 * kilobyte;
        const double paying =
            bytes_per_cost * static_cast<double>(set_up_) / static_cast<double>(lines_);
        // The L2 cache must hold the shapes' tables too. It saves so much that it is worth a band
        // somewhat smaller than pays.
        const auto l2 = static_cast<double>(l2_bytes);
        const double band = paying <= 1.25 * l2 ? 0.75 * l2 : std::max(paying, l3_band);
        return std::max<std::int64_t>(
            static_cast<std::int64_t>(4 * static_cast<double>(pixels) / band), 1);
    }

private:
    static constexpr int pixels_per_line = 16;
    /// Of setting up an anti-aliased or thick shape, where a thin one costs 1.
    static constexpr int fitted_curve_cost = 12;

    std::int64_t lines_ = 0;
    std::int64_t set_up_ = 0; // summed over the rows, since a taller shape crosses more bands
};

} // namespace ellipse::detail
