// A light theme, because projectors wash dark ones out. Sizes are in ems, so that they follow the
// text.
#pragma once

#include "ellipse/canvas/canvas.hpp"
#include "export/colors.hpp"

#include <glm/vec2.hpp>
#include <imgui.h>

namespace ellipse::ui {
namespace theme {

inline constexpr Color panel{0xf2, 0xf4, 0xf7};
inline constexpr Color white = output::white;
inline constexpr Color line = output::rule_color;
inline constexpr Color ink = output::ink_color;
inline constexpr Color muted = output::muted_color;
inline constexpr Color accent{0x1d, 0x5f, 0xb8};
inline constexpr Color tint{0xd6, 0xe5, 0xf8};
inline constexpr Color danger = output::danger_color;
inline constexpr Color success{0x00, 0x73, 0x55};

} // namespace theme

/// In the order in which the Gui loads them. It also sets their sizes.
enum class Font : unsigned char { regular, bold, small };

[[nodiscard]] ImFont* font(Font face);
/// In window units.
[[nodiscard]] float font_size(Font face);
[[nodiscard]] float em(float count);

/// Controls use this face for as long as the scope lives.
class FontScope {
public:
    explicit FontScope(Font face);
    FontScope(const FontScope&) = delete;
    FontScope& operator=(const FontScope&) = delete;
    ~FontScope() { ImGui::PopFont(); }
};

[[nodiscard]] constexpr ImU32 packed(Color c) { return IM_COL32(c.r, c.g, c.b, c.a); }

[[nodiscard]] constexpr Color faded(Color c, double opacity) {
    return {c.r, c.g, c.b, static_cast<std::uint8_t>(c.a * opacity)};
}

[[nodiscard]] inline ImVec2 im(glm::dvec2 v) {
    return {static_cast<float>(v.x), static_cast<float>(v.y)};
}
[[nodiscard]] inline glm::dvec2 vec(ImVec2 v) { return {v.x, v.y}; }

} // namespace ellipse::ui
