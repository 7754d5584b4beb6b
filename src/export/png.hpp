// 8-bit RGBA PNG, with straight alpha.
#pragma once

#include "export/file.hpp"
#include "export/rows.hpp"

#include <span>

namespace ellipse::output {

/// Each pixel becomes a square of `scale` pixels.
void write_png(const Painting& painting, int scale, const Write& write);

/// Whole rows, top first.
void write_png(std::span<const Color> pixels, int width, const Write& write);

} // namespace ellipse::output
