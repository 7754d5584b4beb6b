#include "ui/kit/imgui_version.hpp"

#include "fonts/fonts.hpp"
#include "ui/kit/gui.hpp"
#include "ui/kit/widgets.hpp"

#include <GLFW/glfw3.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

namespace ellipse::ui::imgui {
namespace {

void add_fonts(float device_ratio) {
    // Latin, Greek and Cyrillic for file names; then punctuation, subscripts, arrows, operators,
    // shapes and ticks. From 1.92 every glyph of the font is loaded when it is first needed.
    static constexpr std::array<ImWchar, 31> ranges{
        0x0020, 0x017f, 0x0391, 0x03c9, 0x0400, 0x045f, 0x2013, 0x2026, 0x2070, 0x2089, 0x2190,
        0x2199, 0x2212, 0x221e, 0x2248, 0x2248, 0x2260, 0x2265, 0x25a0, 0x25c0, 0x25cb, 0x25cf,
        0x26a0, 0x26a0, 0x2713, 0x2717, 0x2318, 0x2318, 0xfffd, 0xfffd, 0};
    for (const Font face : {Font::regular, Font::bold, Font::small}) {
        const std::string_view file =
            face == Font::bold ? embedded::bold_font : embedded::regular_font;
        ImFontConfig config;
        config.FontDataOwnedByAtlas = false;
        config.OversampleH = 2;
        config.RasterizerMultiply = 1.15F;
        ImGui::GetIO().Fonts->AddFontFromMemoryTTF(
            const_cast<char*>(file.data()), static_cast<int>(file.size()),
            font_size(face) * device_ratio, &config, ranges.data());
    }
}

#if IMGUI_VERSION_NUM < 18700
/// This version has no input queue, so it would miss a key that went down and up between two
/// frames. It also takes Ctrl+C and the like by their places on a US keyboard.
void feed_keys(const gl::Window& window, const gl::Input& input) {
    ImGuiIO& io = ImGui::GetIO();
    for (int position = GLFW_KEY_SPACE; position <= GLFW_KEY_LAST; ++position) {
        io.KeysDown[position] = glfwGetKey(window.handle(), position) == GLFW_PRESS;
    }
    for (const gl::KeyPress& press : input.keys) {
        io.KeysDown[std::max(press.position, 0)] = true;
    }
    int spare = GLFW_KEY_LAST;
    for (const auto& [key, letter] : {std::pair{ImGuiKey_A, 'a'},
                                      {ImGuiKey_C, 'c'},
                                      {ImGuiKey_V, 'v'},
                                      {ImGuiKey_X, 'x'},
                                      {ImGuiKey_Y, 'y'},
                                      {ImGuiKey_Z, 'z'}}) {
        io.KeyMap[key] = ++spare;
        io.KeysDown[spare] =
            std::any_of(input.keys.begin(), input.keys.end(),
                        [wanted = letter](const gl::KeyPress& press) { return press.is(wanted); });
    }
    const auto either = [&](int left, int right) {
        return io.KeysDown[left] || io.KeysDown[right];
    };
    io.KeyCtrl = either(GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL);
    io.KeyShift = either(GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT);
    for (const gl::KeyPress& press : input.keys) {
        (io.ConfigMacOSXBehaviors ? io.KeySuper : io.KeyCtrl) |= press.command;
        io.KeyShift |= press.shift;
    }
}
#endif

} // namespace

void load_fonts([[maybe_unused]] float device_ratio) {
    const bool loaded = !ImGui::GetIO().Fonts->Fonts.empty();
#if IMGUI_VERSION_NUM >= 19200
    // These fonts are drawn at any size and density.
    if (!loaded) {
        add_fonts(1);
    }
    ImGui::GetStyle().FontSizeBase = font_size(Font::regular);
#else
    ImGui::GetIO().Fonts->Clear();
    add_fonts(device_ratio);
    ImGui::GetIO().FontGlobalScale = 1 / device_ratio;
    if (loaded) {
        ImGui_ImplOpenGL3_DestroyFontsTexture();
        ImGui_ImplOpenGL3_CreateFontsTexture();
    }
#endif
}

void new_frame([[maybe_unused]] const gl::Window& window, [[maybe_unused]] const gl::Input& input) {
#if IMGUI_VERSION_NUM < 18700
    feed_keys(window, input);
#endif
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    ImGui::NewFrame();
}

void unwinding(const std::function<void()>& fill) {
#if IMGUI_VERSION_NUM >= 19130
    ImGuiErrorRecoveryState before;
    ImGui::ErrorRecoveryStoreState(&before);
    try {
        fill();
    } catch (...) {
        // Each thing that it ends counts as a mistake of ours, which would otherwise abort.
        ImGuiIO& io = ImGui::GetIO();
        io.ConfigErrorRecoveryEnableAssert = io.ConfigErrorRecoveryEnableTooltip = false;
        const bool logged = std::exchange(io.ConfigErrorRecoveryEnableDebugLog, false);
        ImGui::ErrorRecoveryTryToRecoverState(&before);
        io.ConfigErrorRecoveryEnableAssert = io.ConfigErrorRecoveryEnableTooltip = true;
        io.ConfigErrorRecoveryEnableDebugLog = logged;
        throw;
    }
#else
    const ImGuiContext& context = *ImGui::GetCurrentContext();
    const int depth = context.CurrentWindowStack.Size;
    try {
        fill();
    } catch (...) {
        for (;;) {
            // A font belongs to the window that it was pushed in, and 1.86 does not recover it.
            while (context.FontStack.Size >
                   context.CurrentWindowStack.back().StackSizesOnBegin.SizeOfFontStack) {
                ImGui::PopFont();
            }
            ImGui::ErrorCheckEndWindowRecover(nullptr);
            if (context.CurrentWindowStack.Size <= depth) {
                throw;
            }
            const bool child = (context.CurrentWindow->Flags & ImGuiWindowFlags_ChildWindow) != 0;
            child ? ImGui::EndChild() : ImGui::End();
        }
    }
#endif
}

bool input_is_queued() {
#if IMGUI_VERSION_NUM >= 18700
    return !ImGui::GetCurrentContext()->InputEventsQueue.empty();
#else
    return false;
#endif
}

void push_font(Font face) {
#if IMGUI_VERSION_NUM >= 19200
    ImGui::PushFont(font(face), font_size(face));
#else
    ImGui::PushFont(font(face));
#endif
}

void stroke_path(ImDrawList& list, ImU32 color, float thickness) {
#if IMGUI_VERSION_NUM >= 19280
    list.PathStroke(color, thickness);
#else
    list.PathStroke(color, ImDrawFlags_None, thickness);
#endif
}

bool repeating_button(const char* label, float width) {
    ImGui::PushItemFlag(ImGuiItemFlags_ButtonRepeat, true);
    const bool clicked = button(label, width);
    ImGui::PopItemFlag();
    return clicked;
}

bool enter_is_down() {
#if IMGUI_VERSION_NUM >= 18700
    return ImGui::IsKeyDown(ImGuiKey_Enter) || ImGui::IsKeyDown(ImGuiKey_KeypadEnter);
#else
    return ImGui::IsKeyDown(GLFW_KEY_ENTER) || ImGui::IsKeyDown(GLFW_KEY_KP_ENTER);
#endif
}

} // namespace ellipse::ui::imgui

void ellipse::ui::list_control(std::string_view label, Box box, std::string_view text, Box text_box,
                               bool chosen) {
    const ImGuiWindow& window = *ImGui::GetCurrentWindowRead();
    // A window is hidden while ImGui only measures it, before it first shows it.
    if (Inventory* const inventory = kit_state().inventory;
        inventory != nullptr && !window.Hidden) {
        const bool floats =
            (window.RootWindow->Flags & ImGuiWindowFlags_NoBringToFrontOnFocus) == 0;
        const ImDrawList& list = *ImGui::GetWindowDrawList();
        inventory->push_back(
            {std::string(label), std::string(text), box, text_box,
             Box{vec(list.GetClipRectMin()), vec(list.GetClipRectMax())},
             Pane{window.ScrollbarX, window.ScrollbarY, floats ? window.RootWindow->ID : 0},
             chosen});
    }
}
