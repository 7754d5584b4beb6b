#include "ellipse/analytic/curve.hpp"

#include "support/dice.hpp"
#include "support/rules.hpp"

#include <glm/geometric.hpp>

namespace ellipse::test {
namespace {

using analytic::nearest;
using doctest::Approx;

TEST_CASE("the distance is the least over the whole curve") {
    Dice dice(20);
    for (int i = 0; i < 20000; ++i) {
        const Ellipse e = dice.ellipse(i % 2 == 0 ? 20 : 5000);
        const glm::dvec2 own{dice.one_in(5) ? 0 : dice.real(-1.3, 1.3) * (e.rx + 1),
                             dice.one_in(5) ? 0 : dice.real(-1.3, 1.3) * (e.ry + 1)};
        const glm::dvec2 p = analytic::OwnFrame(e).canvas_from_own(own);
        INFO(describe({e}), " from ", p.x, ",", p.y);
        const analytic::Nearest foot = nearest(e, p);
        REQUIRE(std::abs(foot.distance - searched_distance(e, p.x, p.y)) < 1e-7);
        REQUIRE(glm::distance(foot.point + foot.distance * foot.normal, p) < 1e-5);
    }
}

TEST_CASE("the distance is right at the centre, on the axes and for very flat ellipses") {
    const Ellipse e{0, 0, 5, 3};
    CHECK(nearest(e, {0, 0}).distance == -3);
    CHECK(nearest(e, {0, 7}).distance == 4);
    CHECK(nearest(e, {-4, 0}).distance == Approx(-1));
    // Short of the tip's centre of curvature, the nearest point is off the axis.
    CHECK(nearest(e, {2, 0}).distance == Approx(-3 * std::sqrt(1 - 4.0 / 16)));
    CHECK(nearest({0, 0, 4, 4}, {0, 0}).distance == -4);
    CHECK(nearest({0, 0, 0, 0}, {3, 4}).distance == 5);
    CHECK(nearest({0, 0, 9, 0}, {12, 4}).distance == Approx(5));
    CHECK(nearest({0, 0, 1e9, 1}, {6e8, 1}).distance == Approx(0.2));
    CHECK(nearest({0, 0, 1e9, 1e9}, {6e8, 8e8 + 1}).distance == Approx(0.8));
}

TEST_CASE("F is exact on pixels, however large the ellipse") {
    CHECK(analytic::implicit_value({0, 0, 8, 6}, {1, 5.5}) == -332);
    CHECK(analytic::implicit_value({0, 0, 1e9, 1e9}, {6e8, 8e8}) == 0);
    CHECK(analytic::implicit_value({0, 0, 1e9, 1e9}, {1e9, 1}) == 1e18);
    CHECK(analytic::implicit_value({1, 1, 2.2, 1, 90}, {1, 1}) == Approx(-4.84));
}

TEST_CASE("the distances to the foci sum to the long axis") {
    Dice dice(21);
    for (int i = 0; i < 500; ++i) {
        const Ellipse e = dice.ellipse(50);
        const glm::dvec2 p = analytic::point_at(e, dice.real(0, 360));
        const auto foci = analytic::foci(e);
        REQUIRE(glm::distance(p, foci[0]) + glm::distance(p, foci[1]) ==
                Approx(2 * std::max(e.rx, e.ry)));
        REQUIRE(glm::distance(analytic::point_at(e, analytic::parameter_near(e, p)), p) < 1e-3);
    }
}

} // namespace
} // namespace ellipse::test
