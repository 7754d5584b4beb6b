#include "lesson/read/table.hpp"

#include "text/strings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace ellipse::checker {
namespace {

constexpr std::size_t longest_row = 1000;

/// Less the marks of Markdown and LaTeX.
std::string_view undecorated(Tokens tokens) {
    constexpr std::string_view marks = " *`$\\\"";
    std::string_view cell = text_of(tokens);
    cell.remove_prefix(std::min(cell.find_first_not_of(marks), cell.size()));
    return cell.substr(0, cell.find_last_not_of(marks) + 1);
}

bool is_blank(std::string_view cell) {
    return cell.find_first_not_of("-_.") == std::string_view::npos || cell == "n/a" ||
           cell == "none" || cell == "start" || cell.starts_with("rule{");
}

/// Not a word, and so meant for a number: (3), nan, or a spreadsheet's #ref!.
bool is_spoilt_number(std::string_view cell) {
    return cell == "nan" || cell == "inf" || (cell.starts_with('#') && cell.ends_with('!')) ||
           (std::any_of(cell.begin(), cell.end(), is_digit) &&
            std::none_of(cell.begin(), cell.end(), is_letter));
}

/// A coordinate is whole, so the mark in 1,024 groups thousands.
std::optional<double> read_coordinate(std::string_view cell) {
    const std::optional<WrittenValue> written = lesson::read_value(cell);
    if (!written) {
        return std::nullopt;
    }
    const double value = written->value();
    return written->may_be_thousands && value != std::trunc(value) ? std::round(1000 * value)
                                                                   : value;
}

std::optional<glm::dvec2> pair_in(Tokens cell) {
    glm::dvec2 pair{};
    int count = 0;
    for (const Token& token : cell) {
        if (token.kind == Token::Kind::number) {
            pair[count++ % 2] = token.value;
        }
    }
    return count == 2 ? std::optional(pair) : std::nullopt;
}

/// How far a cell is from a heading; negative by as much as they overlap.
int gap(const Layout::Column& column, Tokens cell) {
    return std::max(column.first, cell.front().column) -
           std::min(column.last, cell.back().column + cell.back().width);
}

} // namespace

bool TableReader::take_header(const TextLine& line) {
    const std::string_view text = line.text;
    if (text.size() > longest_row || !(has(text, "x") || has(text, "point") || has(text, "plot"))) {
        return false;
    }
    std::vector<Layout> layouts = layouts_of(line.tokens);
    if (layouts.empty()) {
        return false;
    }
    layouts_ = std::move(layouts);
    header_line_ = line.number;
    return true;
}

bool TableReader::take_row(const TextLine& line) {
    if (line.text.size() > longest_row) {
        return false;
    }
    for (const auto into_cells : {&TableReader::fit, &TableReader::put_under_headings}) {
        for (const Layout& layout : layouts_) {
            if (!(this->*into_cells)(line.tokens, layout)) {
                continue;
            }
            if (take_cells(line, layout)) {
                return true;
            }
            const auto is_empty = [&](std::size_t i) { return is_blank(undecorated(cells_[i])); };
            if (!layout.p.empty() && is_empty(layout.x) && is_empty(layout.y) &&
                std::all_of(layout.p.begin(), layout.p.end(), is_empty) &&
                std::any_of(line.text.begin(), line.text.end(), is_digit)) {
                has_blank_rows_ = true;
                return true;
            }
        }
    }
    return false;
}

bool TableReader::fit(Tokens line, const Layout& layout) {
    const std::size_t count = layout.columns.size();
    split_line(line, layout.splitter, cells_);
    // Spreadsheets add empty cells to the ends of rows, or drop them.
    if (!layout.splitter.merges && cells_.size() > 1 &&
        std::all_of(cells_.begin() + std::min(std::ssize(cells_), std::ssize(layout.columns)),
                    cells_.end(), [](Tokens cell) { return cell.empty(); }) &&
        (cells_.size() > count || layout.splitter.separators != "\t")) {
        cells_.resize(count);
    }
    return cells_.size() == count;
}

/// For aligned text that has blank cells, or an index column with no heading.
bool TableReader::put_under_headings(Tokens line, const Layout& layout) {
    if (!layout.splitter.merges || !layout.splitter.keeps_pairs) {
        return false;
    }
    const std::vector<Layout::Column>& columns = layout.columns;
    std::vector<Tokens> words;
    split_line(line, layout.splitter, words);
    if (words.size() == columns.size() + 1 && words[0][0].column < columns[0].first &&
        gap(columns[0], words[0]) >= 0) {
        cells_.assign(words.begin() + 1, words.end());
        return true;
    }
    cells_.assign(columns.size(), {});
    for (const Tokens word : words) {
        const auto nearest =
            std::min_element(columns.begin(), columns.end(), [&](const auto& a, const auto& b) {
                return gap(a, word) < gap(b, word);
            });
        Tokens& cell = cells_[static_cast<std::size_t>(nearest - columns.begin())];
        if (gap(*nearest, word) >= 0 || !cell.empty()) {
            return false;
        }
        cell = word;
    }
    return true;
}

