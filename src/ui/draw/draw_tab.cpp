#include "ui/draw/draw_tab.hpp"

#include "ellipse/analytic/comparison.hpp"
#include "ellipse/analytic/region.hpp"
#include "ellipse/raster/rasterize.hpp"
#include "export/picture.hpp"
#include "lab/edits.hpp"
#include "lesson/commentary.hpp"
#include "text/strings.hpp"
#include "ui/draw/parts.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/tab/controls.hpp"
#include "ui/tab/fault_inset.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace ellipse::ui {
namespace {

// The words of the panel's key, which goes under the canvas while the panel is hidden.

constexpr const char* pixels_meaning = "The pixels that it picks";
constexpr const char* curve_meaning = "The true ellipse";

std::string error_name(const lab::ErrorMap& errors) {
    return std::string(errors.shape().antialias ? "Greatest error" : "Greatest distance") +
           (errors.whole() ? "" : " in view");
}

std::string error_value(const lab::ErrorMap& errors) {
    return (errors.done() ? "" : "≥ ") + (errors.shape().antialias
                                              ? fmt::format("{:.1f}/255", errors.greatest())
                                              : fmt::format("{:.3f} px", errors.greatest()));
}

/// The greatest error as a figure, and as a bar with the rule's limit half way along. Each pixel
/// can be near the curve while the outline stops short of its tips, so missing ones count too.
void error_meter(const Pen& pen, Box box, const lab::ErrorMap& errors) {
    const std::int64_t missing = analytic::count(errors.difference().missing);
    const Shape& shape = errors.shape();
    const double limit = errors.full_scale();
    const bool ruled = shape.line == Line::exact; // a joined line goes further on purpose
    const bool over = is_thin(shape) && ruled && errors.greatest() > limit + 1e-6;
    pen.text_in(box, {0, 0}, error_name(errors), theme::ink, Font::regular);
    pen.text_in(box, {1, 0}, error_value(errors), over ? theme::danger : theme::ink, Font::bold);
    if (!is_thin(shape)) {
        pen.text_in(box, {0, 1},
                    shape.antialias ? "of a pixel's shade, from the true area"
                                    : "of a rim pixel, from the true edge",
                    theme::muted);
        return;
    }
    const Box bar{{box.min.x, box.min.y + em(1.35F)}, {box.max.x, box.min.y + em(1.85F)}};
    const Color within = ruled && missing == 0 ? theme::success : theme::muted;
    pen.fill(bar, theme::panel);
    pen.fill(bar.min, bar.at({std::min(errors.greatest() / (2 * limit), 1.0), 1}),
             over ? theme::danger : within);
    pen.frame(bar, theme::line);
    pen.fill({bar.centre().x - 1, bar.min.y - 2}, {bar.centre().x + 1, bar.max.y + 2}, theme::ink);
    if (missing > 0 && !over) {
        pen.text_in(box, {0, 1}, "but it misses " + text::counted(missing, "pixel"), theme::danger);
        return;
    }
    pen.text_in(box, {0, 1}, "on the curve", theme::muted);
    pen.text_in(box, {0.5, 1}, "½ pixel", theme::muted);
    pen.text_in(box, {1, 1}, "1 pixel", theme::muted);
}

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

/// `part` is what is in view of the run.
void label_run(const Sheet& sheet, Rect part, const std::string& length, Color lit) {
    const Box run = sheet.box_around(part);
    const double zoom = sheet.view.zoom();
    const Font face = zoom < em(1.25F) ? Font::small : Font::bold;
    const glm::dvec2 half = text_size(length, face) / 2.0;
    const bool upright = part.height() > 1;
    const glm::dvec2 along = upright ? glm::dvec2{0, zoom} : glm::dvec2{zoom, 0};

    sheet.pen.frame({run.min, run.max + 1.0}, sheet.ink);

    // From the middle outwards, half a pixel at a time, to a place that no handle or number has.
    const std::int64_t places = 2 * std::max(part.width(), part.height()) - 1;
    for (std::int64_t i = 0; i < places; ++i) {
        const std::int64_t halves = i % 2 == 0 ? -i / 2 : (i + 1) / 2;
        const glm::dvec2 at = run.centre() + along * (static_cast<double>(halves) / 2);
        const Box text{at - half, at + half};
        if (sheet.pen.box().holds(text.grown(0.5)) && sheet.labels.claim(text)) {
            const double overhang = std::max(half.x + 1 - zoom / 2, 0.0);
            const glm::dvec2 spare{upright ? overhang : 0, 0};
            sheet.pen.fill(text.grown(1).cut_to({run.min + 1.0 - spare, run.max + spare}), lit);
            sheet.pen.text(at, {0.5, 0.5}, length,
                           lab::palette::is_dark(lit) ? theme::white : theme::ink, face);
            return;
        }
    }
    // A handle hides the whole of a short run.
    const Ellipse& e = sheet.shape.ellipse;
    const glm::dvec2 outwards = run.centre() - sheet.at({e.cx, e.cy});
    sheet.labels.add({.point = run.centre(),
                      .text = length,
                      .side = outwards,
                      .gap = em(0.55F),
                      .face = face,
                      .freedom = 0});
}

/// Each run is framed, and its number stands in it, on a patch of `lit`, so that it cannot be taken
/// for another's.
void label_run_lengths(const Sheet& sheet, Color lit) {
    // Runs that leave the view are followed for a way, and not counted if they go on beyond that.
    constexpr int beyond = 2000;
    const Rect visible = sheet.view.visible_pixels();
    const Rect around{visible.x0 - beyond, visible.y0 - beyond, visible.x1 + beyond,
                      visible.y1 + beyond};
    std::vector<Rect> runs =
        output::straight_runs(sheet.shape, intersect(around, bounds(sheet.shape)));
    const auto length_of = [](const Rect& run) { return std::max(run.width(), run.height()); };
    // The short ones first, since they have the fewest places to choose from.
    std::stable_sort(runs.begin(), runs.end(),
                     [&](const Rect& a, const Rect& b) { return length_of(a) < length_of(b); });
    for (const Rect& run : runs) {
        const Rect part = intersect(run, visible);
        if (!part.empty() && run.x0 != around.x0 && run.x1 != around.x1 && run.y0 != around.y0 &&
            run.y1 != around.y1) {
            label_run(sheet, part, fmt::to_string(length_of(run)), lit);
        }
    }
}

class DrawTab : public Tab {
public:
    DrawTab(Workspace& workspace, const lab::Flags& /*flags*/) : Tab(workspace) {}

