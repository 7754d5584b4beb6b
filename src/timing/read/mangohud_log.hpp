// What a MangoHud log's other columns say about its frametime: the unit, whether the first frame is
// one, and whether the rows are every frame.
#pragma once

#include "text/decoded_text.hpp"
#include "timing/frames.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>

namespace ellipse::timing {

class MangoHudLog {
public:
    /// Of frametime in one millisecond; none until a row has an fps to tell.
    [[nodiscard]] std::optional<double> unit() const { return unit_; }

    /// Versions up to 0.6.8 wrote microseconds. Fails if the rows before had the other unit.
    void take_unit(double frametime, double fps, const text::DecodedText& text) {
        const double product = frametime * fps;
        if (product == 0) {
            return;
        }
        unit_ = unit_.value_or(product > 30'000 ? microseconds_a_ms : 1);
        // A spike may differ from a smoothed fps, but not by exactly the other unit.
        if (unit_ == 1 ? std::abs(product / 1e6 - 1) < 0.01 : product > 250 && product < 4000) {
            text.fail(
                fmt::format("frametime {} and fps {} are in another unit than the rows before",
                            frametime, fps));
        }
    }

    /// Whether the row is a frame.
    bool add(double frametime, std::optional<double> elapsed_ns, const text::DecodedText& text) {
        const double ms = frametime / unit_.value_or(microseconds_a_ms);
        const double elapsed_ms = elapsed_ns.value_or(0) / 1e6;
        // With no frame before it, the first is timed from the clock's zero, when the machine
        // started. A sampled log repeats that value until the second frame ends.
        const bool like_uptime = !has_frame_ && ms > elapsed_ms + shortest_uptime_ms;
        if (like_uptime && uptime_warning_.empty()) {
            uptime_warning_ =
                fmt::format("line {} gives a first frame of {:.0f} s", text.line(), ms / 1000) +
                (elapsed_ns
                     ? fmt::format(" in a log that is {:.1f} s old; that is the machine's "
                                   "uptime, and was left out",
                                   elapsed_ms / 1000)
                     : ", which was counted; it may be the machine's uptime, and there is no "
                       "elapsed column to tell");
        }
        if (like_uptime && elapsed_ns) {
            return false;
        }
        has_frame_ = true;
        const std::optional<double> before =
            elapsed_ns ? std::exchange(last_ms_, elapsed_ms) : std::nullopt;
        if (before && elapsed_ms >= *before) {
            ++gaps_;
            long_gaps_ += elapsed_ms - *before > 1.5 * ms ? 1U : 0U;
            gaps_ms_ += elapsed_ms - *before;
        }
        return true;
    }

    /// Adds the warnings, and the sample period if there is one.
    void finish(Recording& source) const {
        if (!uptime_warning_.empty()) {
            source.warnings.push_back(uptime_warning_);
        }
        if (2 * long_gaps_ > gaps_) {
            source.sample_period_ms = gaps_ms_ / static_cast<double>(gaps_);
            source.warnings.push_back(fmt::format(
                "its rows are samples, one every {:.0f} ms, and not every frame, so the tail "
                "figures "
                "(p99, max and the 1% low) understate slow frames; log with log_interval=0",
                source.sample_period_ms));
        }
    }

private:
    static constexpr double microseconds_a_ms = 1000;
    /// A log may begin in the middle of a slow frame, but no machine starts in less than this.
    static constexpr double shortest_uptime_ms = 10'000;

    std::optional<double> unit_;
    bool has_frame_ = false;
    std::string uptime_warning_;
    std::optional<double> last_ms_; // of elapsed
    std::size_t gaps_ = 0;          // from one row to the next
    std::size_t long_gaps_ = 0;     // that the row's frame does not fill
    double gaps_ms_ = 0;
};

} // namespace ellipse::timing
