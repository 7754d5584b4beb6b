#include "timing/store.hpp"

#include "support/frames.hpp"

#include <doctest/doctest.h>

namespace ellipse::timing {
namespace {

using namespace test;
using Warnings = std::vector<std::string>;

TEST_CASE("a capture holds the frames that begin after its warm-up and before its end") {
    Capture capture({.seconds = 1, .warm_up_seconds = 0.5});
    CHECK(!capture.add({400}));
    CHECK(capture.warming_up());
    CHECK(!capture.add({900}));
    CHECK(capture.add({250}));
    CHECK(!capture.add({100, {.cut_short = true}}));
    CHECK(capture.total.ms == 250);
    CHECK(capture.add({700}));
    CHECK(!capture.done());
    CHECK(Capture(capture).finish().warnings == Warnings{"the capture was stopped before its end"});
    CHECK(capture.add({60}));
    CHECK(capture.done());
    const Recording run = capture.finish();
    CHECK(times_of(run) == Times{250, 700, 60});
    CHECK(run.warnings.empty());
}

TEST_CASE("with no warm-up the first frame counts, even if it outlasts the capture") {
    Capture capture({.seconds = 0.1, .warm_up_seconds = 0});
    CHECK(capture.add({3000}));
    CHECK(capture.done());
    CHECK(times_of(capture.finish()) == Times{3000});
}

TEST_CASE("with no length every frame is taken, and the figures are of the longest workload") {
    const auto longest = [](double last_ms) {
        Capture capture(CapturePlan{});
        for (const Frame& frame : {Frame{1, {.change = "a"}}, Frame{2}, Frame{3},
                                   Frame{20, {.change = "b"}}, Frame{100, {.cut_short = true}},
                                   Frame{21}, Frame{30, {.change = "c"}}, Frame{last_ms}}) {
            CHECK(capture.add(frame));
        }
        return capture.finish();
    };
    CHECK(times_of(longest(10)) == Times{20, 21});
    CHECK(times_of(longest(31)) == Times{30, 31});
    CHECK(longest(10).warnings == Warnings{"the figures are of 2 of its 8 frames: the whole frames "
                                           "of the workload that lasted longest"});
}

TEST_CASE("the live frames are the latest of one workload") {
    FrameStore store;
    for (int ms = 0; ms < 1500; ++ms) {
        store.add({static_cast<double>(ms)});
    }
    CHECK(store.frames().size() == 1000);
    CHECK(times_of(store.live()).size() == 1000);
    CHECK(times_of(store.live()).front() == 500);

    store.add({1, {.change = "more"}});
    store.add({2});
    store.add({3, {.cut_short = true}});
    store.add({4});
    CHECK(times_of(store.live()) == Times{2, 4});
    CHECK(store.changes() == 1);
}

TEST_CASE("a capture sums up ten million frames, and says so if it had more") {
    Capture capture(CapturePlan{});
    const Frame frame{1};
    for (int i = 0; i < 10'000'005; ++i) {
        capture.add(frame);
    }
    const Recording run = capture.finish();
    CHECK(run.frame_ms.size() == 10'000'000);
    CHECK(run.warnings == Warnings{"the figures are of 10000000 of its 10000005 frames: the first "
                                   "frames of the workload that lasted longest"});
}

} // namespace
} // namespace ellipse::timing
