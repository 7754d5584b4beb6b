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

/// `scale` is 1 for text of 16 pixels.
ImGuiStyle style_for(float scale) {
    using namespace theme;
    ImGuiStyle s;
    ImGui::StyleColorsLight(&s);
    s.WindowPadding = {14, 12};
    s.FramePadding = {8, 4};
    s.ItemSpacing = {8, 6};
    s.ItemInnerSpacing = {6, 4};
    s.FrameRounding = s.GrabRounding = 4;
    s.WindowRounding = s.PopupRounding = 6;
    s.GrabMinSize = 12;
    s.ScrollbarSize = 12;
    s.ScaleAllSizes(scale);
    s.WindowMinSize = {1, 1};
    s.FrameBorderSize = 1;
    s.DisabledAlpha = 0.5F;

    const auto paint = [&](Color color, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts) {
            s.Colors[part] = ImGui::ColorConvertU32ToFloat4(packed(color));
        }
    };
    paint(ink, {ImGuiCol_Text});
    paint(muted, {ImGuiCol_TextDisabled});
    paint(panel, {ImGuiCol_WindowBg, ImGuiCol_PopupBg, ImGuiCol_ScrollbarBg});
    paint(white, {ImGuiCol_FrameBg, ImGuiCol_Button});
    paint(line, {ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab});
    paint({0xe9, 0xf1, 0xfb}, {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive,
                               ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered});
    paint(tint,
          {ImGuiCol_ButtonActive, ImGuiCol_Header, ImGuiCol_HeaderActive, ImGuiCol_TextSelectedBg});
    paint(accent, {ImGuiCol_CheckMark, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive});
    paint(faded(ink, 0.3), {ImGuiCol_ModalWindowDimBg});
    return s;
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

ImFont* font(Font face) { return ImGui::GetIO().Fonts->Fonts[static_cast<int>(face)]; }

float font_size(Font face) {
    return std::round((face == Font::small ? 14.0F : 16.0F) * kit_state().scale);
}

float em(float count) { return std::round(count * font_size(Font::regular)); }

FontScope::FontScope(Font face) { imgui::push_font(face); }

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
        ImGui::GetStyle() = style_for(scale);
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
