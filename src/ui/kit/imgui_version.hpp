// Everything that differs between Dear ImGui 1.86 and 1.92, or that needs its internal header.
#pragma once

#include "gl/window.hpp"
#include "ui/kit/theme.hpp"

#include <functional>

namespace ellipse::ui::imgui {

/// After a change of the style, or of the device pixels in a window unit.
void load_fonts(float device_ratio);

void new_frame(const gl::Window& window, const gl::Input& input);
/// If `fill` throws, this ends all that it began in the current window, and throws on.
void unwinding(const std::function<void()>& fill);
/// Whether input is queued for later frames.
[[nodiscard]] bool input_is_queued();

void push_font(Font face);
void stroke_path(ImDrawList& list, ImU32 color, float thickness);
/// A button that goes on clicking while it is held.
[[nodiscard]] bool repeating_button(const char* label, float width);
[[nodiscard]] bool enter_is_down();

} // namespace ellipse::ui::imgui
