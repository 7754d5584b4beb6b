#include "lesson/read/grid.hpp"

#include "text/strings.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace ellipse::checker {
namespace {

/// The largest outline has under six million.
constexpr std::size_t most_pixels = 8'000'000;

/// Two pixels such as 1 0 and 0 1 must not pass for a row of a picture.
bool is_row_of_bits(const TextLine& line) {
    return line.text.find_first_not_of("01 ,\t") == std::string::npos &&
           std::count_if(line.text.begin(), line.text.end(), is_digit) > 4 &&
           (line.tokens.size() == 1 ||
            std::all_of(line.tokens.begin(), line.tokens.end(),
                        [](const Token& token) { return token.text.size() == 1; }));
}

/// One of #, . and space for each character, or nothing if the line is not part of a picture.
std::optional<std::string> cells_of(std::string_view text, bool bits) {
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

} // namespace

void GridReader::take(const TextLine& line) {
    std::string_view text = line.text;
    const bool bits = is_row_of_bits(line);
    std::optional<std::string> cells = cells_of(text, bits);
    if ((!cells || text.empty()) && !current_.rows.empty()) {
        if (current_.worth() > earlier_.worth()) {
            earlier_ = std::move(current_);
        }
        current_ = {};
    }
    // With its input piped, a program's prompts and its first row share a line.
    if (const std::size_t end = cells ? std::string_view::npos : text.find_last_of(":?");
        end != std::string_view::npos) {
        text.remove_prefix(end + 1);
        cells = cells_of(text.substr(text.starts_with(' ') ? 1 : 0), false);
    }
    if (!cells || (cells->empty() && current_.rows.empty())) {
        return;
    }
    if (current_.rows.size() > most_pixels / 2) {
        throw std::runtime_error("the grid has more rows than any outline");
    }
    current_.first_line = current_.rows.empty() ? line.number : current_.first_line;
    current_.has_marks = current_.has_marks || has(*cells, "#");
    current_.drawn_rows += has(*cells, "#") || has(text, ".") ? 1U : 0U;
    current_.binary = current_.binary || bits;
    current_.rows.push_back(std::move(*cells));
}

bool GridReader::move_to(Work& work) {
    const Block& block = best();
    // With no other mark, the dots are the pixels.
    const char mark = block.has_marks ? '#' : '.';
    const auto count_rows = [&](auto holds) {
        return std::count_if(block.rows.begin(), block.rows.end(), holds);
    };
    if (count_rows([&](const std::string& row) { return row.find(mark) != std::string::npos; }) <
            2 ||
        (!block.has_marks &&
         count_rows([](const std::string& row) { return has(row, " "); }) < 2)) {
        return false;
    }
    // On a background of dots the rows are equally long, and a line of another length that has no
    // dot is a banner. Cells are two characters wide if every other character is a space.
    std::size_t dotted_width = 0;
    for (const std::string& row : block.rows) {
        dotted_width = std::max(dotted_width, has(row, ".") && has(row, "#") ? row.size() : 0);
    }
    std::array<bool, 2> uses_parity{};
    for (int y = 0; const std::string& row : block.rows) {
        if (dotted_width == 0 || row.size() == dotted_width || has(row, ".")) {
            work.mark_read(block.first_line + y);
            for (std::size_t x = 0; x < row.size(); ++x) {
                uses_parity[x % 2] = uses_parity[x % 2] || row[x] != ' ';
                if (row[x] == mark) {
                    work.pixels.emplace_back(static_cast<int>(x), -y);
                }
            }
        }
        if (work.pixels.size() > most_pixels) {
            throw std::runtime_error("the grid has more pixels lit than any outline");
        }
        ++y;
    }
    for (Pixel& pixel : work.pixels) {
        pixel.x /= uses_parity[0] && uses_parity[1] ? 1 : 2;
    }
    work.form = Work::Form::grid;
    work.elision.reset();
    return true;
}

} // namespace ellipse::checker
