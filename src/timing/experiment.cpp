#include "timing/experiment.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace ellipse::timing {
namespace {

constexpr int blocks_a_round = 4;
constexpr int least_rounds = 6;

/// A switch empties caches, and a driver may still be at work on up to three frames of the other
/// side. A slow frame outlasts all that. Every block settles, switched or not, so all are alike.
constexpr int settling_frames = 3;
constexpr double longest_settling_ms = 100;
constexpr double counted_ms_a_block = 80;

} // namespace

std::size_t side_of(int block) {
    return std::popcount(static_cast<unsigned>(block)) % 2 == 0 ? 0 : 1;
}

void Experiment::add(const Frame& frame) {
    const std::optional<int> drawn_for = frame.drawn.block;
    if (ended_ || !drawn_for || *drawn_for > block()) {
        return;
    }
    BlockTotals& into = blocks_[static_cast<std::size_t>(*drawn_for)];
    const bool settled =
        into.settling.frames >= settling_frames || into.settling.ms >= longest_settling_ms;
    if (!frame.drawn.cut_short) {
        (settled ? into.counted : into.settling).add(frame);
    }
    if (*drawn_for >= blocks_a_round) {
        result_.seconds += frame.ms / 1000;
        ++(settled && !frame.drawn.cut_short ? result_.frames : result_.frames_left_out);
    }
    if (blocks_.back().counted.ms < counted_ms_a_block) {
        return;
    }

    blocks_.emplace_back();
    result_.rounds = block() / blocks_a_round - 1;
    ended_ = block() % blocks_a_round == 0 && progress() == 1;
    if (ended_) {
        add_contrast(nullptr);
        for (const Stage& stage : stages) {
            add_contrast(&stage);
        }
    }
}

double Experiment::progress() const {
    const double by_blocks = block() / (blocks_a_round * (least_rounds + 1.0));
    return std::min({result_.seconds / planned_seconds_, by_blocks, 1.0});
}

void Experiment::add_contrast(const Stage* stage) {
    // Each round gives one mean for each side. Its two blocks weigh the same, however many frames
    // they hold, or the drift would not cancel.
    std::vector<double> a;
    std::vector<double> b;
    for (int round = 1; round <= result_.rounds; ++round) {
        std::array<double, 2> means{};
        bool measured = true;
        for (int block = round * blocks_a_round; block < (round + 1) * blocks_a_round; ++block) {
            const std::optional<double> ms =
                blocks_[static_cast<std::size_t>(block)].counted.mean_ms(stage);
            measured = measured && ms;
            means[side_of(block)] += ms.value_or(0) / 2;
        }
        if (measured) {
            a.push_back(means[0]);
            b.push_back(means[1]);
        }
    }
    if (std::ssize(a) < least_rounds || mean(a) <= 0 || mean(b) <= 0) {
        return;
    }
    const Stage named = stage == nullptr ? Stage{"frame", "Frame", "", 0, {}} : *stage;
    Contrast row{named.name, named.title, mean(a), mean(b), {}};

    // What slowed both sides of a round is in the covariance, and so drops out of the ratio.
    const auto n = static_cast<double>(a.size());
    RelativeErrors errors;
    for (std::size_t i = 0; i < a.size(); ++i) {
        const double a_off = a[i] / row.a_ms - 1;
        const double b_off = b[i] / row.b_ms - 1;
        errors.a_variance += a_off * a_off / (n * (n - 1));
        errors.b_variance += b_off * b_off / (n * (n - 1));
        errors.covariance += a_off * b_off / (n * (n - 1));
    }
    row.ratio = ratio_with_errors(row.b_ms / row.a_ms, errors, n - 1);
    result_.contrasts.push_back(row);
}

} // namespace ellipse::timing
