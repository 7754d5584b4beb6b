#include "export/figures.hpp"
#include "lab/palette.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

#include <fmt/core.h>

namespace ellipse::ui {
namespace {

void color_scale(const lab::Survey& survey) {
    const bool coverage = survey.shape().antialias;
    heading(coverage ? "Colour: coverage drawn, less the true"
                     : "Colour: distance to the true edge");
    const glm::dvec2 min = vec(ImGui::GetCursorScreenPos());
    const glm::dvec2 half{ImGui::GetContentRegionAvail().x / 2, em(1)};
    for (const int side : {0, 1}) {
        const glm::dvec2 from = min + glm::dvec2{half.x * side, 0};
        const ImU32 left = packed(lab::palette::error(side - 1));
        const ImU32 right = packed(lab::palette::error(side));
        ImGui::GetWindowDrawList()->AddRectFilledMultiColor(im(from), im(from + half), left, right,
                                                            right, left);
    }
    ImGui::Dummy(im(half));
    const double scale = survey.full_scale();
    ImGui::PushFont(font(Font::small));
    figure_row(
        coverage ? fmt::format("−{}/255, too light", scale) : fmt::format("−{} px, inside", scale),
        coverage ? fmt::format("+{}/255, too dark", scale) : fmt::format("+{} px, outside", scale),
        Font::small);
    ImGui::PopFont();
}

void figures(const lab::Survey& survey) {
    heading(survey.whole() ? "Figures" : "Figures for the pixels in view");
    for (const output::Labelled& row : output::labelled_figures(survey.shape(), survey.figures())) {
        figure_row(row.label, row.value);
    }
    if (!survey.done()) {
        note("Measuring…");
    }
}

void difference(const analytic::Figures& figures) {
    legend_key(lab::palette::missing, fmt::format("+ {} missing", figures.missing));
    tip("The exact rule lights these, and the textbook does not.");
    column(1, 3);
    legend_key(lab::palette::extra, fmt::format("× {} extra", figures.extra));
    tip("The textbook lights these, and the exact rule does not.");
    column(2, 3);
    legend_key(lab::palette::agreed, "in both");
}

} // namespace

void show_compare_panel(State& state) {
    lab::Session& session = state.session;
    preset_picker(state);
    choose({"Pixel error", "Textbook vs exact"}, session.show_difference);
    Shape shape = session.edited();
    if (!session.show_difference) {
        algorithm_row(shape);
    }
    radius_rows(state, shape);
    session.apply(shape);

    const lab::Survey& survey = session.survey_shown();
    if (session.show_difference) {
        difference(survey.figures());
        const Ellipse& e = survey.shape().ellipse;
        if (e.rx > 0 && e.rx >= 8 * e.ry * e.ry) {
            state.lesson = lab::lost_tips_lesson;
        }
        show_atlas(state);
        return;
    }
    color_scale(survey);
    figures(survey);
    ImGui::Dummy({0, em(0.3F)});
    note("Point at any pixel for F(x, y), its distance and the nearest point of the curve.");
    note("The exact rule keeps every pixel of an outline within half a pixel of the curve. To see "
         "where "
         "the textbook does not, open Textbook vs exact.");
}

} // namespace ellipse::ui
