
#include "lab/values.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace ellipse::ui {
namespace {

void size_section(State& state, Shape& shape) {
    lab::Session& session = state.session;
    Ellipse& e = shape.ellipse;
    algorithm_row(shape);
    radius_rows(state, shape);

    row_label("Centre");
    const float half = share_of_row(2);
    number_field(state, "center x", e.cx, half);
    ImGui::SameLine();
    number_field(state, "center y", e.cy, half);

    row_label("Box size");
    const glm::dvec2 box = lab::box_size(state.session.edited().ellipse);
    const auto box_field = [&](const char* name, double shown, double& centre, double& radius) {
        text_field(state, name, fmt::format("{:.12g}", shown), half, [&](std::string_view typed) {
            const auto size = static_cast<double>(lab::parse_integer(name, typed, 1, lab::max_box));
            lab::set_box_size(centre, radius, size);
            if (session.lock_circle) {
                lab::set_box_size(e.cx, e.rx, size);
                lab::set_box_size(e.cy, e.ry, size);
            }
        });
        tip("The ellipse touches exactly this many pixels, across and down.");
    };
    box_field("box width", box.x, e.cx, e.rx);
    ImGui::SameLine();
    box_field("box height", box.y, e.cy, e.ry);

    if (ImGui::Checkbox("Circle", &session.lock_circle) && session.lock_circle) {
        lab::set_box_size(e.cy, e.ry, std::round(2 * e.rx + 1));
        e.ry = e.rx;
    }
    column(1, 3);
    ImGui::Checkbox("Snap", &session.snap);
    tip("Sliders and handles move by whole pixels and degrees. Turn it off for fractions.");
    column(2, 3);
    ImGui::Checkbox("Animate", &session.animate);
}

void angle_row(State& state, const char* label, const char* name, double& degrees, double low) {
    row_label(label);
    if (slider(name, degrees, low, low + 360)) {
        const double steps = state.session.snap ? 1 : 10;
        degrees = std::round(degrees * steps) / steps + 0.0;
    }
    number_field(state, name, degrees, field_width());
}

void style_section(State& state, Shape& shape) {
    heading(shape.algorithm == Algorithm::exact ? "Style" : "Style (the textbook can only fill)");
    if (ImGui::Checkbox("Fill", &shape.fill) && shape.width == 1) {
        shape.width.reset();
    }
    ImGui::BeginDisabled(shape.algorithm == Algorithm::textbook);
    column(1, 3);
    ImGui::Checkbox("Anti-alias", &shape.antialias);
    column(2, 3);
    if (bool arc = shape.arc.has_value(); ImGui::Checkbox("Arc", &arc)) {
        shape.arc = arc ? std::optional(Arc{20, 290}) : std::nullopt;
    }

    // On a fill, width 0 stands for no stroke.
    row_label("Width");
    const double before = shape.width.value_or(shape.fill ? 0 : 1);
    double width = before;
    constexpr double widest = 60; // wider ones are typed
    if (slider("width", width, shape.fill ? 0 : 1, widest, true)) {
        width = lab::rounded_radius(width, 0, state.session.snap);
    }
    number_field(state, "width", width, field_width());
    if (width != before) {
        shape.width = shape.fill && width == 0 ? std::nullopt : std::optional(width);
    }
    row_label("");
    choose({"Centred", "Inside"}, shape.inside);

    angle_row(state, "Angle", "angle", shape.ellipse.angle, -180);
    if (shape.arc) {
        angle_row(state, "From", "arc from", shape.arc->from, 0);
        angle_row(state, "To", "arc to", shape.arc->to, 0);
    }
    ImGui::EndDisabled();
}

/// Returns whether it changed.
bool color_button(const char* label, Color& color) {
    ImVec4 value = ImGui::ColorConvertU32ToFloat4(packed(color));
    const Color before = color;
    if (ImGui::ColorEdit4(label, &value.x,
                          ImGuiColorEditFlags_NoInputs | ImGuiColorEditFlags_AlphaBar |
                              ImGuiColorEditFlags_AlphaPreviewHalf |
                              ImGuiColorEditFlags_NoOptions)) {
        const auto byte = [](float unit) {
            return static_cast<std::uint8_t>(std::lround(255 * std::clamp(unit, 0.0F, 1.0F)));
        };
        color = {byte(value.x), byte(value.y), byte(value.z), byte(value.w)};
        // A hue picked for a fully transparent colour is meant to be seen.
        color.a = before.a == 0 && color.a == 0 && color != before ? 255 : color.a;
    }
    return color != before;
}

void color_section(lab::Session& session) {
    lab::Settings settings = session.settings();
    Figure& figure = settings.figure;
    heading("Colours");
    color_button("Line", figure.color);
    column(1, 3);
    if (Color fill = figure.fill_color.value_or(figure.color); color_button("Fill##color", fill)) {
        figure.fill_color = fill;
    }
    column(2, 3);
    // Transparent shows as white paper, so the picker starts from there.
    if (Color paper = settings.background.a == 0 ? faded(theme::white, 0) : settings.background;
        color_button("Paper", paper)) {
        settings.background = paper;
    }
    session.apply(settings);
}

void overlay_section(lab::Overlays& overlays) {
    heading("Show");
    ImGui::Checkbox("Curve", &overlays.curve);
    column(1, 3);
    ImGui::Checkbox("Grid", &overlays.grid);
    column(2, 3);
    ImGui::Checkbox("Axes", &overlays.axes);
    ImGui::Checkbox("Handles", &overlays.handles);
    column(1, 3);
    ImGui::Checkbox("Runs", &overlays.runs);
    tip("The length of each straight run, for placing blocks by hand.");
    column(2, 3);
    ImGui::Checkbox("Foci", &overlays.foci);
}

} // namespace

void show_draw_panel(State& state) {
    lab::Session& session = state.session;
    preset_picker(state);
    Shape shape = session.edited();
    size_section(state, shape);
    style_section(state, shape);
    session.apply(shape);
    color_section(session);
    overlay_section(session.overlays);

    ImGui::Dummy({0, em(0.1F)});
    const float quarter = share_of_row(4);
    if (ImGui::Button("Fit", {quarter, 0})) {
        session.fit();
    }
    ImGui::SameLine();
    if (ImGui::Button("Reset", {quarter, 0})) {
        session.reset();
    }
    ImGui::SameLine();
    if (ImGui::Button("Copy as command", {-1, 0})) {
        copy_command(state);
    }
}

} // namespace ellipse::ui
