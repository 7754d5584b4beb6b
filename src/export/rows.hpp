// A picture a row at a time, top to bottom, in memory that does not grow with its height.
#pragma once

#include "ellipse/canvas/canvas.hpp"

#include <cstdint>
#include <functional>
#include <span>
#include <string>

namespace ellipse::output {

struct Painting {
    Figure figure;
    Color background;
    Rect area;
};

/// Pixels of one colour, with straight alpha.
struct Stretch {
    int x0;
    int x1;
    Color color;
};

/// Each row as stretches that tile it, neighbours differing. The layers are composed in floating
/// point, because a premultiplied byte cannot give a translucent colour back exactly.
void for_each_row(const Painting& painting,
                  const std::function<void(int, std::span<const Stretch>)>& visit);

/// #rrggbb, or #rrggbbaa if it is not opaque.
[[nodiscard]] std::string hex(Color color);

} // namespace ellipse::output
