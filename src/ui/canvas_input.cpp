#include "ellipse/analytic/curve.hpp"
#include "ui/overlays.hpp"
#include "ui/panels.hpp"

#include <glm/geometric.hpp>

namespace ellipse::ui {
namespace {

/// Finds what a press here would take hold of.
void aim(State& state, glm::dvec2 mouse) {
    const lab::Session& session = state.session;
    Pointer& pointer = state.pointer;
    double nearest = em(0.7F);
    const auto takes = [&](glm::dvec2 canvas_point) {
        const double distance =
            glm::distance(session.view().window_from_canvas(canvas_point), mouse);
        if (distance >= nearest) {
            return false;
        }
        nearest = distance;
        return true;
    };
    for (const lab::PlacedHandle& placed : live_handles(session)) {
        if (takes(placed.grip)) {
            pointer.handle = placed.handle;
            pointer.grip_offset = session.view().window_from_canvas(placed.grip) - mouse;
        }
    }
    if (session.overlays.foci && !session.stressing() &&
        takes(analytic::point_at(session.shown().shape.ellipse, session.focus_parameter))) {
        pointer.handle.reset();
        pointer.on_focus_point = true;
    }
}

void drag(State& state, glm::dvec2 mouse) {
    lab::Session& session = state.session;
    const ImGuiIO& io = ImGui::GetIO();
    const glm::dvec2 to = session.view().canvas_from_window(mouse + state.pointer.grip_offset);
    if (state.pointer.on_focus_point) {
        session.focus_parameter = analytic::parameter_near(session.shown().shape.ellipse, to);
    } else if (const std::optional<lab::Handle> handle = state.pointer.handle) {
        const Shape shape = session.edited();
        const bool locked = session.lock_circle && *handle <= lab::Handle::ry;
        session.apply(lab::dragged(
            shape, *handle, to,
            {session.snap || shape.algorithm == Algorithm::textbook, io.KeyShift || locked}));
    } else {
        session.move_view(session.view().panned(vec(io.MouseDelta)));
    }
}

void go_to_pixel(lab::Session& session, glm::dvec2 mouse) {
    const Ellipse e = session.edited().ellipse;
    const glm::dvec2 from_centre =
        glm::dvec2(session.view().pixel_at(mouse)) - glm::dvec2{e.cx, e.cy};
    if (std::abs(from_centre.x) <= e.rx && std::abs(from_centre.y) <= e.ry) {
        if (const auto index = session.stepper.find(static_cast<int>(from_centre.x),
                                                    static_cast<int>(from_centre.y))) {
            session.stepper.go_to(*index);
        }
    }
}

} // namespace

void handle_canvas_input(State& state) {
    lab::Session& session = state.session;
    Pointer& pointer = state.pointer;
    const ImGuiIO& io = ImGui::GetIO();
    ImGui::InvisibleButton("canvas", ImGui::GetWindowSize(),
                           ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonMiddle);
    const bool hovered = ImGui::IsItemHovered();
    const glm::dvec2 mouse = vec(io.MousePos);

    if (pointer.holding && ImGui::IsItemActive()) {
        if (ImGui::IsMousePosValid() && (io.MouseDelta.x != 0 || io.MouseDelta.y != 0)) {
            drag(state, mouse);
        }
    } else {
        const bool clicked =
            pointer.holding && !pointer.on_focus_point && hovered &&
            glm::distance(mouse, vec(io.MouseClickedPos[0])) < io.MouseDragThreshold;
        if (clicked && session.tab == lab::Tab::step) {
            go_to_pixel(session, mouse);
        }
        pointer = {};
        if (hovered) {
            aim(state, mouse);
        }
        pointer.holding = ImGui::IsItemActive();
    }

    pointer.position = hovered ? std::optional(mouse) : std::nullopt;
    if (pointer.handle || pointer.on_focus_point) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    }
    if (hovered && io.MouseWheel != 0) {
        session.move_view(session.view().zoomed(std::pow(1.25, io.MouseWheel), mouse));
    }
}

} // namespace ellipse::ui
