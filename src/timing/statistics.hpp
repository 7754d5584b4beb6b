// The figures of a run, each with its standard error, and their ratios between two runs.
//
// Neighbouring frames are slow together, so the scatter of single frames would understate an error.
// It comes instead from cutting the run into ten blocks and taking the figure in each. That cannot
// show how the machine changed between one run and the next; an Experiment can.
#pragma once

#include "timing/frames.hpp"

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::timing {

/// Of at least one value.
[[nodiscard]] double mean(std::span<const double> values);

/// Of at least one value, in rising order. It interpolates linearly at (N - 1)·q, for q of 0 to 1.
[[nodiscard]] double percentile(std::span<const double> sorted, double q);

enum class Quantity : std::uint8_t { count, time, rate };

struct Statistic {
    std::string key; // in the output of stats
    std::string_view title;
    std::string_view meaning;
    Quantity quantity;
    /// Of frame times in rising order, or a stage's as they came. A rate is 1000 over this.
    double (*of)(std::span<const double> ms);
    /// The frames that it takes to give an interval; 0 if it never has one. A percentile needs a
    /// frame beyond it in every block.
    std::size_t least_frames = 0;
    bool leads = false; // the window shows it first
    const Stage* stage = nullptr;
};

/// Those of the whole frame, and then the mean of each stage. Reports and panels go by this.
[[nodiscard]] std::span<const Statistic> statistics();

struct Estimate {
    Quantity quantity = Quantity::time;
    double value = 0;
    std::optional<double> relative_error{}; // none if there are too few frames for it
};

/// A recording with its figures.
struct Summary : Recording {
    explicit Summary(Recording recording = {});

    [[nodiscard]] bool empty() const { return frame_ms.empty(); }
    /// 0 if that was not measured.
    [[nodiscard]] double value(std::string_view key) const {
        return estimates.contains(key) ? estimates.at(key).value : 0;
    }

    /// Of the last frame, in one of ours: "50 x exact" and "threads 2, upload direct, vsync off".
    std::string drawn;
    std::string settings;
    std::map<std::string_view, Estimate> estimates; // by key
    std::vector<double> sorted_ms;
    Timeline timeline;
};

/// B over A, and how far chance could have moved it.
struct Ratio {
    double value = 1;
    /// The 95% interval. It reaches 0 if B is too unsteady to tell from nothing, and infinity if A
    /// is. Both ends are 0 if there was too little to tell.
    double low = 0;
    double high = 0;

    [[nodiscard]] bool has_interval() const { return high > 0; }
    [[nodiscard]] bool differs() const { return has_interval() && (low > 1 || high < 1); }
};

/// A ratio as a change: 1.1 is 10.
[[nodiscard]] constexpr double percent(double ratio) { return 100 * (ratio - 1); }

/// The value that Student's t exceeds, on either side, 1 time in 20. Good to 0.001 from 5 degrees
/// of freedom up.
[[nodiscard]] double student_t_95(double degrees_of_freedom);

/// Of the two figures of a ratio, each as a share of its own value.
struct RelativeErrors {
    double a_variance = 0;
    double b_variance = 0;
    double covariance = 0;
};

/// Fieller's interval: every R for which Student's test cannot tell B from R times A. It leaves 1
/// out just when that test tells B from A, which one stall, however long, cannot bring about.
/// Exchanging A and B inverts it.
[[nodiscard]] Ratio ratio_with_errors(double value, RelativeErrors errors,
                                      double degrees_of_freedom);

/// None unless both runs have the figure, and A's is more than nothing.
[[nodiscard]] std::optional<Ratio> ratio_of(const Summary& a, const Summary& b,
                                            std::string_view key);

} // namespace ellipse::timing
