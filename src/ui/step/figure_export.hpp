// The current step as a figure for slides, as `render --step` would write it.
#pragma once

#include "export/picture.hpp"
#include "export/step_figure.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/tab/tab.hpp"

#include <array>

namespace ellipse::ui {

class FigureExport : public ExportSource {
public:
    explicit FigureExport(const lesson::Stepper& stepper) : stepper_(stepper) {}

    [[nodiscard]] const char* title() const override { return "Export this step as a figure"; }
    [[nodiscard]] const char* usual_file() const override { return "step.svg"; }

    [[nodiscard]] std::span<const ExportFormat> formats() const override {
        static constexpr std::array<ExportFormat, 2> all{{
            {"SVG", ".svg",
             "The grid, the curve, the choice and its test. It is sharp at any size.", true},
            {"PNG", ".png", "The grid, the curve, the choice and its test, as an image.", false},
        }};
        return all;
    }

    void options(std::size_t format) override {
        constexpr std::array<const char*, output::max_figure_scale> scales{"1×", "2×", "3×", "4×"};
        ImGui::BeginDisabled(format != png);
        row_label("Scale");
        scale_ = segmented(scales, scale_ - 1) + 1;
        ImGui::EndDisabled();
    }

    [[nodiscard]] platform::Content content(std::size_t format) const override {
        return output::prepare(output::step_figure(stepper_),
                               format == png ? output::Format::png : output::Format::svg,
                               format == png ? scale_ : 1);
    }

private:
    static constexpr std::size_t png = 1; // among the formats

    const lesson::Stepper& stepper_;
    int scale_ = 1;
};

} // namespace ellipse::ui
