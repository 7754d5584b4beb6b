#include "lesson/practice.hpp"

#include "moments.hpp"
#include "support/picture.hpp"

namespace ellipse::test {
namespace {

using namespace lesson;
using Result = Judgement::Result;

TEST_CASE("only the walk's own pixel and value are right") {
    for_each_walk(7, [](Algorithm algorithm, Radii radii) {
        const Recipe& walk = recipe_of(algorithm);
        for (const Moment& m : moments(walk, radii)) {
            const glm::ivec2 from = m.step.from;
            for_each_pixel({from.x - 1, from.y - 2, from.x + 3, from.y + 2}, [&](int x, int y) {
                const Result want = glm::ivec2{x, y} == m.step.to ? Result::right : Result::wrong;
                REQUIRE(judge_pixel(walk, m, {x, y}).result == want);
            });
            REQUIRE(judge_value(walk, m, number(m.step.p4)).result == Result::right);
            REQUIRE(judge_value(walk, m, quarters(m.step.p4 + 1)).result == Result::wrong);
        }
    });
}

TEST_CASE("a wrong pixel is told why") {
    const auto why = [](Radii radii, std::size_t index, glm::ivec2 pixel) {
        return judge_pixel(recipe_of(Algorithm::textbook),
                           moment(recipe_of(Algorithm::textbook), radii, index), pixel)
            .why;
    };
    CHECK(why({8, 6}, 3, {4, 6}).starts_with("p1 = F(4, 5.5) = 208 ≥ 0. The midpoint is outside"));
    CHECK(why({8, 6}, 3, {3, 5}) ==
          "In region 1 every step goes right, so the choice is between (4, 6) and (4, 5).");
    CHECK(why({8, 6}, 7, {8, 3}).starts_with("In region 2 every step goes down"));
    CHECK(why({8, 6}, 3, {3, 6}).starts_with("The walk is at (3, 6) already"));
    CHECK(why({8, 6}, 3, {-4, 5}).starts_with("(−4, 5) is only a mirror image"));
    CHECK(why({8, 6}, 3, {6, 6}).starts_with("(6, 6) is not one step from (3, 6)"));
    CHECK(why({2, 3}, 1, {1, 2}).starts_with("(1, 2) is on the true outline"));
}

TEST_CASE("a wrong value is told the slip that gives it, and no slip is guessed") {
    const auto why = [](Radii radii, std::size_t index, std::string_view typed) {
        const Recipe& walk = recipe_of(Algorithm::textbook);
        const std::string words = judge_value(walk, moment(walk, radii, index), typed).why;
        const std::string quote = "You typed " + std::string(typed) + ". ";
        REQUIRE(words.starts_with(quote));
        return words.substr(quote.size());
    };
    CHECK(why({8, 6}, 4, "-144").starts_with("That leaves out the term ry²."));
    CHECK(why({8, 6}, 4, "-308").starts_with("That uses x and y from before"));
    CHECK(why({8, 6}, 4, "208").starts_with("That is the value of the step before"));
    CHECK(why({8, 6}, 4, "108").starts_with("The size is right"));
    CHECK(why({8, 6}, 8, "233").starts_with("That subtracts rx² where it should add it"));
    CHECK(why({7, 4}, 0, "-168").starts_with("That is rounded"));
    CHECK(why({7, 4}, 0, "-167").starts_with("That is rounded"));
    CHECK(why({8, 6}, 4, "17") == "p1 = p1 + 2ry²x − 2rx²y + ry² = 208 + 288 − 640 + 36 = −108.");
}

TEST_CASE("a value is read exactly, in the ways people write it") {
    const auto result = [](Radii radii, std::string_view typed) {
        const Recipe& recipe = recipe_of(Algorithm::textbook);
        RecipeWalk walk(recipe, radii);
        walk.advance();
        const Moment first{radii, std::nullopt, step_of(recipe, radii, walk.move()), std::nullopt};
        return judge_value(recipe, first, typed).result;
    };
    for (const char* typed :
         {"-167.75", " −167.750 ", "-671/4", "-1342 / 8", "-167,75", "16-196+12.25=-167.75"}) {
        CHECK_MESSAGE(result({7, 4}, typed) == Result::right, typed);
    }
    for (const char* typed : {"", "-", ".", "p", "1.2.3", "1/0", "1/", "/4", "--5", "1.5/2"}) {
        CHECK_MESSAGE(result({7, 4}, typed) == Result::unreadable, typed);
    }
    CHECK(result({max_radius, max_radius}, "-999998750000000000") == Result::right);
    CHECK(result({max_radius, max_radius}, "-999998750000000001") == Result::wrong);
}

TEST_CASE("a quiz scores first tries, remembers each step, and starts afresh on another walk") {
    Stepper stepper;
    stepper.load(lesson::recipe_of(Algorithm::textbook), {8, 6});
    Quiz quiz;
    const auto score = [&] {
        return std::array{quiz.score(stepper).right, quiz.score(stepper).answered};
    };
    quiz.type(stepper, "p");
    CHECK(!quiz.answer_is_shown(stepper));
    quiz.type(stepper, "-332");
    CHECK(quiz.answer_is_shown(stepper));
    quiz.pick(stepper, {1, 5});
    CHECK(quiz.judgement(stepper)->result == Result::right);
    CHECK(score() == std::array{1, 1});

    stepper.go_to(1);
    CHECK(quiz.judgement(stepper) == nullptr);
    quiz.pick(stepper, {2, 5});
    CHECK(!quiz.answer_is_shown(stepper));
    quiz.pick(stepper, {2, 6});
    CHECK(quiz.answer_is_shown(stepper));
    CHECK(score() == std::array{1, 2});

    stepper.go_to(2);
    quiz.show_answer(stepper);
    quiz.pick(stepper, {3, 6});
    CHECK(score() == std::array{1, 2});

    stepper.go_to(3);
    quiz.type(stepper, "1");
    CHECK(!mentions(quiz.judgement(stepper)->why, "208"));
    CHECK(!quiz.answer_is_shown(stepper));
    quiz.type(stepper, "2");
    CHECK(mentions(quiz.judgement(stepper)->why, "= 208"));
    CHECK(quiz.answer_is_shown(stepper));

    stepper.go_to(0);
    CHECK(quiz.answer_is_shown(stepper));
    stepper.load(lesson::recipe_of(Algorithm::foley), {8, 6});
    CHECK(!quiz.answer_is_shown(stepper));
    CHECK(score() == std::array{0, 0});
}

} // namespace
} // namespace ellipse::test
