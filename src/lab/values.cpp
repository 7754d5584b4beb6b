#include "lab/values.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <limits>
#include <optional>
#include <stdexcept>
#include <vector>

namespace ellipse::lab {
namespace {

[[noreturn]] void refuse(std::string_view option, const std::string& rule, std::string_view text) {
    throw std::invalid_argument(fmt::format("{} must be {}, not {}", option, rule, quoted(text)));
}

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t") + 1);
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> parts;
    for (std::size_t end = 0; end != std::string_view::npos; text.remove_prefix(end + 1)) {
        end = text.find_first_of(separators);
        parts.push_back(text.substr(0, end));
    }
    return parts;
}

template <class T>
std::optional<T> read(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    T value{};
    const char* const end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, value);
    // Adding zero turns -0 into 0.
    return result.ec == std::errc() && result.ptr == end ? std::optional<T>(value + 0)
                                                         : std::nullopt;
}

/// Whole numbers, or nothing if any part is not one.
std::vector<std::int64_t> integers(std::string_view text, std::string_view separators) {
    std::vector<std::int64_t> values;
    for (const std::string_view part : split(text, separators)) {
        const std::optional<std::int64_t> value = read<std::int64_t>(part);
        if (!value) {
            return {};
        }
        values.push_back(*value);
    }
    return values;
}

bool is_int(std::int64_t value) { return std::in_range<int>(value); }

} // namespace

std::string quoted(std::string_view text) {
    constexpr std::size_t longest = 40;
    std::string shown(text.substr(0, longest));
    std::replace_if(
        shown.begin(), shown.end(), [](unsigned char c) { return c < ' ' || c == 127; }, '?');
    return fmt::format("\"{}{}\"", shown, text.size() > longest ? "..." : "");
}

double parse_number(std::string_view option, std::string_view text) {
    const std::optional<double> value = read<double>(text);
    if (!value) {
        refuse(option, "a number such as 12 or 7.5", text);
    }
    return *value;
}

std::int64_t parse_integer(std::string_view option, std::string_view text, std::int64_t low,
                           std::int64_t high) {
    const std::optional<std::int64_t> value = read<std::int64_t>(text);
    if (!value || *value < low || *value > high) {
        refuse(option, fmt::format("a whole number from {} to {}", low, high), text);
    }
    return *value;
}

std::array<double, 2> parse_pair(std::string_view option, std::string_view form,
                                 std::string_view text) {
    const std::vector<std::string_view> parts = split(text, ",");
    const std::optional<double> first = read<double>(parts.front());
    const std::optional<double> second = read<double>(parts.back());
    if (parts.size() != 2 || !first || !second) {
        refuse(option, fmt::format("two numbers, {}", form), text);
    }
    return {*first, *second};
}

std::array<int, 2> parse_size(std::string_view option, std::string_view text, int largest) {
    const std::vector<std::int64_t> v = integers(text, "xX");
    if (v.size() != 2 || std::min(v[0], v[1]) < 1 || std::max(v[0], v[1]) > largest) {
        refuse(option, fmt::format("WxH, in whole numbers from 1 to {}", largest), text);
    }
    return {static_cast<int>(v[0]), static_cast<int>(v[1])};
}

Ellipse parse_box(std::string_view option, std::string_view text) {
    if (text.find(',') == std::string_view::npos) {
        const auto [width, height] = parse_size(option, text, max_box);
        return Ellipse::from_box(0, 0, width, height);
    }
    const std::vector<std::int64_t> v = integers(text, ",");
    if (v.size() != 4 || !std::all_of(v.begin(), v.end(), is_int) || std::min(v[2], v[3]) < 1 ||
        std::max(v[2], v[3]) > max_box) {
        refuse(option,
               fmt::format("X,Y,W,H or WxH, in whole numbers with W and H from 1 to {}", max_box),
               text);
    }
    return Ellipse::from_box(static_cast<int>(v[0]), static_cast<int>(v[1]), static_cast<int>(v[2]),
                             static_cast<int>(v[3]));
}

Rect parse_rect(std::string_view option, std::string_view text) {
    const std::vector<std::int64_t> v = integers(text, ",");
    constexpr std::int64_t longest = std::int64_t{1} << 32;
    if (v.size() != 4 || !is_int(v[0]) || !is_int(v[1]) || std::min(v[2], v[3]) < 1 ||
        std::max(v[2], v[3]) > longest || !is_int(v[0] + v[2]) || !is_int(v[1] + v[3])) {
        refuse(
            option,
            fmt::format("X,Y,W,H in whole numbers, with W and H at least 1 and corners within ±{}",
                        std::numeric_limits<int>::max()),
            text);
    }
    return {static_cast<int>(v[0]), static_cast<int>(v[1]), static_cast<int>(v[0] + v[2]),
            static_cast<int>(v[1] + v[3])};
}

Color parse_color(std::string_view option, std::string_view text) {
    std::string_view digits = trimmed(text);
    digits.remove_prefix(digits.starts_with('#') ? 1 : 0);
    const std::size_t size = digits.size();
    if ((size != 3 && size != 6 && size != 8) ||
        digits.find_first_not_of("0123456789abcdefABCDEF") != std::string_view::npos) {
        refuse(option, "#rgb, #rrggbb or #rrggbbaa", text);
    }
    const auto channel = [&](std::size_t i) {
        const std::string_view part = size == 3 ? digits.substr(i, 1) : digits.substr(2 * i, 2);
        std::uint8_t value = 0;
        std::from_chars(part.data(), part.data() + part.size(), value, 16);
        return static_cast<std::uint8_t>(size == 3 ? value * 0x11 : value);
    };
    return {channel(0), channel(1), channel(2), size == 8 ? channel(3) : std::uint8_t{255}};
}

std::size_t parse_choice(std::string_view option, std::string_view text,
                         std::span<const std::string_view> names) {
    const auto found = std::find(names.begin(), names.end(), text);
    if (found == names.end()) {
        refuse(option, fmt::format("one of {}", fmt::join(names, ", ")), text);
    }
    return static_cast<std::size_t>(found - names.begin());
}

} // namespace ellipse::lab
