// Reads the rows under a header. Each region may have a header of its own.
#include "lesson/read/reading.hpp"
#include "text/cells.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace ellipse::checker {
namespace {

using RowCells = std::vector<std::string_view>;

constexpr std::size_t longest_row = 1000;

/// The last makes (1, 6) two cells.
constexpr auto splitters = std::to_array<text::Splitter>({{"|", false, true, true},
                                                          {"&", false, true, true},
                                                          {"\t", false, true, true},
                                                          {";", false, true, true},
                                                          {",", false, true, true},
                                                          {" \t", true, true, true},
                                                          {" \t,;|()[]\"", true}});

bool is_for_aligned_text(const text::Splitter& splitter) {
    return splitter.merges && splitter.keeps_pairs;
}

enum class Holds : std::uint8_t { other, count, region, p, x, y, pixel };

/// Where a table has several columns of a kind, this tells them apart.
enum class When : std::uint8_t { now, next, plotted };

/// Of a column.
struct Meaning {
    Holds holds = Holds::other;
    When when = When::now;
    std::optional<SideColumn> side{};
};

/// Removes the first of the words that begins the name, if any does.
bool take_word(std::string_view& name, std::initializer_list<std::string_view> words) {
    return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
        const bool begins = name.starts_with(word);
        name.remove_prefix(begins ? word.size() : 0);
        return begins;
    });
}

/// A heading is a name with qualifiers on either side: "next x", "p1k", "pixel (xk+1, yk+1)".
Meaning meaning_of(std::string_view heading) {
    // Only letters, digits and plus signs count: $x_{k+1}$ is xk+1, and 2ry²x is 2ry2x.
    std::string plain = text::replaced(heading, "²", "2");
    std::erase_if(plain, [](char c) { return !is_letter(c) && !is_digit(c) && c != '+'; });
    std::string_view name = plain;
    for (const auto& [word, side] : {std::pair{"2ry2x", SideColumn::twice_x},
                                     {"2rx2y", SideColumn::twice_y},
                                     {"2x", SideColumn::twice_x},
                                     {"2y", SideColumn::twice_y},
                                     {"fb", SideColumn::f_b},
                                     {"fc", SideColumn::f_c}}) {
        if (std::string_view rest = name;
            take_word(rest, {word}) && (rest.empty() || rest == "k" || rest == "k+1")) {
            return {.side = side};
        }
    }
    if (name.empty() || name.ends_with("region")) {
        return {Holds::region};
    }
    if (take_word(name, {"k", "step", "iteration"})) {
        return {name.empty() ? Holds::count : Holds::other};
    }
    When when = When::now;
    bool x = false;
    bool y = false;
    bool pixel = false;
    bool p = false;
    while (!name.empty()) {
        if (take_word(name, {"next", "new", "chosen", "k+1", "i+1", "n+1"})) {
            when = std::max(when, When::next);
        } else if (take_word(name, {"plotted", "plot", "screen", "cx+", "cy+", "xc+", "yc+", "+cx",
                                    "+cy", "+xc", "+yc"})) {
            when = When::plotted;
        } else if (take_word(name, {"pixel", "point"})) {
            pixel = true;
        } else if (take_word(name, {"decision", "parameter", "param", "p", "d", "fa", "fm"})) {
            p = true;
        } else if (take_word(name, {"x"})) {
            x = true;
        } else if (take_word(name, {"y"})) {
            y = true;
        } else if (!take_word(name, {"variable", "var", "value", "region", "or", "coordinate",
                                     "coord", "current", "old", "k", "i", "n", "s"}) &&
                   !(p && take_word(name, {"1", "2"}))) {
            return {};
        }
    }
    if (p) {
        return {x || y ? Holds::other : Holds::p, when};
    }
    if (x == y) {
        return {x || pixel || when == When::plotted ? Holds::pixel : Holds::other, when};
    }
    const SideColumn side = x ? SideColumn::plotted_x : SideColumn::plotted_y;
    return {x ? Holds::x : Holds::y, when,
            when == When::plotted ? std::optional(side) : std::nullopt};
}

/// Where a cell stands in its line, in characters with tabs expanded.
struct CellPlace {
    int first = 0;
    int last = 0;

