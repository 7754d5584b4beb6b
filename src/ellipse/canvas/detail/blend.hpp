// Source-over for one pixel. The vector code gives exactly these values.
#pragma once

#include "ellipse/canvas/canvas.hpp"

#include <bit>
#include <cstdint>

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

} // namespace ellipse::detail
