#include "timing/statistics.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

namespace ellipse::timing {
namespace {

using Times = std::span<const double>;

constexpr std::size_t block_count = 10;
constexpr double negligible = 1e-9;

double count(Times ms) { return static_cast<double>(ms.size()); }

template <int Percent>
double at_percent(Times sorted) {
    return percentile(sorted, Percent / 100.0);
}

std::vector<Statistic> statistics_table() {
    constexpr bool leads = true;
    std::vector<Statistic> table{
        {"frames", "Frames", "How many were counted.", Quantity::count, count},
        {"mean_ms", "Mean", "The mean time from the start of one frame to the next.",
         Quantity::time, mean, 50, leads},
        {"p50_ms", "p50", "Half of the frames took no longer.", Quantity::time, at_percent<50>, 50},
        {"p95_ms", "p95", "95% of the frames took no longer.", Quantity::time, at_percent<95>, 200},
        {"p99_ms", "p99", "99% of the frames took no longer.", Quantity::time, at_percent<99>, 1000,
         leads},
        {"max_ms", "Max", "The slowest frame.", Quantity::time, at_percent<100>},
        {"avg_fps", "Average", "1000 / mean.", Quantity::rate, mean, 50, leads},
        {"low_1_fps", "1% low", "1000 / p99. Other tools define it otherwise.", Quantity::rate,
         at_percent<99>, 1000, leads}};
    for (const Stage& stage : stages) {
        table.push_back({fmt::format("mean_{}_ms", stage.name), stage.title, stage.meaning,
                         Quantity::time, mean, 50, !leads, &stage});
    }
    return table;
}

/// The scatter is about the whole run's figure, so the bias of a percentile in a short block widens
/// the interval.
double relative_error(double of_whole, Times of_blocks) {
    double squares = 0;
    double products = 0; // of neighbours, which a slow spell across their border makes alike
    double before = 0;
    for (const double figure : of_blocks) {
        const double deviation = figure / of_whole - 1;
        squares += deviation * deviation;
        products += deviation * std::exchange(before, deviation);
    }
    return std::sqrt((squares + 2 * std::max(products, 0.0)) / (block_count * (block_count - 1)));
}

/// One of so many parts that differ in length by at most one.
std::vector<double> part_of(const std::deque<double>& ms, std::size_t index, std::size_t parts) {
    return {ms.begin() + static_cast<std::ptrdiff_t>(ms.size() * index / parts),
            ms.begin() + static_cast<std::ptrdiff_t>(ms.size() * (index + 1) / parts)};
}

/// Of that stage, or else of the frame. A stage's times are not sorted, since the window does this
/// while it is being timed.
void add_estimates(Summary& run, const Stage* stage, const std::deque<double>& ms) {
    std::map<const Statistic*, std::vector<double>> of_blocks;
    for (std::size_t i = 0; i < block_count; ++i) {
        std::vector<double> block = part_of(ms, i, block_count);
        if (stage == nullptr) {
            std::sort(block.begin(), block.end());
        }
        for (const Statistic& each : statistics()) {
            if (each.stage == stage && each.least_frames > 0 && ms.size() >= each.least_frames) {
                of_blocks[&each].push_back(each.of(block));
            }
        }
    }
    for (const Statistic& each : statistics()) {
        if (each.stage != stage || ms.empty()) {
            continue;
        }
        const double value = stage == nullptr ? each.of(run.sorted_ms) : each.of(part_of(ms, 0, 1));
        Estimate& estimate = run.estimates[each.key];
        estimate.quantity = each.quantity;
        estimate.value = each.quantity != Quantity::rate ? value
                         : value > negligible            ? 1000 / value
                                                         : 0;
        if (of_blocks.contains(&each) && value > negligible) {
            estimate.relative_error = relative_error(value, of_blocks[&each]);
        }
    }
}

std::string settings_of(const Drawn& drawn) {
    std::vector<std::string> words;
    const auto add_if = [&](bool known, const char* name, const auto& value) {
        if (known) {
            words.push_back(fmt::format("{} {}", name, value));
        }
    };
    const bool has_radii = drawn.rx != 0 || drawn.ry != 0;
    add_if(has_radii, "rx", drawn.rx);
    add_if(has_radii, "ry", drawn.ry);
    add_if(drawn.threads > 0, "threads", drawn.threads);
    add_if(!drawn.upload.empty(), "upload", drawn.upload);
    add_if(drawn.vsync.has_value(), "vsync", drawn.vsync.value_or(false) ? "on" : "off");
    add_if(!drawn.path.empty(), "path", drawn.path);
    return fmt::to_string(fmt::join(words, ", "));
}

} // namespace

double mean(Times values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double percentile(Times sorted, double q) {
    const std::size_t last = sorted.size() - 1;
    const double place = q * static_cast<double>(last);
    const auto below = static_cast<std::size_t>(place);
    return std::lerp(sorted[below], sorted[std::min(below + 1, last)],
                     place - static_cast<double>(below));
}

std::span<const Statistic> statistics() {
    static const std::vector<Statistic> table = statistics_table();
    return table;
}

Summary::Summary(Recording recording)
    : Recording(std::move(recording)), settings(settings_of(last_drawn)),
      sorted_ms(frame_ms.begin(), frame_ms.end()) {
    if (!last_drawn.style.empty()) {
        drawn = fmt::format("{} x {}", last_drawn.ellipses, last_drawn.style);
    }
    for (const double ms : frame_ms) {
        timeline.add({ms}, lasts_ms(ms));
    }
    std::sort(sorted_ms.begin(), sorted_ms.end());
    add_estimates(*this, nullptr, frame_ms);
    for (const auto& [stage, ms] : stage_ms) {
        add_estimates(*this, &stage_named(stage.name), ms);
    }
}

double student_t_95(double degrees_of_freedom) {
    // Fisher's expansion about the normal quantile z, in powers of 1 / n.
    constexpr double z = 1.959963984540054;
    constexpr double s = z * z;
    constexpr double g1 = z * (s + 1) / 4;
    constexpr double g2 = z * ((5 * s + 16) * s + 3) / 96;
    constexpr double g3 = z * (((3 * s + 19) * s + 17) * s - 15) / 384;
    constexpr double g4 = z * ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160;
    const double n = degrees_of_freedom;
    return z + (g1 + (g2 + (g3 + g4 / n) / n) / n) / n;
}

Ratio ratio_with_errors(double value, RelativeErrors errors, double degrees_of_freedom) {
    // With r = R / value, the test passes while (1 - r)^2 <= t^2 Var(B - rA), in relative terms.
    // That is a r^2 - 2 b r + c <= 0.
    const double t2 = std::pow(student_t_95(degrees_of_freedom), 2);
    const double a = 1 - t2 * errors.a_variance;
    const double b = 1 - t2 * errors.covariance;
    const double c = 1 - t2 * errors.b_variance;
    // Times that never vary still differ by rounding.
    const double q = b + std::max(std::sqrt(std::max(b * b - a * c, 0.0)), 1e-9);
    return {value, c > 0 ? value * c / q : 0,
            a > 0 ? value * q / a : std::numeric_limits<double>::infinity()};
}

std::optional<Ratio> ratio_of(const Summary& a, const Summary& b, std::string_view key) {
    if (a.value(key) <= negligible || !b.estimates.contains(key)) {
        return std::nullopt;
    }
    const Estimate& from = a.estimates.at(key);
    const Estimate& to = b.estimates.at(key);
    const double value = to.value / from.value;
    if (!from.relative_error || !to.relative_error) {
        return Ratio{value};
    }
    RelativeErrors errors{std::pow(*from.relative_error, 2), std::pow(*to.relative_error, 2)};
    // The errors are those of times, and a ratio of rates is A's time over B's.
    if (from.quantity == Quantity::rate) {
        std::swap(errors.a_variance, errors.b_variance);
    }
    // Welch's degrees of freedom: from one run's, if its error dwarfs the other's, to those of
    // both.
    const double both = errors.a_variance + errors.b_variance;
    const double share = both > 0 ? errors.a_variance / both : 1;
    return ratio_with_errors(value, errors,
                             (block_count - 1) / (share * share + (1 - share) * (1 - share)));
}

} // namespace ellipse::timing
