#include "support/dice.hpp"
#include "support/rules.hpp"

#include <vector>

namespace ellipse::test {
namespace {

/// The pixels reached from (x, y) through 8-neighbours, or 4-neighbours, as lit as that one.
Picture flood(const Picture& picture, int x, int y, bool diagonals) {
    Picture reached(picture.area());
    const bool lit = picture.at(x, y) != 0;
    std::vector<std::pair<int, int>> open{{x, y}};
    while (!open.empty()) {
        const auto from = open.back();
        open.pop_back();
        const Rect around = grown({from.first, from.second, from.first + 1, from.second + 1}, 1);
        for_each_pixel(intersect(around, picture.area()), [&](int px, int py) {
            if ((diagonals || px == from.first || py == from.second) && reached.at(px, py) == 0 &&
                (picture.at(px, py) != 0) == lit) {
                reached({py, px, px + 1});
                open.emplace_back(px, py);
            }
        });
    }
    return reached;
}

/// One connected piece, which the outside cannot get through.
void require_closed(const Ellipse& e) {
    const Picture outline = picture_of({e});
    const Rect box = outline.lit_bounds();
    REQUIRE(!box.empty());
    int x = box.x0;
    while (outline.at(x, box.y0) == 0) {
        ++x;
    }
    REQUIRE(flood(outline, x, box.y0, true) == outline);
    const Rect area = outline.area();
    REQUIRE(flood(outline, area.x0, area.y0, false).count() + filled(outline).count() ==
            area.width() * area.height());
}

TEST_CASE("rotated and fractional outlines meet the crossing rule, and fills join their rows") {
    Dice dice(5);
    for (int i = 0; i < 6000; ++i) {
        Shape shape{dice.ellipse(30)};
        INFO(describe(shape));
        const Picture outline = picture_of(shape);
        const Verdict rule = crossing_rule(shape.ellipse, outline.area());
        INFO(outline, rule.must, rule.may);
        REQUIRE(contains(outline, rule.must));
        REQUIRE(contains(rule.may, outline));
        shape.fill = true;
        REQUIRE(picture_of(shape) == filled(outline));
    }
}

TEST_CASE("windows on the edge of huge rotated ellipses meet the crossing rule") {
    Dice dice(6);
    for (int i = 0; i < 2000; ++i) {
        const Ellipse e{dice.real(-1e9, 1e9), dice.real(-1e9, 1e9), dice.scale(100, 1e6),
                        dice.scale(0.1, 1e6), dice.real(0, 180)};
        INFO(describe({e}));
        const Rect clip = window_on_edge(e, dice.one_in(3) ? 0 : dice.real(0, 7), 0);
        const Picture outline = picture_of({e}, clip);
        const Verdict rule = crossing_rule(e, clip);
        REQUIRE(rule.must.count() > 0);
        REQUIRE(contains(outline, rule.must));
        REQUIRE(contains(rule.may, outline));
    }
}

TEST_CASE("every outline is one closed piece") {
    require_closed({0, 0, 299, 3, -1.5234});
    Dice dice(7);
    for (int i = 0; i < 1500; ++i) {
        const Ellipse e = dice.ellipse(25);
        INFO(describe({e}));
        require_closed(e);
    }
}

TEST_CASE("tiny ellipses are symmetric and never vanish") {
    CHECK(picture_of({{2, 2, 1.7, 1.7}}).text() == "..#..\n.#.#.\n#...#\n.#.#.\n..#..\n");
    CHECK(picture_of({{0, 0, 0.4, 0.4}}).text() == "#\n");
    const Picture between_lines = picture_of({{3.4, -2.6, 0.1, 0.2}});
    CHECK(between_lines.count() == 1);
    CHECK(between_lines.at(3, -3) == 255);
    CHECK(picture_of({{0.5, 0.5, 0.2, 0.2}}).text() == "##\n##\n");
}

TEST_CASE("ties go away from the centre") {
    // The curve passes through (±2, ±1.5) and ends on (±2.5, 0).
    CHECK(picture_of({{0.25, 0, 2.25, 0}}).text() == "######\n");
    CHECK(picture_of({{0, 0, 2.5, 2.5}}).text() ==
          "...#...\n.##.##.\n.#...#.\n#.....#\n.#...#.\n.##.##.\n...#...\n");
}

} // namespace
} // namespace ellipse::test
