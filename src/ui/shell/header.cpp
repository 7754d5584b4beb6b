// The row along the top: the tabs, the history, the frame rate, and what can be done in any tab.
#include "ui/shell/screen.hpp"

#include "platform/system.hpp"
#include "ui/kit/pen.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

namespace ellipse::ui {
namespace {

void tab_buttons(Session& session, float each) {
    std::vector<const char*> titles;
    for (const TabKind& kind : tab_kinds()) {
        titles.push_back(kind.title);
    }
    const int chosen = segmented(titles, static_cast<int>(session.tab_index()),
                                 each * static_cast<float>(titles.size()));
    session.workspace().tab = tab_kinds()[static_cast<std::size_t>(chosen)].name;
}

bool history_button(const char* label, std::string_view edit, const char* keys) {
    ImGui::BeginDisabled(edit.empty());
    const bool clicked = button(label, em(3.3F));
    ImGui::EndDisabled();
    tip(edit.empty()
            ? "There is no edit to go to."
            : fmt::format("{} {} ({}+{})", label, edit, platform::shortcut_key_name(), keys));
    return clicked;
}

/// They appear with the first edit.
void history_buttons(lab::Editor& editor) {
    if (editor.undoable().empty() && editor.redoable().empty()) {
        return;
    }
    ImGui::SameLine(0, em(0.75F));
    if (history_button("Undo", editor.undoable(), "Z")) {
        editor.undo();
    }
    ImGui::SameLine(0, em(0.15F));
    if (history_button("Redo", editor.redoable(), "Y")) {
        editor.redo();
    }
}

void record_button(FrameLog& log, float width, bool spelled_out) {
    const bool recording = log.capture().has_value();
    const char* const label = recording ? (spelled_out ? "■ Stop recording" : "■ Stop")
                                        : (spelled_out ? "● Record frame times" : "● Record");
    if (highlighted_button(fmt::format("{}###Record", label).c_str(), recording, width,
                           theme::danger)) {
        log.toggle_recording();
    }
    tip(log.record_tip());
}

/// One bar a frame, newest on the right.
void frame_graph(const FrameLog& log, float width) {
    const Box box = reserve({width, ImGui::GetFrameHeight()});
    tip("The latest frame times. The Timing tab has the details.");
    const auto& frames = log.store().frames();
    const auto shown =
        static_cast<std::ptrdiff_t>(std::min(frames.size(), static_cast<std::size_t>(width / 2)));
    // By the usual frame, since one slow one would flatten all the others.
    std::vector<double> times{1};
    std::for_each(frames.end() - shown, frames.end(),
                  [&](const auto& f) { times.push_back(f.ms); });
    const auto median = times.begin() + std::ssize(times) / 2;
    std::nth_element(times.begin(), median, times.end());
    const double tallest = 2.5 * *median;

    const Pen pen(box);
    pen.fill(box.min, box.max, theme::white);
    double x = box.max.x - 2 * static_cast<double>(shown);
    std::for_each(frames.end() - shown, frames.end(), [&](const auto& frame) {
        pen.fill({x, box.max.y - box.size().y * frame.ms / tallest}, {x + 2, box.max.y},
                 faded(theme::accent, 0.55));
        x += 2;
    });
    pen.frame(box, theme::line);
}

/// It ends at `right`. The graph, and then the words, are left out where they do not fit.
void frame_rate(const FrameLog& log, bool resting, float right) {
    const timing::Total total = log.store().recent();
    const auto count = static_cast<double>(total.frames);
    const std::string rate =
        resting      ? "Resting"
        : count == 0 ? ""
        : log.cut_short_at()
            ? "Cut short"
            : fmt::format("{}   {:.1f} ms", fps(1000 * count / total.ms), total.ms / count);
    const float room = right - ImGui::GetCursorPosX();
    const float graph = std::min(room - em(9.5F), em(7));
    const bool graphed = graph >= em(3);
    const float needed = ImGui::CalcTextSize(rate.c_str()).x + (graphed ? graph + em(0.5F) : 0);
    if (needed > room) {
        return;
    }
    ImGui::SetCursorPosX(right - needed);
    plain_text(rate, resting ? theme::muted : theme::ink);
    if (resting) {
        tip("Nothing is moving, so no frames are drawn. The Timing tab can keep them coming.");
    }
    ImGui::SameLine(0, em(0.5F));
    if (graphed) {
        frame_graph(log, graph);
        ImGui::SameLine();
    }
}

} // namespace

void Screen::show_header(bool resting) {
    Workspace& workspace = session_.workspace();
    const bool presenting = workspace.presenting;
    const float width = ImGui::GetWindowWidth();
    const bool roomy = width >= em(79);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {em(0.3F), em(0.375F)});
    if (presenting) {
        if (highlighted_button("Controls", panel_floats_, em(5))) {
            panel_floats_ = !panel_floats_;
        }
        tip("The panel also comes when the mouse goes to the left edge.");
        ImGui::SameLine();
    } else if (roomy) {
        ImGui::AlignTextToFramePadding();
        paragraph("Ellipse Lab", theme::ink, Font::bold);
        ImGui::SameLine(em(7.5F));
    }
    tab_buttons(session_, em(roomy ? 5.4F : 4.9F));
    history_buttons(workspace.editor);

    // From the right: the buttons that are always there, and then whatever there is room for.
    const float gap = ImGui::GetStyle().ItemSpacing.x;
    const float others = em(4.5F) + (presenting ? 0 : em(4.8F) + gap) + em(1.8F) + 2 * gap;
    const float record_end = width - ImGui::GetStyle().WindowPadding.x - others;
    const bool spelled_out = width >= em(presenting ? 59.0F : 58.0F);
    const float record = em(spelled_out ? 11.2F : 5.4F);
    ImGui::SameLine();
    if (!presenting) {
        frame_rate(workspace.log, resting, record_end - record - em(0.6F));
    }
    ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), record_end - record));
    record_button(workspace.log, record, spelled_out);
    ImGui::SameLine();
    if (!presenting) {
        if (button("Export…", em(4.8F))) {
            dialog_ = Dialog::export_file;
        }
        ImGui::SameLine();
    }
    if (button(presenting ? "Leave###Present" : "Present###Present", em(4.5F))) {
        workspace.presenting = !presenting;
    }
    tip(presenting ? "Stop presenting (Esc)" : "The picture alone, on the full screen (P or F11)");
    ImGui::SameLine();
    if (button("?", em(1.8F))) {
        dialog_ = Dialog::help;
    }
    tip("Shortcuts");
    ImGui::PopStyleVar();
}

} // namespace ellipse::ui
