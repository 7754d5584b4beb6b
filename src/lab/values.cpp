#include "lab/values.hpp"

#include "text/strings.hpp"
#include "text/values.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <limits>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace ellipse::lab {
namespace {

struct NamedColor {
    std::string_view name;
    std::string_view digits;
};

/// CSS's sixteen basic colours and their other spellings, with orange and transparent.
constexpr auto named_colors = std::to_array<NamedColor>({
    {"black", "000"},    {"silver", "c0c0c0"}, {"gray", "808080"},
    {"grey", "808080"},  {"white", "fff"},     {"maroon", "800000"},
    {"red", "f00"},      {"purple", "800080"}, {"fuchsia", "f0f"},
    {"magenta", "f0f"},  {"green", "008000"},  {"lime", "0f0"},
    {"olive", "808000"}, {"yellow", "ff0"},    {"navy", "000080"},
    {"blue", "00f"},     {"teal", "008080"},   {"aqua", "0ff"},
    {"cyan", "0ff"},     {"orange", "ffa500"}, {"transparent", "00000000"},
});

std::optional<Color> color_of(std::string_view digits) {
    const std::size_t size = digits.size();
    if ((size != 3 && size != 6 && size != 8) ||
        digits.find_first_not_of("0123456789abcdef") != std::string_view::npos) {
        return std::nullopt;
    }
    const auto channel = [&](std::size_t i) {
        const std::string_view part = size == 3 ? digits.substr(i, 1) : digits.substr(2 * i, 2);
        std::uint8_t value = 0;
        std::from_chars(part.data(), part.data() + part.size(), value, 16);
        return static_cast<std::uint8_t>(size == 3 ? value * 0x11 : value);
    };
    return Color{channel(0), channel(1), channel(2), size == 8 ? channel(3) : std::uint8_t{255}};
}

/// From X, Y, W and H, if no side is empty or longer than `longest` and the corners fit an int.
std::optional<Rect> rect_of(const std::vector<std::int64_t>& v, std::int64_t longest) {
    const auto is_int = [](std::int64_t value) { return std::in_range<int>(value); };
    if (v.size() != 4 || !is_int(v[0]) || !is_int(v[1]) || std::min(v[2], v[3]) < 1 ||
        std::max(v[2], v[3]) > longest || !is_int(v[0] + v[2]) || !is_int(v[1] + v[3])) {
        return std::nullopt;
    }
    return Rect{static_cast<int>(v[0]), static_cast<int>(v[1]), static_cast<int>(v[0] + v[2]),
                static_cast<int>(v[1] + v[3])};
}

} // namespace

Rect parse_box(std::string_view option, std::string_view typed) {
    const std::vector<std::int64_t> numbers = text::read_integers(typed);
    if (numbers.size() < 2 && typed.find(',') == std::string_view::npos) {
        const auto [width, height] = text::parse_size(option, typed, max_box);
        return {0, 0, width, height};
    }
    const std::optional<Rect> box = rect_of(numbers, max_box);
    if (!box) {
        text::refuse_value(option,
                           fmt::format("X,Y,W,H or WxH, in whole numbers with W and H from 1 to {} "
                                       "and the centre within ±{}",
                                       max_box, max_exact_radius),
                           typed);
    }
    return *box;
}

Rect parse_rect(std::string_view option, std::string_view typed) {
    const std::optional<Rect> rect = rect_of(text::read_integers(typed), everywhere.width());
    if (!rect) {
        text::refuse_value(
            option,
            fmt::format("X,Y,W,H in whole numbers, with W and H at least 1 and corners within ±{}",
                        std::numeric_limits<int>::max()),
            typed);
    }
    return *rect;
}

Color parse_color(std::string_view option, std::string_view typed) {
    const std::string word = text::bare_value(typed);
    std::string_view digits = word;
    digits.remove_prefix(digits.starts_with('#') ? 1 : 0);
    std::vector<std::string_view> names;
    for (const NamedColor& named : named_colors) {
        names.push_back(named.name);
        digits = named.name == word ? named.digits : digits;
    }
    if (const std::optional<Color> color = color_of(digits)) {
        return *color;
    }
    const std::string hint = text::suggestion(word, names);
    throw std::invalid_argument(fmt::format(
        "{} must be #rgb, #rrggbb, #rrggbbaa or a name, not {}{}", option,
        text::quoted_and_spelled(typed),
        hint.empty() ? fmt::format("; the names are {}", fmt::join(names, ", ")) : hint));
}

} // namespace ellipse::lab
