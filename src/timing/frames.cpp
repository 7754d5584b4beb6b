#include "timing/frames.hpp"

#include <algorithm>
#include <tuple>

namespace ellipse::timing {

const Stage& stage_named(std::string_view name) {
    std::size_t index = 0;
    while (stages.at(index).name != name) {
        ++index;
    }
    return stages[index];
}

void Total::add(const Frame& frame) {
    ++frames;
    ms += frame.ms;
    slowest_ms = std::max(slowest_ms, frame.ms);
    for (const auto& [stage, time] : frame.stage_ms) {
        stage_ms[stage] += time;
        ++stage_frames[stage];
    }
}

std::optional<double> Total::mean_ms(const Stage* stage) const {
    if (stage == nullptr ? frames == 0 : !stage_ms.contains(*stage)) {
        return std::nullopt;
    }
    return stage == nullptr ? ms / static_cast<double>(frames)
                            : stage_ms.at(*stage) / stage_frames.at(*stage);
}

void Timeline::add(const Frame& frame, double lasts_ms) {
    const Drawn& drawn = frame.drawn;
    const bool changed = !drawn.change.empty() && !drawn.block; // taking turns is no news
    const auto belongs_in = [&](const Slice& slice) {
        return slice.end_ms - slice.start_ms < slice_ms && slice.block == drawn.block &&
               slice.cut_short == drawn.cut_short && !(changed && slice.change.empty());
    };
    if (slices.empty() || !belongs_in(slices.back())) {
        slices.push_back({drawn.block, drawn.cut_short, slices.empty() ? 0 : slices.back().end_ms});
    }
    Slice& slice = slices.back();
    if (changed) {
        slice.change = drawn.change;
    }
    slice.end_ms += lasts_ms;
    slice.total.add(frame);
    while (slice.end_ms - slices.front().end_ms >= span_ms) {
        slices.pop_front();
    }
}

void Recording::add(const Frame& frame) {
    if (frame.drawn.cut_short) {
        return;
    }
    frame_ms.push_back(frame.ms);
    for (const auto& [stage, ms] : frame.stage_ms) {
        stage_ms[stage].push_back(ms);
    }
    ellipses += frame.drawn.ellipses;
    pixels += frame.drawn.pixels;

    const auto settings = [](const Drawn& d) {
        return std::tie(d.ellipses, d.style, d.rx, d.ry, d.threads, d.upload, d.vsync, d.path);
    };
    if (!frame.drawn.style.empty() && settings(frame.drawn) != settings(last_drawn)) {
        drawn_varies = !last_drawn.style.empty();
        last_drawn = frame.drawn;
    }
}

} // namespace ellipse::timing
