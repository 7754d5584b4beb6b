#include "lesson/read/reading.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

namespace ellipse::checker {
namespace {

/// The largest outline has under six million.
constexpr std::size_t most_pixels = 8'000'000;

/// Two pixels such as 1 0 and 0 1 must not pass for a row of a picture.
bool is_row_of_bits(std::string_view text) {
    const auto adjoin = [](char a, char b) { return is_digit(a) && is_digit(b); };
    return text.find_first_not_of("01 ,\t") == std::string_view::npos &&
           std::count_if(text.begin(), text.end(), is_digit) > 4 &&
           (std::adjacent_find(text.begin(), text.end(), adjoin) == text.end() ||
            text::trimmed(text).find_first_not_of("01") == std::string_view::npos);
}

/// One of #, . and space for each character, or nothing if the line is not part of a picture.
std::optional<std::string> grid_row(std::string_view text, bool bits) {
    const std::u32string_view lit = bits ? U"1" : U"#*xo@█■●";
    const std::u32string_view unlit = bits ? U"0" : U".·-_+|□░";
    std::string cells;
    while (!text.empty()) {
        const char32_t c = text::take_character(text);
        if (c == ' ' || c == '\t' || c == ',' || c == ';') {
            cells += ' ';
        } else if (lit.find(c) != std::string_view::npos) {
            cells += '#';
        } else if (unlit.find(c) != std::string_view::npos) {
            cells += '.';
        } else {
            return std::nullopt;
        }
    }
    return cells.erase(cells.find_last_not_of(' ') + 1);
}

struct CharacterGrid {
    std::vector<std::string> rows;
    int first_line = 0;
    std::size_t drawn_rows = 0;
    bool has_marks = false;
    bool has_bits = false;

    [[nodiscard]] auto worth() const { return std::pair(has_marks && drawn_rows > 1, drawn_rows); }
    [[nodiscard]] auto rows_with(std::string_view cell) const {
        return std::count_if(rows.begin(), rows.end(),
                             [&](const auto& row) { return has(row, cell); });
    }
};

CharacterGrid best_grid(std::string_view text) {
    CharacterGrid best;
    CharacterGrid grid;
    for (TextLine line{text}; line.advance();) {
        const bool bits = is_row_of_bits(line.text);
        std::optional<std::string> row = grid_row(line.text, bits);
        if (!row || line.text.empty()) {
            if (grid.worth() > best.worth()) {
                best = std::move(grid);
            }
            grid = {};
            const std::string_view whole = std::exchange(line.text, line.after_prompts());
            row = line.text == whole ? std::nullopt : grid_row(line.text, false);
        }
        if (!row || (row->empty() && grid.rows.empty())) {
            continue;
        }
        if (grid.rows.size() > most_pixels / 2) {
            throw std::runtime_error("the grid has more rows than any outline");
        }
        grid.first_line = grid.rows.empty() ? line.number : grid.first_line;
        grid.has_marks = grid.has_marks || has(*row, "#");
        grid.drawn_rows += has(*row, "#") || has(line.text, ".") ? 1U : 0U;
        grid.has_bits = grid.has_bits || bits;
        grid.rows.push_back(std::move(*row));
    }
    return std::move(grid.worth() > best.worth() ? grid : best);
}

} // namespace

std::optional<Reading> read_grid(std::string_view text, bool only_bits) {
    const CharacterGrid grid = best_grid(text);
    // With no other mark, the dots are the pixels.
    const std::string_view mark = grid.has_marks ? "#" : ".";
    if ((only_bits && !(grid.has_bits && grid.drawn_rows > 2)) || grid.rows_with(mark) < 2 ||
        (!grid.has_marks && grid.rows_with(" ") < 2)) {
        return std::nullopt;
    }
    // On a background of dots the rows are equally long, and a line of another length that has no
    // dot is a banner. Cells are two characters wide if every other character is a space.
    std::size_t dotted_width = 0;
    for (const std::string& row : grid.rows) {
        dotted_width = std::max(dotted_width, has(row, ".") && has(row, "#") ? row.size() : 0);
    }
    Reading reading{{Work::Form::grid}};
    std::array<bool, 2> uses_parity{};
    for (int y = 0; const std::string& row : grid.rows) {
        if (dotted_width == 0 || row.size() == dotted_width || has(row, ".")) {
            reading.lines.push_back(grid.first_line + y);
            for (std::size_t x = 0; x < row.size(); ++x) {
                uses_parity[x % 2] = uses_parity[x % 2] || row[x] != ' ';
                if (row[x] == mark[0]) {
                    reading.pixels.emplace_back(static_cast<int>(x), -y);
                }
            }
        }
        if (reading.pixels.size() > most_pixels) {
            throw std::runtime_error("the grid has more pixels lit than any outline");
        }
        ++y;
    }
    for (Pixel& pixel : reading.pixels) {
        pixel.x /= uses_parity[0] && uses_parity[1] ? 1 : 2;
    }
    return reading;
}

} // namespace ellipse::checker
