#include "moments.hpp"
#include "support/dice.hpp"
#include "support/picture.hpp"

#include <map>

namespace ellipse::test {
namespace {

using namespace lesson;

TEST_CASE("the stepper gives any step of any walk, and finds it from its pixel") {
    for (const Algorithm algorithm : all_algorithms) {
        const Radii radii{200, algorithm == Algorithm::circle ? 200 : 90};
        Stepper stepper;
        stepper.load(lesson::recipe_of(algorithm), radii);
        const std::vector<Moment> all = moments(stepper.recipe(), radii);
        REQUIRE(stepper.size() == static_cast<int>(all.size()));
        for (int i = 0; const Moment& want : all) {
            stepper.go_to(i);
            const Moment got = stepper.moment().value_or(Moment{});
            REQUIRE((got.step.p4 == want.step.p4));
            REQUIRE((got.before.value_or(Move{}).to == want.before.value_or(Move{}).to));
            REQUIRE((got.after.value_or(Move{}).to == want.after.value_or(Move{}).to));
            REQUIRE(stepper.find(want.step.to.x, want.step.to.y) == i++);
        }
        CHECK(stepper.find(-3, -radii.ry) == 2);
        CHECK(stepper.find(radii.ry, 3) ==
              (stepper.recipe().is_circle() ? std::optional(2) : std::nullopt));
        CHECK(!stepper.find(5, 5));
    }
}

TEST_CASE("the pixels lit in an area are those of the steps so far, with their mirror images") {
    Dice dice(121);
    for (int i = 0; i < 200; ++i) {
        const Algorithm algorithm =
            all_algorithms.at(static_cast<std::size_t>(i) % all_algorithms.size());
        const int rx = dice.whole(0, 80);
        const Radii radii{rx, algorithm == Algorithm::circle ? rx : dice.whole(0, 80)};
        Stepper stepper;
        stepper.load(lesson::recipe_of(algorithm), radii);
        const int count = dice.whole(0, stepper.size());
        const Rect area = dice.rect_in({-rx - 2, -radii.ry - 2, rx + 3, radii.ry + 3});

        std::map<std::pair<int, int>, bool> want;
        for (int s = -1; s < count; ++s) {
            const glm::ivec2 own = s < 0 ? glm::ivec2{0, radii.ry} : stepper.step(s).to;
            for (const glm::ivec2 at : mirror_images(stepper.recipe(), own)) {
                if (!intersect(area, {at.x, at.y, at.x + 1, at.y + 1}).empty()) {
                    want[{at.x, at.y}] |= at == own;
                }
            }
        }
        std::map<std::pair<int, int>, bool> got;
        stepper.for_each_lit(area, count, [&](const Lit& lit) {
            got[{lit.pixel.x, lit.pixel.y}] = !lit.mirrored;
        });
        REQUIRE(got == want);
    }
}

TEST_CASE("the stepper plays to the end, and keeps its walk when a new one is refused") {
    Stepper stepper;
    CHECK(!stepper.moment());
    stepper.load(lesson::recipe_of(Algorithm::textbook), {8, 6});
    stepper.toggle_playing();
    stepper.advance(1.6);
    CHECK(stepper.index() == 3);
    stepper.advance(1e6);
    CHECK(stepper.index() == 9);
    CHECK(!stepper.playing);
    CHECK_THROWS(stepper.load(lesson::recipe_of(Algorithm::circle), {8, 6}));
    CHECK(stepper.recipe().walk == Algorithm::textbook);
    CHECK(stepper.step(9).to.x == 8);
}

} // namespace
} // namespace ellipse::test
