// Draw: any shape in any style, edited with controls and handles.
#pragma once

#include "ellipse/analytic/comparison.hpp"
#include "lab/error_map.hpp"
#include "ui/draw/midpoint_probe.hpp"
#include "ui/tab/fault_inset.hpp"
#include "ui/tab/tab.hpp"

#include <optional>

namespace ellipse::ui {

class DrawTab : public Tab {
public:
    using Tab::Tab;
    [[nodiscard]] static TabKind kind();

    bool on_key(const gl::KeyPress& press) override;
    void panel() override;
    [[nodiscard]] Scene scene() const override { return picture_scene(workspace_); }
    [[nodiscard]] std::vector<Grip> grips() const override;
    void on_click(glm::ivec2 pixel) override;
    void describe(Labels& labels) const override;
    void settle() override;
    void overlay(const Sheet& sheet) override;
    [[nodiscard]] Motion motion(bool on_show) const override;

private:
    [[nodiscard]] bool shows_faults() const;

    std::optional<lab::ErrorMap> errors_;
    FaultInset faults_;
    MidpointProbe probe_;
    // Counting takes longer than drawing, so it is done once for each shape.
    mutable std::optional<Shape> measured_;
    mutable analytic::Footprint footprint_;
};

} // namespace ellipse::ui
