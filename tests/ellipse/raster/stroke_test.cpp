#include "support/dice.hpp"
#include "support/rules.hpp"

namespace ellipse::test {
namespace {

/// The width rule, pixel by pixel. Distances within rounding of a limit count as on it.
Picture width_rule(const Shape& shape, Rect area) {
    const Picture outline = picture_of({shape.ellipse}, area);
    const Picture fill = picture_of({.ellipse = shape.ellipse, .fill = true}, area);
    const double w = shape.width.value();
    return picture_from(area, [&](int x, int y) {
        constexpr double rounding = 1e-9;
        const double d = searched_distance(shape.ellipse, x, y);
        const bool in_band = shape.inside ? fill.at(x, y) != 0 && d > 0.5 - w + rounding
                                          : -w / 2 - rounding <= d && d < w / 2 - rounding;
        return in_band || (shape.fill ? fill : outline).at(x, y) != 0 ? 255 : 0;
    });
}

TEST_CASE("thick strokes are the outline and the true offset band") {
    Dice dice(8);
    for (int i = 0; i < 1200; ++i) {
        const Shape shape{.ellipse = dice.ellipse(16),
                          .fill = dice.one_in(8),
                          .width = dice.one_in(4) ? dice.real(2, 20) : dice.whole(2, 12),
                          .inside = dice.one_in(3)};
        INFO(describe(shape));
        REQUIRE(picture_of(shape) == width_rule(shape, surroundings(shape)));
    }
}

TEST_CASE("windows on both edges of huge strokes meet the width rule") {
    Dice dice(9);
    for (int i = 0; i < 400; ++i) {
        const Shape shape{.ellipse = {dice.real(-9, 9), dice.real(-9, 9), dice.scale(50, 1e6),
                                      dice.scale(1, 1e6), dice.real(0, 180)},
                          .width = dice.scale(2, 1e6),
                          .inside = dice.one_in(4)};
        INFO(describe(shape));
        const double level = *shape.width * (shape.inside ? -1 : dice.pick({-0.5, 0.5}));
        const Rect clip =
            window_on_edge(shape.ellipse, dice.one_in(3) ? 0 : dice.real(0, 7), level);
        REQUIRE(picture_of(shape, clip) == width_rule(shape, clip));
    }
}

TEST_CASE("width 1 is the outline, inside or centred") {
    for (const bool inside : {false, true}) {
        CHECK(picture_of({.ellipse = {0, 0, 18, 10}, .width = 1, .inside = inside}) ==
              picture_of({{0, 0, 18, 10}}));
    }
}

TEST_CASE("an inside stroke as wide as the short radius is the fill") {
    const auto equals_fill = [](int width, int height, double stroke) {
        const Ellipse e = Ellipse::from_box(0, 0, width, height);
        CHECK(picture_of({.ellipse = e, .width = stroke, .inside = true}) ==
              picture_of({.ellipse = e, .fill = true}));
    };
    equals_fill(80, 70, 35);
    equals_fill(50, 40, 20);
    equals_fill(51, 41, max_radius / 1000.0);
}

TEST_CASE("a wide arc has no hole in its band") {
    const Shape shape{.ellipse = Ellipse::from_box(0, 0, 251, 251),
                      .width = 50,
                      .inside = true,
                      .arc = Arc{10, 260}};
    const Picture whole = width_rule(shape, {0, 0, 251, 251});
    CHECK(picture_of(shape) == picture_from(whole.area(), [&](int x, int y) {
              return in_arc(shape, x, y) ? whole.at(x, y) : 0;
          }));
}

} // namespace
} // namespace ellipse::test
