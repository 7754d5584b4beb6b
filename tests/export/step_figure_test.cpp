#include "export/picture.hpp"
#include "export/step_figure.hpp"

#include "export/colors.hpp"
#include "support/dice.hpp"
#include "support/image.hpp"
#include "support/picture.hpp"

#include <glm/common.hpp>

#include <algorithm>

namespace ellipse::test {
namespace {

using output::Drawing;

lesson::Stepper stepper_at(Algorithm algorithm, lesson::Radii radii, int index) {
    lesson::Stepper stepper;
    stepper.load(lesson::recipe_of(algorithm), radii);
    stepper.go_to(index);
    return stepper;
}

std::vector<Drawing::Text> texts_of(const Drawing& drawing) {
    std::vector<Drawing::Text> texts;
    for (const auto& mark : drawing.marks) {
        if (const auto* text = std::get_if<Drawing::Text>(&mark)) {
            texts.push_back(*text);
        }
    }
    return texts;
}

glm::dvec2 half_size_of(const Drawing::Text& text) {
    return glm::dvec2{text.face.width_of(text.words), text.face.size} / 2.0;
}

Image image_of(const Drawing& drawing, int scale) {
    return decode_png(platform::to_string(
        [&](const platform::Write& write) { output::write_png(drawing, scale, write); }));
}

TEST_CASE("a figure's words stay inside it and off one another, and its size never changes") {
    Dice dice(122);
    for (int i = 0; i < 80; ++i) {
        const auto algorithm = static_cast<Algorithm>(i % 4);
        const auto radius = [&] { return static_cast<int>(dice.scale(1, i < 60 ? 30 : 20'000)); };
        const int rx = radius();
        lesson::Stepper stepper =
            stepper_at(algorithm, {rx, algorithm == Algorithm::circle ? rx : radius()}, 0);
        const glm::ivec2 size = output::step_figure(stepper).size;
        stepper.go_to(dice.whole(0, stepper.size() - 1));
        const Drawing drawing = output::step_figure(stepper);
        INFO(drawing.title);
        REQUIRE((drawing.size == size));

        const std::vector<Drawing::Text> texts = texts_of(drawing);
        for (auto a = texts.begin(); a != texts.end(); ++a) {
            INFO(a->words);
            const glm::dvec2 spare = glm::min(a->at, glm::dvec2(size) - a->at) - half_size_of(*a);
            REQUIRE(std::min(spare.x, spare.y) >= 0);
            for (auto b = texts.begin(); b != a; ++b) {
                const glm::dvec2 gap =
                    glm::abs(a->at - b->at) - half_size_of(*a) - half_size_of(*b);
                REQUIRE_MESSAGE(std::max(gap.x, gap.y) >= 0, b->words);
            }
        }
    }
}

TEST_CASE("the PNG shows the chosen pixel, the other candidate and the midpoint where they are") {
    const Drawing drawing = output::step_figure(stepper_at(Algorithm::textbook, {8, 6}, 3));
    const std::vector<Drawing::Text> texts = texts_of(drawing);
    // By the rulers: the first "4" is a column's, and the last "5" a row's.
    const auto says = [](const char* words) {
        return [words](const Drawing::Text& text) { return text.words == words; };
    };
    const auto x = static_cast<int>(std::find_if(texts.begin(), texts.end(), says("4"))->at.x);
    const auto y = static_cast<int>(std::find_if(texts.rbegin(), texts.rend(), says("5"))->at.y);
    const Image image = image_of(drawing, 1);
    constexpr Color white{255, 255, 255};
    CHECK(image.at(x + 38, y + 38) == output::region_color(1, 0.55));
    CHECK(image.at(x + 38, y - 96 - 38) == white);
    CHECK(image.at(x, y - 48) == white); // a hollow dot, on the frame between them
    CHECK(image.at(x + 30, y - 48) != white);
    CHECK(std::count(image.pixels.begin(), image.pixels.end(), output::curve_color) > 2000);
}

TEST_CASE("a step that is a question looks the same whatever its answer") {
    for (const Algorithm algorithm : {Algorithm::textbook, Algorithm::exact}) {
        const lesson::Stepper stepper = stepper_at(algorithm, {8, 6}, 3);
        const auto svg = [&](const lesson::Moment& moment, bool asking) {
            Drawing drawing;
            output::add_step(drawing, {{0, 0, 9, 7}, {50, 650}, 96, {20}, true, asking}, stepper,
                             moment);
            return platform::to_string(
                [&](const platform::Write& write) { output::write_svg(drawing, 1, write); });
        };
        const lesson::Moment real = stepper.moment().value_or(lesson::Moment{});
        lesson::Moment other = real;
        other.step.to = real.step.from + lesson::move::right;
        other.step.test_slots[0].inside = !real.step.test_slots[0].inside;
        CHECK(svg(real, true) == svg(other, true));
        CHECK(svg(real, false) != svg(other, false));
    }
}

TEST_CASE("marks cover the area that their geometry says, at any scale") {
    constexpr Color black{0, 0, 0};
    const auto inked_area = [](const auto& mark, int scale) {
        double sum = 0;
        for (const Color pixel : image_of({"", {40, 40}, {mark}}, scale).pixels) {
            sum += (255 - pixel.r) / 255.0;
        }
        return sum / (scale * scale);
    };
    for (const int scale : {1, 3}) {
        const auto near = [](double area) { return doctest::Approx(area).epsilon(0.01); };
        CHECK(inked_area(Drawing::Fill{{-5, 2.25}, {10.5, 6}, black}, scale) == near(10.5 * 3.75));
        CHECK(inked_area(Drawing::Stroke{{{{20, 20}}}, 20, black}, scale) == near(314.16));
        CHECK(inked_area(Drawing::Stroke{{{{5, 5}, {14, 17}, {23, 29}}}, 4, black}, scale) ==
              near(30 * 4 + 12.57));
        CHECK(inked_area(Drawing::Fill{{0, 0}, {10, 10}, {0, 0, 0, 51}}, scale) == near(20));
        // DejaVu's minus sign is 1282 by 170 units, of 2048 to the em.
        CHECK(inked_area(Drawing::Text{"−", {20, 20}, {32}, black}, scale) ==
              near(1282 * 170 / 4096.0));
    }
}

TEST_CASE("the SVG keeps its words as text, escaped, and says a fault") {
    const auto svg = [](lesson::Radii radii, int index) {
        return platform::to_string(
            output::prepare(output::step_figure(stepper_at(Algorithm::textbook, radii, index)),
                            output::Format::svg));
    };
    CHECK(svg({8, 6}, 0).find(">p1 = F(1, 5.5) = −332 &lt; 0, so M is inside</text>") !=
          std::string::npos);
    CHECK(svg({2, 3}, 1).find(">(2, 2) is not on the outline") != std::string::npos);
    CHECK_THROWS_AS(svg({5, 0}, 0), std::invalid_argument);
}

} // namespace
} // namespace ellipse::test
