// Boxes and colours as people type them. With the numbers and names of text/values.hpp, whose
// contract they share, these are all the readers that flags and the window's fields use.
#pragma once

#include "ellipse/canvas/canvas.hpp"
#include "text/strings.hpp"
#include "text/values.hpp"

#include <string_view>

namespace ellipse::lab {

/// The largest width or height of a box.
inline constexpr int max_box = 2 * max_exact_radius + 1;

/// X,Y,W,H, or WxH for a box at 0,0.
[[nodiscard]] Rect parse_box(std::string_view option, std::string_view typed);

/// X,Y,W,H
[[nodiscard]] Rect parse_rect(std::string_view option, std::string_view typed);

/// One of CSS's basic names, or #rgb, #rrggbb or #rrggbbaa. The # may be left out, since shells
/// take it for a comment.
[[nodiscard]] Color parse_color(std::string_view option, std::string_view typed);

} // namespace ellipse::lab
