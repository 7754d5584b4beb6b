#include "ellipse/analytic/comparison.hpp"

#include "support/dice.hpp"
#include "support/rules.hpp"

namespace ellipse::test {
namespace {

using doctest::Approx;

TEST_CASE("the figures are those of the pixels, measured one by one") {
    Dice dice(25);
    for (int i = 0; i < 200; ++i) {
        auto shape = dice.pick<Shape>({{.algorithm = Algorithm::textbook},
                                       {.algorithm = Algorithm::foley},
                                       {.algorithm = Algorithm::circle},
                                       {.line = Line::clean},
                                       {.line = Line::joined}});
        shape.ellipse.ry = dice.whole(0, 12);
        shape.ellipse.rx =
            shape.algorithm == Algorithm::circle ? shape.ellipse.ry : dice.whole(0, 70);
        const Picture exact = picture_of({shape.ellipse});
        const Picture drawn = picture_of(shape);
        std::int64_t missing = 0;
        std::int64_t extra = 0;
        double largest = 0;
        double squares = 0;
        for_each_pixel(exact.area(), [&](int x, int y) {
            missing += exact.at(x, y) > drawn.at(x, y) ? 1 : 0;
            extra += exact.at(x, y) < drawn.at(x, y) ? 1 : 0;
            const double d = drawn.at(x, y) != 0 ? searched_distance(shape.ellipse, x, y) : 0;
            largest = std::max(largest, std::abs(d));
            squares += d * d;
        });
        INFO(describe(shape));
        const analytic::Metrics figures = analytic::compare(shape, everywhere);
        REQUIRE(figures.pixels == drawn.count());
        REQUIRE(figures.missing == missing);
        REQUIRE(figures.extra == extra);
        const analytic::Difference difference = analytic::difference_from_exact(shape, everywhere);
        REQUIRE(analytic::count(difference.missing) == missing);
        REQUIRE(analytic::count(difference.extra) == extra);
        REQUIRE(figures.distance.max() == Approx(largest));
        REQUIRE(figures.distance.rms() ==
                Approx(std::sqrt(squares / static_cast<double>(drawn.count()))));
    }
}

TEST_CASE("no exact outline has a pixel over half a pixel from the curve") {
    for_each_pixel({1, 1, 65, 65}, [](int rx, int ry) {
        REQUIRE(analytic::compare({{0, 0, rx + 0.0, ry + 0.0}}, everywhere).distance.max() <= 0.5);
    });
}

TEST_CASE("a thick stroke is measured on both rims, and not at the ends of its arc") {
    const Shape whole{.ellipse = {0, 0, 20, 11, 30}, .width = 7};
    Shape shape = whole;
    shape.arc = Arc{20, 200};
    const Picture body = picture_of(whole);
    const Rect clip{-15, -30, 30, 30};
    Picture rim(clip);
    analytic::edge_pixels(shape, clip, std::ref(rim));
    CHECK(rim == picture_from(clip, [&](int x, int y) {
              const int least = std::min(
                  {body.at(x - 1, y), body.at(x + 1, y), body.at(x, y - 1), body.at(x, y + 1)});
              return least == 0 && in_arc(shape, x, y) ? body.at(x, y) : 0;
          }));
    CHECK(analytic::compare(shape, everywhere).distance.max() <= 1);
}

TEST_CASE("an anti-aliased shape is measured by coverage") {
    const Shape shape{.ellipse = {0.3, 0, 9, 4, 20}, .fill = true, .antialias = true};
    const analytic::Metrics figures = analytic::compare(shape, everywhere);
    CHECK(figures.covered_area == Approx(figures.true_area).epsilon(1e-3));
    CHECK(figures.coverage.max() > 0.3); // rounding to 8 bits alone gives up to 0.5
    CHECK(figures.coverage.max() < 2);
    CHECK(analytic::pixel_error(shape, 0, 0, 200).coverage == Approx(-55));
}

} // namespace
} // namespace ellipse::test
