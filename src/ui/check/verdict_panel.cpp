#include "ui/check/verdict_panel.hpp"

#include "export/colors.hpp"
#include "lab/edits.hpp"
#include "text/strings.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

namespace ellipse::ui {
namespace {

using Kind = checker::Remark::Kind;

/// Says which ellipse the work is more like, and offers to take that up.
void show_other_task(const checker::Verdict& verdict, const std::string& text,
                     lab::Editor& editor) {
    card("Another ellipse?", text, theme::accent, theme::accent);
    if (highlighted_button("Check against that", true, -1) && verdict.likely_task) {
        const checker::Task& task = *verdict.likely_task;
        editor.apply(lab::edit::centre_and_radii(task.centre.value_or(checker::Pixel{}),
                                                 {task.radii.rx, task.radii.ry}));
    }
}

/// A line of code on a plate, after a word that says whose it is.
void show_line(std::string_view whose, std::string_view code, Color color) {
    const double indent = whose.empty() ? em(0.5F) : em(3.1F);
    const double width = ImGui::GetContentRegionAvail().x;
    const auto wrap = static_cast<float>(width - indent - em(0.2F));
    const Box box = reserve({width, text_size(code, Font::small, wrap).y + em(0.4F)});
    const Pen pen(box);
    pen.fill(box.min, box.max, output::mix(theme::white, color, 0.08));
    pen.text(box.min + glm::dvec2{em(0.3F), em(0.2F)}, {0, 0}, whose, color);
    pen.text(box.min + glm::dvec2{indent, em(0.2F)}, {0, 0}, code, theme::ink, Font::small, wrap);
}

} // namespace

VerdictClicks show_verdict(const Judged& judged, const std::string& source, lab::Editor& editor) {
    const checker::Verdict& verdict = judged.verdict;
    // In the order of Outcome.
    constexpr std::array<std::pair<const char*, Color>, 3> looks{
        {{"✓", theme::success}, {"≠", theme::accent}, {"✗", theme::danger}}};
    const auto [symbol, color] = looks[static_cast<std::size_t>(verdict.outcome)];
    VerdictClicks clicks;
    std::size_t explained = 0;
    std::string reading;
    for (const checker::Remark& remark : judged.remarks) {
        switch (remark.kind) {
        case Kind::verdict:
            card(fmt::format("{} {}", symbol, remark.label), remark.text, color, color);
            clicks.accept_any_walk = verdict.task.walk && button("Accept any walk", -1);
            break;
        case Kind::other_task: show_other_task(verdict, remark.text, editor); break;
        case Kind::step:
        case Kind::explanation:
        case Kind::advice:
            if (!remark.label.empty()) {
                paragraph(remark.label, theme::accent, Font::bold);
            }
            sentence(remark.text);
            if (!remark.gloss.empty()) {
                tip(remark.gloss);
            }
            break;
        case Kind::your_line:
            show_line("Yours", remark.text, theme::danger);
            ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y);
            break;
        case Kind::right_line: show_line("Right", remark.text, theme::success); break;
        case Kind::mend:
            sentence(remark.text, theme::muted, Font::small);
            if (button(fmt::format("Step through this program##program {}", explained + 1).c_str(),
                       -1)) {
                clicks.step_through = &verdict.explanations.at(explained);
            }
            ++explained;
            break;
        case Kind::value: sentence(remark.text, theme::ink, Font::bold); break;
        case Kind::reading: reading += fmt::format(" {} {}.", remark.label, remark.text); break;
        case Kind::test:          // the stepper shows it,
        case Kind::pixels: break; // and the picture shows these
        }
    }
    sentence(source + '.' + reading, theme::muted, Font::small);
    return clicks;
}

void show_refusal(const std::string& source, const std::string& cause, lab::Notices& notices) {
    std::string words = cause.substr(0, cause.find('\n'));
    const std::string code(text::trimmed(std::string_view(cause).substr(words.size())));
    if (!words.empty() && words[0] >= 'a' && words[0] <= 'z') {
        words[0] = static_cast<char>(words[0] - 'a' + 'A');
    }
    card(source + " cannot be read", words + (words.ends_with('.') ? "" : "."), theme::danger,
         theme::danger);
    if (!code.empty()) {
        show_line("", code, theme::accent);
        if (button("Copy this line", -1)) {
            copy(
                notices, [&](const platform::Write& write) { write(code); }, "Copied: " + code, "");
        }
    }
}

} // namespace ellipse::ui
