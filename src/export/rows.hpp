// A picture a row at a time, top to bottom, in memory that does not grow with its height, and the
// writers that take it so. `prepare` calls them.
#pragma once

#include "export/picture.hpp"

#include <functional>
#include <span>

namespace ellipse::output {

/// In a grid and in run lengths, a pixel counts when it is at least half covered.
inline constexpr int half_covered = 128;

/// Pixels of one colour, with straight alpha.
struct Stretch {
    int x0;
    int x1;
    Color color;
};

/// Each row as stretches that tile it, neighbours differing. The layers are composed in floating
/// point, because a premultiplied byte cannot give a translucent colour back exactly.
void for_each_row(const Figure& figure, Color background, Rect area,
                  const std::function<void(int, std::span<const Stretch>)>& visit);

void write_grid(const Picture& picture, Rect area, const platform::Write& write);
void write_points(const Picture& picture, Rect area, const platform::Write& write);
void write_runs(const Picture& picture, Rect area, const platform::Write& write);
void write_png(const Picture& picture, Rect area, const platform::Write& write);
void write_svg(const Picture& picture, Rect area, const platform::Write& write);

} // namespace ellipse::output
