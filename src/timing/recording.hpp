// The frames of a file that has been read.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::timing {

inline constexpr std::array<std::string_view, 6> stage_names{"raster", "upload", "draw",
                                                             "ui",     "swap",   "gpu"};

struct Recording {
    std::string format;
    std::vector<double> frame_ms;
    /// In the order of stage_names; empty where the file has no such measurement.
    std::array<std::vector<double>, stage_names.size()> stage_ms;
    /// Of the last frame, in one of ours: "50 x exact" and "threads 2, upload direct, vsync off".
    std::string drawn;
    std::string settings;
    bool drawn_varies = false; // either was different in an earlier frame
    std::vector<std::string> warnings;
};

} // namespace ellipse::timing