std::optional<glm::dvec2> TableReader::pair_in_cells(const TextLine& line, const Layout& layout) {
    if (layout.x == layout.y) {
        return pair_in(cells_[layout.x]);
    }
    const std::array cells{undecorated(cells_[layout.x]), undecorated(cells_[layout.y])};
    const std::optional<double> x = read_coordinate(cells[0]);
    const std::optional<double> y = read_coordinate(cells[1]);
    if (x && y) {
        return glm::dvec2{*x, *y};
    }
    // Aligned text cannot be told from a sentence, and a heading leaves a cell blank.
    if (!layout.splitter.merges && !is_blank(cells[0]) && !is_blank(cells[1]) &&
        !pair_in(cells_[x ? layout.y : layout.x]) &&
        (is_spoilt_number(cells[x ? 1 : 0]) || x.has_value() != y.has_value())) {
        complain(line, x ? "y" : "x", cells[x ? 1 : 0]);
    }
    return std::nullopt;
}

bool TableReader::take_cells(const TextLine& line, const Layout& layout) {
    const std::optional<glm::dvec2> pair = pair_in_cells(line, layout);
    const auto filled = std::find_if(layout.p.begin(), layout.p.end(), [&](std::size_t column) {
        return !is_blank(undecorated(cells_[column]));
    });
    const Tokens p_cell = filled == layout.p.end() ? Tokens() : cells_[*filled];
    const std::optional<WrittenValue> p =
        p_cell.empty() ? std::nullopt : lesson::read_value(undecorated(p_cell));
    if (!pair) {
        return false;
    }
    if (!p && !p_cell.empty()) {
        // A list of pixels below the table, or a sentence with as many words as the header.
        if ((p_cell[0].kind == Token::Kind::open && pair_in(p_cell)) ||
            (layout.splitter.merges && p_cell[0].kind == Token::Kind::word)) {
            return false;
        }
        complain(line, "p", undecorated(p_cell));
    }
    const std::optional<Pixel> pixel = pixel_of(*pair);
    if (complaint_.empty() && (!pixel || layout.repeats_p)) {
        complaint_ = line.complaint(
            pixel ? "is under a header that names p twice; put the regions one below the other"
                  : not_a_pixel(*pair));
    }
    add_row(layout, {pixel.value_or(Pixel{}), line.number, p});
    return true;
}

void TableReader::add_row(const Layout& layout, const TableRow& row) {
    Table& table = layout.p.empty() ? pixels_ : steps_;
    Work& work = table.work;
    const bool first = work.rows.empty();
    work.numbered = work.numbered || layout.numbered;
    if (first || table.header_lines.back() != header_line_) {
        table.header_lines.push_back(header_line_);
    }
    for (std::size_t i = 0; i < layout.columns.size(); ++i) {
        const Layout::Column& column = layout.columns[i];
        if (first && (i == layout.x || i == layout.y ||
                      std::count(layout.p.begin(), layout.p.end(), i) > 0)) {
            work.columns.push_back(column.heading);
        }
        if ((!column.side && !column.unread) || is_blank(undecorated(cells_[i]))) {
            continue;
        }
        if (const auto value =
                column.side ? lesson::read_value(undecorated(cells_[i])) : std::nullopt) {
            work.side_cells.push_back({*value, static_cast<std::uint32_t>(work.rows.size()),
                                       column.side.value_or(SideColumn{})});
        } else if (work.unread.size() < 100 &&
                   std::count(work.unread.begin(), work.unread.end(), column.heading) == 0) {
            work.unread.push_back(column.heading);
        }
    }
    work.rows.push_back(row);
}

void TableReader::complain(const TextLine& line, std::string_view name, std::string_view cell) {
    if (complaint_.empty()) {
        complaint_ = fmt::format("line {}: {} is {}, which is not a number", line.number, name,
                                 text::quoted(cell));
    }
}

void TableReader::pass_over(const TextLine& line, bool looks_like_a_row) {
    if (layouts_.empty() || layouts_[0].p.empty()) {
        return;
    }
    // A heading such as "All the points:" ends the table.
    if (has_steps() && (has(line.text, "points") || has(line.text, "pixels"))) {
        layouts_.clear();
    } else if (looks_like_a_row && complaint_.empty()) {
        complaint_ = line.complaint(
            fmt::format("does not fit the columns of the header on line {}", header_line_));
    }
}

std::string TableReader::complaint() const {
    const bool answered = std::any_of(steps_.work.rows.begin(), steps_.work.rows.end(),
                                      [](const TableRow& row) { return row.p.has_value(); });
    return complaint_.empty() && has_blank_rows_ && !answered
               ? "it is a worksheet that has not been filled in; give p, x and y in each row"
               : complaint_;
}

void TableReader::move_to(Work& work) {
    const bool steps = has_steps();
    Table& table = steps ? steps_ : pixels_;
    for (const int line : table.header_lines) {
        work.mark_read(line);
    }
    for (const TableRow& row : table.work.rows) {
        work.mark_read(row.line);
        if (!steps) {
            work.pixels.push_back(row.pixel);
        }
    }
    for (const std::string& heading : table.work.unread) {
        work.unread.push_back("the column " + text::quoted(heading));
    }
    work.columns = std::move(table.work.columns);
    work.numbered = table.work.numbered;
    if (steps) {
        work.form = Work::Form::table;
        work.rows = std::move(table.work.rows);
        work.side_cells = std::move(table.work.side_cells);
    }
}

} // namespace ellipse::checker
