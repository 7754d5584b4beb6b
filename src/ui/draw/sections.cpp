#include "ui/draw/parts.hpp"

#include "lab/edits.hpp"
#include "lab/values.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/tab/controls.hpp"

#include <fmt/format.h>

#include <cmath>
#include <initializer_list>
#include <utility>

namespace ellipse::ui {
namespace {

namespace edit = lab::edit;

void box_row(Workspace& workspace, Rect box) {
    row_label("Box size");
    const float half = share_of_row(2);
    const auto field = [&](const char* name, lab::Dimension dimension, std::int64_t size) {
        const auto take = [&](std::string_view typed) {
            if (text::holds_two_numbers(typed)) {
                const auto [first, second] = text::parse_two("box size", typed);
                const auto [width, height] =
                    text::parse_size("box size", fmt::format("{}x{}", first, second), lab::max_box);
                workspace.editor.apply(edit::box_size(width, height));
            } else {
                const std::int64_t pixels = text::parse_integer(name, typed, 1, lab::max_box);
                workspace.editor.apply(edit::box_size(dimension, static_cast<int>(pixels)));
            }
        };
        text_field(workspace.notices, name, fmt::to_string(size), half, take);
        tip("The outline or fill covers exactly this many pixels, across and down. A wide stroke "
            "does so too if it is Inside. Either field takes both, as in 32×20.");
    };
    field("box width", lab::Dimension::x, box.width());
    ImGui::SameLine();
    field("box height", lab::Dimension::y, box.height());
}

/// The words whose condition holds, for the heading of a section.
std::string those_set(std::initializer_list<std::pair<bool, std::string>> settings) {
    std::string list;
    for (const auto& [set, words] : settings) {
        list += !set ? "" : list.empty() ? words : ", " + words;
    }
    return list;
}

void place_section(Workspace& workspace) {
    const lab::Settings shown = lab::drawable(workspace.settings());
    const Ellipse& e = shown.figure.shape.ellipse;
    const Rect box = lab::box_of(shown);
    if (!section(
            "Size and place",
            those_set({{shown.box.has_value(), fmt::format("{} × {}", box.width(), box.height())},
                       {e.cx != 0 || e.cy != 0, fmt::format("at ({}, {})", e.cx, e.cy)},
                       {shown.equal_radii, "rx = ry"}}))) {
        return;
    }
    centre_row(workspace, shown.figure.shape);
    box_row(workspace, box);
    if (bool locked = shown.equal_radii; checkbox("rx = ry", locked)) {
        workspace.editor.apply(edit::lock_radii(locked));
    }
    tip("Keep it a circle.");
    column(1, 3);
    checkbox("Snap", workspace.snap);
    tip("Sliders and handles move by whole pixels and degrees. Turn it off for fractions.");
}

/// Returns whether it changed.
bool angle_row(Workspace& workspace, const char* label, const char* name, double& degrees,
               double low, std::function<void(double, double)> take_both = {}) {
    const double steps = workspace.snap ? 1 : 10;
    const auto rounded = [&](double angle) { return std::round(angle * steps) / steps + 0.0; };
    return number_row(workspace.notices, label, name, degrees, {low, low + 360, false, rounded},
                      {text::Unit::degrees, std::move(take_both)});
}

void stroke_rows(Workspace& workspace, const Shape& shape) {
    row_label("Line");
    if (Line line = shape.line; choose({"Nearest", "Clean", "Joined"}, line)) {
        workspace.editor.apply(edit::line(line));
    }
    tip("For a plain line one pixel wide. Nearest is the algorithm's own. Clean has no doubled "
        "corners, for pixel art. In Joined, blocks meet edge to edge.");

    const double least = shape.fill ? 0 : 1;
    const auto rounded = [&](double width) {
        return lab::rounded_radius(width, 0, workspace.snap);
    };
    if (double width = shape.width.value_or(least);
        number_row(workspace.notices, "Width", "width", width, {least, 60, true, rounded})) {
        workspace.editor.apply(edit::width(width));
    }
    row_label("");
    if (bool inside = shape.inside; choose({"Centred", "Inside"}, inside)) {
        workspace.editor.apply(edit::inside(inside));
    }
}

void color_row(lab::Editor& editor) {
    const lab::Settings settings = editor.settings();
    const Figure& figure = settings.figure;
    if (Color line = figure.color; color_button("Line##line colour", line)) {
        editor.apply(edit::color(line));
    }
    column(1, 3);
    if (Color fill = figure.fill_color.value_or(figure.color);
        color_button("Fill##fill colour", fill)) {
        editor.apply(edit::fill_color(fill));
    }
    column(2, 3);
    // Transparent shows as white paper, so the picker starts from there.
    if (Color paper = settings.background.a == 0 ? faded(theme::white, 0) : settings.background;
        color_button("Paper", paper)) {
        editor.apply(edit::background(paper));
    }
}

std::string style_in_words(const lab::Settings& settings) {
    const lab::Settings usual;
    const Figure& figure = settings.figure;
    const Shape& shape = figure.shape;
    const Arc arc = shape.arc.value_or(Arc{});
    return those_set(
        {{shape.line != Line::exact, std::string(line_names[static_cast<std::size_t>(shape.line)])},
         {shape.width.value_or(1) != 1, fmt::format("width {}", shape.width.value_or(1))},
         {shape.inside, "inside"},
         {shape.ellipse.angle != 0, fmt::format("turned {}°", shape.ellipse.angle)},
         {shape.arc.has_value(), fmt::format("arc {}° to {}°", arc.from, arc.to)},
         {shape.antialias, "anti-aliased"},
         {figure.color != usual.figure.color || figure.fill_color ||
              settings.background != usual.background,
          "colours"}});
}

void style_section(Workspace& workspace) {
    lab::Editor& editor = workspace.editor;
    if (!section("Style", style_in_words(workspace.settings()))) {
        return;
    }
    const Shape shape = workspace.settings().figure.shape;
    color_row(editor);
    if (shape.algorithm != Algorithm::exact) {
        note("Only the Exact algorithm draws the styles below.");
    }
    ImGui::BeginDisabled(shape.algorithm != Algorithm::exact);
    stroke_rows(workspace, shape);
    if (double angle = shape.ellipse.angle; angle_row(workspace, "Angle", "angle", angle, -180)) {
        editor.apply(edit::angle(angle));
    }
    if (bool antialias = shape.antialias; checkbox("Anti-alias", antialias)) {
        editor.apply(edit::antialias(antialias));
    }
    column(1, 2);
    if (bool cut = shape.arc.has_value(); checkbox("Arc", cut)) {
        editor.apply(edit::arc(cut ? std::optional(Arc{20, 290}) : std::nullopt));
    }
    if (std::optional<Arc> arc = shape.arc) {
        const auto both = [&](double from, double to) { editor.apply(edit::arc(Arc{from, to})); };
        const bool from = angle_row(workspace, "From", "arc from", arc->from, 0, both);
        if (angle_row(workspace, "To", "arc to", arc->to, 0, both) || from) {
            editor.apply(edit::arc(arc));
        }
    }
    ImGui::EndDisabled();
}

void view_section(Workspace& workspace) {
    Overlays& overlays = workspace.overlays;
    if (!section("View", those_set({{!overlays.curve, "no curve"},
                                    {!overlays.grid, "no grid"},
                                    {!overlays.axes, "no axes"},
                                    {!overlays.handles, "no handles"},
                                    {!overlays.inset, "no inset"},
                                    {overlays.runs, "runs"},
                                    {overlays.foci, "foci"},
                                    {workspace.animate, "animated"}}))) {
        return;
    }
    checkbox("Curve", overlays.curve);
    column(1, 3);
    checkbox("Grid", overlays.grid);
    column(2, 3);
    checkbox("Axes", overlays.axes);
    checkbox("Handles", overlays.handles);
    column(1, 3);
    checkbox("Runs", overlays.runs);
    tip("The length of each straight run, for placing blocks by hand.");
    column(2, 3);
    checkbox("Foci", overlays.foci);
    checkbox("Inset", overlays.inset);
    tip("Magnify each place where the algorithm takes a wrong pixel.");
    column(1, 3);
    checkbox("Animate", workspace.animate);

    if (button("Fit", share_of_row(3))) {
        workspace.camera.fit();
    }
    ImGui::SameLine();
    workspace.copy_command = button("Copy as command", -1) || workspace.copy_command;
}

} // namespace

void show_sections(Workspace& workspace) {
    place_section(workspace);
    style_section(workspace);
    view_section(workspace);
}

} // namespace ellipse::ui
