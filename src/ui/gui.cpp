#include "ui/gui.hpp"

#include "ui/theme.hpp"

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>
#include <glm/common.hpp>

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

namespace ellipse::embedded {
extern const std::string_view regular_font;
extern const std::string_view bold_font;
} // namespace ellipse::embedded

namespace ellipse::ui {
namespace {

void add_font(std::string_view file, float size_pixels) {
    // Latin, Greek and Cyrillic for file names; then punctuation, arrows, operators and shapes.
    static constexpr std::array<ImWchar, 21> ranges{
        0x0020, 0x017f, 0x0391, 0x03c9, 0x0400, 0x045f, 0x2013, 0x2026, 0x2190, 0x2193, 0x2212,
        0x2212, 0x2264, 0x2265, 0x25a0, 0x25c0, 0x25cf, 0x25cf, 0xfffd, 0xfffd, 0};
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.OversampleH = 2;
    config.RasterizerMultiply = 1.15F;
    ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(file.data()),
                                               static_cast<int>(file.size()),
                                               std::round(size_pixels), &config, ranges.data());
}

} // namespace

Gui::Gui(const gl::Window& window) : window_(window) {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui_ImplGlfw_InitForOpenGL(window.handle(), true);
    ImGui_ImplOpenGL3_Init("#version 330 core");
}

Gui::~Gui() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
}

void Gui::rescale(float scale, float device_ratio) {
    ImGuiIO& io = ImGui::GetIO();
    io.Fonts->Clear();
    // In the order of Font.
    add_font(embedded::regular_font, 16 * scale * device_ratio);
    add_font(embedded::bold_font, 16 * scale * device_ratio);
    add_font(embedded::regular_font, 14 * scale * device_ratio);
    io.FontGlobalScale = 1 / device_ratio;
    ImGui::GetStyle() = theme::style(scale);
    if (scale_ != 0) {
        ImGui_ImplOpenGL3_DestroyFontsTexture();
        ImGui_ImplOpenGL3_CreateFontsTexture();
    }
    compositor_.forget();
    scale_ = scale;
    device_ratio_ = device_ratio;
}

void Gui::begin_frame([[maybe_unused]] const gl::Input& input, float& text_scale) {
    const glm::vec2 size = window_.size();
    const float ratio =
        std::max(static_cast<float>(window_.device_size().x) / std::max(size.x, 1.0F), 1.0F);
    // The layout is made for 1280x720, and grows with a larger window for the back of the room.
    const float density = window_.content_scale() / ratio;
    const float room = std::min(size.x / 960, size.y / 720);
    const float wanted =
        std::clamp(room * (room > density ? 0.92F : 1), 0.8125F * density, 3 * density);
    const float usual = std::max(wanted, std::min(room, density));
    const float largest = std::min(size.x / 850, size.y / 500);
    text_scale = std::min(text_scale, std::max(largest / usual, 1.0F));
    const float scale = std::round(usual * text_scale * 16) / 16;
    if (scale != scale_ || ratio != device_ratio_) {
        rescale(scale, ratio);
    }

#if IMGUI_VERSION_NUM < 18700
    // This version has no input queue, and would miss a key that went down and up between two
    // frames.
    ImGuiIO& io = ImGui::GetIO();
    for (const int key : std::exchange(held_keys_, {})) {
        io.KeysDown[key] = glfwGetKey(window_.handle(), key) == GLFW_PRESS;
    }
    for (const gl::KeyPress& press : input.keys) {
        io.KeysDown[press.key] = true;
        held_keys_.push_back(press.key);
    }
    io.KeyCtrl = io.KeysDown[GLFW_KEY_LEFT_CONTROL] || io.KeysDown[GLFW_KEY_RIGHT_CONTROL];
    io.KeyShift = io.KeysDown[GLFW_KEY_LEFT_SHIFT] || io.KeysDown[GLFW_KEY_RIGHT_SHIFT];
#endif
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    ImGui::NewFrame();
}

void Gui::end_frame() { ImGui::Render(); }

glm::ivec2 Gui::device_size() {
    const ImGuiIO& io = ImGui::GetIO();
    return glm::round(vec(io.DisplaySize) * vec(io.DisplayFramebufferScale));
}

void Gui::render(Rect canvas, const std::function<void()>& draw_canvas) {
    compositor_.update_panels(*ImGui::GetDrawData(), canvas, device_size());
    draw_canvas();
    compositor_.show(*ImGui::GetDrawData());
}

} // namespace ellipse::ui
