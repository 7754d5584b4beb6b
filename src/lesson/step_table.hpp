// A walk's steps as a table, in the lesson's frame with y up.
#pragma once

#include "lesson/stepper.hpp"
#include "platform/file.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::lesson {

enum class TableFormat : std::uint8_t { table, csv, markdown, latex };

/// In the order of TableFormat.
inline constexpr std::array<std::string_view, 4> table_format_names{"table", "csv", "markdown",
                                                                    "latex"};

using TableCells = std::vector<std::string>;

struct StepTable {
    Recipe recipe;
    Radii radii;
    /// Adds the columns cx + x and cy + y.
    std::optional<glm::ivec2> centre{};

    [[nodiscard]] TableCells headings(TableFormat format = TableFormat::table) const;
    /// `blank` gives the row of a worksheet: empty but for the cells that count the rows.
    [[nodiscard]] TableCells cells(const Step& step, bool blank = false) const;
    /// Empty but for the starting pixel, (0, ry).
    [[nodiscard]] TableCells start_cells() const;
};

/// `blank` leaves the answers out, with room to write them. Throws std::invalid_argument, before
/// anything is written, for radii that the walk cannot take.
void write_step_table(const StepTable& table, TableFormat format, bool blank,
                      const platform::Write& write);

} // namespace ellipse::lesson