    CellPlace(std::string_view line, std::string_view cell) {
        constexpr int tab_width = 8;
        for (const char* c = line.data(); c != cell.data() + cell.size(); ++c) {
            last += *c == '\t' ? tab_width - last % tab_width : (*c & 0xc0) != 0x80 ? 1 : 0;
            first = c < cell.data() ? last : first;
        }
    }

    /// Negative by as much as they overlap.
    [[nodiscard]] int gap(CellPlace other) const {
        return std::max(first, other.first) - std::min(last, other.last);
    }
};

struct Heading : Meaning {
    std::string_view text;
    CellPlace place;
};

/// One way to read a header.
struct Layout {
    text::Splitter splitter;
    std::vector<Heading> headings{};
    std::vector<std::size_t> p{}; ///< none, one, or one for each region
    std::size_t x = 0;
    std::size_t y = 0;      ///< the same as x, if one cell holds the pixel
    bool repeats_p = false; ///< as where two tables stand side by side

    [[nodiscard]] std::vector<std::size_t> columns(Holds holds, When when) const {
        std::vector<std::size_t> found;
        for (std::size_t i = 0; i < headings.size(); ++i) {
            if (headings[i].holds == holds && headings[i].when == when) {
                found.push_back(i);
            }
        }
        return found;
    }

    /// Finds the columns of p and the pixel. False if there is no pixel.
    bool find_columns() {
        p = columns(Holds::p, When::now);
        p = p.empty() ? columns(Holds::p, When::next) : p;
        // Steps are judged about the origin, and plain pixels where they are plotted.
        for (const When when : p.empty() ? std::array{When::plotted, When::next, When::now}
                                         : std::array{When::next, When::now, When::plotted}) {
            std::vector<std::size_t> xs = columns(Holds::x, when);
            std::vector<std::size_t> ys = columns(Holds::y, when);
            if (xs.empty() || ys.empty()) {
                xs = ys = columns(Holds::pixel, when);
            }
            if (!xs.empty()) {
                x = xs[0];
                y = ys[0];
                repeats_p =
                    p.size() > 1 && (xs.size() > 1 || headings[p[0]].text == headings[p[1]].text);
                // Several pixels to a row, and no p, is a list that needs no header.
                return !p.empty() || xs.size() == 1;
            }
        }
        return false;
    }
};

