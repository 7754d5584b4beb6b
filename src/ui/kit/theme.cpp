#include "ui/kit/theme.hpp"

#include "ui/kit/gui.hpp"
#include "ui/kit/imgui_version.hpp"

#include <cmath>
#include <initializer_list>

namespace ellipse::ui {

ImFont* font(Font face) { return ImGui::GetIO().Fonts->Fonts[static_cast<int>(face)]; }

float font_size(Font face) {
    return std::round((face == Font::small ? 14.0F : 16.0F) * kit_state().scale);
}

float em(float count) { return std::round(count * font_size(Font::regular)); }

FontScope::FontScope(Font face) { imgui::push_font(face); }

ImGuiStyle theme::style(float scale) {
    ImGuiStyle s;
    ImGui::StyleColorsLight(&s);
    s.WindowPadding = {14, 12};
    s.FramePadding = {8, 4};
    s.ItemSpacing = {8, 6};
    s.ItemInnerSpacing = {6, 4};
    s.CellPadding = {8, 2};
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
    paint(panel,
          {ImGuiCol_WindowBg, ImGuiCol_PopupBg, ImGuiCol_ScrollbarBg, ImGuiCol_TableHeaderBg});
    paint(white, {ImGuiCol_FrameBg, ImGuiCol_Button});
    paint(line, {ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab,
                 ImGuiCol_TableBorderLight, ImGuiCol_TableBorderStrong});
    paint({0xe9, 0xf1, 0xfb}, {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive,
                               ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered});
    paint(tint,
          {ImGuiCol_ButtonActive, ImGuiCol_Header, ImGuiCol_HeaderActive, ImGuiCol_TextSelectedBg});
    paint(accent, {ImGuiCol_CheckMark, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive});
    paint(faded(ink, 0.3), {ImGuiCol_ModalWindowDimBg});
    return s;
}

} // namespace ellipse::ui
