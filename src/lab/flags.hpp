// The flags as they were typed, and the kinds of value that they take. Commands and tabs declare
// and read them.
#pragma once

#include "lab/values.hpp"

#include <fmt/format.h>

#include <map>
#include <optional>
#include <span>
#include <stdexcept>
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
[[nodiscard]] inline const std::string* find(const Flags& flags, std::string_view name) {
    const auto found = flags.find(name);
    return found == flags.end() ? nullptr : &found->second;
}

/// The flag's value, if it was given. `parse` takes its name, its text and the `rules`, as the
/// functions of values.hpp do.
[[nodiscard]] auto value(const Flags& flags, const char* name, auto parse, const auto&... rules) {
    const std::string* const typed = find(flags, name);
    return typed == nullptr ? std::nullopt : std::optional(parse(name, *typed, rules...));
}

template <class Int>
[[nodiscard]] std::optional<Int> integer(const Flags& flags, const char* name, Int low, Int high) {
    const auto number = value(flags, name, text::parse_integer, low, high);
    return number ? std::optional(static_cast<Int>(*number)) : std::nullopt;
}

/// The names are in the order of the enumeration.
template <class Enum>
[[nodiscard]] Enum choice(const Flags& flags, const char* name,
                          std::span<const std::string_view> names, Enum usual) {
    const auto index = value(flags, name, text::parse_choice, names);
    return index ? static_cast<Enum>(*index) : usual;
}

[[nodiscard]] inline std::optional<std::string> file_name(const Flags& flags, const char* name) {
    return value(flags, name, [](const std::string& flag, const std::string& file) {
        return file.empty() ? throw std::invalid_argument(flag + " needs a file name") : file;
    });
}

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
