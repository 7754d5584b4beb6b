// Properties that hold for every shape, and the limits.
#include "ellipse/raster/rasterize.hpp"

#include "support/dice.hpp"
#include "support/rules.hpp"

#include <limits>
#include <stdexcept>

namespace ellipse::test {
namespace {

/// Mirror images of an anti-aliased shape may round to neighbouring values.
void require_same(const Shape& shape, const Picture& a, const Picture& b) {
    INFO(describe(shape), a, b);
    REQUIRE(largest_difference(a, b) <= (shape.antialias ? 1 : 0));
}

Shape whole_shape_on_half_pixels(Dice& dice) {
    Shape shape = dice.shape(25);
    shape.arc.reset();
    shape.ellipse.cx = dice.whole(-4, 4) / 2.0;
    shape.ellipse.cy = dice.whole(-4, 4) / 2.0;
    return shape;
}

TEST_CASE("clipped equals cropped, and the bounds hold every pixel") {
    Dice dice(14);
    for (int i = 0; i < 3000; ++i) {
        // The large ones are tall enough for hidden rows to be skipped.
        const Shape shape = dice.shape(i % 8 == 0 ? 400 : 30);
        INFO(describe(shape));
        const Picture whole = picture_of(shape);
        REQUIRE(intersect(whole.lit_bounds(), bounds(shape)) == whole.lit_bounds());
        Rect clip = dice.rect_in(whole.area());
        if (dice.one_in(2)) {
            clip = {clip.x0, whole.area().y0, std::min(clip.x1, clip.x0 + 30), whole.area().y1};
        }
        REQUIRE(picture_of(shape, clip) == cropped(whole, clip));
    }
}

TEST_CASE("skipping hidden rows loses none that are visible") {
    Dice dice(15);
    for (int i = 0; i < 200; ++i) {
        const Shape shape = dice.shape(500);
        INFO(describe(shape));
        const Rect area = surroundings(shape);
        const int x = dice.whole(area.x0, area.x1);
        const Rect tall{x, area.y0, x + 20, area.y1};
        Picture in_bands(tall);
        for (int y = tall.y0; y < tall.y1; y += detail::few_rows) {
            rasterize(shape, {tall.x0, y, tall.x1, y + detail::few_rows}, in_bands);
        }
        REQUIRE(picture_of(shape, tall) == in_bands);
    }
}

TEST_CASE("a half turn changes nothing, and a quarter turn swaps the radii") {
    Dice dice(16);
    for (int i = 0; i < 1500; ++i) {
        Shape shape = dice.shape(25);
        shape.arc.reset();
        const Picture picture = picture_of(shape);
        shape.ellipse.angle += 180;
        require_same(shape, picture_of(shape), picture);
        shape.ellipse.angle += 90;
        std::swap(shape.ellipse.rx, shape.ellipse.ry);
        require_same(shape, picture_of(shape), picture);
    }
}

TEST_CASE("shapes are symmetric about their centre, and mirror and transpose with the ellipse") {
    Dice dice(17);
    for (int i = 0; i < 1500; ++i) {
        const Shape shape = whole_shape_on_half_pixels(dice);
        const Ellipse& e = shape.ellipse;
        const Picture picture = picture_of(shape);
        const int size = static_cast<int>(std::max(e.rx, e.ry) + shape.width.value_or(0)) + 6;
        const auto moved = [&](auto source) { return picture_from(grown({}, size), source); };
        const auto twice_cx = static_cast<int>(2 * e.cx);
        const auto twice_cy = static_cast<int>(2 * e.cy);
        require_same(shape, picture,
                     moved([&](int x, int y) { return picture.at(twice_cx - x, twice_cy - y); }));

        Shape other = shape;
        other.ellipse = {-e.cx, e.cy, e.rx, e.ry, -e.angle};
        require_same(shape, picture_of(other),
                     moved([&](int x, int y) { return picture.at(-x, y); }));
        other.ellipse = {e.cy, e.cx, e.ry, e.rx, -e.angle};
        require_same(shape, picture_of(other),
                     moved([&](int x, int y) { return picture.at(y, x); }));
    }
}

TEST_CASE("a fill contains its outline and its inside stroke") {
    Dice dice(18);
    for (int i = 0; i < 1000; ++i) {
        Shape shape{.ellipse = dice.ellipse(25), .fill = true, .arc = dice.arc()};
        INFO(describe(shape));
        const Picture fill = picture_of(shape);
        shape.fill = false;
        REQUIRE(contains(fill, picture_of(shape)));
        shape.width = dice.whole(1, 9);
        shape.inside = true;
        REQUIRE(contains(fill, picture_of(shape)));
    }
}

TEST_CASE("extreme but legal values draw within their bounds") {
    Dice dice(19);
    const auto extreme = [&] {
        return dice.pick({0.0, 5e-324, 1e-300, 1e-160, 1e-30, 1e-9, 0.5, 1.0, 3.0, 1e6});
    };
    for (int i = 0; i < 3000; ++i) {
        Shape shape = dice.shape(5);
        shape.ellipse = {dice.pick({0.0, 0.5, -1e9, 1e9}), dice.pick({0.0, 0.3}), extreme(),
                         extreme(), dice.pick({0.0, 1e-300, 1e-11, 45.0, 90.0, 1e300})};
        if (shape.width) {
            shape.width = std::max(extreme(), 5e-324);
        }
        if (shape.arc) {
            shape.arc = Arc{extreme(), dice.pick({1e-11, 90.0, 180.0, -1e300})};
        }
        INFO(describe(shape));
        const auto x = static_cast<int>(shape.ellipse.cx);
        const Rect box = picture_of(shape, grown({x, 0, x, 0}, 8)).lit_bounds();
        REQUIRE(intersect(box, bounds(shape)) == box);
    }
}

TEST_CASE("each limit is refused with the option's name and its range") {
    const auto refusal = [](const Shape& shape) -> std::string {
        try {
            rasterize(shape, {}, [](Span, std::uint8_t) {});
        } catch (const std::invalid_argument& error) {
            return error.what();
        }
        return "accepted";
    };
    constexpr double nan = std::numeric_limits<double>::quiet_NaN();
    for (const double radius : {-3.0, nan, 1e99, 1e9 + 0.5}) {
        CHECK(refusal({{0, 0, radius, 1}}) == "rx must be from 0 to 1000000000");
        CHECK(refusal({{0, 0, 1, radius}}) == "ry must be from 0 to 1000000000");
    }
    CHECK(refusal({{1e9, -1e9, 1e9, 999999999.5, 90}}) == "accepted");
    CHECK(refusal({{nan, 0, 1, 1}}) == "center must be from -1000000000 to 1000000000");
    CHECK(refusal({{0, 0, 1, 1, nan}}).starts_with("angle "));
    CHECK(refusal({.arc = Arc{0, nan}}).starts_with("arc "));
    for (const double width : {0.0, -1.0, nan, 1e6 + 1}) {
        CHECK(refusal({.width = width}) == "width must be above 0 and at most 1000000");
    }

    const Ellipse large{0, 0, 1e6 + 1, 5};
    for (const Shape& shape :
         {Shape{{0.1, 0, 1e6 + 1, 5}}, Shape{{0, 0, 1e6 + 1, 5, 30}},
          Shape{.ellipse = large, .width = 2}, Shape{.ellipse = large, .arc = Arc{0, 90}},
          Shape{.ellipse = large, .antialias = true}}) {
        CHECK(refusal(shape).starts_with("rx must be from 0 to 1000000 when"));
    }

    const auto textbook = [&](Shape shape) {
        shape.algorithm = Algorithm::textbook;
        const std::string words = refusal(shape);
        return words.substr(0, words.find(' '));
    };
    CHECK(textbook({.ellipse = {0, 0, 1e6, 5}, .fill = true}) == "accepted");
    CHECK(textbook({large}) == "rx");
    CHECK(textbook({{0, 0, 4, 2.5}}) == "ry");
    CHECK(textbook({{0.5, 0, 4, 2}}) == "center");
    CHECK(textbook({{0, 0, 4, 2, 30}}) == "angle");
    CHECK(textbook({.width = 2}) == "width");
    CHECK(textbook({.inside = true}) == "inside");
    CHECK(textbook({.arc = Arc{}}) == "arc");
    CHECK(textbook({.antialias = true}) == "antialias");
}

} // namespace
} // namespace ellipse::test
