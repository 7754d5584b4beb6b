#include "timing/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ellipse::timing {

Summary summarize(std::vector<double> frame_ms) {
    if (frame_ms.empty()) {
        return {};
    }
    std::sort(frame_ms.begin(), frame_ms.end());
    const std::size_t last = frame_ms.size() - 1;
    const auto percentile = [&](double q) {
        const double place = q * static_cast<double>(last);
        const auto below = static_cast<std::size_t>(place);
        return std::lerp(frame_ms[below], frame_ms[std::min(below + 1, last)],
                         place - static_cast<double>(below));
    };
    const auto fps = [](double ms) { return ms > 1e-9 ? 1000 / ms : 0; };
    const double mean = std::accumulate(frame_ms.begin(), frame_ms.end(), 0.0) /
                        static_cast<double>(frame_ms.size());
    return {
        std::ssize(frame_ms), mean,      percentile(0.5),      percentile(0.95), percentile(0.99),
        frame_ms.back(),      fps(mean), fps(percentile(0.99))};
}

} // namespace ellipse::timing
