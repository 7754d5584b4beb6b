// The flags as they were typed, and their meaning.
#pragma once

#include "lab/settings.hpp"

#include <map>
#include <string>
#include <string_view>

namespace ellipse::cli {

/// By long name, such as --rx. A switch has an empty value.
using Flags = std::map<std::string, std::string, std::less<>>;

/// The flag's text, or null if it was not given.
[[nodiscard]] const std::string* find(const Flags& flags, std::string_view name);

/// Reads SHAPE and the colours. Without a size, the default one is used or else it is an error.
[[nodiscard]] lab::Settings settings_from(const Flags& flags, bool needs_size);

} // namespace ellipse::cli
