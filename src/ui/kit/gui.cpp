#include "ui/kit/gui.hpp"

#include "ui/kit/imgui_version.hpp"
#include "ui/kit/widgets.hpp"

#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace ellipse::ui {
namespace {

/// The layout is made for 1280x720 at a scale of 1, and grows with a larger window.
float scale_for(glm::vec2 size, float density, TextSize& text) {
    const float room = std::min(size.x / 960, size.y / 720);
    const float largest = std::min(size.x / 850, size.y / 500); // at which the panels still fit
    const float grown =
        std::clamp(room * (room > density ? 0.92F : 1), 0.8125F * density, 3 * density);
    float usual = std::max(grown, std::min(room, density));
    if (text.presenting) {
        usual = std::max(usual, std::min(1.3F * room, largest));
    }
    text.zoom = std::min(text.zoom, std::max(largest / usual, 1.0F));
    return std::round(usual * text.zoom * 16) / 16;
}

/// Returns why it failed, if it did, and keeps the frame's first failure.
std::optional<std::string> failure_in(const std::function<void()>& part) {
    try {
        imgui::unwinding(part);
        return std::nullopt;
    } catch (const std::exception& error) {
        if (!kit_state().failure) {
            kit_state().failure = std::current_exception();
        }
        return error.what();
    }
}

} // namespace

Gui::Gui(const gl::Window& window, Inventory* inventory) : window_(window) {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().ConfigInputTextCursorBlink = false; // a blink would keep the window from resting
    ImGui_ImplGlfw_InitForOpenGL(window.handle(), true);
    ImGui_ImplOpenGL3_Init("#version 330 core");
    state_.inventory = inventory;
    ImGui::GetIO().UserData = &state_;
}

Gui::~Gui() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
}

void Gui::lay_out(const gl::Input& input, TextSize& text, const std::function<void()>& show) {
    const glm::vec2 size = window_.size();
    const float ratio =
        std::max(static_cast<float>(window_.device_size().x) / std::max(size.x, 1.0F), 1.0F);
    const float scale = scale_for(size, window_.content_scale() / ratio, text);
    if (scale != state_.scale || ratio != device_ratio_) {
        state_.scale = scale;
        device_ratio_ = ratio;
        ImGui::GetStyle() = theme::style(scale);
        imgui::load_fonts(ratio);
    }
    if (state_.inventory != nullptr) {
        state_.inventory->clear();
    }
    imgui::new_frame(window_, input);
    failure_in(show);
    ImGui::Render();
    if (state_.failure) {
        std::rethrow_exception(std::exchange(state_.failure, nullptr));
    }
}

void Gui::render() { ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData()); }

glm::ivec2 Gui::device_size() {
    const ImGuiIO& io = ImGui::GetIO();
    return glm::round(vec(io.DisplaySize) * vec(io.DisplayFramebufferScale));
}

bool Gui::busy() { return ImGui::IsAnyMouseDown() || imgui::input_is_queued(); }

void contained(const std::function<void()>& fill) {
    if (const std::optional<std::string> why = failure_in(fill)) {
        paragraph("This part could not be shown: " + *why, theme::danger);
    }
}

} // namespace ellipse::ui
