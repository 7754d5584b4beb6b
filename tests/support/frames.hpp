// Frames from their times, and back.
#pragma once

#include "timing/statistics.hpp"

#include <string>
#include <utility>
#include <vector>

namespace ellipse::test {

using Times = std::vector<double>;

inline Times times_of(const timing::Recording& run) {
    return {run.frame_ms.begin(), run.frame_ms.end()};
}

/// In the frames that measured it.
inline Times times_of(timing::Recording run, const char* stage) {
    const auto& ms = run.stage_ms[timing::stage_named(stage)];
    return {ms.begin(), ms.end()};
}

inline timing::Recording recording_of(const Times& times, std::string name = "a") {
    return {.name = std::move(name), .frame_ms = {times.begin(), times.end()}};
}

inline timing::Summary summary_of(const Times& times, std::string name = "a") {
    return timing::Summary(recording_of(times, std::move(name)));
}

} // namespace ellipse::test