    /// What a visitor needs in the first seconds is in sight, and the rest is folded.
    void panel() override {
        const Scene shown = scene();
        const auto room = [] { ImGui::Dummy({0, em(0.25F)}); };
        headline("The midpoint ellipse algorithm");
        paragraph("It picks each pixel by asking whether the midpoint between two of them is "
                  "inside the true ellipse.");
        room();
        radius_rows(workspace_, shown.still);
        if (Algorithm algorithm = shown.still.algorithm; algorithm_row(algorithm)) {
            workspace_.editor.apply(lab::edit::algorithm(algorithm));
        }
        fill_row();
        room();
        if (!shown.stressing()) {
            key_card(shown);
            room();
        }

        ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, em(0.5F)});
        const std::string play =
            fmt::format("▶  Play the {} walk###Play the walk", lesson::title_of(workspace_.walk()));
        if (highlighted_button(play.c_str(), true, -1)) {
            workspace_.tab = "step";
            workspace_.step_request = StepRequest{};
        }
        ImGui::PopStyleVar();
        room();

        preset_row(workspace_, shown.still);
        room();
        show_sections(workspace_);
    }

    [[nodiscard]] Scene scene() const override { return picture_scene(workspace_); }

    [[nodiscard]] std::vector<Grip> grips() const override {
        if (!workspace_.overlays.handles || workspace_.animate) {
            return {};
        }
        // In the order of Handle.
        constexpr std::array<const char*, 6> names{"Centre", "rx",       "ry",
                                                   "Rotate", "Arc from", "Arc to"};
        const Shape shape = scene().still;
        const bool snap = workspace_.snap || shape.algorithm != Algorithm::exact;
        std::vector<Grip> grips;
        for (const lab::PlacedHandle& placed : lab::handles_of(shape, em(1.6F) / zoom())) {
            const lab::Handle handle = placed.handle;
            const Color color = handle == lab::Handle::angle  ? Color{0x00, 0x9e, 0x73}
                                : handle > lab::Handle::angle ? Color{0xf0, 0xc0, 0x30}
                                                              : theme::white;
            grips.push_back(
                {names[static_cast<std::size_t>(handle)], placed.grip, placed.root, color,
                 [&editor = workspace_.editor, handle, snap](glm::dvec2 to, bool shift) {
                     editor.apply(lab::edit::drag(handle, to, {snap, shift}));
                 }});
        }
        return grips;
    }

    void on_click(glm::ivec2 pixel) override {
        const Scene shown = scene();
        const std::optional<int> decision =
            decision_near(shown.shape(), pixel, zoom(), probed_walk_);
        if (decision && !shown.stressing() && !workspace_.animate) {
            workspace_.editor.apply(lab::edit::code(shown.shape().algorithm, ""));
            workspace_.tab = "step";
            workspace_.step_request = StepRequest{decision};
        }
    }

    void describe(Labels& labels) const override {
        const Scene shown = scene();
        if (shown.stressing()) {
            labels.caption("Stress mode takes its style from here. Set its count in Timing.");
            return;
        }
        if (measured_ != shown.still) {
            measured_ = shown.still;
            footprint_ = analytic::footprint(shown.still);
        }
        if (workspace_.presenting) {
            labels.key(shown.settings.figure.color, pixels_meaning);
            labels.key(shown.curve_color(), curve_meaning, "—");
            labels.remark(error_name(errors_) + " " + error_value(errors_));
        } else {
            labels.remark(workspace_.animate ? "Space stops the animation"
                                             : size_in_words(footprint_));
        }
        if (shows_faults()) {
            describe_faults(labels, errors_);
        }
        if (footprint_.pixels == 0) {
            labels.caption("Nothing is drawn, because " +
                           (analytic::is_empty_arc(shown.still)
                                ? "the arc ends where it starts"
                                : output::why_no_pixels(shown.still, everywhere)) +
                           ".");
        } else if (const std::string why =
                       put_aside(workspace_.settings().figure.shape, shown.still);
                   !why.empty()) {
            labels.caption(why);
        } else if (const lab::Preset* preset = lab::preset_of(shown.still)) {
            labels.caption(preset->lesson);
        } else if (!workspace_.presenting && !workspace_.animate &&
                   is_chosen_by_midpoints(shown.still)) {
            labels.caption(
                fmt::format("{} at a pixel to see the midpoint that chose it.",
                            workspace_.overlays.handles ? "Drag a handle, or point" : "Point"));
        }
        if (workspace_.overlays.runs && !run_lengths_fit()) {
            labels.remark("Zoom in to see the run lengths");
        }
    }

    void settle() override {
        if (const Scene shown = scene(); !shown.stressing()) {
            errors_.follow(shown.shape(), workspace_.camera.view().visible_pixels());
            errors_.advance(lab::end_of_turn());
        }
    }

    void overlay(const Sheet& sheet) override {
        if (shows_faults()) {
            show_fault_inset(sheet, errors_);
        }
        if (workspace_.overlays.runs && run_lengths_fit()) {
            const Scene shown = scene();
            const Color line = shown.settings.figure.color;
            label_run_lengths(sheet, is_thin(sheet.shape)
                                         ? output::mix(shown.paper(), line, line.a / 255.0)
                                         : theme::white);
        }
        if (!workspace_.animate) {
            show_midpoint_probe(sheet, probed_walk_);
        }
    }

    [[nodiscard]] Motion motion(bool on_show) const override {
        return on_show &&
                       (workspace_.animate || workspace_.settings().stress > 0 || !errors_.done())
                   ? Motion::moving
                   : Motion::still;
    }

