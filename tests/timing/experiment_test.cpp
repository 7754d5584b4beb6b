#include "timing/experiment.hpp"

#include "machine.hpp"
#include "support/frames.hpp"

#include <doctest/doctest.h>

#include <functional>
#include <utility>

namespace ellipse::timing {
namespace {

using namespace test;
using doctest::Approx;

constexpr std::size_t side_a = 0;
constexpr std::size_t side_b = 1;
constexpr Machine::Habits restless{.wander = 0.05, .warming = 0.02, .stall_one_in = 100};

/// Each frame reaches the experiment `lag` frames after it was drawn.
AbResult run(double seconds, const std::function<Frame(std::size_t)>& draw, std::size_t lag = 0) {
    Experiment experiment(seconds);
    std::deque<Frame> waiting;
    for (;;) {
        if (const AbResult* result = experiment.result()) {
            return *result;
        }
        Frame& frame = waiting.emplace_back(draw(side_of(experiment.block())));
        frame.drawn.block = experiment.block();
        if (waiting.size() > lag) {
            experiment.add(waiting.front());
            waiting.pop_front();
        }
    }
}

Ratio on_restless_machine(std::uint64_t seed, double seconds, double a_ms, double b_ms) {
    Machine machine(seed, restless);
    const auto draw = [&](std::size_t side) {
        return Frame{machine.frame_ms(side == side_a ? a_ms : b_ms)};
    };
    return run(seconds, draw, seed % 3).contrasts.front().ratio;
}

TEST_CASE("the sides take turns so that every round cancels a steady drift") {
    std::string order;
    for (int block = 0; block < 16; ++block) {
        order += side_of(block) == side_a ? 'A' : 'B';
    }
    CHECK(order == "ABBABAABBAABABBA");
}

TEST_CASE("on a drifting machine, equal sides are called different about 1 time in 20") {
    constexpr int runs = 400;
    int alarms = 0;
    for (std::uint64_t seed = 0; seed < runs; ++seed) {
        alarms += on_restless_machine(seed, 10, 12, 12).differs() ? 1 : 0;
    }
    // 20 are expected, give or take 4. Far fewer would mean that the intervals are too wide.
    CHECK(alarms <= 28);
    CHECK(alarms >= 10);
}

TEST_CASE("the same machine fools a comparison of one run with the next") {
    int alarms = 0;
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
        Machine machine(seed, restless);
        std::array<Recording, 2> runs;
        for (Recording& recording : runs) {
            for (int i = 0; i < 400; ++i) {
                recording.frame_ms.emplace_back(machine.frame_ms(12));
            }
        }
        const auto ratio = ratio_of(Summary(runs[0]), Summary(runs[1]), "mean_ms");
        alarms += ratio && ratio->differs() ? 1 : 0;
    }
    CHECK(alarms >= 16);
}

TEST_CASE("on a drifting machine, a difference of 10% is found, and lies in its interval") {
    struct Case {
        double seconds;
        double a_ms;
        double b_ms;
    };
    // Slower frames are fewer, and need longer.
    for (const Case c : {Case{10, 4, 4.4}, Case{20, 12, 10.8}}) {
        const double truth = c.b_ms / c.a_ms;
        int found = 0;
        int covered = 0;
        for (std::uint64_t seed = 1000; seed < 1200; ++seed) {
            const Ratio ratio = on_restless_machine(seed, c.seconds, c.a_ms, c.b_ms);
            found += ratio.differs() && (ratio.value > 1) == (truth > 1) ? 1 : 0;
            covered += ratio.low <= truth && truth <= ratio.high ? 1 : 0;
        }
        CHECK(found >= 188);
        CHECK(covered >= 180);
    }
}

TEST_CASE("the warm-up, the frames after a switch and frames cut short do not count") {
    int frame = 0;
    int since_switch = 0;
    std::size_t last = side_a;
    const AbResult result = run(5, [&](std::size_t side) {
        since_switch = std::exchange(last, side) == side ? since_switch + 1 : 0;
        const bool cold = ++frame < 8 || (since_switch < 3 && side == side_b);
        Frame sample = Frame{cold ? 30.0 : 10};
        if (frame % 17 == 0) {
            return Frame{100, {.cut_short = true}};
        }
        return sample;
    });
    CHECK(result.contrasts.front().a_ms == Approx(10));
    CHECK(result.contrasts.front().b_ms == Approx(10));
    CHECK(!result.contrasts.front().ratio.differs());
    CHECK(result.frames == result.rounds * 4 * 8);
    CHECK(result.frames_left_out > result.rounds * 4 * 3);
}

TEST_CASE("a stall that lands in a short stage is not taken for a difference") {
    int alarms = 0;
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        test::Dice dice(seed);
        const AbResult result = run(3, [&](std::size_t) {
            Frame sample = Frame{10};
            sample.stage_ms[stage_named("raster")] =
                dice.one_in(200) ? 30 : dice.real(0.005, 0.015);
            return sample;
        });
        alarms += result.contrasts.at(1).ratio.differs() ? 1 : 0;
    }
    CHECK(alarms <= 8);
}

TEST_CASE("each stage that was measured gets its own ratio") {
    const AbResult result = run(1, [](std::size_t side) {
        Frame sample = Frame{side == side_a ? 10.0 : 8};
        sample.stage_ms[stage_named("raster")] = side == side_a ? 4 : 2;
        sample.stage_ms[stage_named("swap")] = 6;
        if (side == side_a) {
            sample.stage_ms[stage_named("gpu")] = 1;
        }
        return sample;
    });
    REQUIRE(result.contrasts.size() == 3);
    CHECK(result.contrasts[0].ratio.value == Approx(0.8));
    CHECK(result.contrasts[1].name == "raster");
    CHECK(result.contrasts[1].ratio.value == Approx(0.5));
    CHECK(result.contrasts[1].ratio.differs());
    CHECK(result.contrasts[2].name == "swap");
    CHECK(!result.contrasts[2].ratio.differs());
}

TEST_CASE("the length is the plan's, however plain the difference, and at least six rounds") {
    for (const double b_ms : {10.0, 20.0}) {
        const AbResult result =
            run(8, [&](std::size_t side) { return Frame{side == side_a ? 10 : b_ms}; });
        CHECK(result.seconds >= 8);
        CHECK(result.seconds < 8.6);
    }
    const AbResult slow = run(8, [](std::size_t) { return Frame{1000}; });
    CHECK(slow.rounds == 6);
    CHECK(slow.frames == 24);
    CHECK(slow.frames_left_out == 24);

    Experiment experiment(4);
    for (double before = 0; experiment.result() == nullptr; before = experiment.progress()) {
        experiment.add(Frame{10, {.block = experiment.block()}});
        REQUIRE(experiment.progress() >= before);
    }
    CHECK(experiment.progress() == 1);
}

} // namespace
} // namespace ellipse::timing
