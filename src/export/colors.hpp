// The colours that slides and charts share with the window.
#pragma once

#include "ellipse/canvas/canvas.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstdint>
#include <string>

namespace ellipse::output {

inline constexpr Color white{0xff, 0xff, 0xff};
inline constexpr Color rule_color{0xc9, 0xcf, 0xd8};
inline constexpr Color muted_color{0x54, 0x5f, 0x70};
inline constexpr Color ink_color{0x17, 0x20, 0x2e};
inline constexpr Color danger_color{0xb4, 0x23, 0x18};
inline constexpr Color curve_color{0xd5, 0x3a, 0x00}; // of the true curve

/// From a at 0 to b at 1. The result is opaque.
[[nodiscard]] inline Color mix(Color a, Color b, double share) {
    const auto channel = [&](int from, int to) {
        return static_cast<std::uint8_t>(std::lround(from + (to - from) * share));
    };
    return {channel(a.r, b.r), channel(a.g, b.g), channel(a.b, b.b)};
}

/// Blue and orange, which the common kinds of colour blindness tell apart. `strength` 0 is white.
[[nodiscard]] inline Color region_color(int region, double strength = 1) {
    return mix(white, region == 1 ? Color{0x2f, 0x74, 0xc8} : Color{0xe6, 0x9f, 0x00}, strength);
}

/// #rrggbb, or #rrggbbaa if it is not opaque.
[[nodiscard]] inline std::string hex(Color color) {
    const std::string opaque = fmt::format("#{:02x}{:02x}{:02x}", color.r, color.g, color.b);
    return color.a == 255 ? opaque : fmt::format("{}{:02x}", opaque, color.a);
}

} // namespace ellipse::output
