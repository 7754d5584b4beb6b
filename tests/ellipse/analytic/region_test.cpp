#include "ellipse/analytic/curve.hpp"
#include "ellipse/analytic/region.hpp"

#include "support/dice.hpp"
#include "support/rules.hpp"

#include <glm/geometric.hpp>

#include <numbers>

namespace ellipse::test {
namespace {

using doctest::Approx;
constexpr double pi = std::numbers::pi;

/// The share of a grid of samples that the anti-aliasing rule keeps.
double sampled_coverage(const Shape& shape, int x, int y) {
    constexpr int n = 48;
    const double w = shape.width.value_or(shape.fill ? 0 : 1);
    int hits = 0;
    for_each_pixel({0, 0, n, n}, [&](int i, int j) {
        // Staggered, so that no edge runs along a line of samples.
        const double px = x - 0.5 + (i + (j * 17 % n + 0.5) / n) / n;
        const double py = y - 0.5 + (j + (i * 29 % n + 0.5) / n) / n;
        const double d = searched_distance(shape.ellipse, px, py);
        const bool in_band = shape.inside ? -w <= d && d <= 0 : std::abs(d) <= w / 2;
        hits += (in_band || (shape.fill && d <= 0)) && in_arc(shape, px, py) ? 1 : 0;
    });
    return hits / double{n * n};
}

TEST_CASE("true coverage agrees with sampling the rule") {
    Dice dice(22);
    int partial = 0;
    for (int i = 0; i < 400; ++i) {
        Shape shape = dice.shape(5);
        shape.antialias = true;
        const glm::dvec2 p = analytic::point_at(shape.ellipse, dice.real(0, 360));
        const auto x = static_cast<int>(std::lround(p.x + dice.real(-0.6, 0.6)));
        const auto y = static_cast<int>(std::lround(p.y));
        INFO(describe(shape), " at ", x, ",", y);
        const double coverage = analytic::true_coverage(shape, x, y);
        REQUIRE(std::abs(coverage - sampled_coverage(shape, x, y)) < 0.008);
        partial += coverage > 0.02 && coverage < 0.98 ? 1 : 0;
    }
    CHECK(partial > 150);
}

TEST_CASE("true coverage sums to the true area") {
    Dice dice(23);
    for (int i = 0; i < 150; ++i) {
        Shape shape = dice.shape(8);
        shape.antialias = true;
        INFO(describe(shape));
        double sum = 0;
        for_each_pixel(surroundings(shape),
                       [&](int x, int y) { sum += analytic::true_coverage(shape, x, y); });
        REQUIRE(std::abs(sum - analytic::true_area(shape)) < 0.01);
    }
}

TEST_CASE("lengths and areas have their known values") {
    const auto close = [](double value) { return Approx(value).epsilon(1e-7); };
    CHECK(analytic::true_length({{0, 0, 10, 10}}) == close(20 * pi));
    CHECK(analytic::true_length({{0, 0, 2, 1, 33}}) == close(9.688448220547675));
    CHECK(analytic::true_length({{0, 0, 7, 0}}) == close(28));
    CHECK(analytic::true_length({.ellipse = {0, 0, 10, 10}, .arc = Arc{300, 210}}) ==
          close(15 * pi));
    CHECK(analytic::true_area({.ellipse = {0, 0, 8, 6}, .fill = true}) == close(48 * pi));
    CHECK(analytic::true_area({.ellipse = {0, 0, 7, 0}, .width = 4}) == close(56 + 4 * pi));
    CHECK(analytic::true_area({{0, 0, 8, 6}}) == 0);
}

TEST_CASE("lengths and areas are right to the hundredth for huge and for flat ellipses") {
    CHECK(std::abs(analytic::true_length({{0, 0, 1e9, 1e9}}) - 2e9 * pi) < 0.005);
    for (const auto& [rx, ry] : {std::pair{1e4, 1e4}, {1e6, 1.0}, {30.0, 1e7}}) {
        CHECK(std::abs(analytic::true_area({.ellipse = {0, 0, rx, ry}, .fill = true}) -
                       pi * rx * ry) < 0.005);
    }
}

TEST_CASE("the drawn edges lie on the true ones and leave none of them out") {
    Dice dice(24);
    constexpr double tolerance = 0.002;
    for (int i = 0; i < 300; ++i) {
        Shape shape = dice.shape(30);
        shape.arc.reset();
        INFO(describe(shape));
        const std::vector<double> levels = analytic::edge_levels(shape);
        const glm::dvec2 centre{shape.ellipse.cx, shape.ellipse.cy};
        double area = 0;
        for (const auto& line : analytic::true_edges(shape, {{-99, -99}, {99, 99}}, tolerance)) {
            for (std::size_t k = 1; k < line.size(); ++k) {
                const glm::dvec2 middle = (line[k - 1] + line[k]) / 2.0;
                const double d = searched_distance(shape.ellipse, middle.x, middle.y);
                const double outer = std::abs(d - levels.front());
                const double inner = std::abs(d - levels.back());
                REQUIRE(std::min(outer, inner) <= 2 * tolerance);
                const glm::dvec2 a = line[k - 1] - centre;
                const glm::dvec2 b = line[k] - centre;
                area += (a.x * b.y - a.y * b.x) / (inner < outer ? -2 : 2);
            }
        }
        shape.fill = shape.fill || is_thin(shape);
        REQUIRE(std::abs(area - analytic::true_area(shape)) < 0.5);
    }
}

TEST_CASE("a window on a huge curve gets a few points, all inside it") {
    const glm::dvec2 at{6e8, 8e8};
    const auto lines = analytic::true_edges({{0, 0, 1e9, 1e9}}, {at - 20.0, at + 20.0}, 0.001);
    REQUIRE(lines.size() == 1);
    CHECK(lines[0].size() < 5);
    CHECK(glm::distance(lines[0].front(), lines[0].back()) == Approx(50).epsilon(1e-3));
}

} // namespace
} // namespace ellipse::test
