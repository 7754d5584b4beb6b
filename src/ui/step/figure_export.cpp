#include "ui/step/figure_export.hpp"

#include "export/picture.hpp"
#include "export/step_figure.hpp"
#include "ui/kit/widgets.hpp"

#include <array>

namespace ellipse::ui {
namespace {

constexpr std::size_t png = 1;

} // namespace

std::span<const ExportFormat> FigureExport::formats() const {
    static constexpr std::array<ExportFormat, 2> all{{
        {"SVG", ".svg", "The grid, the curve, the choice and its test. It is sharp at any size.",
         true},
        {"PNG", ".png", "The grid, the curve, the choice and its test, as an image.", false},
    }};
    return all;
}

void FigureExport::options(std::size_t format) {
    constexpr std::array<const char*, output::max_figure_scale> scales{"1×", "2×", "3×", "4×"};
    ImGui::BeginDisabled(format != png);
    row_label("Scale");
    scale_ = segmented(scales, scale_ - 1) + 1;
    ImGui::EndDisabled();
}

platform::Content FigureExport::content(std::size_t format) const {
    return format == png
               ? output::prepare(output::step_figure(stepper_), output::Format::png, scale_)
               : output::prepare(output::step_figure(stepper_), output::Format::svg);
}

} // namespace ellipse::ui
