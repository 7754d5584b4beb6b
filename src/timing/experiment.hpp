// A against B: which of two settings draws a frame faster, on a machine whose speed wanders.
//
// The sides take turns in blocks of a tenth of a second. Four blocks are a round, ABBA or BAAB, so
// a steady drift falls equally on both. The interval comes from how the rounds disagree.
//
//     Experiment experiment(10);
//     while (!experiment.result()) {
//         experiment.add(draw_frame(experiment.block())); // as side_of that block
//     }
#pragma once

#include "timing/statistics.hpp"

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace ellipse::timing {

/// ABBA BAAB BAAB ABBA and so on: the Thue-Morse sequence, which has no period to beat against
/// another program's. A is 0 and B is 1.
[[nodiscard]] std::size_t side_of(int block);

/// The mean time of the frame, or of one stage, on each side.
struct Contrast {
    std::string_view name; // "frame", or a stage's
    std::string_view title;
    double a_ms;
    double b_ms;
    Ratio ratio;
};

struct AbResult {
    std::vector<Contrast> contrasts; // the frame, and then each stage that both sides measured
    int rounds = 0;
    std::int64_t frames = 0; // that counted
    std::int64_t frames_left_out = 0;
    double seconds = 0; // of the rounds that counted
};

class Experiment {
public:
    /// The first round warms both sides up, and is left out. Then it runs for this long, in whole
    /// rounds, and at least six.
    explicit Experiment(double seconds = 0) : planned_seconds_(seconds) {}

    /// The block that the next frame belongs to.
    [[nodiscard]] int block() const { return static_cast<int>(blocks_.size()) - 1; }

    /// Frames come in order, but may come late, as they do while their GPU time is awaited. Each
    /// says which block it was drawn for, and one of no block is passed over.
    void add(const Frame& frame);

    /// From 0 to 1.
    [[nodiscard]] double progress() const;

    /// Null until the end. Whoever could stop on seeing a difference would find one by chance far
    /// more often than 1 time in 20.
    [[nodiscard]] const AbResult* result() const { return ended_ ? &result_ : nullptr; }

private:
    struct BlockTotals {
        Total settling; // the frames after the switch
        Total counted;
    };

    /// Of that stage or else the frame, if both sides measured it in enough rounds.
    void add_contrast(const Stage* stage);

    double planned_seconds_;
    std::vector<BlockTotals> blocks_{1};
    AbResult result_; // it has contrasts only at the end
    bool ended_ = false;
};

} // namespace ellipse::timing
