// The program, from its arguments to its exit code.
#pragma once

#include <string>
#include <vector>

namespace ellipse::cli {

/// Returns 0, 2 for bad usage or values, or 1 for any other failure, which it explains on stderr.
[[nodiscard]] int run(const std::vector<std::string>& arguments);

} // namespace ellipse::cli
