// Results as a table or as JSON: one recording, two side by side, or an experiment.
#pragma once

#include "timing/experiment.hpp"

#include <span>
#include <string>
#include <string_view>

namespace ellipse::timing {

[[nodiscard]] std::string report(std::span<const Summary> one_or_two, bool json);

/// `a` and `b` say what each side was.
[[nodiscard]] std::string report(const AbResult& result, std::string_view a, std::string_view b,
                                 bool json);

/// Such as "B is slower than A: its frames take 10.2% more time (95% interval 8.0% to 12.4%)."
[[nodiscard]] std::string verdict(const Ratio& mean_frame, std::string_view a = "A",
                                  std::string_view b = "B");

} // namespace ellipse::timing
