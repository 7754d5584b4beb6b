#include "text/numbers.hpp"

#include "text/strings.hpp"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <string>

namespace ellipse::text {
namespace {

/// In the form that from_chars reads.
std::string bare(std::string_view text) {
    std::string number(trimmed(keyboard_form(text)));
    return number.erase(0, number.starts_with('+') && !number.starts_with("+-") ? 1 : 0);
}

std::optional<double> whole_double(std::string_view text) {
    const std::optional<double> value = take_double(text);
    return text.empty() ? value : std::nullopt;
}

/// Whether the digits before the decimal mark, if any, are such as 1,250 or -12.500.000.
bool is_in_thousands(std::string_view whole) {
    whole.remove_prefix(whole.starts_with('-') ? 1 : 0);
    const std::size_t first = whole.find_first_of(".,");
    if (first == 0 || first > 3 || whole[0] == '0' || (whole.size() - first) % 4 != 0) {
        return false;
    }
    for (std::size_t i = first; i < whole.size(); ++i) {
        if ((i - first) % 4 == 0 ? whole[i] != whole[first] : !is_digit(whole[i])) {
            return false;
        }
    }
    return true;
}

} // namespace

std::optional<double> read_double(std::string_view text) { return whole_double(bare(text)); }

std::optional<std::int64_t> read_integer(std::string_view text) {
    const std::string number = bare(text);
    const char* const end = number.data() + number.size();
    std::int64_t value = 0;
    const auto result = std::from_chars(number.data(), end, value);
    return result.ec == std::errc() && result.ptr == end ? std::optional(value) : std::nullopt;
}

std::optional<WrittenNumber> read_written(std::string_view text) {
    constexpr std::size_t none = std::string::npos;
    const std::string number = bare(text);
    // The last mark is the decimal one, unless there are more of its kind.
    std::size_t point = number.find_last_of(".,");
    point = point != none && number.find(number[point]) == point ? point : none;

    std::string plain = number.substr(0, point);
    const bool grouped = plain.find_first_of(".,") != none;
    if (grouped && !is_in_thousands(plain)) {
        return std::nullopt;
    }
    std::erase_if(plain, [](char c) { return c == '.' || c == ','; });
    plain += point == none ? "" : '.' + number.substr(point + 1);
    const std::optional<double> value = whole_double(plain);
    if (!value || !std::isfinite(*value)) {
        return std::nullopt;
    }

    const std::size_t e = number.find_first_of("eE");
    const std::size_t decimals = point == none ? 0 : std::min(e, number.size()) - point - 1;
    const double exponent = e == none ? 0 : read_double(number.substr(e + 1)).value_or(0);
    const double last_digit = std::pow(10.0, exponent - static_cast<double>(decimals));
    return WrittenNumber{.value = *value,
                         .rounding = decimals == 0 && e == none ? 0 : last_digit / 2,
                         .decimal_mark = point == none ? '\0' : number[point],
                         .grouped = grouped,
                         .may_be_thousands = !grouped && is_in_thousands(number)};
}

std::optional<double> number_in(std::string_view text) {
    const std::optional<WrittenNumber> number = read_written(text);
    return number && !number->grouped ? std::optional(number->value) : std::nullopt;
}

std::optional<double> take_double(std::string_view& text) {
    double value = 0;
    const auto result = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    // Versions differ in whether they report 1e999 as out of range, but all give it as infinity.
    if (result.ec == std::errc::invalid_argument) {
        return std::nullopt;
    }
    text.remove_prefix(static_cast<std::size_t>(result.ptr - text.data()));
    return value == 0 ? 0 : value;
}

} // namespace ellipse::text
