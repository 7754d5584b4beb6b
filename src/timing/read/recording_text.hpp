// What the readers of both kinds of file share: the text, what is known of it so far, and a frame
// from its cells, which are a table's row or an event's arguments.
#pragma once

#include "text/decoded_text.hpp"
#include "timing/frames.hpp"

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace ellipse::timing {

/// A day. Anything longer is a misread, and sums of such values stay finite.
inline constexpr double longest_frame_ms = 86'400'000;

class RecordingText : public text::DecodedText {
public:
    /// Set as soon as the text shows which tool wrote it, even if it is then refused.
    std::string format;
    std::vector<std::string> warnings;
    /// The present frame's, by the names that text::plain_name gives their columns.
    std::map<std::string, std::string, std::less<>> cells;
    /// What the spreadsheet that saved the file would put between thousands.
    char grouping_mark = ',';

    explicit RecordingText(Source source);

    /// Empty if there is no such column.
    [[nodiscard]] std::string_view cell(std::string_view column) const;
    /// For a value that the figures depend on. Fails unless it is a plain number, up to `most`.
    [[nodiscard]] double required(std::string_view name, std::string_view value,
                                  double most = longest_frame_ms) const;
    /// For a column that only describes a frame. One that cannot be read gives a warning.
    [[nodiscard]] std::optional<double> optional(std::string_view column);
    /// Its thousands may be grouped. A lone point or comma does that only if it is the mark.
    [[nodiscard]] std::optional<double> grouped(std::string_view value) const;

    /// With its stages and what it drew, if it has those cells.
    [[nodiscard]] Frame frame(double ms);

private:
    std::set<std::string> warned_columns_;
};

[[nodiscard]] Recording read_csv(RecordingText& text);
[[nodiscard]] Recording read_json(RecordingText& text);

} // namespace ellipse::timing
