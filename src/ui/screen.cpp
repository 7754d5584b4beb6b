#include "ui/screen.hpp"

#include "ui/overlays.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <array>

namespace ellipse::ui {
namespace {

/// It has no background: the compositor clears the panels, and the canvas shows through.
template <class Fill>
void area(const char* name, glm::dvec2 min, glm::dvec2 max, glm::dvec2 padding, bool scrolls,
          Fill&& fill) {
    if (max.x - min.x < 1 || max.y - min.y < 1) {
        return;
    }
    ImGui::SetNextWindowPos(im(min));
    ImGui::SetNextWindowSize(im(max - min));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, im(padding));
    const bool open = ImGui::Begin(
        name, nullptr,
        ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
            ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoBringToFrontOnFocus |
            (scrolls ? 0 : ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse));
    ImGui::PopStyleVar();
    if (open) {
        fill();
    }
    ImGui::End();
}

float drawer_height(const lab::Session& session) {
    switch (session.tab) {
    case lab::Tab::step: return em(11.5F);
    case lab::Tab::compare: return session.show_difference ? 0 : em(9.5F);
    case lab::Tab::timing: return em(15);
    default: return 0;
    }
}

void show_drawer(State& state) {
    if (state.session.tab == lab::Tab::step) {
        show_step_table(state);
    } else if (state.session.tab == lab::Tab::timing) {
        show_timing_graphs(state.log);
    } else if (const auto& survey = state.session.survey()) {
        show_error_plot(*survey);
    }
}

void show_dialog(State& state) {
    if (state.dialog != Dialog::none && !ImGui::IsPopupOpen("dialog")) {
        ImGui::OpenPopup("dialog");
    }
    const ImVec2 size = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({size.x / 2, size.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({em(32), 0});
    if (ImGui::BeginPopupModal("dialog", nullptr,
                               ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                                   ImGuiWindowFlags_NoMove)) {
        if (state.dialog == Dialog::help) {
            show_help_dialog(state);
        } else if (state.dialog == Dialog::export_picture) {
            show_export_dialog(state);
        }
        if (state.dialog == Dialog::none) {
            ImGui::CloseCurrentPopup();
        }
        ImGui::EndPopup();
    }
}

} // namespace

void show_screen(State& state, const gl::Input& input) {
    lab::Session& session = state.session;
    const glm::dvec2 size = vec(ImGui::GetIO().DisplaySize);
    const glm::dvec2 padding = vec(ImGui::GetStyle().WindowPadding);
    const double top = em(2.7F);
    const double left = std::min<double>(em(22.5F), std::floor(size.x * 0.6));
    const double status_top = size.y - em(1.7F);

    handle_shortcuts(state, input);
    check_export(state);
    area("header", {0, 0}, {size.x, top}, {padding.x, std::floor((top - em(1.75F)) / 2)}, false,
         [&] { show_header(state); });
    state.lesson = nullptr;
    constexpr std::array panels{show_draw_panel, show_step_panel, show_compare_panel,
                                show_timing_panel};
    const auto tab = static_cast<std::size_t>(session.tab);
    area(lab::tab_names[tab].data(), {0, top}, {left, size.y}, padding, true,
         [&] { panels[tab](state); });

    const double drawer_top =
        status_top - std::min<double>(drawer_height(session), std::floor(size.y * 0.36));
    const glm::dvec2 canvas_min{left, top};
    const glm::dvec2 canvas_max = glm::max(glm::dvec2{size.x, drawer_top}, canvas_min + 1.0);
    area("canvas", canvas_min, canvas_max, {0, 0}, false, [&] { handle_canvas_input(state); });
    session.settle({canvas_min, canvas_max - canvas_min, ImGui::GetIO().DisplayFramebufferScale.x,
                    state.max_texels},
                   state.pointer.holding);
    area("drawer", {left, drawer_top}, {size.x, status_top}, {padding.x, em(0.5F)}, false,
         [&] { show_drawer(state); });
    area("status", {left, status_top}, size, {padding.x, em(0.4F)}, false,
         [&] { show_status_line(state); });

    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    draw_overlays(state, list);
    const auto rule = [&](glm::dvec2 from, glm::dvec2 to) {
        list.AddRectFilled(im(from), im(to), packed(theme::line));
    };
    rule({0, top - 1}, {size.x, top});
    rule({left - 1, top}, {left, size.y});
    rule({left, drawer_top}, {size.x, drawer_top + 1});
    rule({left, status_top}, {size.x, status_top + 1});
    show_dialog(state);
}

} // namespace ellipse::ui
