// A chart for a report: frame times over time, and under it their percentile curve.
#pragma once

#include "export/drawing.hpp"
#include "timing/statistics.hpp"

#include <span>

namespace ellipse::output {

/// Of one run or two, each with at least one frame. It does not grow with the number of frames, and
/// no slow frame is thinned away.
[[nodiscard]] Drawing frame_chart(std::span<const timing::Summary> runs);

} // namespace ellipse::output
