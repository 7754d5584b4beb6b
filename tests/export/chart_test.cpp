#include "export/chart.hpp"
#include "export/frame_chart.hpp"

#include "support/dice.hpp"
#include "support/frames.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>

namespace ellipse::test {
namespace {

using doctest::Approx;
using output::Drawing;

std::vector<analytic::Polyline> curves_in(const Drawing& drawing) {
    std::vector<analytic::Polyline> curves;
    for (const Drawing::Mark& mark : drawing.marks) {
        if (const auto* stroke = std::get_if<Drawing::Stroke>(&mark)) {
            curves.push_back(stroke->lines.at(0));
        }
    }
    return curves;
}

/// Of the first label with these words that is centred, as along the bottom, or else is not.
glm::dvec2 label_at(const Drawing& drawing, const std::string& words, bool centred) {
    for (const Drawing::Mark& mark : drawing.marks) {
        const auto* text = std::get_if<Drawing::Text>(&mark);
        if (text != nullptr && text->words == words && (text->align == 0.5) == centred) {
            return text->at;
        }
    }
    FAIL("no label says ", words);
    return {};
}

TEST_CASE("an axis reaches its value in few steps, and its ticks are round, even and apart") {
    Dice dice(7);
    for (int i = 0; i < 500; ++i) {
        const double value = dice.scale(1e-4, 1e7);
        const output::Axis axis = output::Axis::up_to(value, 7);
        REQUIRE(axis.high >= value);
        REQUIRE(axis.high < 1.4 * value);
        const std::vector<output::Tick> ticks = axis.ticks(300, 30);
        REQUIRE(ticks.size() >= 4);
        const std::string& first = ticks[1].label;
        REQUIRE(std::string("125").find(first[first.find_first_not_of("0.")]) != std::string::npos);
        REQUIRE(300 * ticks[1].value / axis.high >= 29.999);
        REQUIRE(ticks.back().value + ticks[1].value > 1.000001 * axis.high);
    }
    const std::vector<output::Tick> seconds = output::Axis{-2000, 0, 1000, " s", 1000}.ticks(99, 9);
    REQUIRE(seconds.size() == 3);
    CHECK(seconds[0].label == "−2 s");
    CHECK(seconds[2].label == "0 s");
}

TEST_CASE("a frame stands at the labels of its end and its length, and p99 at 99%") {
    Times frame_ms(1000, 10);
    std::fill_n(frame_ms.begin() + 200, 20, 50); // from 2 s to 3 s
    const Drawing chart = output::frame_chart(std::array{summary_of(frame_ms)});
    const std::vector<analytic::Polyline> curves = curves_in(chart);
    REQUIRE(curves.size() == 2);

    const auto slow_end = std::min_element(curves[0].rbegin(), curves[0].rend(),
                                           [](glm::dvec2 a, glm::dvec2 b) { return a.y < b.y; });
    CHECK(slow_end->y == Approx(label_at(chart, "50", false).y));
    CHECK(slow_end->x == Approx(label_at(chart, "3", true).x).epsilon(0.01));

    const auto height_at = [&](const char* words) {
        const double x = label_at(chart, words, true).x;
        const auto point = std::find_if(curves[1].begin(), curves[1].end(),
                                        [&](glm::dvec2 p) { return p.x >= x; });
        return curves[1].front().y - point->y;
    };
    CHECK(height_at("95%") == 0);
    CHECK(height_at("99%") ==
          Approx(label_at(chart, "10", false).y - label_at(chart, "50", false).y));
}

TEST_CASE("a long run makes a small file that keeps its one stall, marked as off the scale") {
    Times frame_ms(100'000, 5);
    frame_ms[54'321] = 900;
    const Drawing chart =
        output::frame_chart(std::array{summary_of(frame_ms), summary_of({4}, "<a&b>\xff")});
    const std::vector<analytic::Polyline> curves = curves_in(chart);
    REQUIRE(curves.size() == 4);
    CHECK(std::count_if(curves[0].begin(), curves[0].end(),
                        [&](glm::dvec2 p) { return p.y < curves[0].front().y; }) == 1);

    const std::string svg = platform::to_string(
        [&](const platform::Write& write) { output::write_svg(chart, 1, write); });
    CHECK(svg.size() < 50'000);
    CHECK(svg.find(">1 frame is off the scale<") != std::string::npos);
    CHECK(svg.find("&lt;a&amp;b&gt;?") != std::string::npos);
    CHECK(svg.find("<circle") != std::string::npos); // a run of one frame
}

TEST_CASE("the rows of a sampled log stand at the times of their samples") {
    timing::Recording log = recording_of(Times(70, 0.04));
    log.sample_period_ms = 100;
    const Drawing chart = output::frame_chart(std::array{timing::Summary(log)});
    CHECK(curves_in(chart)[0].back().x == Approx(label_at(chart, "7", true).x));
}

} // namespace
} // namespace ellipse::test
