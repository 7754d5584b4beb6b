#include "timing/frames.hpp"

#include "support/frames.hpp"

#include <doctest/doctest.h>

namespace ellipse::timing {
namespace {

using namespace test;

void add(Timeline& timeline, double ms, const std::string& change = "",
         std::optional<int> block = std::nullopt) {
    Frame frame = Frame{ms, {.change = change, .block = block}};
    frame.stage_ms[stage_named("raster")] = ms / 4;
    timeline.add(frame, ms);
}

TEST_CASE("a slice has the mean and the slowest of its frames, and a slow frame has its own") {
    Timeline timeline;
    for (const double ms : {10, 30, 20, 400, 8}) {
        add(timeline, ms);
    }
    REQUIRE(timeline.slices.size() == 3);
    CHECK(timeline.slices[0].total.mean_ms() == 20);
    CHECK(timeline.slices[0].total.slowest_ms == 30);
    CHECK(timeline.slices[0].total.mean_ms(&stage_named("raster")) == 5);
    CHECK(timeline.slices[1].end_ms == 460);
}

TEST_CASE("a change or a switch of sides starts a slice, but a drag does not start one a frame") {
    Timeline timeline;
    add(timeline, 1);
    for (const char* change : {"10 ellipses", "20 ellipses", ""}) {
        add(timeline, 2, change);
    }
    add(timeline, 3, "", 0);
    add(timeline, 4, "B", 1);
    REQUIRE(timeline.slices.size() == 4);
    CHECK(timeline.slices[0].change.empty());
    CHECK(timeline.slices[1].change == "20 ellipses");
    CHECK(timeline.slices[1].total.frames == 3);
    CHECK(timeline.slices[3].block == 1);
    CHECK(timeline.slices[3].change.empty());
}

TEST_CASE("a timeline keeps just its span, and spreads a log's samples over their real time") {
    Recording recording = recording_of(Times(10'000, 5));
    recording.frame_ms.back() = 7;
    const Timeline frames = Summary(recording).timeline;
    CHECK(frames.slices.size() == 120);
    CHECK(frames.slices.back().total.slowest_ms == 7);

    recording.sample_period_ms = 100;
    const Timeline samples = Summary(recording).timeline;
    CHECK(samples.slices.size() == 60);
    CHECK(samples.slices.front().total.mean_ms() == 5);
}

} // namespace
} // namespace ellipse::timing
