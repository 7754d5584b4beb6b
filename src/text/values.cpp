#include "text/values.hpp"

#include "text/cells.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <stdexcept>

namespace ellipse::text {
namespace {

bool is_enclosed(std::string_view text) {
    constexpr std::string_view openers = "\"'([{";
    constexpr std::string_view closers = "\"')]}";
    const std::size_t kind = text.size() < 2 ? std::string_view::npos : openers.find(text.front());
    return kind != std::string_view::npos && text.back() == closers[kind];
}

/// At commas or semicolons if it has any, or else at spaces.
std::vector<std::string_view> list_parts(std::string_view bare) {
    const auto parts = Splitter{",;"}.split(bare);
    return parts.size() > 1 ? parts : Splitter{.separators = " \t", .merges = true}.split(bare);
}

std::string_view without_unit(std::string_view bare, Unit unit) {
    for (const auto& [name, of] : {std::pair<std::string_view, Unit>{"px", Unit::pixels},
                                   {"°", Unit::degrees},
                                   {"deg", Unit::degrees},
                                   {"degrees", Unit::degrees}}) {
        if (of == unit && bare.ends_with(name)) {
            return bare.substr(0, bare.size() - name.size());
        }
    }
    return bare;
}

/// The x of a unit parts nothing.
std::vector<std::string_view> size_parts(std::string_view bare) {
    return Splitter{"x*"}.split(without_unit(bare, Unit::pixels));
}

std::optional<std::array<double, 2>> two_numbers(std::span<const std::string_view> parts,
                                                 Unit unit) {
    if (parts.size() != 2) {
        return std::nullopt;
    }
    const std::optional<double> first = read_double(without_unit(parts[0], unit));
    const std::optional<double> second = read_double(without_unit(parts[1], unit));
    return first && second ? std::optional(std::array{*first, *second}) : std::nullopt;
}

std::vector<std::int64_t> integers(std::span<const std::string_view> parts) {
    std::vector<std::int64_t> values;
    for (const std::string_view part : parts) {
        const std::optional<std::int64_t> value = read_integer(part);
        if (!value) {
            return {};
        }
        values.push_back(*value);
    }
    return values;
}

std::u32string characters_of(std::string_view word) {
    word.remove_prefix(std::min(word.find_first_not_of('-'), word.size()));
    std::u32string characters;
    while (!word.empty()) {
        characters += take_character(word);
    }
    return characters;
}

/// The fewest characters to add, drop, change or swap with a neighbour.
std::size_t edit_distance(const std::u32string& a, const std::u32string& b) {
    std::vector d(a.size() + 1, std::vector<std::size_t>(b.size() + 1)); // between their starts
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            d[i][j] = i == 0 || j == 0
                          ? i + j
                          : std::min({d[i - 1][j] + 1, d[i][j - 1] + 1,
                                      d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                d[i][j] = std::min(d[i][j], d[i - 2][j - 2] + 1);
            }
        }
    }
    return d.back().back();
}

} // namespace

std::string bare_value(std::string_view text) {
    const std::string plain = keyboard_form(text);
    std::string_view value = trimmed(plain);
    while (is_enclosed(value)) {
        value = trimmed(value.substr(1, value.size() - 2));
    }
    return lower_case(value);
}

std::vector<std::int64_t> read_integers(std::string_view text) {
    return integers(list_parts(bare_value(text)));
}

std::string suggestion(std::string_view word, std::span<const std::string_view> names) {
    const std::u32string typed = characters_of(word);
    constexpr std::size_t longest = 40;
    if (typed.empty() || typed.size() > longest) {
        return {};
    }
    // One slip in three characters is allowed, and stopping short after three counts as one.
    std::size_t fewest = (typed.size() + 1) / 3;
    std::vector<std::string_view> best;
    for (const std::string_view name : names) {
        const std::u32string meant = characters_of(name);
        const bool cut_short = typed.size() >= 3 && typed != meant && meant.starts_with(typed);
        const std::size_t slips = cut_short ? 1 : edit_distance(typed, meant);
        if (slips < fewest) {
            fewest = slips;
            best.clear();
        }
        if (slips == fewest) {
            best.push_back(name);
        }
    }
    return best.empty() ? "" : fmt::format("; did you mean {}?", fmt::join(best, " or "));
}

void refuse_value(std::string_view option, std::string_view rule, std::string_view text) {
    throw std::invalid_argument(
        fmt::format("{} must be {}, not {}", option, rule, quoted_and_spelled(text)));
}

double parse_number(std::string_view option, std::string_view text, Unit unit) {
    const std::optional<double> value = read_double(without_unit(bare_value(text), unit));
    if (!value) {
        refuse_value(option, "a number such as 12 or 7.5", text);
    }
    return *value;
}

std::int64_t parse_integer(std::string_view option, std::string_view text, std::int64_t low,
                           std::int64_t high) {
    const std::optional<std::int64_t> value = read_integer(bare_value(text));
    if (!value || *value < low || *value > high) {
        refuse_value(option, fmt::format("a whole number from {} to {}", low, high), text);
    }
    return *value;
}

std::array<double, 2> parse_pair(std::string_view option, std::string_view form,
                                 std::string_view text, Unit unit) {
    const auto pair = two_numbers(list_parts(bare_value(text)), unit);
    if (!pair) {
        refuse_value(option, fmt::format("two numbers, {}", form), text);
    }
    return *pair;
}

std::array<int, 2> parse_size(std::string_view option, std::string_view text, int largest) {
    const std::vector<std::int64_t> v = integers(size_parts(bare_value(text)));
    if (v.size() != 2 || std::min(v[0], v[1]) < 1 || std::max(v[0], v[1]) > largest) {
        refuse_value(option, fmt::format("WxH, in whole numbers from 1 to {}", largest), text);
    }
    return {static_cast<int>(v[0]), static_cast<int>(v[1])};
}

std::size_t parse_choice(std::string_view option, std::string_view text,
                         std::span<const std::string_view> names) {
    const std::string word = bare_value(text);
    const auto found = std::find(names.begin(), names.end(), word);
    if (found == names.end()) {
        throw std::invalid_argument(fmt::format("{} must be one of {}, not {}{}", option,
                                                fmt::join(names, ", "), quoted_and_spelled(text),
                                                suggestion(word, names)));
    }
    return static_cast<std::size_t>(found - names.begin());
}

std::array<double, 2> parse_two(std::string_view option, std::string_view text, Unit unit) {
    const auto size = two_numbers(size_parts(bare_value(text)), Unit::pixels);
    return size && unit == Unit::pixels ? *size : parse_pair(option, "as in (3, 4)", text, unit);
}

bool holds_two_numbers(std::string_view text) {
    const std::string bare = bare_value(text);
    const bool maybe_decimal = trimmed(text).find_first_of("([{; \t") == std::string_view::npos &&
                               bare.find(",-") == std::string::npos;
    const std::vector<std::string_view> list =
        list_parts(maybe_decimal ? std::string_view() : bare);
    return two_numbers(size_parts(bare), Unit::pixels) || two_numbers(list, Unit::pixels) ||
           two_numbers(list, Unit::degrees);
}

} // namespace ellipse::text
