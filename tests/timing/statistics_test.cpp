#include "timing/statistics.hpp"

#include "machine.hpp"
#include "support/frames.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace ellipse::timing {
namespace {

using namespace test;

Summary made_up(std::uint64_t seed, int frames, double usual_ms) {
    test::Machine machine(seed, {});
    Times times(static_cast<std::size_t>(frames));
    std::generate(times.begin(), times.end(), [&] { return machine.frame_ms(usual_ms); });
    return summary_of(times);
}

TEST_CASE("percentiles interpolate linearly, and the rates follow from them") {
    const Summary s = summary_of({40, 10, 30, 20, 100});
    const std::map<std::string, double> expected{
        {"frames", 5},    {"mean_ms", 40}, {"p50_ms", 30},  {"p95_ms", 88},
        {"p99_ms", 97.6}, {"max_ms", 100}, {"avg_fps", 25}, {"low_1_fps", 1000 / 97.6}};
    REQUIRE(s.estimates.size() == expected.size());
    for (const auto& [key, estimate] : s.estimates) {
        CHECK(estimate.value == doctest::Approx(expected.at(std::string(key))));
    }
    CHECK(summary_of({7}).value("p99_ms") == 7);
    CHECK(summary_of({}).estimates.empty());
}

TEST_CASE("95% of Student's distribution lies within the quantile") {
    for (const double n : {5.0, 9.0, 13.4, 18.0, 200.0}) {
        const double height = std::exp(std::lgamma((n + 1) / 2) - std::lgamma(n / 2)) /
                              std::sqrt(n * std::numbers::pi);
        constexpr int strips = 1000;
        const double width = student_t_95(n) / strips;
        double area = 0;
        for (int i = 0; i < strips; ++i) {
            area +=
                2 * width * height * std::pow(1 + std::pow((i + 0.5) * width, 2) / n, -(n + 1) / 2);
        }
        CHECK(std::abs(area - 0.95) < 1e-4);
    }
}

TEST_CASE("without drift, the interval of two runs holds the true ratio, though frames cluster") {
    constexpr int runs = 150;
    std::map<std::string, int> misses;
    for (std::uint64_t seed = 0; seed < runs; ++seed) {
        const Summary a = made_up(2 * seed, 1000, 10);
        const Summary b = made_up(2 * seed + 1, 1000, 12);
        for (const char* key : {"mean_ms", "p50_ms", "p95_ms", "p99_ms"}) {
            const Ratio interval = ratio_of(a, b, key).value_or(Ratio{});
            misses[key] += interval.low <= 1.2 && 1.2 <= interval.high ? 0 : 1;
        }
    }
    for (const auto& miss : misses) {
        INFO(miss.first);
        CHECK(miss.second <= runs / 10);
    }
    CHECK(misses["mean_ms"] >= runs / 50);
}

TEST_CASE("a figure has an interval only if every block has frames enough for it") {
    const auto with_interval = [](int frames) {
        const Summary summary = made_up(1, frames, 10);
        std::string keys;
        for (const Statistic& statistic : statistics()) {
            const auto found = summary.estimates.find(statistic.key);
            keys += found != summary.estimates.end() && found->second.relative_error
                        ? statistic.key + ' '
                        : "";
        }
        return keys;
    };
    CHECK(with_interval(49).empty());
    CHECK(with_interval(50) == "mean_ms p50_ms avg_fps ");
    CHECK(with_interval(999) == "mean_ms p50_ms p95_ms avg_fps ");
    CHECK(with_interval(1000) == "mean_ms p50_ms p95_ms p99_ms avg_fps low_1_fps ");
}

TEST_CASE("exchanging two runs inverts their interval") {
    const Summary a = made_up(1, 300, 10);
    const Summary b = made_up(2, 900, 11);
    const auto interval = [](const auto& from, const auto& to) {
        return ratio_of(from, to, "mean_ms").value_or(Ratio{});
    };
    CHECK(interval(a, b).low * interval(b, a).high == doctest::Approx(1));
    CHECK(!ratio_of(a, b, "mean_gpu_ms"));

    const Ratio rates = ratio_of(a, b, "avg_fps").value_or(Ratio{});
    CHECK(interval(a, b).low * rates.high == doctest::Approx(1));
}

TEST_CASE("an interval holds just the ratios that Student's test cannot refuse") {
    test::Dice dice(13);
    for (int i = 0; i < 2000; ++i) {
        const double a_error = dice.real(0, 0.6);
        const double b_error = dice.real(0, 0.4);
        const double covariance = dice.real(-1, 1) * a_error * b_error;
        const Ratio interval =
            ratio_with_errors(2, {a_error * a_error, b_error * b_error, covariance}, 9);
        // A is 1 and B is 2.
        const double ratio = 2 * std::exp(dice.real(-2, 2));
        const double variance =
            std::pow(2 * b_error, 2) - 4 * ratio * covariance + std::pow(ratio * a_error, 2);
        const bool passes = std::abs(2 - ratio) <= student_t_95(9) * std::sqrt(variance);
        REQUIRE((interval.low <= ratio && ratio <= interval.high) == passes);
    }
}

} // namespace
} // namespace ellipse::timing
