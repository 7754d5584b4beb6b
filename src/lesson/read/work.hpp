// A student's work as it was written, read without knowing the ellipse that it is meant to be.
//
// The text is made plain once (lines.hpp). Each line is then a row under a header, or else is
// searched for pairs and a value of p (phrase.hpp). `read_work` takes the reading that says the
// most (reading.hpp), and refuses text of which it understood too little.
#pragma once

#include "lesson/written_value.hpp"
#include "text/decoded_text.hpp"

#include <glm/vec2.hpp>

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace ellipse::checker {

using lesson::WrittenValue;
using Pixel = glm::ivec2;

struct PixelOnLine {
    Pixel pixel;
    int line; ///< from 1
};

struct TableRow {
    Pixel pixel;
    int line;
    std::optional<WrittenValue> p; ///< nothing for a blank
};

/// The columns of our own worksheets, besides p and the pixel.
enum class SideColumn : std::uint8_t { twice_x, twice_y, f_b, f_c, plotted_x, plotted_y };

struct SideCell {
    WrittenValue value;
    std::uint32_t row;
    SideColumn column;
};

struct Work {
    enum class Form : std::uint8_t { pixels, grid, table };
    Form form = Form::pixels;

    /// With any repeats. A grid's are its column, and minus its row. A table has rows instead.
    std::vector<Pixel> pixels{};
    /// Pairs that may as well be radii or a centre, such as one after a prompt. Each counts as a
    /// pixel only where the outline has one.
    std::vector<PixelOnLine> doubtful{};
    std::vector<TableRow> rows{};
    std::vector<SideCell> side_cells{}; ///< in the order of the rows

    /// The pixels are those of numbered steps, and so need not include the starting one.
    bool numbered = false;
    /// The headings of p and the pixel, if there are any.
    std::vector<std::string> columns{};
    /// What the lines that were read also hold, as phrases: the column "dx".
    std::vector<std::string> unread{};

    /// By line number: whether it is neither blank nor read. Doubtful lines are among them.
    std::vector<bool> passed_over{};
    /// The first line that has dots for what was left out, as when NumPy prints a long array.
    std::optional<int> elision{};
};

/// The refusal of a program's source. Its text ends with the line to add, after a line break.
struct SourceCode : std::runtime_error {
    using runtime_error::runtime_error;
};

/// Throws std::runtime_error, naming the cause and what to do, if the text is ambiguous, has no
/// work in it, is not text or is too large.
[[nodiscard]] Work read_work(text::DecodedText::Source source);

} // namespace ellipse::checker
