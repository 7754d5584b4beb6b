#include "lab/error_map.hpp"

#include "ellipse/raster/rasterize.hpp"

namespace ellipse::lab {

Rect region_to_measure(const Shape& shape, Rect visible) {
    const Rect box = bounds(shape);
    constexpr int small = 4200;
    return box.width() + box.height() <= small ? everywhere : visible;
}

ErrorMap::ErrorMap(const Shape& shape, Rect visible)
    : shape_(shape), region_(region_to_measure(shape, visible)) {
    analytic::edge_pixels(shape, region_, [&](Span span, std::uint8_t coverage) {
        waiting_.push_back({span, coverage});
    });
}

bool ErrorMap::is_of(const Shape& shape, Rect visible) const {
    return shape == shape_ && region_to_measure(shape, visible) == region_;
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

analytic::Metrics ErrorMap::figures() const {
    if (!counts_) {
        counts_ = analytic::count_metrics(shape_, region_);
    }
    analytic::Metrics figures = *counts_;
    figures.distance = distance_;
    figures.coverage = coverage_;
    return figures;
}

double ErrorMap::value_of(const analytic::PixelError& error) const {
    return shape_.antialias ? error.coverage : error.distance;
}

double ErrorMap::greatest() const { return shape_.antialias ? coverage_.max() : distance_.max(); }

double ErrorMap::full_scale() const { return is_thin(shape_) ? 0.5 : 1; }

void measure(std::optional<ErrorMap>& map, const Shape& shape, Rect visible) {
    if (!map || !map->is_of(shape, visible)) {
        map.emplace(shape, visible);
    }
    map->advance(end_of_turn());
}

std::chrono::steady_clock::time_point end_of_turn() {
    return std::chrono::steady_clock::now() + std::chrono::microseconds(1500);
}

} // namespace ellipse::lab
