#include "ui/compare/compare_tab.hpp"

#include "ellipse/analytic/curve.hpp"
#include "ellipse/analytic/region.hpp"
#include "ellipse/raster/rasterize.hpp"
#include "export/metrics.hpp"
#include "lab/edits.hpp"
#include "ui/compare/parts.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/tab/controls.hpp"
#include "ui/tab/fault_inset.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>

#include <algorithm>
#include <array>

namespace ellipse::ui {
namespace {

enum class Against : std::uint8_t { curve, exact };
constexpr std::array<std::string_view, 2> against_names{"curve", "exact"};

void color_scale(const lab::ErrorMap& map) {
    const bool coverage = map.shape().antialias;
    heading(coverage ? "Colour: coverage drawn, less the true"
                     : "Colour: distance to the true edge");
    const Box bar = reserve({ImGui::GetContentRegionAvail().x, em(1)});
    for (const int side : {0, 1}) {
        const ImU32 left = packed(lab::palette::error(side - 1));
        const ImU32 right = packed(lab::palette::error(side));
        const Box half{bar.at({side / 2.0, 0}), bar.at({(side + 1) / 2.0, 1})};
        ImGui::GetWindowDrawList()->AddRectFilledMultiColor(im(half.min), im(half.max), left, right,
                                                            right, left);
    }
    const double scale = map.full_scale();
    const FontScope scope(Font::small);
    value_row(
        coverage ? fmt::format("−{}/255, too light", scale) : fmt::format("−{} px, inside", scale),
        coverage ? fmt::format("+{}/255, too dark", scale) : fmt::format("+{} px, outside", scale),
        Font::small);
}

void show_error_metrics(const lab::ErrorMap& map) {
    color_scale(map);
    heading("Figures");
    if (!map.whole()) {
        note("The true size is of the whole shape. The rest are of the pixels in view.");
    }
    for (const output::Labelled& row : output::labelled_metrics(map.shape(), map.metrics())) {
        value_row(row.label, row.value);
    }
    if (!map.done()) {
        note("Measuring…");
    }
    ImGui::Dummy({0, em(0.3F)});
    note("Point at any pixel for F(x, y), its distance and the nearest point of the curve.");
    note("The exact rule keeps every pixel of an outline within half a pixel of the curve. To see "
         "where the others do not, open Against exact.");
}

Color error_color(const lab::ErrorMap& map, const analytic::PixelError& error) {
    return lab::palette::error(map.value_of(error) / map.full_scale());
}

/// Draws each error over the curve, as a stroke that is long enough to be seen.
void enlarge_errors(const Sheet& sheet, const lab::ErrorMap& map) {
    const Ellipse& e = map.shape().ellipse;
    const analytic::OwnFrame frame(e);
    const glm::dvec2 squares{(e.ry + 0.5) * (e.ry + 0.5), (e.rx + 0.5) * (e.rx + 0.5)};
    // Only across the curve, along F's gradient, so that no colour covers its neighbour's.
    for (const analytic::PixelError& error : map.errors()) {
        const glm::dvec2 pixel{error.x, error.y};
        const glm::dvec2 gradient = frame.own_from_canvas(pixel) * squares;
        if (gradient != glm::dvec2{} && sheet.pen.reaches(sheet.at(pixel))) {
            const glm::dvec2 normal =
                frame.canvas_from_own(glm::normalize(gradient)) - glm::dvec2{e.cx, e.cy};
            const glm::dvec2 reach = normal * static_cast<double>(em(0.3F));
            sheet.pen.line(sheet.at(pixel) - reach, sheet.at(pixel) + reach,
                           error_color(map, error), 1.2 * std::max(sheet.view.zoom(), 1.0));
        }
    }
}

/// What is known of one pixel, and a line to the nearest point of the curve.
void measure_pixel(const Sheet& sheet, glm::ivec2 pixel) {
    const Shape& shape = sheet.shape;
    const analytic::Nearest nearest = analytic::nearest(shape.ellipse, pixel);
    const double f = analytic::implicit_value(shape.ellipse, pixel);
    const bool on = f == 0 && std::abs(nearest.distance) < 1e-6;
    const char* const side = f < 0 ? "inside" : "outside";
    std::string words =
        fmt::format("Pixel ({}, {}) is {} the curve\nF = {:.10g}\nDistance {:+.4f} px", pixel.x,
                    pixel.y, on ? "on" : side, f, on ? 0 : nearest.distance);
    if (shape.antialias) {
        int drawn = 0;
        rasterize(shape, {pixel.x, pixel.y, pixel.x + 1, pixel.y + 1},
                  [&](Span, std::uint8_t c) { drawn = c; });
        words += fmt::format("\nCoverage {}, truly {:.2f}, of 255", drawn,
                             255 * analytic::true_coverage(shape, pixel.x, pixel.y));
    }

    const std::array line{sheet.at(pixel), sheet.at(nearest.point)};
    sheet.frame_pixel(pixel, theme::ink, 1);
    sheet.labels.keep_clear(sheet.box_of(pixel));
    sheet.pen.line(line[0], line[1], theme::ink, em(0.1F));
    sheet.labels.avoid(line);
    sheet.dot(nearest.point, em(0.25F), theme::white, theme::ink);
    sheet.dot(pixel, em(0.16F), theme::ink, theme::ink);
    // Above or below the pixel, away from the line.
    sheet.labels.add({.point = line[0],
                      .text = words,
                      .side = {0, nearest.point.y < pixel.y ? 1 : -1},
                      .gap = sheet.view.zoom() / 2 + em(1.2F),
                      .color = theme::white,
                      .plate = faded(theme::ink, 0.92),
                      .face = Font::regular,
                      .freedom = 2});
}

class CompareTab : public Tab {
public:
    CompareTab(Workspace& workspace, const lab::Flags& flags) : Tab(workspace) {
        if (flags.contains("--against")) {
            chosen_ = lab::choice(flags, "--against", against_names, against());
            workspace.tab = workspace.tab.empty() ? "compare" : workspace.tab;
        }
    }

