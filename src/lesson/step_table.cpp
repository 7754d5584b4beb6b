#include "lesson/step_table.hpp"

#include "lesson/commentary.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace ellipse::lesson {
namespace {

struct Punctuation {
    std::string_view before;
    std::string_view between;
    std::string_view after;
    bool aligned;
    std::string_view gap;  // in a worksheet
    std::string_view none; // for a value that the step does not use
};

/// In the order of TableFormat.
constexpr std::array<Punctuation, 4> punctuation{
    {{"", "  ", "\n", true, "________", "-"},
     {"", ",", "\n", false, "", ""},
     {"| ", " | ", " |\n", true, "        ", "-"},
     {"$", "$ & $", "$ \\\\\n", false, "\\rule{3em}{0.4pt}", "-"}}};

/// A worksheet keeps the counters, and the starting pixel has only what follows from a pixel.
enum class CellKind : std::uint8_t { counter, tested, of_pixel };

struct LabelledCell {
    std::array<std::string_view, 3> headings; // plain, for CSV and for LaTeX
    std::string text;
    CellKind kind = CellKind::of_pixel;
};

std::vector<LabelledCell> labelled_row(const StepTable& table, const Step& step) {
    const Recipe& recipe = table.recipe;
    const auto tested = [&](std::size_t i) {
        return i < step.test_count ? quarters(step.tests()[i].p4) : "";
    };
    const bool exact = recipe.walk == Algorithm::exact;
    std::vector<LabelledCell> row;
    if (recipe.names_regions()) {
        row.push_back({{"region", "region", "\\textrm{region}"},
                       std::to_string(step.region),
                       CellKind::counter});
    }
    row.push_back({{"k", "k", "k"}, std::to_string(step.k), CellKind::counter});
    if (exact) {
        row.push_back({{"F(A)", "f_a", "F(A)"}, tested(0), CellKind::tested});
        row.push_back({{"F(B)", "f_b", "F(B)"}, tested(1), CellKind::tested});
        row.push_back({{"F(C)", "f_c", "F(C)"}, tested(2), CellKind::tested});
    } else {
        row.push_back({{"p", "p", "p_k"}, tested(0), CellKind::tested});
    }
    row.push_back({{"x", "x", "x"}, std::to_string(step.to.x)});
    row.push_back({{"y", "y", "y"}, std::to_string(step.to.y)});
    if (recipe.is_circle()) {
        row.push_back({{"2x", "2x", "2x"}, std::to_string(2 * step.to.x)});
        row.push_back({{"2y", "2y", "2y"}, std::to_string(2 * step.to.y)});
    } else if (!exact) {
        const Radii radii = recipe.own(table.radii);
        row.push_back({{"2ry²x", "2ry2x", "2r_y^2x"}, to_string(2 * radii.ry2() * step.to.x)});
        row.push_back({{"2rx²y", "2rx2y", "2r_x^2y"}, to_string(2 * radii.rx2() * step.to.y)});
    }
    if (table.centre) {
        row.push_back({{"cx+x", "plot_x", "x_c+x"}, std::to_string(table.centre->x + step.to.x)});
        row.push_back({{"cy+y", "plot_y", "y_c+y"}, std::to_string(table.centre->y + step.to.y)});
    }
    return row;
}

/// With only one kind of cell filled in, if that is given.
TableCells row_of(const StepTable& table, const Step& step, std::optional<CellKind> only) {
    TableCells row;
    for (const LabelledCell& cell : labelled_row(table, step)) {
        row.push_back(only.value_or(cell.kind) == cell.kind ? cell.text : "");
    }
    return row;
}

} // namespace

TableCells StepTable::headings(TableFormat format) const {
    TableCells names;
    for (const LabelledCell& cell : labelled_row(*this, {})) {
        names.emplace_back(cell.headings[format == TableFormat::csv     ? 1
                                         : format == TableFormat::latex ? 2
                                                                        : 0]);
    }
    return names;
}

TableCells StepTable::cells(const Step& step, bool blank) const {
    return row_of(*this, step, blank ? std::optional(CellKind::counter) : std::nullopt);
}

TableCells StepTable::start_cells() const {
    return row_of(*this, {{.to = recipe.start(radii)}}, CellKind::of_pixel);
}

void write_step_table(const StepTable& table, TableFormat format, bool blank,
                      const platform::Write& write) {
    require_walkable(table.recipe.walk, table.radii);
    const Punctuation& marks = punctuation[static_cast<std::size_t>(format)];
    const auto for_each_row = [&](const std::function<void(const TableCells&)>& visit) {
        for (RecipeWalk walk(table.recipe, table.radii); walk.advance();) {
            TableCells cells = table.cells(step_of(table.recipe, table.radii, walk.move()), blank);
            std::replace(cells.begin(), cells.end(), {}, blank ? marks.gap : marks.none);
            visit(cells);
        }
    };
    const TableCells head = table.headings(format);

    std::vector<std::size_t> widths(head.size(), marks.aligned ? 3 : 0);
    if (marks.aligned) {
        const auto widen = [&](const TableCells& cells) {
            for (std::size_t i = 0; i < cells.size(); ++i) {
                widths[i] = std::max(widths[i], cells[i].size());
            }
        };
        widen(head);
        for_each_row(widen);
    }
    const auto write_row = [&](const TableCells& cells) {
        std::string line;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            line +=
                fmt::format("{}{:>{}}", i == 0 ? marks.before : marks.between, cells[i], widths[i]);
        }
        write(line += marks.after);
    };

    const bool latex = format == TableFormat::latex;
    write(latex ? fmt::format("\\begin{{tabular}}{{{}}}\n", std::string(head.size(), 'r')) : "");
    write_row(head);
    write(latex ? "\\hline\n" : "");
    if (format == TableFormat::markdown) {
        TableCells rules;
        for (const std::size_t width : widths) {
            rules.push_back(std::string(width - 1, '-') + ':');
        }
        write_row(rules);
    }
    for_each_row(write_row);
    write(latex ? "\\end{tabular}\n" : "");
}

} // namespace ellipse::lesson
