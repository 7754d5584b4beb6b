// The header of a table: how its cells are parted, and what each column holds.
#pragma once

#include "lesson/read/tokens.hpp"
#include "text/cells.hpp"

#include <optional>
#include <string>
#include <vector>

namespace ellipse::checker {

/// The tokens of each cell.
void split_line(Tokens line, const text::Splitter& splitter, std::vector<Tokens>& cells);

struct Layout {
    struct Column {
        std::string heading;
        int first; ///< where the heading stands, in characters
        int last;
        std::optional<SideColumn> side{};
        bool unread = false;
    };

    text::Splitter splitter;
    std::vector<Column> columns{};
    std::vector<std::size_t> p{}; ///< none, one, or one for each region
    std::size_t x = 0;
    std::size_t y = 0; ///< the same as x, if one cell holds the pixel
    bool numbered = false;
    bool repeats_p = false; ///< as where two tables stand side by side
};

/// Every way to read the line as a header that names a pixel. Each is worth trying on a row, since
/// programs do not part a header and its rows alike.
[[nodiscard]] std::vector<Layout> layouts_of(Tokens line);

} // namespace ellipse::checker
