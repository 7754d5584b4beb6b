// The figures of one recording, or of two side by side with the change.
#pragma once

#include "timing/recording.hpp"

#include <span>
#include <string>

namespace ellipse::timing {

struct NamedRecording {
    std::string name;
    Recording recording;
};

[[nodiscard]] std::string report_table(std::span<const NamedRecording> one_or_two);
[[nodiscard]] std::string report_json(std::span<const NamedRecording> one_or_two);

} // namespace ellipse::timing
