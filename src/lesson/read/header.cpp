#include "lesson/read/header.hpp"

#include <algorithm>
#include <array>

namespace ellipse::checker {
namespace {

constexpr text::Splitter parted_by(std::string_view separator) {
    return {separator, false, true, true};
}

/// The last makes (1, 6) two cells.
constexpr std::array splitters{parted_by("|"),
                               parted_by("&"),
                               parted_by("\t"),
                               parted_by(";"),
                               parted_by(","),
                               text::Splitter{" \t", true, true, true},
                               text::Splitter{" \t,;|()[]\"", true}};

/// Only its letters, digits and plus signs: $x_{k+1}$ is xk+1, and 2ry²x is 2ry2x.
std::string plain_heading(std::string_view cell) {
    std::string name(cell);
    for (std::size_t at = 0; (at = name.find("²")) != std::string::npos;) {
        name.replace(at, std::string_view("²").size(), "2");
    }
    std::erase_if(name, [](char c) { return !is_letter(c) && !is_digit(c) && c != '+'; });
    return name;
}

/// Removes the first of the words that begins the name, if any does.
bool take_word(std::string_view& name, std::initializer_list<std::string_view> words) {
    return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
        const bool begins = name.starts_with(word);
        name.remove_prefix(begins ? word.size() : 0);
        return begins;
    });
}

enum class Holds : std::uint8_t { other, count, region, p, x, y, pixel, side };

/// Where a table has several columns of a kind, this tells them apart.
enum class When : std::uint8_t { now, next, plotted };

struct Meaning {
    Holds holds = Holds::other;
    When when = When::now;
    SideColumn side{};
};

