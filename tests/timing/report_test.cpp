#include "timing/reader.hpp"
#include "timing/report.hpp"

#include "support/frames.hpp"

#include <doctest/doctest.h>

namespace ellipse::timing {
namespace {

using namespace test;
bool has(const std::string& text, const char* part) { return text.find(part) != std::string::npos; }

Summary read_as(const char* name, const std::string& bytes) {
    Summary run(parse_recording(bytes));
    run.name = name;
    return run;
}

std::array<Summary, 2> two_runs() {
    const std::string head = "fps,frametime,raster_ms,ellipses,style,upload\n";
    return {read_as("old", head + "100,10,0,5,exact,direct\n50,20,0,5,exact,direct\n"),
            read_as("\"\xff", head + "200,5,1,5,exact,direct\n100,10,3,5,exact,stream\n")};
}

TEST_CASE("one recording gives its figures, what it drew, and the meaning of the 1% low") {
    const auto runs = two_runs();
    const std::string table = report(std::span(runs).first(1), false);
    CHECK(table.starts_with("old (Ellipse Lab, 5 x exact)\n   upload direct\n"));
    CHECK(has(table, "\np99_ms                19.900\n"));
    CHECK(has(table, "1000 / p99"));
    CHECK(has(report(std::span(runs).first(1), true), "\n  \"mean_ms\": 15.0,\n"));
}

TEST_CASE("two recordings give the change, except from zero, and say if a run's settings varied") {
    const std::string table = report(two_runs(), false);
    CHECK(has(table, "\nmean_ms               15.000       7.500    -50.0%\n"));
    CHECK(has(table, "\nmean_raster_ms         0.000       2.000\n"));
    CHECK(has(table, "upload stream (last frame; earlier ones differ)\n"));
    const std::string json = report(two_runs(), true);
    CHECK(has(json, "\"mean_ms\": -50.0"));
    CHECK(has(json, "\"file\": \"\\\"\xef\xbf\xbd\""));
    CHECK(!has(json, "null"));
}

Summary steady_run(double ms) {
    Times times(200);
    for (std::size_t i = 0; i < times.size(); ++i) {
        times[i] = i / 20 % 2 == 0 ? 0.97 * ms : 1.03 * ms;
    }
    return summary_of(times);
}

TEST_CASE("two recordings get intervals, a verdict, and a line on what those do not cover") {
    // Each run's blocks are 3% off its mean, so its error is 1%. t(18) · √2 · 1% is 2.97%.
    const std::array<Summary, 2> apart{steady_run(10), steady_run(12)};
    const std::string table = report(apart, false);
    CHECK(has(table, "12.000    +20.0%    +16.5% to  +23.6%\n"));
    CHECK(has(
        table,
        "\nB is slower than A: its frames take 20.0% more time (95% interval 16.5% to 23.6%)."));
    CHECK(has(table, "do not cover drift between runs"));
    CHECK(has(table, "\np99_ms                10.300      12.360    +20.0%\n"));
    CHECK(has(report(apart, true), "\"interval_percent\": {\n    \"mean_ms\": [\n      16.48"));

    const std::array<Summary, 2> close{steady_run(10), steady_run(10.2)};
    CHECK(has(report(close, false), "+2.0%     -1.0% to   +5.1%  no difference seen\n"));
    CHECK(has(report(close, false), "\nNo difference seen"));
    CHECK(has(report(two_runs(), false), "\nThere are too few frames to tell"));
}

TEST_CASE("an experiment's report gives each ratio with its interval, or no difference seen") {
    const AbResult result{
        {{"frame", "Frame", 10, 8, {0.8, 0.75, 0.85}}, {"swap", "Swap", 2, 2.02, {1.01, 0.9, 1.1}}},
        20,
        700,
        240,
        10.1};
    const std::string table = report(result, "one", "two", false);
    CHECK(table.starts_with("A: one\nB: two\n"));
    CHECK(has(table, "\nframe         10.000       8.000    0.800    0.750 to 0.850\n"));
    CHECK(has(table, "0.900 to 1.100  no difference seen\n"));
    CHECK(
        has(table,
            "B is faster than A: its frames take 20.0% less time (95% interval 15.0% to 25.0%)."));
    CHECK(has(report(result, "one", "two", true), "0.85\n    ],\n    \"differs\": true"));
}

TEST_CASE("an interval with no upper end says so") {
    const Ratio ratio = ratio_with_errors(0.5, {1, 0, 0}, 9);
    CHECK(verdict(ratio) ==
          "No difference seen between the mean frames of A and B (95% interval -84.7% and up).");
    const AbResult result{{{"frame", "Frame", 10, 5, ratio}}};
    CHECK(has(report(result, "one", "two", false), "0.153 to inf  no difference seen"));
    CHECK(has(report(result, "one", "two", true), "null\n    ],"));
}

TEST_CASE("numbers too long for their columns stay apart") {
    const std::array<Summary, 2> runs{summary_of({1}), summary_of({1e7})};
    CHECK(has(report(runs, false), " 1.000 10000000.000 +999999900.0%\n"));
}

} // namespace
} // namespace ellipse::timing
