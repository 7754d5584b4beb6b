#include "ui/panels.hpp"
#include "ui/widgets.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace ellipse::ui {
namespace {

/// One bar a frame, newest on the right.
void frame_graph(const FrameLog& log, float width) {
    const glm::dvec2 min = vec(ImGui::GetCursorScreenPos());
    const glm::dvec2 max = min + glm::dvec2{width, ImGui::GetFrameHeight()};
    ImGui::Dummy(im(max - min));
    tip("The latest frame times. The Timing tab has the details.");
    const auto& frames = log.frames();
    const auto shown =
        static_cast<std::ptrdiff_t>(std::min(frames.size(), static_cast<std::size_t>(width / 2)));
    double tallest = 1;
    std::for_each(frames.end() - shown, frames.end(),
                  [&](const auto& f) { tallest = std::max(tallest, 1.2 * f.frame_ms); });

    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(im(min), im(max), packed(theme::white));
    double x = max.x - 2 * static_cast<double>(shown);
    std::for_each(frames.end() - shown, frames.end(), [&](const auto& frame) {
        list.AddRectFilled(im({x, max.y - (max.y - min.y) * frame.frame_ms / tallest}),
                           im({x + 2, max.y}), packed(faded(theme::accent, 0.55)));
        x += 2;
    });
    list.AddRect(im(min), im(max), packed(theme::line));
}

} // namespace

void show_header(State& state) {
    const float width = ImGui::GetWindowWidth();
    const bool roomy = width >= em(70);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {em(0.6F), em(0.375F)});
    if (roomy) {
        ImGui::AlignTextToFramePadding();
        paragraph("Ellipse Lab", theme::ink, Font::bold);
        ImGui::SameLine(em(8));
    }
    const lab::Tab before = state.session.tab;
    choose({"Draw", "Step", "Compare", "Timing"}, state.session.tab, em(roomy ? 24 : 21));
    if (state.session.tab != before) {
        state.pointer = {};
    }

    const float buttons = em(13.6F);
    const float graph = em(roomy ? 7 : 4);
    const auto [total, count] = state.log.recent_total();
    const std::string rate = count == 0 ? ""
                             : state.log.cut_short_at()
                                 ? "cut short"
                                 : fmt::format("{}   {:.1f} ms", fps(1000 * count / total.frame_ms),
                                               total.frame_ms / count);
    const float rate_x = width - buttons - graph - em(2) - ImGui::CalcTextSize(rate.c_str()).x;
    ImGui::SameLine();
    if (rate_x > ImGui::GetCursorPosX()) {
        ImGui::SetCursorPosX(rate_x);
        ImGui::TextUnformatted(rate.c_str());
        ImGui::SameLine();
        frame_graph(state.log, graph);
        ImGui::SameLine();
    }

    ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), width - buttons - em(0.9F)));
    const bool recording = state.log.recorder().has_value();
    if (highlighted_button(recording ? "■ Stop###record" : "● Record###record", recording, em(5.6F),
                           theme::danger)) {
        toggle_recording(state);
    }
    tip("Record frame times to a new file in the working folder (R)");
    ImGui::SameLine();
    if (ImGui::Button("Export…", {em(5.2F), 0})) {
        state.dialog = Dialog::export_picture;
    }
    ImGui::SameLine();
    if (ImGui::Button("?", {em(1.8F), 0})) {
        state.dialog = Dialog::help;
    }
    tip("Shortcuts");
    ImGui::PopStyleVar();
}

} // namespace ellipse::ui
