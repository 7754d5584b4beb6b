#include "export/colors.hpp"
#include "lab/edits.hpp"
#include "lab/palette.hpp"

#include "support/picture.hpp"
#include "window/driver.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace ellipse::test {
namespace {

/// Wherever its lines are broken.
bool says(const Driver& lab, const std::string& words) {
    std::string all = lab.text();
    std::replace(all.begin(), all.end(), '\n', ' ');
    return all.find(words) != std::string::npos;
}

/// Near a corner of the pixel, clear of its marks. The centre must be the origin.
Color color_of(Driver& lab, int x, int y) {
    const glm::ivec2 at = lab.place_of({x - 0.3, -y + 0.3});
    return lab.screenshot().at(at.x, at.y);
}

TEST_CASE("the stepper follows keys and clicks on a row or a pixel, and copies its table") {
    Driver lab("--rx 8 --ry 6 --step 3");
    lab.click("row 1");
    CHECK(lab.copied_flags() == "--rx 8 --ry 6 --algorithm textbook --tab step --step 1");
    lab.key("Right Page_Down Page_Down Page_Up Left");
    CHECK(lab.control("step").text == "2");
    lab.key("End");
    CHECK(lab.control("step").text == "9");
    lab.click_at(lab.place_of({-5, 5}));
    CHECK(lab.control("step").text == "4");
    lab.click("More");
    lab.click("CSV");
    CHECK(lab.clipboard().starts_with("region,k,p,x,y,2ry2x,2rx2y\n1,0,-332,1,6,72,768\n"));
    lab.type("speed", "5000");
    lab.click("Play");
    lab.until([&] { return lab.control("step").text == "9"; });
}

TEST_CASE("the whole derivation is on screen, with its line of code marked") {
    Driver lab("--rx 8 --ry 6 --step 0");
    CHECK(says(lab, "F(x, y) = 36x² + 64y² − 2304"));
    CHECK(says(lab, "36 − 384 + 16 = −332"));
    CHECK(says(lab, "start (0, 6)"));
    CHECK((lab.has("running line 1") && lab.has("running line 3") && !lab.has("running line 4")));
    CHECK(says(lab, "Next value"));
    lab.click("row 6");
    CHECK(says(lab, "region 2 starts"));
    CHECK(!says(lab, "Next value"));
    lab.key("Right");
    CHECK(says(lab, "2025 + 256 − 2304 = −23"));
    CHECK((lab.has("running line 5") && lab.has("running line 8")));

    lab.click("Show its sign");
    lab.move_to(lab.place_of({3, -4}));
    CHECK(says(lab, "F(3, 4) = −956"));
    CHECK(color_of(lab, 2, 2) != color_of(lab, 8, 6));

    CHECK(!says(lab, "cx+x"));
    lab.type("centre x", "100");
    lab.type("centre y", "20");
    CHECK(says(lab, "cx+x"));
    CHECK(says(lab, "(8, 2) + (100, 20) = (108, 22)"));
    CHECK(lab.workspace().editor.undoable() != "");
}

TEST_CASE("a fault is told at its step, and the exact walk has none there") {
    Driver lab("--rx 2 --ry 3 --step 1");
    CHECK(says(lab, "Wrong pixel (2, 2) is not on the outline"));
    CHECK(!says(lab, "the nearer pixel"));
    lab.click("Exact");
    CHECK(says(lab, "F(C) = F(1.5, 2) = 0.25 > 0"));
    CHECK(!says(lab, "Wrong pixel"));
    lab.click("Textbook");
    lab.type("rx", "16");
    lab.type("ry", "1");
    lab.key("End");
    CHECK(says(lab, "Lost tips The walk ends at (14, 0), 2 pixels short"));
}

TEST_CASE("looking at any walk leaves the picture as it was") {
    Driver lab("--rx 9.5 --ry 4.5 --angle 20 --fill --tab step");
    const lab::Settings before = lab.workspace().settings();
    for (const char* control : {"Exact", "Foley", "Circle", "Next →", "Practice", "Show me"}) {
        lab.click(control);
    }
    CHECK(says(lab, "F(x, y) = x² + y² − 100"));
    CHECK((lab.workspace().settings().figure == before.figure));
}

TEST_CASE("practice gives nothing away, and says why an answer is right or wrong") {
    Driver lab("--rx 8 --ry 6 --step 3 --practice");
    CHECK(says(lab, "−44"));
    for (const char* secret : {"208", "−108", "running line", "midpoint is"}) {
        CHECK_MESSAGE(!says(lab, secret), secret);
    }
    CHECK(color_of(lab, 4, 5) != output::region_color(1));

    lab.click("pixel 4, 6");
    CHECK(says(lab, "Not right Work out p1, from the midpoint (4, 5.5)"));
    CHECK(!says(lab, "208"));
    lab.click_at(lab.place_of({4, -5}));
    CHECK(says(lab, "✓ Right"));
    CHECK(color_of(lab, 4, 5) == output::region_color(1));
    CHECK(!says(lab, "−108"));

    lab.click("Next question");
    lab.type("answer", "-144");
    CHECK(says(lab, "You typed -144. That leaves out the term ry²"));
    CHECK(!says(lab, "−108"));
    lab.key("minus 1 0 8 Return");
    CHECK(says(lab, "✓ Right"));
    // Enter asks the next question, and the field is ready for it.
    lab.key("Return");
    lab.key("2 8 8 Return");
    CHECK(says(lab, "1 of 3 right at the first try"));

    lab.click("Check my work");
    lab.click("Practice");
    CHECK(says(lab, "1 of 3 right at the first try"));

    lab.key("Page_Down");
    CHECK(!says(lab, "244"));
    lab.key("Page_Down");
    CHECK(says(lab, "p1 = F(7, 3.5) = 244"));
    lab.click("More");
    lab.click("CSV");
    CHECK(lab.clipboard().ends_with("\n2,2,,,,,\n"));
}

TEST_CASE("in practice a number goes to the answer, and a clicker's keys always step") {
    Driver lab("--rx 8 --ry 6 --step 4 --practice");
    const double zoom = lab.workspace().camera.view().zoom();
    lab.key("minus 1 c p 0 9");
    lab.key("BackSpace");
    lab.key("8 Return");
    CHECK(says(lab, "✓ Right"));
    CHECK(lab.workspace().camera.view().zoom() == zoom);
    lab.key("Page_Down");
    CHECK(lab.control("step").text == "5");
    lab.type("answer", "7");
    lab.click("answer");
    lab.key("Page_Up");
    CHECK(lab.control("step").text == "4");
}

TEST_CASE("Step opens on 8, 6 until the radii are set, and leaves the picture as it was") {
    Driver lab;
    lab.key("s");
    CHECK(says(lab, "36x² + 64y²"));
    CHECK((lab.workspace().settings() == lab::Settings()));
    lab.type("rx", "9");
    CHECK(says(lab, "36x² + 81y²"));
    lab.key("ctrl+z");
    CHECK(says(lab, "36x² + 64y²"));
    CHECK((lab.workspace().settings() == lab::Settings()));
}

TEST_CASE("radii that are given are stepped through, even the usual ones") {
    for (const char* flags : {"--rx 24 --ry 15 --tab step", "--step 20"}) {
        CHECK(says(Driver(flags), "225x² + 576y²"));
    }
}

TEST_CASE("a click on the code redraws the ellipse by that program, and another puts it back") {
    Driver lab("--rx 9 --ry 7 --step 4 --hide grid");
    const Color unlit = color_of(lab, 8, 4);
    lab.click("diagonal-1:3:sign");
    CHECK(lab.copied_flags().find("--change diagonal-1:3:sign") != std::string::npos);
    CHECK(color_of(lab, 8, 4) != unlit);
    CHECK(color_of(lab, 7, 4) == lab::palette::agreed);
    CHECK(says(lab, "p1 = −391.75 < 0, where F(5, 5.5) = −293.75"));
    CHECK(lab.layout_faults() == "");

    lab.type("rx", "8");
    lab.type("ry", "6");
    CHECK(lab.shows("No pixel changes on these radii"));
    CHECK(lab.control("diagonal-1:3:sign").chosen);
    lab.key("ctrl+z ctrl+z ctrl+z");
    CHECK(lab.workspace().settings().changes.empty());
    CHECK(says(lab, "p1 = F(5, 5.5) = −293.75"));
    for (const char* piece : {"test-1:reversed", "straight-2:2:dropped", "loop-2:tie"}) {
        lab.click(piece);
        CHECK(lab.workspace().settings().changes == piece);
        lab.click(piece);
        CHECK(lab.workspace().settings().changes.empty());
    }
}

TEST_CASE("a copied command reopens Step as it is") {
    for (const char* flags :
         {"--rx 8 --ry 6 --center 3,-4 --algorithm foley --tab step --step 6 --practice --sign",
          "--rx 4 --ry 4 --tab step --step 2 --algorithm exact --follow --speed 12.5",
          "--rx 9 --ry 7 --algorithm textbook --tab step --step 1 --change "
          "diagonal-1:3:sign,first-pixel"}) {
        CHECK(Driver(flags).copied_flags() == flags);
    }
}

TEST_CASE("Export saves the figure that render --step writes") {
    Driver lab("--rx 8 --ry 6 --algorithm foley --step 6");
    for (const auto& [format, file] : {std::pair{"SVG", "step.svg"}, {"PNG", "step.png"}}) {
        lab.key("e");
        lab.click(format);
        lab.click("Save");
        lab.until([&] { return !lab.has("Save"); });
        lab.folder().run(fmt::format(
            "ellipse-lab render --rx 8 --ry 6 --algorithm foley --step 6 -o cli-{}", file));
        const std::string saved = read_file(lab.folder() / file);
        CHECK(saved.size() > 1000);
        CHECK((saved == read_file(lab.folder() / fmt::format("cli-{}", file))));
    }
}

TEST_CASE("presenting at 1080p, the current row is in sight and nothing is cut off") {
    Driver lab("--rx 8 --ry 6 --center 10,20 --step 0 --present", {1920, 1080});
    for (int step = 0; step < 10; ++step) {
        INFO(step);
        CHECK(lab.control(fmt::format("row {}", step)).chosen);
        CHECK(lab.layout_faults() == "");
        lab.key("Page_Down");
    }
}

TEST_CASE("on a 4:3 projector the code is in sight, and keeps its place from step to step") {
    Driver lab("--rx 8 --ry 6 --step 7 --present", {1024, 768});
    const ui::Item line = lab.control("running line 8");
    CHECK(line.clip.holds(line.box));
    lab.key("Home");
    const double top = lab.control("running line 3").box.min.y;
    lab.key("Right");
    CHECK(lab.control("running line 3").box.min.y == top);
}

TEST_CASE("while presenting, the walked quadrant is large, with the code and the test beside it") {
    for (const glm::ivec2 size : {glm::ivec2{1024, 768}, {1280, 720}, {1920, 1080}}) {
        Driver lab("--step 3 --present", size);
        const glm::dvec2 quadrant = lab.place_of({8.5, 0.5}) - lab.place_of({-0.5, -6.5});
        CHECK(quadrant.x * quadrant.y > 0.17 * size.x * size.y);
        CHECK(says(lab, "p1 = F(4, 5.5) = 208 ≥ 0"));
        CHECK((lab.has("running line 4") && !lab.has("rx")));
        lab.move_to({290, 300});
        lab.until([&] { return !lab.has("Play"); });
        lab.move_to({300, 300});
        lab.move_to({310, 300});
        CHECK(lab.has("Play"));
        CHECK(lab.layout_faults() == "");
    }
}

TEST_CASE("the table of a long walk shows the current row, and scrolls by itself too") {
    Driver lab("--rx 1000000 --ry 300000 --step 1000000");
    CHECK(lab.control("row 1000000").chosen);
    CHECK(lab.layout_faults() == "");
    lab.resize({1920, 1080});
    CHECK(lab.has("row 1000000"));
    lab.hover("row 1000000");
    lab.xdotool("click --repeat 4 --delay 0 5");
    CHECK(!lab.has("row 1000000"));
    lab.workspace().editor.apply(lab::edit::centre(5, 5));
    lab.frames();
    CHECK(lab.has("row 1000000"));
    lab.key("Home");
    CHECK(lab.has("row -1"));
}

TEST_CASE(
    "no text overlaps or is cut off in any walk, at a fault, in practice or when presenting") {
    struct Example {
        Algorithm walk;
        double rx;
        double ry;
    };
    for (const glm::ivec2 size : screen_sizes) {
        Driver lab("--step 0 --sign", size);
        ui::Workspace& workspace = lab.workspace();
        for (const auto& [walk, rx, ry] : {Example{Algorithm::textbook, 2, 3},
                                           {Algorithm::foley, 6, 2},
                                           {Algorithm::exact, 3, 2},
                                           {Algorithm::circle, 4, 4}}) {
            workspace.presenting = !workspace.presenting;
            workspace.editor.apply(lab::edit::walk(walk));
            workspace.editor.apply(lab::edit::radii(rx, ry));
            for (const char* key : {"Home", "Right", "p", "Right", "p", "Right", "End"}) {
                lab.key(key);
                const std::string radii = std::to_string(rx) + ", " + std::to_string(ry);
                INFO(radii, " at ", size.x, "x", size.y, " after ", key);
                CHECK(lab.layout_faults() == "");
            }
        }
    }
}

} // namespace
} // namespace ellipse::test
