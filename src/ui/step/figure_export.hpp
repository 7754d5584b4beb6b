// The current step as a figure for slides, as `render --step` would write it.
#pragma once

#include "lesson/stepper.hpp"
#include "ui/tab/tab.hpp"

namespace ellipse::ui {

class FigureExport : public ExportSource {
public:
    explicit FigureExport(const lesson::Stepper& stepper) : stepper_(stepper) {}

    [[nodiscard]] const char* title() const override { return "Export this step as a figure"; }
    [[nodiscard]] std::span<const ExportFormat> formats() const override;
    [[nodiscard]] const char* usual_file() const override { return "step.svg"; }
    void options(std::size_t format) override;
    [[nodiscard]] platform::Content content(std::size_t format) const override;

private:
    const lesson::Stepper& stepper_;
    int scale_ = 1;
};

} // namespace ellipse::ui
