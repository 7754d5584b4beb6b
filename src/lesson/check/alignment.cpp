#include "lesson/check/alignment.hpp"

#include "ellipse/raster/limits.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <span>

namespace ellipse::checker {
namespace {

bool comes_before(WidePixel a, WidePixel b) { return a.x != b.x ? a.x < b.x : a.y < b.y; }

/// How many of the sample are within about ½ of the curve, with its radii either way round.
double count_on_curve(const PixelSet& pixels, const Alignment& alignment, Radii radii) {
    const auto count = [&](glm::dvec2 r) {
        r = glm::max(r, 0.3);
        return std::count_if(pixels.sample().begin(), pixels.sample().end(), [&](WidePixel point) {
            const glm::dvec2 u =
                glm::dvec2(point - alignment.origin) / (r * static_cast<double>(alignment.scale));
            const glm::dvec2 slope = u / r;
            const double f = u.x * u.x + u.y * u.y - 1;
            return f * f <= 1.3 * (slope.x * slope.x + slope.y * slope.y);
        });
    };
    return static_cast<double>(std::max(count({radii.rx, radii.ry}), count({radii.ry, radii.rx})));
}

bool is_mirrored_about(const PixelSet& pixels, WidePixel centre) {
    const std::vector<WidePixel>& sample = pixels.sample();
    const auto mirrored = std::count_if(sample.begin(), sample.end(), [&](WidePixel p) {
        return pixels.find({2 * centre.x - p.x, p.y}) && pixels.find({p.x, 2 * centre.y - p.y});
    });
    // A row of pixels through the centre is its own mirror image.
    const WidePixel room = glm::min(pixels.high() - centre, centre - pixels.low());
    return sample.size() > 4 && room.x > 0 && room.y > 0 && 5 * mirrored >= 4 * std::ssize(sample);
}

/// Whether a walk about the origin would have one of the pixels among its first two.
bool starts_about_origin(const PixelSet& pixels, Radii radii) {
    return std::any_of(
        pixels.members().begin(), pixels.members().end(), [&](const PixelSet::Member& member) {
            const WidePixel p = glm::abs(WidePixel(member.pixel)) / pixels.scale();
            const std::int64_t reach = std::max(p.x, p.y);
            return std::min(p.x, p.y) <= 1 && (reach == radii.rx || reach + 1 == radii.rx ||
                                               reach == radii.ry || reach + 1 == radii.ry);
        });
}

/// The middle of a whole outline, or a corner of the box of a part of one.
std::vector<WidePixel> possible_centres(const PixelSet& pixels, Radii radii) {
    const std::int64_t scale = pixels.scale();
    const WidePixel low = pixels.low();
    const WidePixel high = pixels.high();
    std::vector<WidePixel> sample = pixels.sample();
    std::array<std::vector<std::int64_t>, 2> places;
    for (const int axis : {0, 1}) {
        // A stray pixel moves the box, but hardly the median.
        const auto median = sample.begin() + std::ssize(sample) / 2;
        std::nth_element(sample.begin(), median, sample.end(),
                         [&](WidePixel a, WidePixel b) { return a[axis] < b[axis]; });
        std::vector<std::int64_t>& list = places[static_cast<std::size_t>(axis)];
        list = {low[axis] + (high[axis] - low[axis]) / scale / 2 * scale, (*median)[axis]};
        for (const int inward : {radii.rx, radii.ry, 0, -1, radii.rx - 1, radii.ry - 1}) {
            list.insert(list.end(), {high[axis] - inward * scale, low[axis] + inward * scale});
        }
    }
    std::vector<WidePixel> centres;
    for (std::size_t i = 0; i < 2; ++i) {
        if (const WidePixel middle{places[0][i], places[1][i]}; is_mirrored_about(pixels, middle)) {
            return {middle};
        }
    }
    if (low % scale == WidePixel{}) {
        centres.emplace_back(0, 0);
    }
    for (const std::int64_t x : places[0]) {
        for (const std::int64_t y : places[1]) {
            add_once(centres, {x, y});
        }
    }
    return centres;
}

} // namespace

PixelSet::PixelSet(const Work& work) {
    for (const Pixel pixel : work.pixels) {
        members_.push_back({pixel, true});
    }
    for (const TableRow& row : work.rows) {
        members_.push_back({row.pixel, true});
    }
    const std::size_t certain = members_.size();
    low_ = high_ = members_.at(0).pixel;
    for (const Member& member : members_) {
        const WidePixel offset = WidePixel(member.pixel) - WidePixel(members_[0].pixel);
        scale_ = scale_ == 1 ? 1 : std::gcd(scale_, std::gcd(offset.x, offset.y));
        low_ = glm::min(low_, WidePixel(member.pixel));
        high_ = glm::max(high_, WidePixel(member.pixel));
    }
    // A few scattered pixels share a factor by chance.
    const std::int64_t extent = std::max(high_.x - low_.x, high_.y - low_.y);
    scale_ = certain > 2 && scale_ > 0 && extent / scale_ < static_cast<std::int64_t>(certain)
                 ? scale_
                 : 1;

    for (const PixelOnLine& each : work.doubtful) {
        members_.push_back({each.pixel, false});
    }
    std::stable_sort(members_.begin(), members_.end(), [](const Member& a, const Member& b) {
        return comes_before(a.pixel, b.pixel);
    });
    members_.erase(std::unique(members_.begin(), members_.end(),
                               [](const Member& a, const Member& b) { return a.pixel == b.pixel; }),
                   members_.end());
    if (high_.x - low_.x <= 4 * std::ssize(members_)) {
        std::uint32_t start = 0;
        for (std::int64_t x = low_.x; x <= high_.x + 1; ++x) {
            while (start < members_.size() && members_[start].pixel.x < x) {
                ++start;
            }
            column_starts_.push_back(start);
        }
    }
    constexpr std::size_t sample_size = 300;
    for (std::size_t i = 0, seen = 0; i < members_.size(); ++i) {
        if (members_[i].certain &&
            seen++ % (1 + std::min(certain, members_.size()) / sample_size) == 0) {
            sample_.emplace_back(members_[i].pixel);
        }
    }
}

std::optional<std::size_t> PixelSet::find(WidePixel point) const {
    std::span<const Member> some = members_;
    if (!column_starts_.empty() && point.x >= low_.x && point.x <= high_.x) {
        const auto column = static_cast<std::size_t>(point.x - low_.x);
        some = some.first(column_starts_[column + 1]).subspan(column_starts_[column]);
    }
    const auto found = std::partition_point(some.begin(), some.end(), [&](const Member& member) {
        return comes_before(member.pixel, point);
    });
    return found != some.end() && WidePixel(found->pixel) == point
               ? std::optional(static_cast<std::size_t>(&*found - members_.data()))
               : std::nullopt;
}

std::vector<Alignment> alignments_of(const Work& work, const PixelSet& pixels, const Task& task,
                                     bool all) {
    const std::int64_t scale = pixels.scale();
    const WidePixel given = task.centre.value_or(Pixel{});
    const bool grid = work.form == Work::Form::grid;
    std::vector<std::pair<double, Alignment>> scored;
    const auto add = [&](Alignment alignment, double favour) {
        alignment.scale = (pixels.low() - alignment.origin) % scale == WidePixel{} ? scale : 1;
        scored.emplace_back(favour * (1 + count_on_curve(pixels, alignment, task.radii)),
                            alignment);
    };
    if (task.centre && !grid) {
        add({given, given}, 1.2);
        if (given != WidePixel{}) {
            add({.centre = given, .uncentred = work.form != Work::Form::table}, 1);
        }
        if (given != WidePixel{} && scale > 1) {
            add({scale * given, scale * given}, 1);
        }
    } else {
        for (const WidePixel centre : possible_centres(pixels, task.radii)) {
            const bool usual =
                !grid && centre == WidePixel{} && starts_about_origin(pixels, task.radii);
            // A table is nearly always about the origin, however soon it leaves the curve.
            add({centre, grid ? given : centre}, !usual ? 1 : work.rows.empty() ? 2 : 8);
        }
    }
    std::stable_sort(scored.begin(), scored.end(),
                     [](const auto& a, const auto& b) { return a.first > b.first; });
    std::vector<Alignment> alignments;
    for (const auto& [score, alignment] : scored) {
        if (all ||
            (alignments.size() < 3 && score >= (work.rows.empty() ? 0.4 : 0.1) * scored[0].first)) {
            alignments.push_back(alignment);
        }
    }
    return alignments;
}

std::vector<Task> likely_tasks(const Work& work, const PixelSet& pixels, const Task& given,
                               bool thorough) {
    const auto scale = static_cast<double>(pixels.scale());
    const glm::dvec2 size = glm::dvec2(pixels.high() - pixels.low()) / scale;
    const glm::dvec2 reach = glm::dvec2(glm::max(pixels.high(), -pixels.low())) / scale;
    std::vector<glm::dvec2> guesses{{given.radii.rx, given.radii.ry}};
    if (work.rows.empty()) {
        guesses.insert(guesses.end(), {size / 2.0, reach, size});
    } else {
        // The first step may already have gone down.
        for (const double ry : {reach.y, reach.y + 1}) {
            if (const std::optional<WrittenValue>& p = work.rows.front().p; p && ry > 0) {
                // From p1 = ry² − rx²ry + rx²/4.
                const double rx2 = (ry * ry - p->value()) / (ry - 0.25);
                guesses.emplace_back(std::round(std::sqrt(std::max(rx2, 0.0))), ry);
            }
            guesses.insert(guesses.end(), {{reach.x, ry}, {ry, ry}});
        }
    }
    // An outline has at least as many pixels as its larger radius, and an octant half as many.
    const double largest =
        std::min<double>(max_radius, 2.0 * static_cast<double>(pixels.members().size()) + 2);
    std::vector<Task> tasks;
    for (const int off : {0, -1, 1, -2, 2}) {
        for (std::size_t i = off == 0 ? 0 : 1; i < guesses.size() && (thorough || off == 0); ++i) {
            const glm::dvec2 r = guesses[i] + glm::dvec2(off, 0);
            if (r != glm::trunc(r) || std::min(r.x, r.y) < 1 || std::max(r.x, r.y) > largest ||
                (given.walk == Algorithm::circle && r.x != r.y)) {
                continue;
            }
            const Task task{
                {static_cast<int>(r.x), static_cast<int>(r.y)}, {}, given.walk, given.most_steps};
            if (task != given) {
                add_once(tasks, task);
            }
        }
    }
    return tasks;
}

} // namespace ellipse::checker
