// Values as people type them, on the command line and in the window, the same in every locale.
// A bad one throws std::invalid_argument, naming the option, what it takes and what it got.
#pragma once

#include "ellipse/canvas/canvas.hpp"

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace ellipse::lab {

/// Text as it may appear in a message: quoted, short, and without control characters.
[[nodiscard]] std::string quoted(std::string_view text);

/// Any number. `check` holds a shape's ranges, so NaN and infinities pass through to be refused
/// there.
[[nodiscard]] double parse_number(std::string_view option, std::string_view text);

[[nodiscard]] std::int64_t parse_integer(std::string_view option, std::string_view text,
                                         std::int64_t low, std::int64_t high);

/// Two numbers, in a form such as "X,Y".
[[nodiscard]] std::array<double, 2> parse_pair(std::string_view option, std::string_view form,
                                               std::string_view text);

/// WxH
[[nodiscard]] std::array<int, 2> parse_size(std::string_view option, std::string_view text,
                                            int largest);

/// The largest width or height of a box.
inline constexpr int max_box = 2 * max_exact_radius + 1;

/// X,Y,W,H or WxH
[[nodiscard]] Ellipse parse_box(std::string_view option, std::string_view text);

/// X,Y,W,H
[[nodiscard]] Rect parse_rect(std::string_view option, std::string_view text);

/// #rgb, #rrggbb or #rrggbbaa. The # may be left out, since shells take it for a comment.
[[nodiscard]] Color parse_color(std::string_view option, std::string_view text);

/// The index of one of the names.
[[nodiscard]] std::size_t parse_choice(std::string_view option, std::string_view text,
                                       std::span<const std::string_view> names);

} // namespace ellipse::lab
