// What the readers of both kinds of text share: a frame from its cells, which are a table's row or
// an event's arguments.
#pragma once

#include "text/decoded_text.hpp"
#include "timing/frames.hpp"

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace ellipse::timing {

[[nodiscard]] Recording parse_table(text::DecodedText& text);
[[nodiscard]] Recording parse_json(text::DecodedText& text);

/// A day. Anything longer is a misread, and sums of such values stay finite.
inline constexpr double longest_frame_ms = 86'400'000;

class FrameCells {
public:
    /// Gives the present frame's cell by its column's plain name; empty if there is none.
    using Lookup = std::function<std::string(const std::string&)>;

    /// What the spreadsheet that saved the file would put between thousands.
    char grouping_mark = ',';

    FrameCells(const text::DecodedText& text, Lookup cell) : text_(text), cell_(std::move(cell)) {}

    /// For a value that the figures depend on. Fails unless it is a plain number, up to `most`.
    [[nodiscard]] double required(std::string_view name, const std::string& cell,
                                  double most) const;
    /// For a column that only describes a frame. One that cannot be read gives a warning.
    [[nodiscard]] std::optional<double> optional(const std::string& column);
    /// Its thousands may be grouped. A lone point or comma does that only if it is the mark.
    [[nodiscard]] std::optional<double> grouped(const std::string& cell) const;

    /// With its stages and what it drew, if it has those cells.
    void add_frame(Recording& recording, double ms);
    void add_warnings(Recording& source) const;

private:
    [[nodiscard]] Drawn drawn();

    const text::DecodedText& text_;
    Lookup cell_;
    std::map<std::string, std::string> warnings_; // the first for each column
};

} // namespace ellipse::timing
