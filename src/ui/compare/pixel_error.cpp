#include "ui/compare/pixel_error.hpp"

#include "ellipse/analytic/curve.hpp"
#include "ellipse/analytic/region.hpp"
#include "ellipse/raster/rasterize.hpp"
#include "export/figures.hpp"
#include "lab/palette.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>

#include <algorithm>
#include <array>

namespace ellipse::ui {
namespace {

void color_scale(const lab::ErrorMap& map) {
    const bool coverage = map.shape().antialias;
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
    const double scale = map.full_scale();
    const FontScope scope(Font::small);
    figure_row(
        coverage ? fmt::format("−{}/255, too light", scale) : fmt::format("−{} px, inside", scale),
        coverage ? fmt::format("+{}/255, too dark", scale) : fmt::format("+{} px, outside", scale),
        Font::small);
}

void figures(const lab::ErrorMap& map) {
    heading("Figures");
    if (!map.whole()) {
        note("The true size is of the whole shape. The rest are of the pixels in view.");
    }
    for (const output::Labelled& row : output::labelled_figures(map.shape(), map.figures())) {
        figure_row(row.label, row.value);
    }
    if (!map.done()) {
        note("Measuring…");
    }
}

} // namespace

void show_error_figures(const lab::ErrorMap& map) {
    color_scale(map);
    figures(map);
    ImGui::Dummy({0, em(0.3F)});
    note("Point at any pixel for F(x, y), its distance and the nearest point of the curve.");
    note("The exact rule keeps every pixel of an outline within half a pixel of the curve. To see "
         "where the others do not, open Against exact.");
}

Color error_color(const lab::ErrorMap& map, const analytic::PixelError& error) {
    return lab::palette::error(map.value_of(error) / map.full_scale());
}

bool errors_need_enlarging(const lab::View& view) { return view.zoom() < em(0.4F); }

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

void draw_probe(const Sheet& sheet, glm::ivec2 pixel) {
    const Shape& shape = sheet.shape;
    const analytic::Nearest nearest = analytic::nearest(shape.ellipse, pixel);
    const double f = analytic::implicit_value(shape.ellipse, pixel);
    const bool on = f == 0 && std::abs(nearest.distance) < 1e-6;
    std::string words = fmt::format(
        "Pixel ({}, {}) is {} the curve\nF = {:.10g}\nDistance {:+.4f} px", pixel.x, pixel.y,
        on      ? "on"
        : f < 0 ? "inside"
                : "outside",
        f, on ? 0 : nearest.distance);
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

} // namespace ellipse::ui
