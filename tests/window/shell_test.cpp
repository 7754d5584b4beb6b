
#include "support/dice.hpp"
#include "support/picture.hpp"
#include "window/driver.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

namespace ellipse::test {
namespace {

TEST_CASE("a still window rests, says so, and answers the first input in its next frame") {
    Driver lab;
    lab.until([&] { return lab.app().can_rest(); });
    CHECK(lab.shows("Resting"));

    REQUIRE(std::system("(sleep 0.3; xdotool key Right) &") == 0);
    lab.app().rest();
    const timing::Frame last = lab.workspace().log.store().frames().back();
    lab.app().frame();
    CHECK(lab.control("rx").text == "25");
    CHECK(!lab.shows("Resting"));

    // The last frame was logged whole before the rest, so the rest is in no frame's time.
    CHECK(last.drawn.rx == 24);
    lab.until(
        [&] { return lab.workspace().log.store().frames().back().start_ns != last.start_ns; });
    for (const timing::Frame& frame : lab.workspace().log.store().frames()) {
        CHECK(frame.drawn.rx == (frame.start_ns > last.start_ns ? 25 : 24));
    }
}

TEST_CASE("a notice ends a rest when its time is up") {
    Driver lab;
    lab.key("ctrl+c");
    lab.until([&] { return lab.app().can_rest(); });
    while (lab.shows("Copied")) {
        lab.app().rest();
        lab.frames(2);
    }
    CHECK(lab.shows("Resting"));
}

TEST_CASE("the window does not rest while something moves, or when told not to") {
    for (const char* flags :
         {"--animate", "--stress 5 --tab draw", "--tab timing", "--continuous"}) {
        Driver lab(flags);
        const double start = lab.workspace().seconds;
        lab.until([&] { return lab.workspace().seconds > start + 0.4; });
        lab.frames(6);
        INFO(std::string(flags));
        CHECK(!lab.app().can_rest());
    }
}

TEST_CASE("Ctrl+C in the terminal ends a resting window, with its screenshot") {
    const Scratch folder;
    const Outcome outcome = folder.run(R"(ellipse-lab --screenshot a.png & lab=$!
        xdotool search --sync --name 'Ellipse Lab' sleep 1; kill -INT $lab; wait $lab)");
    CHECK(outcome.status == 0);
    CHECK(decode_png(read_file(folder / "a.png")).height == 720);
}

TEST_CASE("the copied command reopens what is on screen") {
    std::string flags;
    std::vector<Color> before;
    const auto below_header = [](Driver& lab) {
        lab.workspace().notices = {};
        lab.move_to({100, 300});
        lab.xdotool("click --repeat 20 --delay 0 4"); // to the top of the panel
        lab.move_to({2, 2});
        const Image screen = lab.screenshot();
        return std::vector(screen.pixels.begin() + std::ptrdiff_t{50} * screen.width,
                           screen.pixels.end());
    };
    {
        Driver lab("--box 21x13 --fill");
        for (const char* label : {"Style", "Joined", "View", "Runs", "Foci", "Grid"}) {
            lab.click(label);
        }
        lab.key("plus");
        before = below_header(lab);
        flags = lab.copied_flags();
        CHECK(lab.clipboard().ends_with(" --no-vsync"));
    }
    CHECK(flags.starts_with(
        "--box 21x13 --line joined --fill --show runs,foci --hide grid --look-at"));
    Driver lab(flags);
    const std::vector<Color> after = below_header(lab);
    REQUIRE(after.size() == before.size());
    // The view is copied to a thousandth of a pixel, which can shade a smooth line a little.
    int most = 0;
    for (std::size_t i = 0; i < after.size(); ++i) {
        most = std::max(most, std::abs(after[i].r - before[i].r));
    }
    CHECK(most < 12);
}

TEST_CASE("stress can be stopped from each tab that shows it") {
    for (const char* tab : {"draw", "timing"}) {
        Driver lab(std::string("--stress 20 --tab ") + tab);
        lab.click("Stop stress");
        CHECK(lab.workspace().settings().stress == 0);
        CHECK(!lab.has("Stop stress"));
    }
}

TEST_CASE("shortcuts follow the keyboard's layout") {
    struct Layout {
        const char* name;
        int z, minus, e; // X's codes for the places of those keys
    };
    const auto use = [](const std::string& layout) {
        REQUIRE(std::system(("setxkbmap " + layout).c_str()) == 0);
    };
    for (const Layout& layout : {Layout{"de", 29, 61, 26},
                                 {"fr", 25, 15, 26},
                                 {"us -variant dvorak", 61, 48, 40},
                                 {"ru", 52, 20, 26}}) {
        INFO(std::string(layout.name));
        use(layout.name);
        Driver lab;
        lab.click("Fill");
        lab.key(fmt::format("37+{}", layout.z));
        CHECK(!lab.workspace().settings().figure.shape.fill);
        const double height = lab.control("Fill").box.size().y;
        lab.key(fmt::format("37+{}", layout.minus));
        CHECK(lab.control("Fill").box.size().y < height);
        lab.key(fmt::to_string(layout.e));
        CHECK(lab.has("Save"));
    }
    use("us -variant dvorak");
    {
        // Where a US keyboard has Q and E.
        Driver lab;
        lab.key("37+24 26");
        CHECK(!lab.workspace().quit);
        CHECK(!lab.has("Save"));
    }
    use("us -variant ''");
}

TEST_CASE("F11 presents, on the full screen with larger text and no frame rate") {
    Driver lab;
    const double height = lab.control("Draw").box.size().y;
    lab.key("F11");
    lab.until([&] { return lab.app().window().size().x == 1920; });
    lab.move_to({300, 10});
    CHECK(lab.control("Draw").box.size().y > 1.6 * height);
    CHECK(!lab.shows(" fps"));
    lab.key("p");
    lab.until([&] { return lab.app().window().size().x == 1280; });
    CHECK(!lab.workspace().presenting);
}

TEST_CASE("while presenting, the controls come and go with the mouse, and the picture stays") {
    Driver lab("--present", {1024, 768});
    const auto corners = [&] {
        return std::pair(lab.place_of({-24, -15}), lab.place_of({24, 15}));
    };
    lab.move_to({600, 300});
    lab.until([&] { return lab.app().can_rest() && !lab.has("Draw"); });
    const auto alone = corners();
    CHECK(alone.second.x - alone.first.x > 0.7 * 1024);

    lab.move_to({610, 300});
    CHECK(lab.has("Draw"));
    CHECK(!lab.has("rx"));
    lab.move_to({2, 300});
    lab.click("Fill");
    CHECK(lab.workspace().settings().figure.shape.fill);
    CHECK((corners() == alone));
    lab.move_to({700, 300});
    CHECK(!lab.has("rx"));
    lab.click("Controls");
    CHECK(lab.has("rx"));
}

TEST_CASE("Export gives the size of the image that it writes") {
    Driver lab("--rx 12.3 --ry 5 --angle 30 --width 3 --arc 0,200");
    for (const bool only_view : {false, true}) {
        lab.key("e");
        if (only_view) {
            lab.click("Only what is in view");
        }
        const std::string said = lab.text();
        const std::string name = only_view ? "view.png" : "whole.png";
        lab.type("file", name);
        lab.until([&] { return !lab.has("Save"); });
        const Image image = decode_png(read_file(name));
        CHECK(said.find(fmt::format("will be {} × {} pixels", image.width, image.height)) !=
              std::string::npos);
    }
}

TEST_CASE("export writes what render writes, and replaces a file only when told to") {
    Driver lab("--box 32x20");
    lab.folder().run("echo old >ellipse.png");
    lab.key("e");
    lab.click("Save");
    CHECK(read_file("ellipse.png") == "old\n");
    lab.click("Replace");
    lab.until([&] { return lab.shows("Saved "); });
    CHECK(read_file("ellipse.png") ==
          lab.folder().run("ellipse-lab render --box 32x20 --scale 8 --format png").out);

    lab.key("e");
    lab.type("file", "a.jpg");
    CHECK(lab.shows("cannot write a .jpg image"));
    CHECK(!exists(lab.folder() / "a.jpg"));
    lab.type("file", "é.svg");
    lab.until([&] { return lab.shows("é.svg") && !lab.has("Save"); });
    CHECK(read_file("é.svg").starts_with("<svg"));
}

TEST_CASE("a copy too large for the clipboard is refused with advice") {
    Driver lab("--rx 800 --ry 800 --fill");
    const std::string before = lab.copied_flags();
    lab.key("e");
    lab.click("Points");
    lab.click("Copy as text");
    CHECK(lab.shows("too large for the clipboard; save it to a file"));
    CHECK(lab.clipboard().find(before) != std::string::npos);
}

TEST_CASE("a flag that does nothing in the window gets a warning") {
    const Outcome outcome =
        Scratch().run("ellipse-lab --frames 1 --fill-color f00 --threads 2 --screenshot a.jpg");
    CHECK(outcome.status == 0);
    CHECK(outcome.err.find("--fill-color does nothing without --fill") != std::string::npos);
    CHECK(outcome.err.find("--threads does nothing without --stress") != std::string::npos);
    CHECK(outcome.err.find("--screenshot writes a PNG") != std::string::npos);
}

TEST_CASE("without OpenGL 3.3 the message says so") {
    const Outcome outcome = Scratch().run("MESA_GL_VERSION_OVERRIDE=2.1 ellipse-lab --frames 1");
    CHECK(outcome.status == 1);
    CHECK(outcome.err.find("OpenGL 3.3") != std::string::npos);
}

TEST_CASE("random clicks, drags, keys, zooms and resizes can all be undone, in any tab") {
    Dice dice(60);
    const auto place = [&] {
        const int x = dice.one_in(2) ? dice.whole(0, 360) : dice.whole(0, 1279);
        return glm::dvec2{x, dice.whole(60, 719)};
    };
    Driver lab;
    for (const ui::TabKind& kind : ui::tab_kinds()) {
        for (int i = 0; i < 40; ++i) {
            if (i % 10 == 0) {
                lab.key(fmt::format("Escape Escape {}", kind.key));
            }
            lab.move_to(place());
            switch (dice.whole(0, 6)) {
            case 0:
                lab.xdotool(fmt::format("click --repeat 9 --delay 1 {}", dice.whole(4, 5)));
                break;
            case 1:
                lab.key(dice.pick({"Left", "shift+Up", "space", "f", "1", "question", "e", "End",
                                   "9", "minus", "ctrl+z"}));
                break;
            case 2:
                lab.resize(dice.pick<glm::ivec2>(
                    {{1, 1}, {40, 700}, {900, 30}, {800, 600}, {1900, 1100}}));
                lab.resize({1280, 720});
                break;
            case 3: lab.xdotool("click --delay 0 1"); break;
            default:
                lab.xdotool("mousedown 1");
                lab.move_to(place());
                lab.xdotool("mouseup 1");
            }
        }
    }
    lab::Editor& editor = lab.workspace().editor;
    CHECK(editor.settings() != lab::Settings{});
    while (!editor.undoable().empty()) {
        editor.undo();
    }
    CHECK(editor.settings() == lab::Settings{});
}

} // namespace
} // namespace ellipse::test
