// What the plain path and the vector one share: the blending of a pixel, whose values the vector
// code gives exactly, and the vector path's entry points.
#pragma once

#include "ellipse/canvas/canvas.hpp"

#include <bit>
#include <cstdint>
#include <span>

namespace ellipse::detail {

/// The mask of two of a pixel's four channels, which leaves each 16 bits to be multiplied in.
inline constexpr std::uint32_t even_bytes = 0x00ff00ff;

/// Both 16-bit halves divided by 255, to the nearest.
[[nodiscard]] constexpr std::uint32_t divide_by_255(std::uint32_t halves) {
    halves += 0x00800080;
    return ((halves + ((halves >> 8) & even_bytes)) >> 8) & even_bytes;
}

/// The colour's pixel at full alpha.
[[nodiscard]] constexpr std::uint32_t opaque_pixel(Color color) {
    return std::bit_cast<std::uint32_t>(color) | std::bit_cast<std::uint32_t>(Color{0, 0, 0, 255});
}

/// `share` 255ths of one pixel and the rest of another, in all four channels. Over a premultiplied
/// pixel, source-over is such a mix with the opaque colour.
[[nodiscard]] constexpr std::uint32_t mix(std::uint32_t under, std::uint32_t over,
                                          std::uint32_t share) {
    const auto pair = [&](int shift) {
        return divide_by_255(((over >> shift) & even_bytes) * share +
                             ((under >> shift) & even_bytes) * (255 - share))
               << shift;
    };
    return pair(0) | pair(8);
}

/// If not, canvas/vector is left out, and its functions are only declared.
inline constexpr bool vector_path_built = ELLIPSE_HAS_VECTOR_PATH != 0;

void draw_vector(const Canvas& canvas, const Shape& shape, Color color);

/// Past it, a square root in doubles may miss a whole number.
inline constexpr int max_grid_radius = 1024;

/// Twice a value, if that is whole and from `low` to `high`.
inline bool twice_within(double value, std::int64_t low, std::int64_t high, int& twice) {
    // Doubles of this size are half a unit apart, so the sum's low bits count halves.
    constexpr double shifter = 0x1.8p51;
    const double sum = value + shifter;
    const std::uint64_t halves =
        std::bit_cast<std::uint64_t>(sum) - std::bit_cast<std::uint64_t>(shifter);
    twice = static_cast<int>(halves);
    return halves - static_cast<std::uint64_t>(2 * low) <=
               static_cast<std::uint64_t>(2 * (high - low)) &&
           sum - shifter == value;
}

/// The commonest shapes, for which the vector path has a short cut: the outline or the fill of a
/// GridEllipse with radii from 1 to max_grid_radius.
struct GridShape {
    int twice_cx;
    int twice_cy;
    int twice_rx;
    int twice_ry;

    /// Returns whether the shape is one. These tests are all that `check` would ask of one.
    bool read(const Shape& shape) {
        const Ellipse& e = shape.ellipse;
        return shape.algorithm == Algorithm::exact && shape.line == Line::exact &&
               !shape.antialias && !shape.arc && (!shape.width || *shape.width == 1) &&
               e.angle == 0 && twice_within(e.rx, 1, max_grid_radius, twice_rx) &&
               twice_within(e.ry, 1, max_grid_radius, twice_ry) &&
               twice_within(e.cx, -max_exact_radius, max_exact_radius, twice_cx) &&
               twice_within(e.cy, -max_exact_radius, max_exact_radius, twice_cy);
    }

    /// Holds its pixels, and is quicker to find than `bounds`.
    [[nodiscard]] Rect box() const {
        return {(twice_cx - twice_rx) >> 1, (twice_cy - twice_ry) >> 1,
                (twice_cx + twice_rx + 3) >> 1, (twice_cy + twice_ry + 3) >> 1};
    }
};

/// What a batch notes of a figure while it checks it, so that a GridShape is read only once.
struct BatchEntry {
    enum class Kind : std::uint8_t { outline, fill, other };

    const Figure* figure;
    GridShape shape;
    std::uint32_t color; // its bytes, which unlike a Color need no first value
    Kind kind;
};

/// Draws their figures in order.
void draw_vector(const Canvas& canvas, std::span<const BatchEntry* const> entries);

} // namespace ellipse::detail