    void panel() override {
        const Shape shape = scene().still;
        if (preset_row(workspace_, shape) != nullptr) {
            chosen_.reset();
        }
        if (Against now = against(); choose({"Pixel error", "Against exact"}, now)) {
            chosen_ = now;
        }
        tip("Measure each pixel against the true curve, or find where an algorithm differs from "
            "the exact rule.");
        if (Algorithm algorithm = shape.algorithm; algorithm_row(algorithm)) {
            chosen_ = against();
            workspace_.editor.apply(against() == Against::exact ? lab::edit::walk(algorithm)
                                                                : lab::edit::algorithm(algorithm));
        }
        radius_rows(workspace_, shape, {.whole = against() == Against::exact});
        if (against() == Against::exact) {
            show_atlas(workspace_, atlas_, shape.ellipse);
        } else {
            show_error_metrics(errors_);
        }
    }

    [[nodiscard]] Scene scene() const override {
        lab::Settings settings = lab::drawable(workspace_.settings());
        Shape& shape = settings.figure.shape;
        if (against() == Against::exact) {
            shape = lab::as_walked(workspace_.settings().figure.shape, workspace_.walk());
        }
        Scene scene = study_scene(workspace_, shape);
        if (workspace_.animate) {
            scene.settings.figure.shape = lab::animated(settings, workspace_.seconds);
        }
        return scene;
    }

    void describe(Labels& labels) const override {
        const Shape shape = scene().still;
        if (const lab::Preset* preset = lab::preset_of(shape)) {
            labels.caption(preset->lesson);
        }
        if (against() == Against::curve) {
            if (errors_need_enlarging()) {
                labels.remark("Each pixel is drawn as a stroke. Zoom in to see the curve.");
            }
            return;
        }
        const Ellipse& e = shape.ellipse;
        if (shape.algorithm == Algorithm::textbook && e.rx > 0 && e.rx >= 8 * e.ry * e.ry) {
            labels.caption(lab::lost_tips_lesson);
        }
        describe_faults(labels, errors_);
        labels.key(lab::palette::agreed, "in both");
    }

    void settle() override {
        errors_.follow(scene().shape(), workspace_.camera.view().visible_pixels());
        if (against() == Against::curve) {
            errors_.advance(lab::end_of_turn());
            return;
        }
        if (atlas_.algorithm() != workspace_.walk()) {
            atlas_ = lesson::Atlas(workspace_.walk());
        }
        atlas_.advance(lab::end_of_turn());
    }

    void overlay(const Sheet& sheet) override {
        if (against() == Against::exact) {
            mark_faults(sheet, errors_);
            if (workspace_.overlays.inset && !workspace_.animate) {
                show_fault_inset(sheet, errors_);
            }
        } else if (errors_need_enlarging()) {
            enlarge_errors(sheet, errors_);
        }
        if (sheet.pointed) {
            measure_pixel(sheet, *sheet.pointed);
        }
    }

    [[nodiscard]] float drawer_height() const override {
        return against() == Against::curve ? em(9.5F) : 0;
    }

    void drawer() override { show_error_plot(errors_); }

    void paint(const Canvas& canvas, const Scene& scene) const override {
        namespace palette = lab::palette;
        if (against() == Against::exact) {
            lab::draw_picture(canvas, {scene.shape(), palette::agreed});
            lab::put(canvas, errors_.difference().missing, palette::missing);
            lab::put(canvas, errors_.difference().extra, palette::extra);
            return;
        }
        lab::draw_picture(canvas,
                          {scene.shape(), output::mix(palette::agreed, palette::paper, 0.65)});
        for (const analytic::PixelError& error : errors_.errors()) {
            lab::put(canvas, error.x, error.y, error_color(errors_, error));
        }
    }

    [[nodiscard]] Motion motion(bool on_show) const override {
        const bool done = against() == Against::exact ? atlas_.done() : errors_.done();
        return on_show && (!done || workspace_.animate) ? Motion::moving : Motion::still;
    }

    [[nodiscard]] std::vector<std::string> flags() const override {
        lab::FlagWords flags;
        flags.add_if(true, "--against", against_names[static_cast<std::size_t>(against())]);
        flags.add_if(against() == Against::exact && workspace_.walk() == Algorithm::exact,
                     "--algorithm", "exact");
        return flags.words;
    }

private:
    /// Until the user chooses, a walk that is being studied is set against the exact rule.
    [[nodiscard]] Against against() const {
        const bool studies_a_walk =
            lab::walk_studied(workspace_.settings()).value_or(Algorithm::exact) != Algorithm::exact;
        return chosen_.value_or(studies_a_walk ? Against::exact : Against::curve);
    }

    /// Whether the pixels are so small that the true curve would hide their colours.
    [[nodiscard]] bool errors_need_enlarging() const {
        return workspace_.camera.view().zoom() < em(0.4F);
    }

    std::optional<Against> chosen_;
    lab::ErrorMap errors_{lab::drawable(workspace_.settings()).figure.shape, {}};
    lesson::Atlas atlas_;
};

} // namespace

TabKind compare_tab() {
    return {.name = "compare",
            .title = "Compare",
            .key = 'c',
            .options = {{"--against", "NAME", "In Compare, measure against the curve, or exact"}},
            .shortcuts = {{"Point at a pixel", "F(x, y), and the distance to the curve"},
                          {"Space", "Animate the radii"}},
            .make = make_tab<CompareTab>};
}

} // namespace ellipse::ui
