#include "lesson/faults.hpp"

#include "ellipse/analytic/comparison.hpp"
#include "ellipse/raster/exact.hpp"
#include "lesson/commentary.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>

#include <cmath>

namespace ellipse::lesson {
namespace {

/// How far along a grid line the curve crosses it, for a line `at` from the centre.
double crossing(double radius_along, double radius_across, double at) {
    return radius_along * std::sqrt((radius_across - at) * (radius_across + at)) / radius_across;
}

/// With decimals enough to show which side of a midpoint it is.
std::string precise(double value) {
    const double from_midpoint = std::abs(value - std::floor(value) - 0.5);
    int decimals = 2;
    while (decimals < 9 && from_midpoint < std::pow(10.0, -decimals)) {
        ++decimals;
    }
    return fmt::format("{:.{}f}", value, decimals);
}

std::string row_crossing(Radii radii, glm::ivec2 nearest) {
    return fmt::format("the curve crosses row {} at x = {}", nearest.y,
                       precise(crossing(radii.rx, radii.ry, nearest.y)));
}

glm::ivec2 nearest_in_row(Radii radii, int y) {
    const auto x = static_cast<int>(crossing(radii.rx, radii.ry, y));
    return {four_f(radii, {x + 0.5, y}) <= 0 ? x + 1 : x, y};
}

StepFault lost_tips(Radii radii, const Step& step) {
    const glm::ivec2 tip{radii.rx, 0};
    const int lost = tip.x - step.to.x;
    return {"Lost tips", tip,
            fmt::format("The walk ends at {}, {} short of the tip, {}.", point(step.to),
                        text::counted(lost, "pixel"), point(tip)),
            step.region == 1
                ? "The curve is still flat when y reaches 0, and y = 0 stops both loops. That "
                  "happens whenever rx ≥ 8ry²."
                : "Region 2 began while the curve was still flat, and it gains at most one column "
                  "in each row.",
            lost};
}

StepFault wrong_pixel(Radii radii, const Step& step) {
    const glm::ivec2 wanted = nearest_in_row(radii, step.to.y);
    const char* const why =
        !is_on_outline(radii, step.from)
            ? "An earlier step left the curve, and the walk has no move that leads back to it yet."
        : step.region == 1
            ? "Region 1 must step right, but the curve turns steep before that column. The region "
              "test looked at the last pixel, where it still seemed flat."
            : "Region 2 must step down, but the curve is still flat here. The region test looked "
              "ahead, and ended region 1 too soon.";
    return {"Wrong pixel", wanted,
            fmt::format("{} is not on the outline: {}, so {} is nearer.", point(step.to),
                        row_crossing(radii, wanted), point(wanted)),
            why};
}

StepFault missed_pixel(Radii radii, const Step& step, const Step& exact) {
    const glm::ivec2 wanted = exact.to;
    const bool by_column = exact.tests()[0].inside;
    const std::string evidence =
        by_column ? fmt::format("the curve crosses column {} at y = {}", wanted.x,
                                precise(crossing(radii.ry, radii.rx, wanted.x)))
                  : row_crossing(radii, wanted);
    return {"Missed pixel", wanted,
            fmt::format("The step passes over {}, which is on the outline: {}.", point(wanted),
                        evidence),
            step.region == 1
                ? "Region 1 lights one pixel in each column, and this column needs two."
                : "Region 2 lights one pixel in each row, and this row needs two."};
}

} // namespace

bool is_on_outline(Radii radii, glm::ivec2 pixel) {
    bool lit = false;
    exact_outline(GridEllipse::from_radii(0, 0, radii.rx, radii.ry),
                  {pixel.x, pixel.y, pixel.x + 1, pixel.y + 1}, [&](Span) { lit = true; });
    return lit;
}

std::optional<StepFault> fault_at(const Recipe& recipe, const Moment& moment) {
    const auto& [radii, before, step, after] = moment;
    // The reasons below are those of the books' code.
    if (is_changed(recipe)) {
        if (is_on_outline(radii, step.to) || std::abs(step.to.y) >= radii.ry || step.to.y < 0) {
            return std::nullopt;
        }
        StepFault fault = wrong_pixel(radii, step);
        fault.why = "This code is not quite the book's.";
        return fault;
    }
    if (!after && !recipe.is_circle() && step.to.x < radii.rx) {
        return lost_tips(radii, step);
    }
    if (!is_on_outline(radii, step.to)) {
        return wrong_pixel(radii, step);
    }
    if (is_on_outline(radii, step.from)) {
        if (const Step exact = exact_step(radii, step.from); exact.to != step.to) {
            return missed_pixel(radii, step, exact);
        }
    }
    return std::nullopt;
}

std::string without_steps(Radii radii) {
    return radii.rx == 0 ? "With both radii 0 the starting pixel is the whole outline."
                         : "With ry = 0 neither region runs, so the walk lights one pixel where "
                           "there should be a line.";
}

glm::dvec2 region_boundary(Radii radii) {
    const glm::dvec2 r{radii.rx, radii.ry};
    return radii == Radii{} ? r : r * r / std::hypot(r.x, r.y);
}

WalkFault fault_of(Algorithm algorithm, int rx, int ry) {
    const Shape shape{{0, 0, static_cast<double>(rx), static_cast<double>(ry)}, algorithm};
    if (check(shape)) {
        return WalkFault::none;
    }
    const auto [missing, extra] = analytic::difference_from_exact(shape, {0, 0, rx + 1, ry + 1});
    if (std::any_of(missing.begin(), missing.end(),
                    [&](Span s) { return s.y == 0 && s.x1 > rx; })) {
        return WalkFault::lost_tips;
    }
    return missing.empty() && extra.empty() ? WalkFault::none : WalkFault::wrong_pixel;
}

// The exact walk is the measure of the others, so there is nothing to find in it.
Atlas::Atlas(Algorithm algorithm)
    : algorithm_(algorithm), next_(algorithm == Algorithm::exact ? size * size : 0) {}

void Atlas::advance(std::chrono::steady_clock::time_point deadline) {
    while (!done()) {
        const int rx = next_ % size + 1;
        const int ry = next_ / size + 1;
        if (const WalkFault fault = fault_of(algorithm_, rx, ry); fault != WalkFault::none) {
            failures_.push_back({rx, ry, fault});
        }
        ++next_;
        if (std::chrono::steady_clock::now() >= deadline) {
            return;
        }
    }
}

} // namespace ellipse::lesson
