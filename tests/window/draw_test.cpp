#include "ellipse/raster/rasterize.hpp"
#include "export/picture.hpp"
#include "lab/edits.hpp"

#include "support/picture.hpp"
#include "window/driver.hpp"

#include <algorithm>
#include <cmath>

namespace ellipse::test {
namespace {

TEST_CASE("a radius changed by key and by typing shows the rasterizer's pixels, the right way up") {
    Driver lab("--rx 12 --ry 9 --arc 200,90 --color f0f");
    lab.key("Right");
    lab.type("ry", "7");
    lab.key("a g");
    const Image screen = lab.screenshot();
    const auto lit = [&](int x, int y) {
        const Color c = screen.at(x, y);
        return c.r > 150 && c.g < 30 && c.b > 150 ? 255 : 0; // an axis may darken it
    };
    const lab::Viewport port = lab.workspace().camera.view().viewport();
    const glm::ivec2 first = port.min;
    const glm::ivec2 last = port.min + port.size;
    const Rect on_screen = picture_from({first.x, first.y, last.x, last.y}, lit).lit_bounds();
    const Picture want = picture_of({.ellipse = {0, 0, 13, 7}, .arc = Arc{200, 90}});
    const Rect box = want.lit_bounds();
    const auto zoom = static_cast<int>(on_screen.width() / box.width());
    REQUIRE(zoom > 20);
    CHECK(on_screen.height() == zoom * box.height());
    // A corner of each pixel, clear of the handles.
    CHECK(picture_from(box, [&](int x, int y) {
              const int top = on_screen.y0 + (y - box.y0) * zoom + 2;
              return std::max(lit(on_screen.x0 + (x - box.x0) * zoom + 2, top),
                              lit(on_screen.x0 + (x - box.x0 + 1) * zoom - 3, top));
          }) == want);
}

TEST_CASE("a handle drags a radius, and a typed value past its limit changes nothing") {
    Driver lab;
    lab.drag("rx handle", lab.place_of({20, 0}) - lab.place_of({24, 0}));
    CHECK(lab.copied_flags() == "--rx 20 --ry 15");
    lab.type("rx", "2e9");
    CHECK(lab.shows("rx must be from 0 to 1000000000"));
    CHECK(lab.copied_flags() == "--rx 20 --ry 15");
}

TEST_CASE("a drag is one edit, and the keys and the buttons undo and redo it") {
    Driver lab;
    lab.drag("rx slider", {40, 0});
    const std::string dragged = lab.copied_flags();
    CHECK(dragged != "--rx 24 --ry 15");
    lab.click("Fill");
    lab.click("Reset");
    lab.key("ctrl+z");
    CHECK(lab.copied_flags() == dragged + " --fill");
    lab.click("Undo");
    CHECK(lab.copied_flags() == dragged);
    lab.key("ctrl+z");
    CHECK(lab.copied_flags() == "--rx 24 --ry 15");
    lab.key("ctrl+shift+z ctrl+y");
    CHECK(lab.copied_flags() == dragged + " --fill");
    lab.click("Redo");
    CHECK(lab.copied_flags() == "--rx 24 --ry 15");
}

TEST_CASE("looking at another algorithm or tab loses nothing") {
    const std::string flags = "--box 32x20 --width 3 --inside --angle 20";
    Driver lab(flags);
    lab.click("Textbook");
    CHECK(lab.copied_flags() == "--rx 16 --ry 10 --center 15,9 --algorithm textbook");
    lab.click("Circle");
    lab.key("s c t d");
    lab.click("Exact");
    CHECK(lab.copied_flags() == flags);
}

TEST_CASE("a box stays filled when its style changes, and the lines can be chosen") {
    Driver lab("--box 10x10");
    lab.click("Style");
    lab.click("Clean");
    CHECK(lab.copied_flags() == "--box 10x10 --line clean");
    lab.click("Fill");
    lab.click("Anti-alias");
    CHECK(lab.control("rx").text == "5");
    CHECK(lab.control("box width").text == "10");
    CHECK(lab.copied_flags() == "--box 10x10 --fill --antialias");
    lab.click("Anti-alias");
    CHECK(lab.copied_flags() == "--box 10x10 --line clean --fill");
}

TEST_CASE("fields read values as people paste them, and a pair fills both of its fields") {
    Driver lab("--rx 8 --ry 6 --arc 0,90");
    lab.click("Size and place");
    lab.type("centre x", "−5");
    lab.type("angle", "45°");
    CHECK(lab.copied_flags() == "--rx 8 --ry 6 --center -5,0 --angle 45 --arc 0,90");
    lab.type("centre y", "(3, 4)");
    lab.type("rx", "12, 7");
    lab.type("arc to", "10°, 200°");
    CHECK(lab.copied_flags() == "--rx 12 --ry 7 --center 3,4 --angle 45 --arc 10,200");
    lab.type("box width", "32×20");
    CHECK(lab.copied_flags() == "--box -13,-6,32,20 --angle 45 --arc 10,200");
    lab.type("ry", "7,5");
    CHECK(lab.shows("ry must be a number"));
}

TEST_CASE("the pixel count and the size are those really covered, and an empty picture says why") {
    {
        Driver lab("--box 20x10");
        CHECK(lab.shows("44 pixels, covering 20 × 10"));
        lab.click("Style");
        lab.click("Joined");
        CHECK(lab.shows("56 pixels, covering 20 × 10"));
    }
    Driver lab("--box 31x17 --width 3");
    CHECK(lab.shows("covering 33 × 19"));
    lab.click("Arc");
    lab.type("arc to", "20");
    CHECK(lab.shows("the arc ends where it starts"));
}

TEST_CASE("the first screen says what it is, with about twenty controls, all in sight") {
    for (const glm::ivec2 size : screen_sizes) {
        Driver lab("", size);
        int controls = 0;
        for (const ui::Item& item : lab.inventory()) {
            controls += item.label.empty() || item.label.ends_with(" handle") ? 0 : 1;
            CHECK(!item.pane.scrolls_y);
        }
        CHECK(controls <= 22);
        for (const char* words : {"midpoint", "The true ellipse", "Record frame times"}) {
            CHECK(lab.shows(words));
        }
    }
}

TEST_CASE("a section opens when a flag, a preset or a handle sets something in it") {
    Driver lab("--show foci");
    CHECK(lab.has("Foci"));
    CHECK(!lab.has("centre x"));
    CHECK(!lab.has("angle"));
    lab.drag("Centre handle", {60, 0});
    CHECK(lab.has("centre x"));
    lab.click("Size and place");
    CHECK(!lab.has("centre x"));
    CHECK(lab.shows("at (4, 0)"));
    lab.click("Preset");
    lab.click("Pixel art: clean 9 × 9");
    CHECK(lab.control("Clean").chosen);
    CHECK(lab.control("box width").text == "9");
}

TEST_CASE("the greatest distance is that of the farthest pixel, and follows the radii") {
    // On a circle it is the difference of two lengths: 4 - |(3, 2)|, and |(5, 2)| - 5.
    Driver lab("--rx 4 --ry 4");
    lab.until([&] { return lab.shows("0.394 px"); });
    lab.type("rx", "5, 5");
    lab.until([&] { return lab.shows("0.385 px"); });
    CHECK(!lab.shows("0.394 px"));
}

TEST_CASE("pointing at a pixel shows the midpoints that the algorithm tested, and F at each") {
    // F = 36x² + 64y² - 2304. The textbook chooses (4, 5) at (4, 5.5), and (8, 2) at (7.5, 2).
    Driver lab("--rx 8 --ry 6 --center 10,20 --algorithm textbook");
    for (const glm::dvec2 pixel : {glm::dvec2{14, 15}, {6, 25}}) {
        lab.move_to(lab.place_of(pixel));
        CHECK(lab.shows("F(M) = 208 > 0: M is outside"));
        CHECK(lab.layout_faults() == "");
    }
    lab.move_to(lab.place_of({18, 18}));
    CHECK(lab.shows("F(M) = −23 < 0: M is inside"));
    lab.move_to(lab.place_of({13, 18}));
    CHECK(!lab.shows("F(M)"));

    // From (3, 6), the exact walk tests (4, 5.5), (3.5, 6) and (3.5, 5).
    lab.click("Exact");
    lab.move_to(lab.place_of({14, 15}));
    for (const char* words : {"F(A) = 208 > 0", "F(B) = 441 > 0", "F(C) = −263 < 0"}) {
        CHECK(lab.shows(words));
    }

    // The circle's F is x² + y² - 64. Its (7, 3) mirrors (3, 7), which it chooses at (3, 7.5).
    lab.click("Circle");
    lab.move_to(lab.place_of({17, 23}));
    CHECK(lab.shows("F(M) = 1.25 > 0"));
}

TEST_CASE("a click on a pixel opens Step at its decision, and the button plays the walk") {
    Driver lab("--rx 8 --ry 6");
    lab.click_at(lab.place_of({-4, 5}));
    CHECK(lab.control("Step").chosen);
    CHECK(lab.control("Exact").chosen);
    CHECK(lab.shows("F(3.5, 5) = −263"));
    lab.key("d");
    lab.click("Textbook");
    lab.click_at(lab.place_of({8, 2}));
    CHECK(lab.shows("F(7.5, 2) = −23"));
    lab.key("d");
    lab.click("Play the walk");
    CHECK(lab.shows("Pause"));
}

TEST_CASE("the gauge does not call an outline good that has lost its tips") {
    Driver lab("--rx 100 --ry 2 --algorithm textbook");
    CHECK(lab.shows("but it misses 6 pixels"));
    lab.click("Exact");
    CHECK(!lab.shows("but it misses"));
}

TEST_CASE("an even box has midpoints but no walk, and a thick line has neither") {
    Driver lab("--box 32x20");
    lab.click_at(lab.place_of({19, 0}));
    CHECK(lab.shows("The curve passes between two midpoints"));
    CHECK(lab.control("Draw").chosen);
    lab.workspace().editor.apply(lab::edit::width(3));
    lab.frames();
    CHECK(!lab.shows("midpoints"));
}

TEST_CASE("a fault has an inset, whose button goes to the next") {
    Driver lab("--rx 100 --ry 2 --algorithm textbook");
    CHECK(lab.shows("Lost tip: 3 missing"));
    CHECK(lab.shows("1 of 2"));
    lab.click("Next fault");
    CHECK(lab.shows("2 of 2"));
    CHECK(lab.control("Draw").chosen);
    lab.click("Exact");
    CHECK(!lab.has("Next fault"));
}

TEST_CASE("the frames of runs do not show through the inset") {
    Driver lab("--rx 2 --ry 3 --algorithm textbook --show runs", {800, 600});
    const glm::ivec2 edge = lab.place_of({2.5, 2.3});
    const ui::Box button = lab.control("Next fault").box;
    const auto title =
        std::find_if(lab.inventory().begin(), lab.inventory().end(),
                     [](const ui::Item& item) { return item.text.ends_with("1 extra"); });
    REQUIRE(title != lab.inventory().end());
    REQUIRE(ui::Box{title->box.min, button.max}.holds(edge));
    // In the margin above its title.
    const Image screen = lab.screenshot();
    for (const int x : {edge.x - 1, edge.x, edge.x + 1}) {
        CHECK(screen.at(x, static_cast<int>(title->box.min.y) - 3) == ui::theme::panel);
    }
}

TEST_CASE("a box that is given a centre keeps its size, and says where it went") {
    Driver lab("--box 32x20");
    lab.type("centre x", "(3, 4)");
    CHECK(lab.copied_flags() == "--box -13,-6,32,20");
    lab.type("centre y", "7");
    CHECK(lab.shows("Its centre is now (2.5, 6.5)"));
    CHECK(lab.shows("covering 32 × 20"));
}

TEST_CASE("a caption's line does not break inside a number") {
    Driver lab("", {800, 600});
    std::string words = "12.75";
    while (words.size() < 150) {
        words += " 12.75";
    }
    lab.workspace().notices.tell(words);
    lab.frames();
    CHECK(lab.shows("12.75\n12.75 12.75"));
    CHECK(lab.layout_faults() == "");
}

TEST_CASE("every run has its own length on it, handles or not") {
    for (const char* flags : {"--box 32x20 --line joined", "--rx 8 --ry 6",
                              "--box 61x49 --line clean", "--box 25x13 --fill --width 3"}) {
        Driver lab(std::string(flags) + " --show runs --hide axes");
        INFO(std::string(flags));
        const Shape shape = lab.workspace().settings().figure.shape;
        for (const Rect& run : output::straight_runs(shape, bounds(shape))) {
            const ui::Box box{lab.place_of({run.x0 - 0.5, run.y0 - 0.5}),
                              lab.place_of({run.x1 - 0.5, run.y1 - 0.5})};
            std::vector<std::string> numbers;
            for (const ui::Item& item : lab.inventory()) {
                if (item.label.empty() && box.holds(item.box.centre())) {
                    numbers.push_back(item.text);
                }
            }
            CHECK(numbers == std::vector{std::to_string(std::max(run.width(), run.height()))});
        }
        CHECK(lab.layout_faults() == "");
    }
}

TEST_CASE("lit pixels in a row are parted by pale lines") {
    Driver lab("--hide curve,axes,handles");
    const Image screen = lab.screenshot();
    const glm::ivec2 first = lab.place_of({-6, -15});
    int lines = 0;
    for (int x = first.x; x < lab.place_of({6, -15}).x; ++x) {
        lines += screen.at(x, first.y).r > screen.at(first.x, first.y).r + 80 ? 1 : 0;
    }
    CHECK(lines == 12);
}

TEST_CASE("the grid has one line of one pixel at each pixel's border") {
    Driver lab;
    lab.key("plus");
    const Image screen = lab.screenshot();
    const glm::ivec2 middle = lab.place_of({-1.5, 0.25});
    std::vector<int> lines;
    for (int x = middle.x - 280; x < middle.x; ++x) {
        if (screen.at(x, middle.y).r < 250) {
            lines.push_back(x);
        }
    }
    REQUIRE(lines.size() > 10);
    for (std::size_t i = 1; i < lines.size(); ++i) {
        CHECK(std::abs(lines[i] - lines[i - 1] - lab.workspace().camera.view().zoom()) <= 1);
    }
}

} // namespace
} // namespace ellipse::test
