// The frames of a file that has been read.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::timing {

inline constexpr std::array<std::string_view, 6> stage_names{"raster", "upload", "draw",
                                                             "ui",     "swap",   "gpu"};

/// A day. Anything longer is a misread, and sums of such values stay finite.
inline constexpr double longest_frame_ms = 86'400'000;

struct Recording {
    std::string format;
    std::vector<double> frame_ms;
    /// In the order of stage_names; empty where the file has no such measurement.
    std::array<std::vector<double>, stage_names.size()> stage_ms;
    std::string drawn; // in the last frame of one of ours
    std::vector<std::string> warnings;
};

} // namespace ellipse::timing
