// The figures of the live frames or of the last recording, beside the baseline's, and how Record
// goes.
#include "platform/file.hpp"
#include "text/strings.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/timing/pages.hpp"

#include <fmt/format.h>

#include <cmath>

namespace ellipse::ui {
namespace {

using timing::Statistic;
using timing::Summary;

std::string value_words(const Summary& run, const Statistic& statistic) {
    const double value = run.value(statistic.key);
    return !run.estimates.contains(statistic.key)         ? "–"
           : statistic.quantity == timing::Quantity::rate ? fps(value)
                                                          : duration(value);
}

/// A ratio as "+4.2%", or as "×31" where that would be long.
std::string change_words(double ratio) {
    if (std::isinf(ratio)) {
        return "∞";
    }
    return ratio < 10    ? fmt::format("{:+.1f}%", timing::percent(ratio))
           : ratio < 1e5 ? fmt::format("×{:.0f}", ratio)
                         : fmt::format("×{:.0e}", ratio);
}

std::string doubt_about(const timing::Ratio& ratio) {
    if (!ratio.has_interval()) {
        return "There is no interval for this change.";
    }
    return fmt::format("The 95% interval is {} to {}{}. It does not cover drift between the runs; "
                       "A against B does.",
                       change_words(ratio.low), change_words(ratio.high),
                       ratio.differs() ? "" : ", so no difference is seen");
}

void baseline_line(const std::vector<std::string>& cells, Color color, Color last_color) {
    table_line(cells, {0, 0.48, 0.76, 1}, color, last_color);
}

/// Those that lead, or the rest. The count of frames is in the heading.
void statistic_rows(const Summary& run, const Summary& baseline, bool leading) {
    for (const Statistic& statistic : timing::statistics()) {
        if (statistic.leads != leading || statistic.quantity == timing::Quantity::count) {
            continue;
        }
        const std::optional<timing::Ratio> ratio = timing::ratio_of(baseline, run, statistic.key);
        if (baseline.empty()) {
            ImGui::BeginGroup();
            value_row(statistic.title, value_words(run, statistic));
            ImGui::EndGroup();
        } else {
            baseline_line({std::string(statistic.title), value_words(baseline, statistic),
                           value_words(run, statistic), ratio ? change_words(ratio->value) : "–"},
                          theme::ink, ratio && ratio->differs() ? theme::accent : theme::muted);
        }
        if (ImGui::IsItemHovered()) {
            tip(fmt::format("{} {}", statistic.meaning, ratio ? doubt_about(*ratio) : ""));
        }
    }
}

void throughput_rows(const Summary& run) {
    const auto per_second = [&](std::int64_t count, const char* mean) -> std::string {
        if (run.value(mean) <= 0) {
            return "–";
        }
        const double rate =
            1000 * static_cast<double>(count) / (run.value("frames") * run.value(mean));
        return rate >= 1e9   ? fmt::format("{:.2f} billion", rate / 1e9)
               : rate >= 1e6 ? fmt::format("{:.2f} million", rate / 1e6)
                             : fmt::format("{:.0f}", rate);
    };
    value_row("Ellipses a second", per_second(run.ellipses, "mean_ms"));
    value_row("Pixels a second", per_second(run.pixels, "mean_ms"));
    value_row("…in the raster stage alone", per_second(run.pixels, "mean_raster_ms"));
}

/// The buttons follow the four leading figures, so that nothing can push them out of view.
void run_rows(FrameLog& log, const Summary& live, Baseline& baseline) {
    const bool captured = log.captured.has_value();
    const Summary& run = log.captured ? *log.captured : live;
    if (captured) {
        heading("Recorded " + text::counted(log.captured_frames, "frame"));
    } else {
        heading(run.empty() ? "Starting afresh…"
                            : "The last " + text::counted(run.frame_ms.size(), "frame"));
        tip("Only frames of the present settings count. A change starts afresh.");
    }
    if (!baseline.run.empty()) {
        baseline_line({"", "Baseline", captured ? "Recorded" : "Now", "Change"}, theme::muted,
                      theme::muted);
    }
    statistic_rows(run, baseline.run, true);

    const float half = share_of_row(2);
    const bool afresh = button(captured ? "Back to live" : "Start afresh", half);
    ImGui::SameLine();
    ImGui::BeginDisabled(run.empty());
    const bool keep = button("Keep as baseline", half);
    ImGui::EndDisabled();
    tip("Then change a setting, and see the change in each figure.");
    if (captured && !run.empty()) {
        show_source(run);
    }
    if (section("More figures")) {
        statistic_rows(run, baseline.run, false);
        throughput_rows(run);
    }

    if (keep) {
        const bool is_its_file = captured && std::ssize(run.frame_ms) == log.captured_frames;
        baseline.run = run;
        baseline.file = platform::path_from(is_its_file ? run.name : "");
    }
    if (keep || afresh) {
        log.captured.reset();
        log.start_afresh(keep ? "baseline kept" : "afresh");
    }
}

void recording_rows(lab::Notices& notices, FrameLog& log) {
    if (const std::optional<timing::Capture>& capture = log.capture()) {
        const double seconds = capture->total.ms / 1000;
        paragraph(capture->warming_up()
                      ? "Warming up…"
                      : fmt::format("Recording: {} in {:.0f} s",
                                    text::counted(capture->total.frames, "frame"), seconds),
                  theme::danger, Font::bold);
        if (const std::optional<double> length = capture->plan.seconds) {
            progress_bar(seconds / *length);
        }
        if (const auto& recorder = log.recorder()) {
            note(platform::utf8(recorder->path()));
        }
        return;
    }
    std::optional<double>& length = log.plan.seconds;
    seconds_row(notices, "Length", length, [&](std::string_view typed) {
        length = text::trimmed(typed).empty() ? std::nullopt
                                              : std::optional(parse_seconds("length", typed));
    });
    note(length ? "Record, at the top, warms up and then records for this long."
                : "Record, at the top, goes on until you stop it, unless you give a length here.");
    if (section("More about recording")) {
        seconds_row(notices, "Warm-up", log.plan.warm_up_seconds, [&](std::string_view typed) {
            log.plan.warm_up_seconds = parse_seconds("warm-up", typed, 0);
        });
        tip("Left out before a recording that has a length.");
        row_label("Format");
        choose({"CSV", "Perfetto trace"}, log.record_trace);
    }
}

} // namespace

void show_source(const Summary& run) {
    note(fmt::format("{}: {} of {}{}{}{}", run.name, text::counted(run.frame_ms.size(), "frame"),
                     run.drawn.empty() ? run.format : run.drawn, run.settings.empty() ? "" : ", ",
                     run.settings,
                     run.drawn_varies ? " (the last frame; earlier ones differ)" : ""));
    for (const std::string& warning : run.warnings) {
        paragraph(fmt::format("Warning: {}.", warning), theme::danger, Font::small);
    }
}

void show_frames_page(Workspace& workspace, const Summary& live, Baseline& baseline) {
    run_rows(workspace.log, live, baseline);
    heading("Recording");
    recording_rows(workspace.notices, workspace.log);
    heading("Baseline");
    baseline.show_rows(workspace.notices);
}

} // namespace ellipse::ui
