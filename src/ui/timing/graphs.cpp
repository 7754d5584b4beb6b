#include "ui/kit/labels.hpp"
#include "ui/kit/plot.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/timing/pages.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace ellipse::ui {
namespace {

using timing::Summary;
using timing::Timeline;

constexpr std::array<Color, 2> side_colors{{{0xa9, 0xc8, 0xf0}, {0x12, 0x3a, 0x70}}};
constexpr Color baseline_color{0x8e, 0x1b, 0x9e};

Color color_of(const timing::Stage& stage) { return {stage.rgb[0], stage.rgb[1], stage.rgb[2]}; }

/// The seconds at which a slice starts and ends. The present is 0.
std::pair<double, double> seconds_of(const Timeline::Slice& slice, const Timeline& timeline) {
    const double now_ms = timeline.slices.back().end_ms;
    return {(slice.start_ms - now_ms) / 1000, (slice.end_ms - now_ms) / 1000};
}

/// The time that four in five of the bars stay under.
double usual_ms(const Timeline& timeline) {
    std::vector<double> heights(timeline.slices.size());
    std::transform(timeline.slices.begin(), timeline.slices.end(), heights.begin(),
                   [](const Timeline::Slice& slice) { return slice.total.mean_ms().value_or(0); });
    std::sort(heights.begin(), heights.end());
    return heights.empty() ? 0 : timing::percentile(heights, 0.8);
}

/// To a round number a little over this. Beyond 100 s, a frame is simply off the scale.
Axis time_axis(double ms) {
    Axis axis = Axis::up_to(std::clamp(1.25 * ms, 0.1, 100'000.0), 4);
    axis.per_unit = axis.high < 1000 ? 1 : 1000;
    axis.unit = axis.high < 1000 ? " ms" : " s";
    return axis;
}

/// A bar is the mean of its frames by stage, and pale above that up to the slowest of them.
void add_bars(Drawing& marks, const Chart& chart, const Timeline& timeline) {
    const double top_ms = chart.y.high;
    for (const Timeline::Slice& slice : timeline.slices) {
        const auto [start, end] = seconds_of(slice, timeline);
        marks.add(chart.bar({start, 0}, {end, slice.total.slowest_ms}, {0xe2, 0xe6, 0xec}));
        double below = 0;
        for (const timing::Stage& stage : timing::stages) {
            const double ms = stage.on_cpu() ? slice.total.mean_ms(&stage).value_or(0) : 0;
            marks.add(chart.bar({start, below}, {end, below + ms},
                                faded(color_of(stage), slice.cut_short ? 0.35 : 1)));
            below += ms;
        }
        if (slice.block) {
            marks.add(chart.bar({start, 0.94 * top_ms}, {end, top_ms},
                                side_colors[timing::side_of(*slice.block)]));
        } else if (slice.total.slowest_ms > top_ms) {
            marks.add(chart.bar({start, 0.98 * top_ms}, {end, top_ms}, theme::ink));
        }
    }
}

/// The newest always has its words, and an older one if they fit before the next.
void mark_changes(const Chart& chart, const Pen& pen, const Timeline& timeline, Labels& labels) {
    bool newer_is_marked = false; // a drag marks every slice, and only its end is drawn
    std::optional<double> next_x;
    for (auto slice = timeline.slices.rbegin(); slice != timeline.slices.rend(); ++slice) {
        const auto [start, end] = seconds_of(*slice, timeline);
        const double x = chart.point_from_value({start, 0}).x;
        const bool is_wide = chart.point_from_value({end, 0}).x - x > em(1);
        if (!slice->change.empty() && (!newer_is_marked || is_wide)) {
            pen.fill({x - 1, chart.min.y}, {x + 1, chart.max.y}, theme::ink);
            const double width = text_size(slice->change).x + em(1);
            if (!next_x || x + width < *next_x) {
                labels.add({.point = {x, chart.min.y + em(0.8F)},
                            .text = slice->change,
                            .side = {x + width < chart.max.x ? 1 : -1, 0},
                            .gap = 2,
                            .freedom = 0});
            }
            next_x = next_x || x + width < chart.max.x ? x : x - width;
        }
        newer_is_marked = !slice->change.empty();
    }
}

void time_graph(const Timeline& timeline, double least_ms, const Summary& baseline,
                glm::dvec2 size) {
    const double baseline_ms = baseline.value("mean_ms");
    const Chart chart =
        show_chart("Frames", size, {-Timeline::span_ms / 1000, 0, 1, " s"},
                   time_axis(std::max({usual_ms(timeline), least_ms, baseline_ms})));
    tip("Each bar is a twentieth of a second: the mean of its frames by stage, and pale up to the "
        "slowest. An upright line marks a change of work.");
    Drawing marks;
    add_bars(marks, chart, timeline);
    std::vector<glm::dvec2> steps;
    for (const Timeline::Slice& slice : baseline.timeline.slices) {
        const auto [start, end] = seconds_of(slice, baseline.timeline);
        const double ms = std::min(slice.total.mean_ms().value_or(0), chart.y.high);
        steps.insert(steps.end(), {{start, ms}, {end, ms}});
    }
    chart.add_steps(marks, steps, baseline_color);

    const Pen pen({chart.min, chart.max});
    Labels labels;
    draw_marks(pen, marks);
    mark_changes(chart, pen, timeline, labels);
    const auto mark_level = [&](double ms, std::string name, Color color) {
        const glm::dvec2 left = chart.point_from_value({chart.x.low, ms});
        pen.dashed_line(left, {chart.max.x, left.y}, color);
        labels.add({.point = left,
                    .text = std::move(name),
                    .side = {1, -1},
                    .gap = 4,
                    .color = color,
                    .freedom = 2});
    };
    if (!baseline.empty()) {
        mark_level(baseline_ms, "baseline " + duration(baseline_ms), baseline_color);
    }
    mark_level(1000.0 / 60, "60 fps", theme::danger);
    labels.draw_labels(pen);
}

/// The two upper corners of each bin: its times, and its percentage of the run's frames. The last
/// also holds everything longer.
std::vector<glm::dvec2> bins_of(const Summary& run, double top_ms) {
    constexpr int bins = 40;
    const std::vector<double>& sorted = run.sorted_ms;
    std::vector<glm::dvec2> corners;
    auto from = sorted.begin();
    for (int i = 1; i <= bins && !run.empty(); ++i) {
        const double end_ms = top_ms * i / bins;
        const auto to = i == bins ? sorted.end() : std::lower_bound(from, sorted.end(), end_ms);
        const double percent = 100 * static_cast<double>(to - from) / run.value("frames");
        corners.insert(corners.end(), {{end_ms - top_ms / bins, percent}, {end_ms, percent}});
        from = to;
    }
    return corners;
}

void histogram(const Summary& run, const Summary& baseline, glm::dvec2 size) {
    const Axis ms = time_axis(std::max(run.value("p95_ms"), baseline.value("p95_ms")));
    const std::array bins{bins_of(run, ms.high), bins_of(baseline, ms.high)};
    double tallest = 10;
    for (const std::vector<glm::dvec2>& corners : bins) {
        for (const glm::dvec2 corner : corners) {
            tallest = std::max(tallest, corner.y);
        }
    }
    const Chart chart = show_chart("Histogram", size, ms, {0, 1.25 * tallest});
    tip("How the frame times are spread. The last bar also holds all longer frames.");
    Drawing marks;
    const double one_pixel = chart.y.high / (chart.max.y - chart.min.y);
    for (std::size_t i = 0; i < bins[0].size(); i += 2) {
        const glm::dvec2 top = bins[0][i];
        marks.add(chart.bar({top.x, top.y > 0 ? std::max(top.y, one_pixel) : 0},
                            {bins[0][i + 1].x, 0}, {0x7f, 0xab, 0xe0}));
    }
    chart.add_steps(marks, bins[1], baseline_color);
    const Pen pen({chart.min, chart.max});
    draw_marks(pen, marks);
    pen.text({chart.max.x - 4, chart.min.y + 2}, {1, 0}, "% of frames", theme::muted);
}

} // namespace

void show_timing_graphs(const Workspace& workspace, const Summary& live, const Summary& baseline) {
    // During a comparison there is no one workload to give figures for.
    const bool comparing = workspace.ab_test.running();
    Labels legend;
    for (const timing::Statistic& each : timing::statistics()) {
        if (each.stage != nullptr && each.stage->on_cpu()) {
            legend.key(
                color_of(*each.stage),
                fmt::format("{} {}", each.title,
                            comparing || live.empty() ? "" : duration(live.value(each.key))));
        }
    }
    if (comparing) {
        legend.key(side_colors[0], "A");
        legend.key(side_colors[1], "B");
    }
    const double width = ImGui::GetContentRegionAvail().x;
    legend.draw_band(Pen(reserve({width, legend.band_height(width)})));

    const Timeline& timeline = workspace.log.store().timeline();
    const glm::dvec2 room = vec(ImGui::GetContentRegionAvail());
    if (comparing) {
        time_graph(timeline, 0, Summary(), room);
    } else {
        time_graph(timeline, live.value("p50_ms"), baseline, {0.64 * room.x, room.y});
        ImGui::SameLine();
        histogram(live, baseline, vec(ImGui::GetContentRegionAvail()));
    }
}

} // namespace ellipse::ui
