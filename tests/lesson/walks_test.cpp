#include "moments.hpp"
#include "support/dice.hpp"
#include "support/picture.hpp"
#include "support/rules.hpp"

#include "ellipse/raster/walk.hpp"
#include "lesson/code.hpp"
#include "lesson/faults.hpp"

#include <set>

namespace ellipse::test {
namespace {

using namespace lesson;

Picture picture_of_steps(const Recipe& walk, Radii radii) {
    std::set<std::pair<int, int>> lit;
    const auto plot = [&](glm::ivec2 pixel) {
        for (const glm::ivec2 image : mirror_images(walk, pixel)) {
            lit.emplace(image.x, image.y);
        }
    };
    plot({0, radii.ry});
    for (const Moment& m : moments(walk, radii)) {
        plot(m.step.to);
    }
    return picture_from({-radii.rx - 2, -radii.ry - 2, radii.rx + 3, radii.ry + 3},
                        [&](int x, int y) {
                            return lit.contains({x, y}) ? 255 : 0;
                        });
}

TEST_CASE("each walk's steps, mirrored, are the outline that the library draws") {
    for_each_walk(22, [](Algorithm algorithm, Radii radii) {
        REQUIRE(picture_of_steps(recipe_of(algorithm), radii) ==
                picture_of(shape_of(algorithm, radii)));
    });
}

TEST_CASE("each right recipe makes the decisions of the library's walk") {
    const auto same = [](Algorithm algorithm, Radii radii) {
        Walk library(algorithm, radii.rx, radii.ry);
        RecipeWalk walk(recipe_of(algorithm), radii);
        while (const std::optional<Decision> want = library.next()) {
            const Move& got = walk.move();
            if (!walk.advance() || got.region != want->region || got.k != want->k ||
                got.p4 != want->p4 || got.to != glm::ivec2{want->x, want->y}) {
                return false;
            }
        }
        return !walk.advance();
    };
    for_each_walk(40, [&](Algorithm algorithm, Radii radii) {
        REQUIRE((algorithm == Algorithm::exact || same(algorithm, radii)));
    });
    CHECK(same(Algorithm::textbook, {max_radius, 70'001}));
    CHECK(same(Algorithm::foley, {70'001, max_radius}));
}

TEST_CASE("the exact walk is the crossing rule, and lists each pixel once, in order") {
    Dice dice(120);
    for (int i = 0; i < 60; ++i) {
        const Radii radii{static_cast<int>(dice.scale(1, 200)),
                          static_cast<int>(dice.scale(1, 200))};
        INFO(radii.rx, ", ", radii.ry);
        const Picture rule = crossing_rule(GridEllipse::from_radii(0, 0, radii.rx, radii.ry),
                                           {0, 0, radii.rx + 2, radii.ry + 2});
        const std::vector<Moment> all = moments(recipe_of(Algorithm::exact), radii);
        REQUIRE(static_cast<std::int64_t>(all.size()) + 1 == rule.count());
        for (const Moment& m : all) {
            REQUIRE(rule.at(m.step.to.x, m.step.to.y) == 255);
            REQUIRE(m.step.to.x - m.step.to.y > m.step.from.x - m.step.from.y);
            REQUIRE((m.step.from == (m.before ? m.before->to : glm::ivec2{0, radii.ry})));
        }
    }
}

TEST_CASE("the exact walk stays on the library's outline where F needs more than 64 bits") {
    const Radii radii{max_radius, 70'001};
    RecipeWalk walk(recipe_of(Algorithm::exact), radii);
    while (walk.advance()) {
        if (walk.move().k % 997 == 0) {
            REQUIRE(is_on_outline(radii, walk.move().to));
        }
    }
    CHECK((walk.move().to == glm::ivec2{radii.rx, 0}));
}

TEST_CASE("a value shown is F at its midpoint, and its working adds up to it") {
    for_each_walk(16, [](Algorithm algorithm, Radii radii) {
        const Recipe& walk = recipe_of(algorithm);
        const double a = radii.rx;
        const double b = radii.ry;
        for (const Moment& m : moments(walk, radii)) {
            for (const Test& test : m.step.tests()) {
                const glm::dvec2 at = test.midpoint;
                const double f = b * b * at.x * at.x + a * a * at.y * at.y - a * a * b * b;
                REQUIRE(static_cast<double>(test.p4) / 4 ==
                        (walk.is_circle() ? f / (a * a) - 0.25 : f));
                REQUIRE(static_cast<double>(four_f(walk, radii, at)) / 4 ==
                        (walk.is_circle() ? f / (a * a) : f));
                // The explanations have no words for a tie.
                REQUIRE((f != 0 || radii.ry == 0));
                REQUIRE(test.inside == (f <= 0));
            }
            REQUIRE((derive(walk, radii, m.before, m.step).four_times == m.step.p4));
        }
    });
}

TEST_CASE("the marked line of pseudocode makes the step's move") {
    for_each_walk(9, [](Algorithm algorithm, Radii radii) {
        const Recipe& walk = recipe_of(algorithm);
        const std::vector<std::string> code = code_lines(walk);
        for (const Moment& m : moments(walk, radii)) {
            const std::size_t line = lines_run(walk, m.step).back();
            std::size_t loop = line;
            while (!code[loop].starts_with("while")) {
                --loop;
            }
            const std::string run = std::string(code[loop]).append(code[line]);
            REQUIRE(mentions(run, "x += 1") == (m.step.to.x != m.step.from.x));
            REQUIRE(mentions(run, "y −= 1") == (m.step.to.y != m.step.from.y));
        }
    });
}

TEST_CASE("a next value is shown only if the next step tests it") {
    for_each_walk(12, [](Algorithm algorithm, Radii radii) {
        const Recipe& walk = recipe_of(algorithm);
        for (const Moment& m : moments(walk, radii)) {
            const Commentary text = explain(walk, m);
            const bool used = algorithm != Algorithm::exact && m.after && m.after->k > 0;
            REQUIRE(text.next_value.has_value() == used);
            REQUIRE(text.first_value.has_value() == (m.step.k == 0));
            if (text.next_value && m.after) {
                REQUIRE(text.next_value->numbers.ends_with("= " + number(m.after->p4)));
            }
        }
    });
}

std::string words_of(const std::optional<Working>& working) {
    return working ? working->rule + " | " + working->numbers : "none";
}

TEST_CASE("the classic example is explained with its own numbers") {
    const auto at = [](std::size_t i) {
        return explain(recipe_of(Algorithm::textbook),
                       moment(recipe_of(Algorithm::textbook), {8, 6}, i));
    };
    CHECK(formula(recipe_of(Algorithm::textbook), {8, 6}).numbers ==
          "F(x, y) = 36x² + 64y² − 2304");
    CHECK(at(0).start == "The walk starts at (0, 6).");
    CHECK(words_of(at(0).first_value) ==
          "First value: p1 = ry² − rx²ry + rx²/4 | 36 − 384 + 16 = −332");
    CHECK(at(3).tests == std::vector<std::string>{"p1 = F(4, 5.5) = 208 ≥ 0"});
    CHECK(at(3).reason.ends_with("passes below it and (4, 5) is the nearer pixel."));
    CHECK(words_of(at(3).next_value) ==
          "Next value: p1 + 2ry²x − 2rx²y + ry² | 208 + 288 − 640 + 36 = −108");
    CHECK(at(6).loop_test.numbers == "504 ≥ 384: region 2 starts.");
    CHECK(words_of(at(7).first_value).ends_with("rx²ry² | 2025 + 256 − 2304 = −23"));
    CHECK(at(7).tests[0] == "p2 = F(7.5, 2) = −23 ≤ 0");
    CHECK(at(9).loop_test.numbers == "y is 0, so the walk ends.");
}

TEST_CASE("the other walks explain themselves by their own rules") {
    const auto at = [](const Recipe& walk, Radii radii, std::size_t i) {
        return explain(walk, moment(walk, radii, i));
    };
    CHECK(at(recipe_of(Algorithm::foley), {8, 6}, 5).loop_test.numbers ==
          "224 ≤ 252: region 2 starts.");
    CHECK(at(recipe_of(Algorithm::foley), {8, 6}, 6).tests[0] == "p2 = F(6.5, 3) = −207 < 0");
    CHECK(at(recipe_of(Algorithm::foley), {1, 1}, 0).start.ends_with("but 0.5 ≤ 1."));

    CHECK(words_of(at(recipe_of(Algorithm::circle), {10, 10}, 0).first_value) ==
          "First value: p = 1 − r | 1 − 10 = −9");
    CHECK(at(recipe_of(Algorithm::circle), {10, 10}, 3).tests[0] == "p = F(4, 9.5) − ¼ = 6 ≥ 0");
    CHECK(words_of(at(recipe_of(Algorithm::circle), {10, 10}, 3).next_value)
              .ends_with("6 + 8 − 18 + 1 = −3"));
    CHECK(mentions(at(recipe_of(Algorithm::circle), {2, 2}, 1).loop_test.numbers,
                   "mirrors the one before"));

    const Commentary elbow = at(recipe_of(Algorithm::exact), {4, 4}, 2);
    CHECK(elbow.tests ==
          std::vector<std::string>{"F(A) = F(3, 2.5) = −12 ≤ 0", "F(B) = F(2.5, 3) = −12 ≤ 0"});
    CHECK(at(recipe_of(Algorithm::exact), {2, 3}, 1).tests.back() == "F(C) = F(1.5, 2) = 0.25 > 0");
    CHECK(at(recipe_of(Algorithm::exact), {3, 2}, 2)
              .reason.starts_with("A is outside but B is inside"));
}

TEST_CASE("a walk refuses radii that it cannot take") {
    for (const Algorithm algorithm : all_algorithms) {
        CHECK_THROWS_AS(Stepper().load(recipe_of(algorithm), {-1, -1}), std::invalid_argument);
        CHECK_THROWS_AS(Stepper().load(recipe_of(algorithm), {max_radius + 1, max_radius + 1}),
                        std::invalid_argument);
    }
    CHECK_THROWS_AS(Stepper().load(recipe_of(Algorithm::circle), {8, 6}), std::invalid_argument);
}

} // namespace
} // namespace ellipse::test
