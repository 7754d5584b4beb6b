// A against B: the ready comparisons, the user's own, and the result.
#include "timing/report.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/timing/pages.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace ellipse::ui {
namespace {

void side_notes(const Sides& sides) {
    const std::string change = change_between(sides[0], sides[1]);
    note("A: " + describe(sides[0]));
    note(change.empty() ? "B: the same as A" : "B: as A, but " + change);
}

void ready_rows(AbTest& test, const Setup& present) {
    for (const ReadyComparison& ready : ready_comparisons()) {
        ImGui::BeginDisabled(ready.refusal != nullptr);
        if (button(ready.title, -1)) {
            test.start(ready.sides_from(present));
        }
        ImGui::EndDisabled();
        tip(ready.refusal != nullptr
                ? fmt::format("It cannot run: {}.", ready.refusal)
                : fmt::format(
                      "It draws your stress scene, or else {} ellipses, without vsync. Only "
                      "this differs between the sides, and your settings stay as they are.",
                      ReadyComparison::usual_stress));
    }
}

void pinned_rows(AbTest& test, const Setup& present, std::optional<Setup>& pinned) {
    heading("Your own");
    const float half = share_of_row(2);
    if (button("Pin these as A", half)) {
        pinned = present;
    }
    ImGui::SameLine();
    ImGui::BeginDisabled(!pinned);
    if (highlighted_button("Compare with A", pinned.has_value(), half) && pinned) {
        test.start({*pinned, present});
    }
    ImGui::EndDisabled();
    tip("The two take turns several times a second, so the canvas flickers if they look "
        "different.");
    if (pinned) {
        side_notes({*pinned, present});
    } else {
        note("Pin the settings, then change them here or in Draw. The new ones are B.");
    }
}

std::string times(double ratio) {
    return std::isinf(ratio) ? "∞"
           : ratio < 1e4     ? fmt::format("{:.{}f}", ratio, ratio < 10 ? 3 : 0)
                             : fmt::format("{:.0e}", ratio);
}

/// The ratio at the right end of the bars. A wider interval runs off the edge, so that it does not
/// squeeze the others.
double reach_of(const timing::AbResult& result) {
    constexpr double widest = 4;
    double reach = 1.05;
    for (const timing::Contrast& row : result.contrasts) {
        reach =
            std::max({reach, row.ratio.value, 1 / row.ratio.value,
                      1 / std::max(row.ratio.low, 1 / widest), std::min(row.ratio.high, widest)});
    }
    return reach;
}

/// Across is the logarithm, so half and double are as far from the line at 1.
void interval_bar(Box box, const timing::Contrast& row, double reach, Color color) {
    const auto at = [&](double ratio) {
        const double place = std::log(std::clamp(ratio, 0.1 / reach, 10 * reach)) / std::log(reach);
        return box.centre() + glm::dvec2{(box.size().x / 2 - em(0.6F)) * place, 0};
    };
    const Pen pen(box);
    pen.fill(box, theme::white);
    pen.fill({at(1).x, box.min.y}, {at(1).x + 1, box.max.y}, theme::ink);
    pen.line(at(row.ratio.low), at(row.ratio.high), color, em(0.25F));
    pen.dot(at(row.ratio.value), em(0.25F), color, color);
}

} // namespace

void show_ab_page(Workspace& workspace, std::optional<Setup>& pinned) {
    AbTest& test = workspace.ab_test;
    if (test.running()) {
        heading("Comparing…");
        progress_bar(workspace.log.experiment.progress());
        side_notes(test.sides());
        note("The result comes only at the end. Stopping as soon as a difference showed would find "
             "too many.");
        return;
    }
    ready_rows(test, setup_of(workspace));
    seconds_row(workspace.notices, "Length", test.seconds,
                [&](std::string_view typed) { test.seconds = parse_seconds("length", typed); });
    pinned_rows(test, setup_of(workspace), pinned);
    if (workspace.log.experiment.result() != nullptr) {
        heading("The result");
        side_notes(test.sides());
        if (button("Copy the result", -1)) {
            copy(
                workspace.notices, [&](const platform::Write& write) { write(test.report(false)); },
                "Copied the result as text.", "");
        }
    }
}

std::string verdict_on(const Sides& sides, const timing::AbResult& result) {
    // A side's letter, and what sets it apart if that is short. The panel has it in full.
    const auto name = [](const std::string& letter, const std::string& words) {
        return words.empty() || words.size() > 32 ? letter : letter + " (" + words + ")";
    };
    return timing::verdict(result.contrasts.front().ratio,
                           name("A", change_between(sides[1], sides[0])),
                           name("B", change_between(sides[0], sides[1])));
}

void show_ab_result(const timing::AbResult& result) {
    // As the room shrinks, the bars go, then the type gets small, and then the times go.
    const double room = ImGui::GetContentRegionAvail().x;
    const bool with_bars = room >= em(48);
    const bool with_times = room >= em(31);
    const Font face = room >= em(37) ? Font::regular : Font::small;
    const double width = with_bars ? em(37) : room;
    const auto line = [&](std::vector<std::string> cells, Color color, Color last_color) {
        if (with_times) {
            return table_line(cells, {0, 0.22, 0.36, 0.48, 0.72, 1}, color, last_color, face,
                              width);
        }
        cells.erase(cells.begin() + 1, cells.begin() + 3);
        return table_line(cells, {0, 0.28, 0.62, 1}, color, last_color, face, width);
    };
    const auto beside = [](Box text) {
        return Box{{text.max.x + em(1), text.min.y - em(0.125F)},
                   {text.min.x + ImGui::GetContentRegionAvail().x, text.max.y + em(0.125F)}};
    };
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 2 * em(0.125F)});
    const Box head =
        beside(line({"", "A", "B", "B / A", "95% interval", ""}, theme::muted, theme::muted));
    if (with_bars) {
        Pen(head).text(head.centre(), {0.5, 0.5}, "← B faster    B slower →", theme::muted);
    }
    for (const timing::Contrast& row : result.contrasts) {
        const bool faster = row.ratio.value < 1;
        const Color color = !row.ratio.differs() ? theme::muted
                            : faster             ? theme::success
                                                 : theme::danger;
        const Box text =
            line({std::string(row.title), duration(row.a_ms), duration(row.b_ms),
                  times(row.ratio.value), times(row.ratio.low) + " to " + times(row.ratio.high),
                  !row.ratio.differs() ? "no difference seen"
                  : faster             ? "B is faster"
                                       : "B is slower"},
                 theme::ink, color);
        if (with_bars) {
            interval_bar(beside(text), row, reach_of(result), color);
        }
    }
    note(fmt::format("{} frames in {} rounds. With equal sides, each row still shows a difference "
                     "about 1 time in 20.",
                     result.frames, result.rounds));
    ImGui::PopStyleVar();
}

} // namespace ellipse::ui
