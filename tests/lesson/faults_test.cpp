#include "lesson/faults.hpp"

#include "moments.hpp"
#include "support/picture.hpp"

namespace ellipse::test {
namespace {

using namespace lesson;

StepFault fault(const Recipe& walk, Radii radii, std::size_t index) {
    return fault_at(walk, moment(walk, radii, index)).value_or(StepFault{"none", {}, "", ""});
}

TEST_CASE("a walk is told of a fault exactly when its picture is wrong, and only the truth") {
    for_each_walk(24, [](Algorithm algorithm, Radii radii) {
        const Recipe& walk = recipe_of(algorithm);
        const Picture drawn = picture_of(shape_of(algorithm, radii));
        const Picture right = picture_of(shape_of(Algorithm::exact, radii));
        const std::vector<Moment> all = moments(walk, radii);
        bool told = all.empty() && radii.rx > 0;
        for (const Moment& m : all) {
            const std::optional<StepFault> found = fault_at(walk, m);
            if (right.at(m.step.to.x, m.step.to.y) == 0) {
                REQUIRE(found.has_value());
                REQUIRE(!mentions(explain(walk, m).reason, "nearer"));
            }
            if (found) {
                told = true;
                REQUIRE(right.at(found->wanted.x, found->wanted.y) != 0);
                REQUIRE(drawn.at(found->wanted.x, found->wanted.y) == 0);
            }
        }
        REQUIRE(told == !(drawn == right));
        REQUIRE(told == (fault_of(algorithm, radii.rx, radii.ry) != WalkFault::none));
    });
}

TEST_CASE("each kind of fault is named at its step, with its cause") {
    CHECK(fault(recipe_of(Algorithm::textbook), {2, 3}, 0).title == "none");
    CHECK(
        fault(recipe_of(Algorithm::textbook), {2, 3}, 1).what ==
        "(2, 2) is not on the outline: the curve crosses row 2 at x = 1.491, so (1, 2) is nearer.");
    CHECK(fault(recipe_of(Algorithm::textbook), {2, 3}, 1)
              .why.starts_with("Region 1 must step right"));
    CHECK(fault(recipe_of(Algorithm::textbook), {1, 15}, 1)
              .why.starts_with("An earlier step left the curve"));
    CHECK(fault(recipe_of(Algorithm::textbook), {16, 1}, 13).what ==
          "The walk ends at (14, 0), 2 pixels short of the tip, (16, 0).");
    CHECK(fault(recipe_of(Algorithm::textbook), {16, 1}, 13).first_wanted().x == 15);
    CHECK(mentions(fault(recipe_of(Algorithm::textbook), {16, 1}, 13).why, "rx ≥ 8ry²"));
    CHECK(fault(recipe_of(Algorithm::textbook), {3, 2}, 2)
              .what.starts_with("The step passes over (3, 1)"));
    CHECK(fault(recipe_of(Algorithm::foley), {4, 4}, 2)
              .why.starts_with("Region 2 lights one pixel in each row"));
    CHECK(fault(recipe_of(Algorithm::foley), {8, 7}, 5).why.starts_with("Region 2 must step down"));
    CHECK(fault(recipe_of(Algorithm::foley), {6, 2}, 4).why.starts_with("Region 2 began while"));
}

TEST_CASE("the atlas finds the known failures, a slice at a time") {
    Atlas atlas;
    atlas.advance({});
    CHECK(!atlas.done());
    atlas.advance(std::chrono::steady_clock::time_point::max());
    int failures = 0;
    int tipless = 0;
    for (const Atlas::Failure& f : atlas.failures()) {
        failures += f.rx <= 100 && f.ry <= 100 ? 1 : 0;
        tipless += f.rx <= 100 && f.fault == WalkFault::lost_tips ? 1 : 0;
    }
    CHECK(failures == 553);
    CHECK(tipless == 191);
}

TEST_CASE("the atlas follows its algorithm") {
    Atlas foley(Algorithm::foley);
    while (foley.failures().empty() || foley.failures().back().ry < 2) {
        foley.advance({});
    }
    CHECK(foley.failures().back().rx == 3);
    CHECK(fault_of(Algorithm::foley, 6, 2) == WalkFault::lost_tips);
    CHECK(fault_of(Algorithm::foley, 2, 3) == WalkFault::none);

    Atlas circle(Algorithm::circle);
    circle.advance(std::chrono::steady_clock::time_point::max());
    CHECK(circle.failures().empty());
    CHECK(Atlas(Algorithm::exact).done());
}

} // namespace
} // namespace ellipse::test
