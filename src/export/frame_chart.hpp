// A chart for a report: frame times over time, and under it their percentile curve.
#pragma once

#include "export/drawing.hpp"
#include "timing/statistics.hpp"

#include <span>

namespace ellipse::output {

/// It does not grow with the number of frames, and no slow frame is thinned away. Each run
/// has at least one frame.
[[nodiscard]] Drawing frame_chart(std::span<const timing::Summary> one_or_two);

} // namespace ellipse::output
