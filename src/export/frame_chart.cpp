#include "export/frame_chart.hpp"

#include "export/chart.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

namespace ellipse::output {
namespace {

constexpr double page_width = 900;
constexpr double field_left = 64;
constexpr glm::dvec2 field_size{page_width - field_left - 32, 220};
constexpr Typeface chart_face{12};

/// Blue and vermilion, which colour-blind readers can tell apart. Each shows through the other.
constexpr std::array<Color, 2> series_colors{{{0x00, 0x72, 0xb2, 204}, {0xd5, 0x5e, 0x00, 204}}};

/// The number of nines, -log10(1 - q), that a run's frames can tell.
double nines_of(const timing::Summary& run) { return std::log10(run.value("frames")); }

/// What is off the scale stands a little above it.
glm::dvec2 place_in(const Chart& chart, double across, double ms) {
    const glm::dvec2 point = chart.point_from_value({across, ms});
    return {point.x, ms > chart.y.high ? chart.min.y - 5 : point.y};
}

/// Of the frames that end in one column of pixels, only the shortest and the longest are drawn.
analytic::Polyline over_time(const Chart& chart, const timing::Summary& run) {
    analytic::Polyline line;
    analytic::Polyline column;
    const auto end_column = [&] {
        const auto [top, bottom] = std::minmax_element(
            column.begin(), column.end(), [](glm::dvec2 a, glm::dvec2 b) { return a.y < b.y; });
        line.push_back(*std::min(top, bottom));
        if (top != bottom) {
            line.push_back(*std::max(top, bottom));
        }
        column.clear();
    };
    double seconds = 0;
    for (const double ms : run.frame_ms) {
        seconds += run.lasts_ms(ms) / 1000;
        const glm::dvec2 point = place_in(chart, seconds, ms);
        if (!column.empty() && std::floor(point.x) != std::floor(column.back().x)) {
            end_column();
        }
        column.push_back(point);
    }
    end_column();
    return line;
}

analytic::Polyline by_percentile(const Chart& chart, const timing::Summary& run) {
    constexpr int pieces = 400;
    analytic::Polyline line;
    for (int i = 0; i <= pieces; ++i) {
        const double nines = nines_of(run) * i / pieces;
        line.push_back(
            place_in(chart, nines, timing::percentile(run.sorted_ms, 1 - std::pow(10, -nines))));
    }
    line.push_back(place_in(chart, nines_of(run), run.value("max_ms")));
    return line;
}

/// Across is the number of nines, so the slow tail has most of the room.
Axis percentile_axis(double nines_told) {
    Axis axis{0, std::ceil(std::max(nines_told, 2.0))};
    for (const double q : {0.0, 0.5, 0.75, 0.95}) {
        axis.named.push_back({-std::log10(1 - q), fmt::format("{:g}%", 100 * q)});
    }
    for (int nines = 1; nines <= axis.high; ++nines) {
        axis.named.push_back(
            {static_cast<double>(nines), fmt::format("{:.9g}%", 100 - 100 * std::pow(10, -nines))});
    }
    return axis;
}

/// These go at the foot of the page, and lengthen it.
void add_key(Drawing& page, const timing::Summary& run, const char* letter, Color color) {
    const std::string& name = run.name;
    constexpr std::size_t room = 60;
    const std::size_t from = name.size() > room ? name.find_last_of("/\\") + 1 : 0;
    const glm::dvec2 at{field_left + 28, page.size.y + 14};
    page.add(Drawing::Fill{{field_left, at.y - 2}, {field_left + 20, at.y + 2}, color});
    page.add(Drawing::Text{letter + text::quoted(name.substr(from)), at, chart_face, ink_color, 0});
    page.add(
        Drawing::Text{fmt::format("{}, mean {:.2f} ms, p99 {:.2f} ms, max {:.2f} ms",
                                  text::counted(run.frame_ms.size(),
                                                run.sample_period_ms > 0 ? "sample" : "frame"),
                                  run.value("mean_ms"), run.value("p99_ms"), run.value("max_ms")),
                      at + glm::dvec2{0, 15}, chart_face, muted_color, 0});
    page.size.y += 38;
}

Chart add_chart(Drawing& page, Axis x, Axis y, const char* title, const char* across) {
    const glm::dvec2 corner{field_left, page.size.y + 40};
    Chart chart{corner, corner + field_size, std::move(x), std::move(y)};
    page.add(Drawing::Text{title, corner - glm::dvec2{0, 17}, {14, true}, ink_color, 0});
    chart.add_frame(page, chart_face, page_width - chart.max.x);
    page.add(Drawing::Text{
        across, {corner.x + field_size.x / 2, chart.max.y + 30}, chart_face, ink_color});
    page.size.y = static_cast<int>(chart.max.y) + 44;
    return chart;
}

} // namespace

Drawing frame_chart(std::span<const timing::Summary> runs) {
    const auto most = [&](const auto& of) { return std::max(of(runs.front()), of(runs.back())); };
    const double longest_ms = most([](const timing::Summary& run) { return run.value("max_ms"); });
    const double usual_ms = most([](const timing::Summary& run) { return run.value("p99_ms"); });
    const double seconds =
        most([](const timing::Summary& run) { return run.timeline.slices.back().end_ms / 1000; });
    // One stall must not press all the other frames flat.
    const Axis ms = Axis::up_to(longest_ms > 5 * usual_ms ? 3 * usual_ms : longest_ms, 7);

    Drawing page{"Frame times", {page_width, 8}};
    for (std::size_t i = 0; i < runs.size(); ++i) {
        add_key(page, runs[i], runs.size() == 1 ? "" : i == 0 ? "A " : "B ", series_colors.at(i));
    }
    const Chart times =
        add_chart(page, Axis::up_to(seconds, 14), ms, "Frame time, ms", "seconds into the run");
    const Chart shares = add_chart(page, percentile_axis(most(nines_of)), ms,
                                   "Percentile curve, ms", "share of frames that took no longer");
    std::ptrdiff_t off_scale = 0;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const std::vector<double>& sorted = runs[i].sorted_ms;
        off_scale += sorted.end() - std::upper_bound(sorted.begin(), sorted.end(), ms.high);
        page.add(Drawing::Stroke{
            {over_time(times, runs[i])}, sorted.size() < 100 ? 2.0 : 1.0, series_colors[i]});
        page.add(Drawing::Stroke{{by_percentile(shares, runs[i])}, 2, series_colors[i]});
    }
    if (off_scale > 0) {
        page.add(
            Drawing::Text{text::counted(off_scale, "frame is", "frames are") + " off the scale",
                          {times.max.x, times.min.y - 17},
                          chart_face,
                          ink_color,
                          1});
    }
    return page;
}

} // namespace ellipse::output
