// Results go to standard output, and messages to standard error.
#pragma once

#include "platform/file.hpp"

#include <string>

namespace ellipse::cli {

/// To the file of that name, or for "-" to standard output.
void write_result(const std::string& file, const platform::Content& content);

void print(const std::string& result);
void say(const std::string& message);
void warn(const std::string& message);

} // namespace ellipse::cli
