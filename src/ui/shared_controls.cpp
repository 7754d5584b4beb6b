#include "ui/panels.hpp"
#include "ui/widgets.hpp"

#include <algorithm>

namespace ellipse::ui {

void preset_picker(State& state) {
    const Shape shape = state.session.edited();
    const auto* const current =
        std::find_if(lab::presets.begin(), lab::presets.end(),
                     [&](const lab::Preset& preset) { return preset.shape == shape; });
    const bool found = current != lab::presets.end();
    row_label("Preset");
    ImGui::SetNextItemWidth(-1);
    if (ImGui::BeginCombo("##preset", found ? current->name : "Choose an example…",
                          ImGuiComboFlags_HeightLarge)) {
        for (const lab::Preset& preset : lab::presets) {
            if (ImGui::Selectable(preset.name, &preset == current)) {
                state.session.load(preset);
            }
            tip(preset.lesson);
        }
        ImGui::EndCombo();
    }
    // The lesson goes on the canvas, so that the controls below never move under the mouse.
    state.lesson = found ? current->lesson : nullptr;
}

void algorithm_row(Shape& shape) {
    row_label("Algorithm");
    const Algorithm before = shape.algorithm;
    choose({"Exact", "Textbook"}, shape.algorithm);
    tip("The two-region algorithm, faults and all. It takes whole radii, and draws a plain outline "
        "or fill.");
    if (shape.algorithm == Algorithm::textbook && before != Algorithm::textbook) {
        shape = lab::as_textbook(shape);
    }
}

void radius_rows(State& state, Shape& shape) {
    Ellipse& e = shape.ellipse;
    const bool snap = state.session.snap || shape.algorithm == Algorithm::textbook;
    const auto row = [&](const char* name, double& radius, double centre, double& other) {
        constexpr double longest = 500; // larger ones are typed
        const double before = radius;
        row_label(name);
        if (slider(name, radius, 0, longest, true)) {
            radius = lab::rounded_radius(radius, centre, snap);
        }
        number_field(state, name, radius, field_width());
        other = state.session.lock_circle && radius != before ? radius : other;
    };
    row("rx", e.rx, e.cx, e.ry);
    row("ry", e.ry, e.cy, e.rx);
}

void copy_command(State& state) {
    const std::string command = state.session.command();
    copy_text(state, command, "Copied: " + command);
}

void toggle_recording(State& state) {
    state.log.toggle_recording(state.record_trace ? ".json" : ".csv");
}

} // namespace ellipse::ui
