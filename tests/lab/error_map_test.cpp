#include "lab/error_map.hpp"

#include <doctest/doctest.h>

namespace ellipse::test {
namespace {

const Shape lost_tips{{10, 20, 100, 2}, Algorithm::textbook};

TEST_CASE("wrong pixels that touch are one fault, and the faults go clockwise from the top") {
    const lab::ErrorMap map(lost_tips, {});
    REQUIRE(map.faults().size() == 2);
    CHECK(map.faults()[0].box == Rect{108, 20, 111, 21});
    CHECK(map.faults()[1].box == Rect{-90, 20, -87, 21});
    CHECK(map.faults()[1].innermost == glm::dvec2{-88, 20});
    CHECK(map.faults()[1].missing == 3);
    CHECK(map.faults()[1].extra == 0);
    CHECK(lab::ErrorMap({.ellipse = {0, 0, 4, 4}, .line = Line::clean}, {}).faults().empty());
}

TEST_CASE("a small shape is measured once wherever the view goes, and a large one in each view") {
    lab::ErrorMap map(lost_tips, {});
    map.advance(std::chrono::steady_clock::time_point::max());
    map.fault_shown = 1;
    map.follow(lost_tips, {0, 0, 50, 50});
    CHECK(map.done());
    CHECK(map.fault_shown == 1);

    const Shape large{{0, 0, 5000, 5000}};
    map.follow(large, {-5, 4990, 5, 5010});
    CHECK(map.fault_shown == 0);
    map.advance(std::chrono::steady_clock::time_point::max());
    CHECK(map.errors().size() == 10);
    map.follow(large, {-5, 4990, 6, 5010});
    CHECK(!map.done());
}

} // namespace
} // namespace ellipse::test
