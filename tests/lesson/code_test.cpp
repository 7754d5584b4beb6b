#include "moments.hpp"
#include "support/dice.hpp"

#include "lesson/faults.hpp"

#include <bit>
#include <stdexcept>

namespace ellipse::test {
namespace {

using namespace lesson;

Recipe textbook_with(std::string_view names) {
    return recipe_with(Algorithm::textbook, parse_changes(names));
}

TEST_CASE("the right recipes print as their books give them") {
    CHECK(code_lines(recipe_of(Algorithm::textbook)) ==
          std::vector<std::string>{
              "x = 0,  y = ry,  p1 = ry² − rx²ry + rx²/4", "while 2ry²x < 2rx²y:  x += 1",
              "    if p1 < 0:  p1 += 2ry²x + ry²", "    else:  y −= 1,  p1 += 2ry²x − 2rx²y + ry²",
              "p2 = ry²(x + ½)² + rx²(y − 1)² − rx²ry²", "while y > 0:  y −= 1",
              "    if p2 > 0:  p2 += −2rx²y + rx²",
              "    else:  x += 1,  p2 += 2ry²x − 2rx²y + rx²"});
    CHECK(text_of(recipe_of(Algorithm::foley), Part::loop_1) == "while rx²(y − ½) > ry²(x + 1)");
    CHECK(code_lines(recipe_of(Algorithm::circle))[0] == "x = 0,  y = r,  p = 1 − r");
}

TEST_CASE("a changed line prints as it runs") {
    CHECK(text_of(textbook_with("stale-coordinates"), Part::diagonal_1) ==
          "p1 += 2ry²(x − 1) − 2rx²(y + 1) + ry²");
    CHECK(text_of(textbook_with("diagonal-1:1:dropped"), Part::diagonal_1) == "p1 += −2rx²y + ry²");
    CHECK(text_of(textbook_with("straight-2:2:dropped"), Part::straight_2) == "p2 += rx²");
    CHECK(text_of(textbook_with("straight-1:all:dropped"), Part::straight_1) == "p1 += 0");
    CHECK(text_of(textbook_with("straight-1:1:ry-unsquared"), Part::straight_1) ==
          "p1 += 2ry·x + ry²");
    CHECK(text_of(textbook_with("carried-p"), Part::start_2) == "p2 = p1");
    CHECK(text_of(textbook_with("test-2:reversed"), Part::test_2) == "if p2 ≤ 0");
    CHECK(code_lines(textbook_with("last-row")).back() ==
          "plot (cx ± x, cy ± y), except the last pixel");
}

TEST_CASE("a click changes only its own line, and a second click puts it back") {
    int clicks = 0;
    for (const Algorithm walk : {Algorithm::textbook, Algorithm::foley, Algorithm::circle}) {
        for (const std::vector<Piece>& line : code_of(recipe_of(walk))) {
            for (const Piece& piece : line) {
                if (!piece.change.empty()) {
                    CAPTURE(piece.change);
                    const Changes once = after_click(walk, {}, piece.change);
                    CHECK(std::has_single_bit(
                        parts_that_differ(recipe_with(walk, once), recipe_of(walk))));
                    CHECK(parse_changes(names_of(once)) == once);
                    CHECK(after_click(walk, once, piece.change).empty());
                    ++clicks;
                }
            }
        }
    }
    CHECK(clicks == 2 * 36 + 16);
    CHECK(names_of(after_click(Algorithm::textbook, parse_changes("stale-coordinates,last-row"),
                               "diagonal-2:1:dropped")) == "last-row");
    CHECK(names_of(after_click(Algorithm::textbook, parse_changes("mirror=3,late-test"), "plot")) ==
          "late-test");
    CHECK_THROWS_AS((void)parse_changes("mirror=300"), std::invalid_argument);
    CHECK_THROWS_AS((void)parse_changes("stale"), std::invalid_argument);
}

TEST_CASE("whatever is changed, the working adds up to p, and the words tell the truth") {
    Dice dice(22);
    const std::span<const Change> all = all_changes();
    for (int i = 0; i < 400; ++i) {
        const auto any = [&] {
            return ChangeMade{&all[static_cast<std::size_t>(
                dice.whole(0, i % 2 == 0 ? 60 : static_cast<int>(all.size()) - 1))]};
        };
        const Changes changes{any(), any()};
        const Algorithm walk = all_algorithms[static_cast<std::size_t>(dice.whole(0, 3))];
        const int rx = dice.whole(0, 12);
        const Radii radii{rx, walk == Algorithm::circle ? rx : dice.whole(0, 12)};
        INFO(title_of(walk), " ", radii.rx, ", ", radii.ry, " with ", names_of(changes));
        const Recipe recipe = recipe_with(walk, changes);
        const std::vector<Moment> steps = moments(recipe, radii);
        for (const Moment& m : std::span(steps).first(std::min<std::size_t>(steps.size(), 30))) {
            const Sum sum = derive(recipe, radii, m.before, m.step);
            REQUIRE((sum.four_times == m.step.p4 || recipe.types != Types{}));
            REQUIRE(sum.numbers.ends_with(' ' + number(m.step.p4)));
            const Commentary text = explain(recipe, m);
            REQUIRE((!mentions(text.reason, "nearer") || is_on_outline(radii, m.step.to)));
            REQUIRE(!mentions(fault_at(recipe, m).value_or(StepFault{}).what, "nan"));
        }
    }
}

} // namespace
} // namespace ellipse::test
