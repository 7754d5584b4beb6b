// The flags as they were typed, and the kinds of value that they take. Commands and tabs declare
// and read them.
#pragma once

#include "lab/values.hpp"

#include <fmt/format.h>

#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::lab {

struct Option {
    std::string names; // such as "-o,--output". The first long one is its key in Flags
    std::string form;  // of its value; empty for a switch
    std::string help;
};

/// By long name, such as --rx. A switch has an empty value.
using Flags = std::map<std::string, std::string, std::less<>>;

/// The flag's text, or null if it was not given.
[[nodiscard]] const std::string* find(const Flags& flags, std::string_view name);

template <class Int>
[[nodiscard]] std::optional<Int> integer(const Flags& flags, const char* name, Int low, Int high) {
    const std::string* const text = find(flags, name);
    return text == nullptr ? std::nullopt
                           : std::optional(static_cast<Int>(parse_integer(name, *text, low, high)));
}

/// The names are in the order of the enumeration.
template <class Enum>
[[nodiscard]] Enum choice(const Flags& flags, const char* name,
                          std::span<const std::string_view> names, Enum usual) {
    const std::string* const text = find(flags, name);
    return text == nullptr ? usual : static_cast<Enum>(parse_choice(name, *text, names));
}

[[nodiscard]] std::optional<std::string> file_name(const Flags& flags, const std::string& name);

/// For a --format that is table or json.
[[nodiscard]] bool wants_json(const Flags& flags);

/// The other way: flags and their values, as the words that one would type.
struct FlagWords {
    std::vector<std::string> words;

    void add_if(bool wanted, const char* name, const auto&... values) {
        if (wanted) {
            words.emplace_back(name);
            (words.push_back(fmt::to_string(values)), ...);
        }
    }

    void append(const std::vector<std::string>& more) {
        words.insert(words.end(), more.begin(), more.end());
    }
};

} // namespace ellipse::lab
