#include "export/step_table.hpp"
#include "lab/palette.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace ellipse::ui {
namespace {

void copy_buttons(State& state) {
    constexpr std::array<const char*, 4> labels{"Text", "CSV", "Markdown", "LaTeX"};
    constexpr int most_rows = 150'000;
    ImGui::BeginGroup();
    note("Copy table as");
    for (std::size_t i = 0; i < labels.size(); ++i) {
        if (!ImGui::Button(labels[i], {-1, 0})) {
            continue;
        }
        const TextbookEllipse e = lab::textbook_ellipse(state.session.edited());
        if (state.session.stepper.size() > most_rows) {
            state.session.notify(
                fmt::format("Over {} rows is too much for the clipboard. Use: ellipse-lab "
                            "trace --rx {} --ry {}",
                            most_rows, e.rx, e.ry),
                true);
            continue;
        }
        copy_text(state, output::to_string([&](const output::Write& write) {
                      output::write_step_table(e, e.cx != 0 || e.cy != 0,
                                               static_cast<output::TableFormat>(i), write);
                  }),
                  fmt::format("Copied the table as {}", labels[i]));
    }
    ImGui::EndGroup();
}

void table_row(lab::Stepper& stepper, int index, int shown_index) {
    const Decision decision = stepper.at(index);
    const std::vector<std::string> cells = output::table_cells(decision);
    ImGui::TableNextRow();
    ImGui::TableNextColumn();
    ImGui::TableSetBgColor(
        ImGuiTableBgTarget_CellBg,
        packed(faded(lab::palette::region[static_cast<std::size_t>(decision.region - 1)], 0.3)));
    ImGui::PushID(index);
    if (ImGui::Selectable(cells[0].c_str(), index == shown_index,
                          ImGuiSelectableFlags_SpanAllColumns)) {
        stepper.go_to(index);
    }
    ImGui::PopID();
    ImGui::PushFont(font(index == shown_index ? Font::bold : Font::regular));
    ImGui::PushStyleColor(ImGuiCol_Text, packed(index > shown_index ? theme::muted : theme::ink));
    for (std::size_t i = 1; i < cells.size(); ++i) {
        ImGui::TableNextColumn();
        ImGui::TextUnformatted(cells[i].c_str());
    }
    ImGui::PopStyleColor();
    ImGui::PopFont();
}

} // namespace

void show_step_table(State& state) {
    lab::Stepper& stepper = state.session.stepper;
    constexpr std::array<const char*, 7> headings{"Region", "k", "p", "x", "y", "2ry²x", "2rx²y"};
    // The digits that each column can need, so that large radii get the room where they use it.
    const Ellipse e = state.session.edited().ellipse;
    const auto digits = static_cast<float>(std::log10(std::max({e.rx, e.ry, 10.0})));
    const std::array<float, 7> weights{6,          digits + 2,     3 * digits + 6, digits + 2,
                                       digits + 2, 3 * digits + 3, 3 * digits + 3};

    if (ImGui::BeginTable("decisions", headings.size(),
                          ImGuiTableFlags_ScrollY | ImGuiTableFlags_BordersOuter,
                          {std::max(ImGui::GetContentRegionAvail().x - em(7), 1.0F), 0})) {
        ImGui::TableSetupScrollFreeze(0, 1);
        for (std::size_t i = 0; i < headings.size(); ++i) {
            ImGui::TableSetupColumn(headings[i], ImGuiTableColumnFlags_WidthStretch, weights[i]);
        }
        ImGui::TableNextRow(ImGuiTableRowFlags_Headers);
        for (const char* name : headings) {
            ImGui::TableNextColumn();
            paragraph(name, theme::muted, Font::bold);
        }

        // ImGui scrolls in single precision, so a table of a million rows shows those near the
        // step.
        constexpr int page = 200'000;
        const int index = stepper.index();
        const int first = std::max(index / page * page - page / 2, 0);
        const float row_height = ImGui::GetTextLineHeight() + 2 * ImGui::GetStyle().CellPadding.y;
        if (std::exchange(state.table_index, index) != index || ImGui::IsWindowAppearing()) {
            ImGui::SetScrollY((static_cast<float>(index - first) + 1.5F) * row_height -
                              ImGui::GetWindowHeight() / 2 - row_height / 2);
        }
        ImGuiListClipper clipper;
        clipper.Begin(std::min(stepper.size() - first, 2 * page), row_height);
        while (clipper.Step()) {
            for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) {
                table_row(stepper, first + row, index);
            }
        }
        ImGui::EndTable();
    }
    ImGui::SameLine();
    copy_buttons(state);
}

} // namespace ellipse::ui
