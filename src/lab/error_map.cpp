#include "lab/error_map.hpp"

#include "ellipse/analytic/curve.hpp"
#include "ellipse/raster/rasterize.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>

namespace ellipse::lab {
namespace {

Rect region_to_measure(const Shape& shape, Rect visible) {
    const Rect box = bounds(shape);
    constexpr int small = 4200;
    return box.width() + box.height() <= small ? everywhere : visible;
}

/// Makes one cluster of the span and all that it touches.
FaultCluster& gather(std::vector<FaultCluster>& clusters, Span span, glm::dvec2 centre) {
    FaultCluster all{analytic::rect_of(span),
                     {std::clamp<double>(centre.x, span.x0, span.x1 - 1), span.y}};
    const Rect around{span.x0 - 1, span.y - 1, span.x1 + 1, span.y + 2};
    const auto touching = std::partition(clusters.begin(), clusters.end(), [&](const auto& c) {
        return intersect(c.box, around).empty();
    });
    std::for_each(touching, clusters.end(), [&](const FaultCluster& other) {
        const bool nearer =
            glm::distance(other.innermost, centre) < glm::distance(all.innermost, centre);
        all = {enclose(all.box, other.box), nearer ? other.innermost : all.innermost,
               all.missing + other.missing, all.extra + other.extra};
    });
    clusters.erase(touching, clusters.end());
    return clusters.emplace_back(all);
}

} // namespace

ErrorMap::ErrorMap(const Shape& shape, Rect visible)
    : shape_(shape), region_(region_to_measure(shape, visible)) {
    analytic::edge_pixels(shape, region_, [&](Span span, std::uint8_t coverage) {
        waiting_.push_back({span, coverage});
    });
    // The clean and joined lines differ from the exact rule on purpose.
    if (shape.algorithm != Algorithm::exact) {
        difference_ = analytic::difference_from_exact(shape, region_);
    }
    const glm::dvec2 centre{shape.ellipse.cx, shape.ellipse.cy};
    for (const Span& span : difference_.missing) {
        gather(faults_, span, centre).missing += span.x1 - span.x0;
    }
    for (const Span& span : difference_.extra) {
        gather(faults_, span, centre).extra += span.x1 - span.x0;
    }
    const auto from_top = [&](const FaultCluster& cluster) {
        return std::fmod(analytic::degrees_of(cluster.innermost - centre) + 90, 360);
    };
    std::sort(faults_.begin(), faults_.end(),
              [&](const auto& a, const auto& b) { return from_top(a) < from_top(b); });
}

void ErrorMap::follow(const Shape& shape, Rect visible) {
    if (shape != shape_ || region_to_measure(shape, visible) != region_) {
        *this = ErrorMap(shape, visible);
    }
}

void ErrorMap::advance(std::chrono::steady_clock::time_point deadline) {
    constexpr std::size_t pixels_between_looks = 64;
    while (!done()) {
        Waiting& next = waiting_.back();
        errors_.push_back(
            analytic::pixel_error(shape_, next.span.x0++, next.span.y, next.coverage));
        distance_.add(errors_.back().distance);
        coverage_.add(errors_.back().coverage);
        if (next.span.x0 == next.span.x1) {
            waiting_.pop_back();
        }
        if (errors_.size() % pixels_between_looks == 0 &&
            std::chrono::steady_clock::now() >= deadline) {
            return;
        }
    }
}

analytic::Metrics ErrorMap::metrics() const {
    if (!counts_) {
        counts_ = analytic::count_metrics(shape_, region_);
    }
    analytic::Metrics metrics = *counts_;
    metrics.distance = distance_;
    metrics.coverage = coverage_;
    return metrics;
}

double ErrorMap::value_of(const analytic::PixelError& error) const {
    return shape_.antialias ? error.coverage : error.distance;
}

double ErrorMap::greatest() const { return shape_.antialias ? coverage_.max() : distance_.max(); }

double ErrorMap::full_scale() const { return is_thin(shape_) ? 0.5 : 1; }

std::chrono::steady_clock::time_point end_of_turn() {
    return std::chrono::steady_clock::now() + std::chrono::microseconds(1500);
}

} // namespace ellipse::lab