/// A heading is a name with qualifiers on either side: "next x", "p1k", "pixel (xk+1, yk+1)".
Meaning meaning_of(std::string_view name) {
    for (const auto& [word, side] : {std::pair{"2ry2x", SideColumn::twice_x},
                                     {"2rx2y", SideColumn::twice_y},
                                     {"2x", SideColumn::twice_x},
                                     {"2y", SideColumn::twice_y},
                                     {"fb", SideColumn::f_b},
                                     {"fc", SideColumn::f_c}}) {
        if (std::string_view rest = name;
            take_word(rest, {word}) && (rest.empty() || rest == "k" || rest == "k+1")) {
            return {Holds::side, When::now, side};
        }
    }
    if (name.empty() || name.ends_with("region")) {
        return {Holds::region};
    }
    if (take_word(name, {"k", "step", "iteration"})) {
        return {name.empty() ? Holds::count : Holds::other};
    }
    Meaning meaning;
    bool x = false;
    bool y = false;
    bool pixel = false;
    bool p = false;
    while (!name.empty()) {
        if (take_word(name, {"next", "new", "chosen", "k+1", "i+1", "n+1"})) {
            meaning.when = std::max(meaning.when, When::next);
        } else if (take_word(name, {"plotted", "plot", "screen", "cx+", "cy+", "xc+", "yc+", "+cx",
                                    "+cy", "+xc", "+yc"})) {
            meaning.when = When::plotted;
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
    meaning.holds = p        ? (x || y ? Holds::other : Holds::p)
                    : x != y ? (x ? Holds::x : Holds::y)
                    : x || pixel || meaning.when == When::plotted ? Holds::pixel
                                                                  : Holds::other;
    return meaning;
}

/// Finds the columns of p and the pixel. False if there is no pixel.
bool find_columns(std::span<const Meaning> meanings, Layout& layout) {
    const auto columns = [&](Holds holds, When when) {
        std::vector<std::size_t> found;
        for (std::size_t i = 0; i < meanings.size(); ++i) {
            if (meanings[i].holds == holds && meanings[i].when == when) {
                found.push_back(i);
            }
        }
        return found;
    };
    layout.numbered = !columns(Holds::count, When::now).empty();
    layout.p = columns(Holds::p, When::now);
    layout.p = layout.p.empty() ? columns(Holds::p, When::next) : layout.p;
    // Steps are judged about the origin, and plain pixels where they are plotted.
    for (const When when : layout.p.empty() ? std::array{When::plotted, When::next, When::now}
                                            : std::array{When::next, When::now, When::plotted}) {
        std::vector<std::size_t> xs = columns(Holds::x, when);
        std::vector<std::size_t> ys = columns(Holds::y, when);
        if (xs.empty() || ys.empty()) {
            xs = ys = columns(Holds::pixel, when);
        }
        if (!xs.empty()) {
            layout.x = xs[0];
            layout.y = ys[0];
            layout.repeats_p =
                layout.p.size() > 1 && (xs.size() > 1 || layout.columns[layout.p[0]].heading ==
                                                             layout.columns[layout.p[1]].heading);
            // Several pixels to a row, and no p, is a list that needs no header.
            return !layout.p.empty() || xs.size() == 1;
        }
    }
    return false;
}

std::optional<Layout> layout_of(const text::Splitter& splitter, const std::vector<Tokens>& cells,
                                int indent) {
    Layout layout{splitter};
    std::vector<Meaning> meanings;
    for (const Tokens cell : cells) {
        meanings.push_back(meaning_of(plain_heading(text_of(cell))));
        layout.columns.push_back(
            {std::string(text_of(cell)), cell.empty() ? 0 : cell.front().column - indent,
             cell.empty() ? 0 : cell.back().column + cell.back().width - indent});
    }
    if (cells.size() < 2 || !find_columns(meanings, layout)) {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const auto [holds, when, side] = meanings[i];
        Layout::Column& column = layout.columns[i];
        if (i == layout.x || i == layout.y || std::count(layout.p.begin(), layout.p.end(), i) > 0) {
            continue;
        }
        if (!layout.p.empty() && holds == Holds::side) {
            column.side = side;
        } else if (!layout.p.empty() && when == When::plotted && holds != Holds::pixel) {
            column.side = holds == Holds::x ? SideColumn::plotted_x : SideColumn::plotted_y;
        } else {
            column.unread = holds != Holds::count && holds != Holds::region;
        }
    }
    return layout;
}

/// Joins headings that only one space parts: all of them, or those such as "2 xk+1" and "next x".
std::vector<Tokens> joined(std::vector<Tokens> cells, bool all) {
    for (std::size_t i = cells.size(); i-- > 1;) {
        const std::string_view word = text_of(cells[i - 1]);
        if (cells[i].front().spaces_before == 1 &&
            cells[i].data() == cells[i - 1].data() + cells[i - 1].size() &&
            (all || word == "2" || word == "next" || word == "decision" || word == "new")) {
            cells[i - 1] = {cells[i - 1].data(), cells[i].data() + cells[i].size()};
            cells.erase(cells.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
    return cells;
}

void add_layouts(Tokens line, int indent, std::vector<Layout>& layouts) {
    std::vector<Tokens> cells;
    for (const text::Splitter& splitter : splitters) {
        const auto add = [&](const std::vector<Tokens>& headings) {
            if (std::optional<Layout> layout = layout_of(splitter, headings, indent)) {
                layouts.push_back(std::move(*layout));
            }
        };
        split_line(line, splitter, cells);
        if (splitter.merges && splitter.keeps_pairs) {
            add(joined(cells, true));
        }
        add(splitter.merges ? joined(cells, false) : cells);
    }
}

} // namespace

void split_line(Tokens line, const text::Splitter& splitter, std::vector<Tokens>& cells) {
    cells.clear();
    const auto count_before = [&](const char* place) {
        return static_cast<std::size_t>(
            std::partition_point(line.begin(), line.end(),
                                 [&](const Token& token) { return token.text.data() < place; }) -
            line.begin());
    };
    for (const std::string_view cell : splitter.split(text_of(line))) {
        const std::size_t first = cell.empty() ? 0 : count_before(cell.data());
        const std::size_t end = cell.empty() ? 0 : count_before(cell.data() + cell.size());
        if (end > first || !splitter.merges) {
            cells.push_back(line.subspan(first, end - first));
        }
    }
}

std::vector<Layout> layouts_of(Tokens line) {
    std::vector<Layout> layouts;
    // With its input piped, a program's prompts and its header share a line.
    const auto prompt = std::find_if(line.rbegin(), line.rend(), [](const Token& token) {
        return token.is(':') || token.is('?');
    });
    if (prompt != line.rend()) {
        add_layouts({prompt.base(), line.end()}, prompt->column + 2, layouts);
    }
    add_layouts(line, 0, layouts);
    // A reading that misses p would turn a step table into a list of pixels.
    const auto lacks_p = [](const Layout& layout) { return layout.p.empty(); };
    if (!std::all_of(layouts.begin(), layouts.end(), lacks_p)) {
        std::erase_if(layouts, lacks_p);
    }
    return layouts;
}

} // namespace ellipse::checker
