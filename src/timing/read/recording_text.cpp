#include "timing/read/recording_text.hpp"

#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace ellipse::timing {

RecordingText::RecordingText(Source source)
    : DecodedText(std::move(source), text::megabyte,
                  "a megabyte or more has gone by without a frame, so this is not a recording") {}

std::string_view RecordingText::cell(std::string_view column) const {
    const auto found = cells.find(column);
    return found == cells.end() ? std::string_view() : found->second;
}

double RecordingText::required(std::string_view name, std::string_view value, double most) const {
    const std::optional<double> number = text::number_in(value);
    if (number && *number >= 0 && *number <= most) {
        return *number;
    }
    fail(fmt::format("{} is {}, {}", name, text::quoted(value),
                     number > most ? "which is over a day"
                     : !number && grouped(value)
                         ? "with its thousands grouped; save the file without digit grouping"
                         : "which is not a plain number of 0 or more"));
}

std::optional<double> RecordingText::optional(std::string_view column) {
    const std::string_view value = cell(column);
    if (const auto number = value.empty() ? std::nullopt : grouped(value); number >= 0) {
        return number;
    }
    if (!value.empty() && warned_columns_.emplace(column).second) {
        warnings.push_back(fmt::format(
            "line {}: {} is {}, which is not a plain number of 0 or more, and was passed over",
            line(), column, text::quoted(value)));
    }
    return std::nullopt;
}

std::optional<double> RecordingText::grouped(std::string_view value) const {
    std::string digits = text::keyboard_form(value);
    std::erase_if(digits, [](char c) { return c == ' ' || c == '\''; }); // which are never decimal
    const std::optional<text::WrittenNumber> number = text::read_written(digits);
    if (!number) {
        return std::nullopt;
    }
    const bool thousands = number->may_be_thousands && number->decimal_mark == grouping_mark;
    return thousands ? std::round(1000 * number->value) : number->value;
}

Frame RecordingText::frame(double ms) {
    Frame made{ms};
    for (const Stage& stage : stages) {
        const std::string name(stage.name);
        if (const std::string_view value = cell(name + "ms"); !value.empty()) {
            // No GPU is done in no time, so 0 there is no measurement either.
            if (const double time = required(name + "_ms", value); time > 0 || stage.on_cpu()) {
                made.stage_ms[stage] = time;
            }
        }
    }
    // Both formats, and a spreadsheet's copy of either, give a word the same way here.
    const auto word = [&](const char* column) {
        const std::string safe = text::quoted(text::lower_case(cell(column)));
        return safe.substr(1, safe.size() - 2);
    };
    const auto count = [](double number) { return static_cast<int>(std::min(number, 1e9)); };
    if (const std::optional<double> ellipses = optional("ellipses")) {
        const std::string vsync = word("vsync");
        made.drawn = {.ellipses = count(*ellipses),
                      .rx = optional("rx").value_or(0),
                      .ry = optional("ry").value_or(0),
                      .style = word("style"),
                      .threads = count(optional("threads").value_or(0)),
                      .upload = word("upload"),
                      .vsync = vsync.empty()
                                   ? std::nullopt
                                   : std::optional(vsync != "false" && grouped(vsync) != 0),
                      .path = word("path")};
    }
    return made;
}

} // namespace ellipse::timing
