#include "ui/step/state.hpp"

#include "ui/kit/fields.hpp"
#include "ui/kit/imgui_version.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace ellipse::ui {
namespace {

void copy_row(lab::Notices& notices, const StepState& state) {
    // In the order of TableFormat.
    constexpr std::array<const char*, 4> labels{"Text", "CSV", "Markdown", "LaTeX"};
    const bool blank = state.quiz.has_value();
    row_label("Copy table");
    const int chosen = segmented(labels, -1);
    tip("In practice it is copied as a worksheet, with the answers left out.");
    if (chosen < 0) {
        return;
    }
    const lesson::StepTable table = state.table();
    copy(
        notices,
        [&](const platform::Write& write) {
            lesson::write_step_table(table, static_cast<lesson::TableFormat>(chosen), blank, write);
        },
        fmt::format("Copied the {} as {}", blank ? "worksheet" : "table",
                    labels[static_cast<std::size_t>(chosen)]),
        fmt::format("Use: ellipse-lab trace --rx {} --ry {} --algorithm {}", table.radii.rx,
                    table.radii.ry,
                    algorithm_names[static_cast<std::size_t>(state.stepper.recipe().walk)]));
}

} // namespace

void show_step_buttons(StepState& state) {
    lesson::Stepper& stepper = state.stepper;
    const float third = share_of_row(3);
    if (imgui::repeating_button("← Back", third)) {
        state.move_by(-1);
    }
    ImGui::SameLine();
    ImGui::BeginDisabled(state.quiz.has_value());
    if (highlighted_button(stepper.playing ? "Pause###Play" : "▶ Play###Play", !state.quiz,
                           third)) {
        stepper.toggle_playing();
    }
    ImGui::EndDisabled();
    ImGui::SameLine();
    if (imgui::repeating_button("Next →", -1)) {
        state.move_by(1);
    }
}

void show_step_row(lab::Notices& notices, lesson::Stepper& stepper) {
    const int last = std::max(stepper.size() - 1, 0);
    if (int index = stepper.index();
        integer_row(notices, "Step", "step", index, {0, 1.0 * last}, last)) {
        stepper.go_to(index);
    }
}

void show_more(Workspace& workspace, StepState& state) {
    double& speed = state.stepper.steps_per_second;
    const auto rounded = [](double v) { return v < 10 ? std::round(10 * v) / 10 : std::round(v); };
    number_row(workspace.notices, "Steps / s", "speed", speed, {0.5, fastest_speed, true, rounded});
    speed = speed >= slowest_speed ? std::min(speed, fastest_speed) : slowest_speed;
    if (checkbox("Follow the pixel", state.follow) && !state.follow) {
        workspace.camera.fit();
    }
    column(1, 2);
    checkbox("Foci: d1 + d2##Foci", workspace.overlays.foci);
    copy_row(workspace.notices, state);
}

} // namespace ellipse::ui