/// Joins headings that only one space parts: all of them, or those such as "2 xk+1" and "next x".
RowCells joined(RowCells cells, bool all) {
    for (std::size_t i = cells.size(); i-- > 1;) {
        const std::string_view word = cells[i - 1];
        const std::string_view between(word.data() + word.size(), cells[i].data());
        if (between == " " &&
            (all || word == "2" || word == "next" || word == "decision" || word == "new")) {
            cells[i - 1] = {word.data(), cells[i].data() + cells[i].size()};
            cells.erase(cells.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
    return cells;
}

void add_layouts(std::string_view header, std::vector<Layout>& layouts) {
    for (const text::Splitter& splitter : splitters) {
        const auto add = [&](const RowCells& cells) {
            Layout layout{splitter};
            for (const std::string_view cell : cells) {
                layout.headings.push_back({meaning_of(cell), cell, {header, cell}});
            }
            if (cells.size() > 1 && layout.find_columns()) {
                layouts.push_back(std::move(layout));
            }
        };
        const RowCells cells = splitter.split(header);
        if (is_for_aligned_text(splitter)) {
            add(joined(cells, true));
        }
        add(splitter.merges ? joined(cells, false) : cells);
    }
}

/// Every way to read the line as a header that names a pixel. Each is worth trying on a row, since
/// programs do not part a header and its rows alike.
std::vector<Layout> layouts_of(const TextLine& line) {
    std::vector<Layout> layouts;
    if (line.text.size() > longest_row ||
        !(has(line.text, "x") || has(line.text, "point") || has(line.text, "plot"))) {
        return layouts;
    }
    if (line.after_prompts() != line.text) {
        add_layouts(line.after_prompts(), layouts);
    }
    add_layouts(line.text, layouts);
    // A reading that misses p would turn a step table into a list of pixels.
    const auto lacks_p = [](const Layout& layout) { return layout.p.empty(); };
    if (!std::all_of(layouts.begin(), layouts.end(), lacks_p)) {
        std::erase_if(layouts, lacks_p);
    }
    return layouts;
}

// Each of these two gives a cell for each heading, or some other number if the line does not fit.

RowCells in_order(std::string_view line, const Layout& layout) {
    RowCells cells = layout.splitter.split(line);
    const std::size_t count = layout.headings.size();
    // Spreadsheets add empty cells to the ends of rows, or drop them.
    if (!layout.splitter.merges && cells.size() > 1) {
        while (cells.size() > count && cells.back().empty()) {
            cells.pop_back();
        }
        cells.resize(std::max(cells.size(), layout.splitter.separators == "\t" ? 0 : count));
    }
    return cells;
}

/// For aligned text that has blank cells, or an index column with no heading.
RowCells under_headings(std::string_view line, const Layout& layout) {
    if (!is_for_aligned_text(layout.splitter)) {
        return {};
    }
    const std::vector<Heading>& headings = layout.headings;
    const RowCells words = layout.splitter.split(line);
    if (words.size() == headings.size() + 1 &&
        CellPlace(line, words[0]).last <= headings[0].place.first) {
        return {words.begin() + 1, words.end()};
    }
    RowCells cells(headings.size());
    for (const std::string_view word : words) {
        const CellPlace place(line, word);
        const auto nearest =
            std::min_element(headings.begin(), headings.end(), [&](const auto& a, const auto& b) {
                return place.gap(a.place) < place.gap(b.place);
            });
        std::string_view& cell = cells[static_cast<std::size_t>(nearest - headings.begin())];
        if (place.gap(nearest->place) >= 0 || !cell.empty()) {
            return {};
        }
        cell = word;
    }
    return cells;
}

/// Less the marks of Markdown and LaTeX, and empty if it only stands for a blank.
std::string_view content_of(std::string_view cell) {
    constexpr std::string_view marks = " *`$\\\"";
    cell.remove_prefix(std::min(cell.find_first_not_of(marks), cell.size()));
    cell = cell.substr(0, cell.find_last_not_of(marks) + 1);
    const bool blank = cell.find_first_not_of("-_.") == std::string_view::npos || cell == "n/a" ||
                       cell == "none" || cell == "start" || cell.starts_with("rule{");
    return blank ? std::string_view() : cell;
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

std::optional<glm::dvec2> pair_in(std::string_view cell) {
    const std::vector<Token> numbers = numbers_in(cell);
    return numbers.size() == 2 ? std::optional(glm::dvec2{numbers[0].value, numbers[1].value})
                               : std::nullopt;
}

void not_a_number(const TextLine& line, std::string_view name, std::string_view cell,
                  Reading& reading) {
    if (reading.complaint.empty()) {
        reading.complaint = fmt::format("line {}: {} is {}, which is not a number", line.number,
                                        name, text::quoted(cell));
    }
}

std::optional<glm::dvec2> pair_in_cells(const TextLine& line, const RowCells& cells,
                                        const Layout& layout, Reading& reading) {
    if (layout.x == layout.y) {
        return pair_in(cells[layout.x]);
    }
    const std::optional<double> x = read_coordinate(cells[layout.x]);
    const std::optional<double> y = read_coordinate(cells[layout.y]);
    if (x && y) {
        return glm::dvec2{*x, *y};
    }
    // Aligned text cannot be told from a sentence, and a heading leaves a cell blank.
    const std::string_view bad = cells[x ? layout.y : layout.x];
    if (!layout.splitter.merges && !cells[layout.x].empty() && !cells[layout.y].empty() &&
        !pair_in(bad) && (is_spoilt_number(bad) || x || y)) {
        not_a_number(line, x ? "y" : "x", bad, reading);
    }
    return std::nullopt;
}

class StepTableReader {
public:
    /// Takes the line as a row, if it is one, even a damaged or a blank one.
    bool take_row(const TextLine& line) {
        for (const auto cells_of : {in_order, under_headings}) {
            for (const Layout& layout : layouts_) {
                RowCells cells = cells_of(line.text, layout);
                std::transform(cells.begin(), cells.end(), cells.begin(), content_of);
                if (cells.size() == layout.headings.size() && take_cells(line, cells, layout)) {
                    return true;
                }
            }
        }
        return false;
    }

    /// A line that is no row may begin a table, end it or spoil it.
    void take_other(const TextLine& line, const Phrase& phrase) {
        if (auto layouts = phrase.pairs.empty() ? layouts_of(line) : std::vector<Layout>();
            !layouts.empty()) {
            layouts_ = std::move(layouts);
            header_line_ = line.number;
        } else if (layouts_.empty() || layouts_[0].p.empty()) {
            return;
        } else if (steps_.pairs > 0 && (has(line.text, "points") || has(line.text, "pixels"))) {
            layouts_.clear(); // at a heading such as "All the points:"
        } else if (!phrase.has_words && phrase.numbers > 2 && phrase.loose() > 1) {
            steps_.complain(line, fmt::format("does not fit the columns of the header on line {}",
                                              header_line_));
        }
    }

    Reading finish() {
        const auto has_p = [](const TableRow& row) { return row.p.has_value(); };
        std::string complaint = steps_.complaint.empty() ? pixels_.complaint : steps_.complaint;
        if (complaint.empty() && has_blank_rows_ &&
            std::none_of(steps_.rows.begin(), steps_.rows.end(), has_p)) {
            complaint =
                "it is a worksheet that has not been filled in; give p, x and y in each row";
        }
        Reading& reading = steps_.pairs > 0 ? steps_ : pixels_;
        reading.complaint = complaint;
        return std::move(reading);
    }

private:
    bool take_cells(const TextLine& line, const RowCells& cells, const Layout& layout) {
        std::string_view p_cell;
        for (const std::size_t column : layout.p) {
            p_cell = p_cell.empty() ? cells[column] : p_cell;
        }
        if (!layout.p.empty() && p_cell.empty() && cells[layout.x].empty() &&
            cells[layout.y].empty() && std::any_of(line.text.begin(), line.text.end(), is_digit)) {
            has_blank_rows_ = true;
            return true;
        }
        Reading& reading = layout.p.empty() ? pixels_ : steps_;
        const std::optional<glm::dvec2> pair = pair_in_cells(line, cells, layout, reading);
        if (!pair) {
            return false;
        }
        const std::optional<WrittenValue> p =
            p_cell.empty() ? std::nullopt : lesson::read_value(p_cell);
        if (!p && !p_cell.empty()) {
            // A list of pixels below the table, or a sentence with as many words as the header.
            const Token first = tokens_of(p_cell).front();
            if ((first.is("([{") && pair_in(p_cell)) ||
                (layout.splitter.merges && first.kind == Token::Kind::word)) {
                return false;
            }
            not_a_number(line, "p", p_cell, reading);
        }
        take_other_cells(cells, layout, reading);
        reading.add(line, *pair, p);
        if (layout.repeats_p) {
            reading.complain(
                line, "is under a header that names p twice; put the regions one below the other");
        }
        return true;
    }

    void take_other_cells(const RowCells& cells, const Layout& layout, Reading& reading) const {
        if (reading.lines.empty() || reading.lines.back() < header_line_) {
            reading.lines.push_back(header_line_);
        }
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const Heading& heading = layout.headings[i];
            reading.numbered = reading.numbered || heading.holds == Holds::count;
            if (i == layout.x || i == layout.y ||
                std::count(layout.p.begin(), layout.p.end(), i) > 0) {
                if (reading.pairs == 0) {
                    reading.columns.emplace_back(heading.text);
                }
            } else if (const auto value = heading.side && !layout.p.empty()
                                              ? lesson::read_value(cells[i])
                                              : std::nullopt) {
                reading.side_cells.push_back({*value,
                                              static_cast<std::uint32_t>(reading.rows.size()),
                                              heading.side.value_or(SideColumn{})});
            } else if (!cells[i].empty() && heading.holds != Holds::count &&
                       heading.holds != Holds::region) {
                reading.leave_unread("the column", heading.text);
            }
        }
    }

    std::vector<Layout> layouts_;
    int header_line_ = 0;
    Reading steps_{{Work::Form::table}};
    Reading pixels_;
    bool has_blank_rows_ = false;
};

} // namespace

Reading read_table(std::string_view text,
                   const std::function<void(const TextLine&, const Phrase&)>& take_other) {
    StepTableReader table;
    for (TextLine line{text}; line.advance();) {
        if (line.says_anything() && (line.text.size() > longest_row || !table.take_row(line))) {
            const Phrase phrase = read_phrase(line);
            table.take_other(line, phrase);
            take_other(line, phrase);
        }
    }
    return table.finish();
}

} // namespace ellipse::checker
