#include "ui/step/state.hpp"

#include "lesson/faults.hpp"
#include "ui/kit/inventory.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace ellipse::ui {
namespace {

double row_height() { return em(1.25F); }
double margin() { return em(0.6F); }

struct ShownRow {
    int index; // of its step; -1 for the starting pixel
    int region = 1;
    lesson::TableCells cells;
    bool faulty = false;
};

ShownRow row_of(const StepState& state, int index) {
    const lesson::StepTable table = state.table();
    ShownRow row{index, 1, table.start_cells()};
    row.cells[0] = "start";
    if (const std::optional<lesson::Moment> moment = state.stepper.moment_at(index)) {
        const bool hidden = state.quiz && index >= state.steps_shown();
        row.region = moment->step.region;
        row.cells = table.cells(moment->step, hidden);
        row.faulty = !hidden && lesson::fault_at(table.recipe, *moment);
    }
    for (std::string& cell : row.cells) {
        if (cell.empty() && state.asking() && index == state.stepper.index()) {
            cell = "?";
        } else if (cell.starts_with('-')) {
            cell.replace(0, 1, "−");
        }
    }
    return row;
}

/// Numbers are aligned on the right. None is ever cut: the type gets smaller, and then the table
/// scrolls sideways.
struct ColumnLayout {
    Font face = Font::regular;
    Font strong_face = Font::bold;
    std::vector<double> right_edges;
};

ColumnLayout lay_out(const lesson::TableCells& headings, const lesson::TableCells& longest,
                     double room) {
    const auto count = static_cast<double>(headings.size());
    const double least_gap = em(0.45F);
    ColumnLayout columns;
    for (const Font face : {Font::bold, Font::regular, Font::small}) {
        columns = {face == Font::small ? face : Font::regular, face, {}};
        double total = 0;
        for (std::size_t i = 0; i < headings.size(); ++i) {
            total += std::max(text_size(longest[i], face).x, text_size(headings[i]).x);
            columns.right_edges.push_back(total);
        }
        const double gap = std::floor((room - 2 * margin() - total) / count);
        for (std::size_t i = 0; i < headings.size(); ++i) {
            columns.right_edges[i] +=
                margin() + std::max(gap, least_gap) * (static_cast<double>(i) + 0.5);
        }
        if (gap >= least_gap) {
            break;
        }
    }
    return columns;
}

void draw_cells(const Pen& pen, Box line, const ColumnLayout& columns,
                const lesson::TableCells& cells, Color color, Font face) {
    for (std::size_t i = 0; i < cells.size(); ++i) {
        pen.text({line.min.x + columns.right_edges[i] - ImGui::GetScrollX(), line.centre().y},
                 {1, 0.5}, cells[i], color, face);
    }
}

void show_row(const Pen& pen, Box line, const ColumnLayout& columns, const ShownRow& row,
              StepState& state) {
    const int current = state.stepper.index();
    const Color color = output::region_color(row.region);
    const bool pointed = row.index >= 0 && !(state.quiz && row.index > current) &&
                         ImGui::IsWindowHovered() && line.holds(vec(ImGui::GetMousePos()));
    if (row.index == current || pointed) {
        pen.fill(line, faded(color, row.index == current ? 0.2 : 0.08));
    }
    const Box strip{line.min, {line.min.x + em(0.25F), line.max.y}};
    pen.fill(strip, faded(color, row.index <= current ? 1 : 0.3));
    const Color plain = row.index > current ? theme::muted : theme::ink;
    draw_cells(pen, line, columns, row.cells, row.faulty ? theme::danger : plain,
               row.index == current ? columns.strong_face : columns.face);
    list_control(fmt::format("row {}", row.index), {strip.centre(), strip.centre()}, {}, {},
                 row.index == current);
    if (pointed && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
        state.stepper.go_to(row.index);
    }
}

} // namespace

float table_height(const StepState& state) {
    const int rows = std::clamp(state.stepper.size(), 4, 10) + 2;
    return static_cast<float>(rows * row_height()) + em(1.25F);
}

void show_table(StepState& state) {
    const lesson::Stepper& stepper = state.stepper;
    const lesson::TableCells headings = state.table().headings();
    ImGui::BeginChild("table", {}, {}, ImGuiWindowFlags_HorizontalScrollbar);
    const glm::dvec2 corner = vec(ImGui::GetWindowPos());
    const Box box{corner, corner + vec(ImGui::GetContentRegionAvail())};

    // It scrolls by whole rows. ImGui moves a frame late, so the new place is used at once.
    const int rows = stepper.size() + 1;
    const int in_view = std::clamp(static_cast<int>(box.size().y / row_height()) - 1, 1, rows);
    const std::tuple now{stepper.index(), box.size().y, row_height()};
    const bool moved =
        std::exchange(state.table_memory.scrolled_for, now) != now || ImGui::IsWindowAppearing();
    const int first =
        std::clamp(moved ? stepper.index() + 1 - in_view / 2
                         : static_cast<int>(std::lround(ImGui::GetScrollY() / row_height())),
                   0, rows - in_view);
    if (moved) {
        ImGui::SetScrollY(static_cast<float>(first * row_height()));
    }

    std::vector<std::string>& longest = state.table_memory.longest;
    longest.resize(headings.size());
    std::vector<ShownRow> visible;
    for (int i = first; i < first + in_view; ++i) {
        const ShownRow& row = visible.emplace_back(row_of(state, i - 1));
        for (std::size_t c = 0; c < longest.size(); ++c) {
            if (text_size(row.cells[c]).x > text_size(longest[c]).x) {
                longest[c] = row.cells[c];
            }
        }
    }
    const ColumnLayout columns = lay_out(headings, longest, box.size().x);
    ImGui::Dummy(im(
        {columns.right_edges.back() + margin(), box.size().y + (rows - in_view) * row_height()}));
    {
        const Pen pen(box);
        Box line{box.min, {box.max.x, box.min.y + row_height()}};
        const glm::dvec2 down{0, row_height()};
        const Box body{box.min + down, line.max + static_cast<double>(in_view) * down};
        pen.fill(body, theme::white);
        pen.frame(body, theme::line);
        draw_cells(pen, line, columns, headings, theme::muted, Font::small);
        for (const ShownRow& row : visible) {
            line = {line.min + down, line.max + down};
            show_row(pen, line, columns, row, state);
        }
    }
    ImGui::EndChild();
}

} // namespace ellipse::ui
