#include "ui/draw/draw_tab.hpp"

#include "ellipse/analytic/region.hpp"
#include "export/picture.hpp"
#include "lab/edits.hpp"
#include "lab/palette.hpp"
#include "text/strings.hpp"
#include "ui/draw/panel.hpp"
#include "ui/draw/run_lengths.hpp"
#include "ui/tab/controls.hpp"

#include <fmt/format.h>

#include <array>

namespace ellipse::ui {
namespace {

/// Why the canvas shows less than the settings hold; empty if it does not.
std::string put_aside(const Shape& held, const Shape& drawn) {
    if (held == drawn) {
        return {};
    }
    if (held.algorithm != Algorithm::exact) {
        return fmt::format("This is the nearest shape that {} can draw. Exact brings yours back.",
                           held.algorithm == Algorithm::circle ? "the circle algorithm"
                                                               : "this algorithm");
    }
    return fmt::format("The line {}.", check(held).value_or(Refusal{}).rule);
}

std::string size_in_words(const analytic::Footprint& footprint) {
    std::string words =
        footprint.pixels ? text::counted(*footprint.pixels, "pixel") : "Too many pixels to count";
    if (footprint.box && !footprint.box->empty()) {
        words += fmt::format(", covering {} × {}", footprint.box->width(), footprint.box->height());
    }
    return words;
}

} // namespace

TabKind DrawTab::kind() {
    return {.name = "draw",
            .title = "Draw",
            .key = 'd',
            .options = {},
            .shortcuts = {{"Point at a pixel", "The midpoint that chose it; click for Step"},
                          {"Drag a handle", "Centre, radii, rotation, arc ends"},
                          {"Shift + drag", "A circle, or angles in steps of 15°"},
                          {"Space", "Animate the radii"}},
            .make = [](Workspace& workspace, const lab::Flags&) -> std::unique_ptr<Tab> {
                return std::make_unique<DrawTab>(workspace);
            }};
}

bool DrawTab::on_key(const gl::KeyPress& press) { return toggle_animation(workspace_, press); }

void DrawTab::panel() { show_draw_panel(workspace_, errors_); }

std::vector<Grip> DrawTab::grips() const {
    if (!workspace_.overlays.handles || workspace_.animate) {
        return {};
    }
    // In the order of Handle.
    constexpr std::array<const char*, 6> names{"Centre", "rx",       "ry",
                                               "Rotate", "Arc from", "Arc to"};
    const Shape shape = scene().still;
    const bool snap = workspace_.snap || shape.algorithm != Algorithm::exact;
    std::vector<Grip> grips;
    for (const lab::PlacedHandle& placed :
         lab::handles_of(shape, em(1.6F) / workspace_.camera.view().zoom())) {
        const lab::Handle handle = placed.handle;
        const Color color = handle == lab::Handle::angle  ? Color{0x00, 0x9e, 0x73}
                            : handle > lab::Handle::angle ? Color{0xf0, 0xc0, 0x30}
                                                          : theme::white;
        grips.push_back({names[static_cast<std::size_t>(handle)], placed.grip, placed.root, color,
                         [&editor = workspace_.editor, handle, snap](glm::dvec2 to, bool shift) {
                             editor.apply(lab::edit::drag(handle, to, {snap, shift}));
                         }});
    }
    return grips;
}

void DrawTab::on_click(glm::ivec2 pixel) {
    const Scene shown = scene();
    const auto decision =
        probe_.decision_near(shown.shape(), pixel, workspace_.camera.view().zoom());
    if (decision && !shown.stressing() && !workspace_.animate) {
        workspace_.tab = "step";
        workspace_.step_request = StepRequest{decision};
    }
}

bool DrawTab::shows_faults() const {
    return workspace_.overlays.inset && !workspace_.animate && faults_.has_faults();
}

void DrawTab::describe(Labels& labels) const {
    const Scene shown = scene();
    if (shown.stressing()) {
        labels.caption("Stress mode takes its style from here. Set its count in Timing.");
        return;
    }
    if (measured_ != shown.still) {
        measured_ = shown.still;
        footprint_ = analytic::footprint(shown.still);
    }
    if (workspace_.presenting && errors_) {
        labels.key(shown.settings.figure.color, pixels_meaning);
        labels.key(curve_color_over(shown), curve_meaning, "—");
        labels.key({0, 0, 0, 0}, error_name(*errors_) + " " + error_figure(*errors_));
    } else {
        labels.key({0, 0, 0, 0},
                   workspace_.animate ? "Space stops the animation" : size_in_words(footprint_));
    }
    if (shows_faults()) {
        faults_.describe(labels);
    }
    if (footprint_.pixels == 0) {
        labels.caption("Nothing is drawn, because " +
                       (analytic::is_empty_arc(shown.still)
                            ? "the arc ends where it starts"
                            : output::why_no_pixels(shown.still, everywhere)) +
                       ".");
    } else if (const std::string why = put_aside(workspace_.settings().figure.shape, shown.still);
               !why.empty()) {
        labels.caption(why);
    } else if (const lab::Preset* preset = lab::preset_of(shown.still)) {
        labels.caption(preset->lesson);
    } else if (!workspace_.presenting && !workspace_.animate &&
               MidpointProbe::explains(shown.still)) {
        labels.caption(
            fmt::format("{} at a pixel to see the midpoint that chose it.",
                        workspace_.overlays.handles ? "Drag a handle, or point" : "Point"));
    }
    if (workspace_.overlays.runs && !run_lengths_fit(workspace_.camera.view())) {
        labels.key({0, 0, 0, 0}, "Zoom in to see the run lengths");
    }
}

void DrawTab::settle() {
    if (const Scene shown = scene(); !shown.stressing()) {
        const Rect visible = workspace_.camera.view().visible_pixels();
        lab::measure(errors_, shown.shape(), visible);
        faults_.follow(shown.still, visible);
    }
}

void DrawTab::overlay(const Sheet& sheet) {
    if (shows_faults()) {
        faults_.show(sheet);
    }
    if (workspace_.overlays.runs && run_lengths_fit(sheet.view)) {
        const Scene shown = scene();
        const Color line = shown.settings.figure.color;
        label_run_lengths(sheet, is_thin(sheet.shape)
                                     ? output::mix(shown.paper(), line, line.a / 255.0)
                                     : theme::white);
    }
    if (!workspace_.animate) {
        probe_.show(sheet);
    }
}

Motion DrawTab::motion(bool on_show) const {
    const bool measuring = errors_ && !errors_->done();
    return on_show && (workspace_.animate || workspace_.settings().stress > 0 || measuring)
               ? Motion::moving
               : Motion::still;
}

} // namespace ellipse::ui
