// The mouse on the canvas: it drags grips, pans, zooms and clicks.
#include "ui/shell/canvas_pane.hpp"

#include "ui/kit/inventory.hpp"

#include <glm/geometric.hpp>

#include <cmath>

namespace ellipse::ui {
namespace {

// Of a grip, in ems.
constexpr float idle_radius = 0.36F;
constexpr float active_radius = 0.46F;

} // namespace

void CanvasPane::follow_pointer(Tab& tab) {
    const ImGuiIO& io = ImGui::GetIO();
    lab::Camera& camera = workspace_.camera;
    const lab::Viewport& port = camera.view().viewport();
    ImGui::SetCursorScreenPos(im(port.min));
    ImGui::InvisibleButton("canvas", im(port.size),
                           ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonMiddle);
    const bool hovered = ImGui::IsItemHovered();
    const glm::dvec2 mouse = vec(io.MousePos);
    mouse_ = hovered ? std::optional(mouse) : std::nullopt;

    if (!holding_ || !ImGui::IsItemActive()) {
        if (holding_ && !grip_ && hovered &&
            glm::distance(mouse, vec(io.MouseClickedPos[0])) < io.MouseDragThreshold) {
            tab.on_click(camera.view().pixel_at(mouse));
        }
        aim_at(grips(tab));
        holding_ = ImGui::IsItemActive();
    } else if (ImGui::IsMousePosValid() && vec(io.MouseDelta) != glm::dvec2{}) {
        if (!grip_) {
            camera.move(camera.view().panned(vec(io.MouseDelta)));
        }
        for (const Grip& grip : grips(tab)) {
            if (grip.name == grip_) {
                grip.drag(camera.view().canvas_from_window(mouse + grip_offset_), io.KeyShift);
            }
        }
    }
    if (grip_) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    }
    if (hovered && io.MouseWheel != 0) {
        camera.move(camera.view().zoomed(std::pow(1.25, io.MouseWheel), mouse));
    }
}

void CanvasPane::aim_at(const std::vector<Grip>& grips) {
    grip_.reset();
    if (!mouse_) {
        return;
    }
    double nearest = em(0.7F);
    for (const Grip& grip : grips) {
        const glm::dvec2 offset = workspace_.camera.view().window_from_canvas(grip.at) - *mouse_;
        if (glm::length(offset) < nearest) {
            nearest = glm::length(offset);
            grip_ = grip.name;
            grip_offset_ = offset;
        }
    }
}

void CanvasPane::make_room_for(const std::vector<Grip>& grips, const Sheet& sheet) {
    // The same room in both states, so that pointing at a grip moves no label.
    for (const Grip& grip : grips) {
        sheet.labels.keep_clear(Box::around(sheet.at(grip.at), em(active_radius)));
    }
}

void CanvasPane::draw_grips(const std::vector<Grip>& grips, const Sheet& sheet) const {
    for (const Grip& grip : grips) {
        const bool active = grip.name == grip_;
        const glm::dvec2 at = sheet.at(grip.at);
        if (grip.at != grip.root) {
            sheet.pen.line(sheet.at(grip.root), at, theme::muted);
        }
        sheet.pen.dot(at, em(active ? active_radius : idle_radius), grip.color, theme::ink);
        list_control(grip.name + " handle", Box::around(at, em(idle_radius)));
        if (active && !holding_) {
            sheet.labels.add({.point = at,
                              .text = grip.name,
                              .gap = em(0.7F),
                              .color = theme::white,
                              .plate = theme::ink});
        }
    }
}

} // namespace ellipse::ui
