#include "timing/read/frame_cells.hpp"

#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace ellipse::timing {

double FrameCells::required(std::string_view name, const std::string& cell, double most) const {
    const std::optional<double> value = text::number_in(cell);
    if (value && *value >= 0 && *value <= most) {
        return *value;
    }
    text_.fail(fmt::format("{} is {}, {}", name, text::quoted(cell),
                           value > most ? "which is over a day"
                           : !value && grouped(cell)
                               ? "with its thousands grouped; save the file without digit grouping"
                               : "which is not a plain number of 0 or more"));
}

std::optional<double> FrameCells::optional(const std::string& column) {
    const std::string cell = cell_(column);
    const std::optional<double> value = cell.empty() ? std::nullopt : grouped(cell);
    if (cell.empty() || value >= 0) {
        return value;
    }
    if (!warnings_.contains(column)) {
        warnings_[column] = fmt::format(
            "line {}: {} is {}, which is not a plain number of 0 or more, and was passed over",
            text_.line(), column, text::quoted(cell));
    }
    return std::nullopt;
}

std::optional<double> FrameCells::grouped(const std::string& cell) const {
    std::string digits = text::keyboard_form(cell);
    for (const std::string_view mark : {" ", "'"}) { // which are never decimal
        for (std::size_t at = 0; (at = digits.find(mark)) != std::string::npos;) {
            digits.erase(at, mark.size());
        }
    }
    const std::optional<text::WrittenNumber> number = text::read_written(digits);
    if (!number) {
        return std::nullopt;
    }
    const bool thousands = number->may_be_thousands && number->decimal_mark == grouping_mark;
    return thousands ? std::round(1000 * number->value) : number->value;
}

Drawn FrameCells::drawn() {
    // Both formats, and a spreadsheet's copy of either, give a word the same way here.
    const auto word = [&](const char* column) {
        const std::string safe = text::quoted(text::lower_case(cell_(column)));
        return safe.substr(1, safe.size() - 2);
    };
    const auto count = [&](const char* column) {
        return static_cast<int>(std::min(optional(column).value_or(0), 1e9));
    };
    const std::string vsync = word("vsync");
    return {.ellipses = count("ellipses"),
            .rx = optional("rx").value_or(0),
            .ry = optional("ry").value_or(0),
            .style = word("style"),
            .threads = count("threads"),
            .upload = word("upload"),
            .vsync = vsync.empty() ? std::nullopt
                                   : std::optional(vsync != "false" && grouped(vsync) != 0),
            .path = word("path")};
}

void FrameCells::add_frame(Recording& recording, double ms) {
    Frame frame{ms};
    for (const Stage& stage : stages) {
        const std::string name(stage.name);
        if (const std::string cell = cell_(name + "ms"); !cell.empty()) {
            // No GPU is done in no time, so 0 there is no measurement either.
            if (const double time = required(name + "_ms", cell, longest_frame_ms);
                time > 0 || stage.on_cpu()) {
                frame.stage_ms[stage] = time;
            }
        }
    }
    if (optional("ellipses")) {
        frame.drawn = drawn();
    }
    recording.add(frame);
}

void FrameCells::add_warnings(Recording& source) const {
    for (const auto& [column, warning] : warnings_) {
        source.warnings.push_back(warning);
    }
}

} // namespace ellipse::timing
