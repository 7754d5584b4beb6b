#include "lesson/written_value.hpp"

#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <algorithm>
#include <cmath>
#include <string>

namespace ellipse::lesson {
namespace {

/// What stands after the last = and before any comparison, less spaces and a spreadsheet's quotes.
std::string result_of(std::string_view text) {
    for (const std::string_view comparison : {"<", ">", "≤", "≥"}) {
        text = text.substr(0, text.find(comparison));
    }
    std::string result = text::keyboard_form(text.substr(text.rfind('=') + 1));
    std::erase_if(result, [](char c) { return c == ' ' || c == '\'' || c == '"' || c == '$'; });
    return result.substr(0, result.find_last_not_of('(') + 1);
}

} // namespace

bool WrittenValue::agrees_with(Int128 p4, double share) const {
    const double p = static_cast<double>(p4) / 4;
    const double error = std::abs(static_cast<double>(4 * Int128{whole} - p4) / 4 + rest);
    return error <= slack * (1 + 1e-9) + share * std::abs(p) ||
           (may_be_thousands && std::round(1000 * value()) == p);
}

std::optional<WrittenValue> read_value(std::string_view text) {
    // Nearly every cell is digits alone, which need none of what follows.
    if (const std::optional<std::int64_t> whole = text::read_integer(text)) {
        return WrittenValue{*whole};
    }
    const std::string number = result_of(text);
    if (const std::size_t slash = number.find('/'); slash != std::string::npos) {
        const std::optional<std::int64_t> above = text::read_integer(number.substr(0, slash));
        const std::int64_t below = text::read_integer(number.substr(slash + 1)).value_or(0);
        if (!above || below <= 0) {
            return std::nullopt;
        }
        return WrittenValue{*above / below,
                            static_cast<double>(*above % below) / static_cast<double>(below)};
    }
    const std::optional<text::WrittenNumber> written = text::read_written(number);
    if (!written) {
        return std::nullopt;
    }
    WrittenValue value{0, written->value, written->rounding, written->may_be_thousands};
    const std::size_t mark = std::min(number.find(written->decimal_mark), number.size());
    if (const auto digits = text::read_integer(number.substr(0, mark));
        digits && number.find_first_of("eE") == std::string::npos) {
        value.whole = *digits;
        value.rest =
            std::copysign(text::number_in("0" + number.substr(mark)).value_or(0), written->value);
    }
    return value;
}

} // namespace ellipse::lesson
