#include "ellipse/analytic/comparison.hpp"

#include "ellipse/raster/box.hpp"
#include "support/dice.hpp"
#include "support/picture.hpp"

namespace ellipse::test {
namespace {

using analytic::footprint;

TEST_CASE("a footprint is the count and the bounds of the pixels drawn") {
    CHECK(footprint(fit_to_box({.width = 3}, {0, 0, 31, 17})).box == Rect{-1, -1, 32, 18});
    Dice dice(26);
    for (int i = 0; i < 300; ++i) {
        const Shape shape = dice.shape(30);
        INFO(describe(shape));
        const Picture picture = picture_of(shape);
        REQUIRE(footprint(shape).pixels == picture.count());
        REQUIRE(footprint(shape).box == picture.lit_bounds());
    }
}

TEST_CASE("a huge shape's footprint leaves out what would take long to find") {
    const Rect box{0, 0, 2'000'000'000, 1'000'000'000};
    CHECK(footprint(fit_to_box({}, box)).box == box);
    CHECK(!footprint(fit_to_box({}, box)).pixels);
    CHECK(!footprint({.ellipse = {0, 0, 1e6, 1e6}, .antialias = true}).box);
    CHECK(!footprint({{0, 0, 1e6, 2}, Algorithm::textbook}).box);
}

} // namespace
} // namespace ellipse::test
