#include "ellipse/analytic/region.hpp"
#include "ellipse/raster/detail/offset_fit.hpp"

#include "support/dice.hpp"
#include "support/rules.hpp"

#include <cmath>
#include <numbers>

namespace ellipse::test {
namespace {

/// In 255ths. The promises are 2 for fills and 8 for strokes; both are held to the first.
constexpr double allowed_error = 2;

double worst_error(const Shape& shape, Rect clip) {
    const Picture picture = picture_of(shape, clip);
    double worst = 0;
    for_each_pixel(clip, [&](int x, int y) {
        const double truth = 255 * analytic::true_coverage(shape, x, y);
        worst = std::max(worst, std::abs(picture.at(x, y) - truth));
    });
    return worst;
}

TEST_CASE("coverage is the area inside the true region, for every kind of shape") {
    Dice dice(12);
    double worst = 0;
    for (int i = 0; i < 1500; ++i) {
        Shape shape = dice.shape(i % 3 == 0 ? 3 : 18);
        shape.antialias = true;
        INFO(describe(shape));
        const double error = worst_error(shape, surroundings(shape));
        REQUIRE(error <= allowed_error);
        worst = std::max(worst, error);
    }
    MESSAGE("worst pixel: ", worst, "/255");
}

TEST_CASE("coverage is right at the tips and sides of huge and very flat shapes") {
    Dice dice(13);
    double worst = 0;
    for (int i = 0; i < 1500; ++i) {
        Shape shape{.ellipse = {dice.real(-1e9, 1e9), dice.real(-9, 9), dice.scale(10, 1e6),
                                dice.scale(0.01, 1e6), dice.one_in(2) ? 0 : dice.real(0, 180)},
                    .fill = dice.one_in(2),
                    .antialias = true};
        if (!shape.fill) {
            shape.width = dice.scale(0.2, 1e4);
        }
        INFO(describe(shape));
        const double level = shape.width.value_or(0) * dice.pick({-0.5, 0.5});
        const double t = dice.one_in(2) ? dice.scale(1e-6, 1) : dice.real(0, 7);
        const double error = worst_error(shape, window_on_edge(shape.ellipse, t, level));
        REQUIRE(error <= allowed_error);
        worst = std::max(worst, error);
    }
    MESSAGE("worst pixel: ", worst, "/255");
}

TEST_CASE("the fitted parabolas stay near the offset curve, however tight its bends") {
    const auto stray = [](double rx, double ry, double level) {
        double worst = 0;
        detail::OffsetFit(rx, ry, level).arcs([&](const detail::Parabola& arc) {
            for (const double t : {0.1, 0.3, 0.5, 0.7, 0.9}) {
                const detail::Point p = detail::part_of(arc, t, 1).from;
                worst =
                    std::max(worst, std::abs(searched_distance({0, 0, rx, ry}, p.x, p.y) - level));
            }
        });
        return worst;
    };
    // A tiny round cap on a flat ellipse, and errors that cancel at the apex.
    CHECK(stray(757.428, 4.47183, 0.0683394) <= detail::fit_tolerance);
    CHECK(stray(3.02677, 12.8177, 70.1561) <= detail::fit_tolerance);

    Dice dice(26);
    for (int i = 0; i < 3000; ++i) {
        const double rx = dice.scale(0.01, 1e4);
        const double ry = dice.scale(0.01, 1e3);
        INFO(rx, " ", ry);
        REQUIRE(stray(rx, ry, 0) <= detail::fit_tolerance);
        REQUIRE(stray(rx, ry, dice.scale(0.01, 1e3)) <= detail::fit_margin / 4);
        REQUIRE(stray(rx, ry, -std::min(rx, ry) * dice.real(0, 1)) <= detail::fit_margin / 4);
    }
}

TEST_CASE("a flat fill has clean tips and its coverage sums to its area") {
    const Shape shape{.ellipse = {0, 0, 25, 2.5}, .fill = true, .antialias = true};
    const Picture picture = picture_of(shape);
    double area = 0;
    for_each_pixel(picture.area(), [&](int x, int y) { area += picture.at(x, y) / 255.0; });
    CHECK(std::abs(area - std::numbers::pi * 25 * 2.5) < 0.1);
    CHECK(picture.lit_bounds() == Rect{-25, -2, 26, 3});
    CHECK(worst_error(shape, picture.area()) <= 1);
}

} // namespace
} // namespace ellipse::test