private:
    [[nodiscard]] double zoom() const { return workspace_.camera.view().zoom(); }
    /// Whether a pixel is large enough to hold a digit.
    [[nodiscard]] bool run_lengths_fit() const { return zoom() >= em(0.55F); }

    [[nodiscard]] bool shows_faults() const {
        return workspace_.overlays.inset && !workspace_.animate && !errors_.faults().empty();
    }

    void fill_row() {
        row_label("");
        if (bool fill = workspace_.settings().figure.shape.fill; checkbox("Fill", fill)) {
            workspace_.editor.apply(lab::edit::fill(fill));
        }
        if (workspace_.settings() == lab::Settings{}) {
            return;
        }
        ImGui::SameLine();
        ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x -
                             field_width());
        if (button("Reset", field_width())) {
            workspace_.start_from(lab::edit::reset());
        }
    }

    /// What the two colours are, and how far apart they come.
    void key_card(const Scene& scene) const {
        const Box card = reserve({ImGui::GetContentRegionAvail().x, em(7.2F)});
        const Pen pen(card);
        pen.plate(card, theme::line);
        pen.plate(card.grown(-1), theme::white);
        const Box inner = card.grown(-em(0.6F));
        const auto key = [&](double row, Color color, double thickness, const char* meaning) {
            const glm::dvec2 left{inner.min.x, inner.min.y + em(0.5F) + row * em(1.35F)};
            const Box swatch{left - glm::dvec2{0, em(0.5F)}, left + glm::dvec2{em(1), em(0.5F)}};
            pen.fill(swatch, scene.paper());
            pen.fill(swatch.at({0, 0.5 - thickness / 2}), swatch.at({1, 0.5 + thickness / 2}),
                     color);
            pen.text(left + glm::dvec2{em(1.5F), 0}, {0, 0.5}, meaning, theme::ink, Font::regular);
        };
        key(0, scene.settings.figure.color, 1, pixels_meaning);
        key(1, scene.curve_color(), 0.19, curve_meaning);
        error_meter(pen, {{inner.min.x, inner.min.y + em(3.05F)}, inner.max}, errors_);
    }

    lab::ErrorMap errors_{lab::drawable(workspace_.settings()).figure.shape, {}};
    lesson::Stepper probed_walk_;
    // Counting takes longer than drawing, so it is done once for each shape.
    mutable std::optional<Shape> measured_;
    mutable analytic::Footprint footprint_;
};

} // namespace

TabKind draw_tab() {
    return {.name = "draw",
            .title = "Draw",
            .key = 'd',
            .options = {},
            .shortcuts = {{"Point at a pixel", "The midpoint that chose it; click for Step"},
                          {"Drag a handle", "Centre, radii, rotation, arc ends"},
                          {"Shift + drag", "A circle, or angles in steps of 15°"},
                          {"Space", "Animate the radii"}},
            .make = make_tab<DrawTab>};
}

} // namespace ellipse::ui
