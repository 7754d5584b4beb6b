// Which flags each command takes, and its help. This is the only user of CLI11.
#pragma once

#include "cli/flags.hpp"

#include <string>
#include <vector>

namespace ellipse::cli {

struct Words {
    std::string help;    // if not empty, print this and do nothing else
    std::string command; // empty for the window
    Flags flags;
    std::vector<std::string> files;
};

/// Throws std::invalid_argument for an unknown, repeated or misplaced argument.
[[nodiscard]] Words read_words(const std::vector<std::string>& arguments);

} // namespace ellipse::cli
