// The real window, with real input. CTest runs this under Xvfb.
#include "timing/reader.hpp"

#include "support/dice.hpp"
#include "support/image.hpp"
#include "support/picture.hpp"
#include "support/process.hpp"

#include <fmt/core.h>

namespace ellipse::test {
namespace {

/// Opens the window, runs a script against it, and ends it as Ctrl+C would. In the script, `x` is
/// xdotool followed by a wait for a few frames, so that a slow machine misses nothing.
Outcome drive(const Scratch& folder, const std::string& flags, const std::string& script) {
    return folder.run(fmt::format(R"(
        rm -f live.csv
        ellipse-lab --window 1280x720 --record live.csv --screenshot last.png {} & lab=$!
        frames() {{ cat live.csv 2>/dev/null | wc -l; }}
        settle() {{ goal=$(($(frames) + $1)); tries=3000
            while [ $(frames) -lt $goal ] && kill -0 $lab; do
                sleep 0.01; tries=$((tries - 1)); [ $tries -gt 0 ] || kill -9 $lab; done; }}
        x() {{ xdotool "$@"; settle 4; }}
        click() {{ x mousemove $1 $2; x mousedown 1; x mouseup 1; }}
        copied() {{ x key ctrl+c; timeout 20 xclip -o -selection clipboard; echo; }}
        settle 8
        window=$(xdotool search --name 'Ellipse Lab')
        x windowmove $window 0 0 windowfocus $window mousemove 200 700
        {}
        kill -INT $lab; wait $lab)",
                                  flags, script));
}

TEST_CASE("a radius changed by key and by typing shows the rasterizer's pixels, the right way up") {
    const Scratch folder;
    const Outcome outcome =
        drive(folder, "--rx 12 --ry 9 --arc 200,90 --color '#f0f'",
              "x key Right; click 300 166; x type 7; x key Return; x key a; x key g");
    INFO(outcome.err);
    REQUIRE(outcome.status == 0);
    const Image screen = decode_png(read_file(folder / "last.png"));
    const auto lit = [&](int x, int y) {
        const Color c = screen.at(x, y);
        return c.r > 150 && c.g < 30 && c.b > 150 ? 255 : 0; // an axis may darken it
    };
    const Rect on_screen = picture_from({370, 50, 1280, 690}, lit).lit_bounds();
    const Picture want = picture_of({.ellipse = {0, 0, 13, 7}, .arc = Arc{200, 90}});
    const Rect box = want.lit_bounds();
    const auto zoom = static_cast<int>(on_screen.width() / box.width());
    REQUIRE(zoom > 20);
    CHECK(on_screen.height() == zoom * box.height());
    // A corner of each pixel, clear of the handles.
    CHECK(picture_from(box, [&](int x, int y) {
              return std::max(lit(on_screen.x0 + (x - box.x0) * zoom + 2,
                                  on_screen.y0 + (y - box.y0) * zoom + 2),
                              lit(on_screen.x0 + (x - box.x0 + 1) * zoom - 3,
                                  on_screen.y0 + (y - box.y0) * zoom + 2));
          }) == want);
}

TEST_CASE("a handle drags a radius, and a typed value past its limit changes nothing") {
    const Scratch folder;
    const Outcome outcome =
        drive(folder, "",
              "x mousemove 1204 368; x mousedown 1; x mousemove 1140 368; x mouseup 1; copied;"
              "click 300 136; x type 2e9; x key Return; copied");
    CHECK(outcome.out == "ellipse-lab --rx 20 --ry 15\nellipse-lab --rx 20 --ry 15\n");
}

TEST_CASE("the stepper follows keys and clicks on a row, and copies its table") {
    const Scratch folder;
    const Outcome outcome =
        drive(folder, "--rx 8 --ry 6 --step 3",
              "click 700 570; copied; x key Right Right Left; copied; x key End; copied;"
              "click 1210 580; timeout 20 xclip -o -selection clipboard | head -n 2");
    const std::string start = "ellipse-lab --rx 8 --ry 6 --algorithm textbook --step ";
    CHECK(outcome.out == start + "1\n" + start + "2\n" + start +
                             "9\nregion,k,p,x,y,2ry2x,2rx2y\n1,0,-332,1,6,72,768\n");
}

TEST_CASE(
    "a recording has every frame, survives a kill, and a full disk does not close the window") {
    const Scratch folder;
    REQUIRE(folder.run("ellipse-lab --stress 50 --threads 2 --no-vsync --frames 12 --record a.csv")
                .status == 0);
    CHECK(timing::read_recording(folder / "a.csv").frame_ms.size() == 12);
    CHECK(timing::read_recording(folder / "a.csv").drawn == "50 x exact");

    CHECK(drive(folder, "", "kill -9 $lab").status != 0);
    CHECK(timing::read_recording(folder / "live.csv").frame_ms.size() >= 5);

    const Outcome full = folder.run("ellipse-lab --frames 5 --record /dev/full --screenshot b.png");
    CHECK(full.status == 1);
    CHECK(full.err.find("No space left") != std::string::npos);
    CHECK(decode_png(read_file(folder / "b.png")).width == 1280);
}

TEST_CASE("both ways to upload show the same canvas") {
    const Scratch folder;
    const auto canvas = [&](const std::string& script, const char* upload) {
        REQUIRE(drive(folder, "--tab timing --rx 30 --ry 9 --angle 20 --antialias",
                      script + "; settle 12")
                    .status == 0);
        CHECK(read_file(folder / "live.csv").find(upload) != std::string::npos);
        const Image screen = decode_png(read_file(folder / "last.png"));
        return picture_from({370, 50, 1280, 380},
                            [&](int x, int y) { return 255 - screen.at(x, y).r; });
    };
    const Picture direct = canvas("true", ",direct,");
    CHECK(canvas("click 280 235", ",stream,") == direct);
}

TEST_CASE("a panel that was redrawn in parts looks like one drawn at once") {
    const Scratch folder;
    const auto panel = [&](const std::string& flags, const std::string& script) {
        REQUIRE(drive(folder, flags, script + "; x mousemove 200 700").status == 0);
        const Image screen = decode_png(read_file(folder / "last.png"));
        return picture_from({0, 0, 360, 720}, [&](int x, int y) { return screen.at(x, y).g; });
    };
    const Picture edited =
        panel("--rx 12 --ry 9", "x key Right; click 26 307; x mousemove 26 247; x key question;"
                                "settle 30; x key Escape; click 200 67; x key Escape");
    CHECK(edited == panel("--rx 13 --ry 9 --fill", "true"));
    CHECK(edited != panel("--rx 12 --ry 9 --fill", "true"));
}

TEST_CASE("the grid has one line of one pixel at each pixel's border") {
    const Scratch folder;
    REQUIRE(drive(folder, "", "x mousemove 820 368 click 4; x mousemove 200 700").status == 0);
    const Image screen = decode_png(read_file(folder / "last.png"));
    std::vector<int> lines;
    for (int x = 500; x < 780; ++x) {
        if (screen.at(x, 372).r < 250) {
            lines.push_back(x);
        }
    }
    REQUIRE(lines.size() > 10);
    const double zoom = (lines.back() - lines.front()) / (static_cast<double>(lines.size()) - 1);
    CHECK(zoom > 17);
    for (std::size_t i = 1; i < lines.size(); ++i) {
        CHECK(std::abs(lines[i] - lines[i - 1] - zoom) <= 1);
    }
}

TEST_CASE("export writes what render writes, and replaces a file only when told to") {
    const Scratch folder;
    const Outcome outcome = drive(
        folder, "--box 32x20",
        "echo old >ellipse.png; x key e; click 470 462; cat ellipse.png; click 640 470;"
        "for i in $(seq 200); do grep -q PNG ellipse.png || settle 4; done;"
        "ellipse-lab render --box 32x20 --scale 8 --format png | cmp - ellipse.png && echo same");
    CHECK(outcome.out == "old\nsame\n");
}

TEST_CASE("without OpenGL 3.3 the message says so") {
    const Outcome outcome = Scratch().run("MESA_GL_VERSION_OVERRIDE=2.1 ellipse-lab --frames 1");
    CHECK(outcome.status == 1);
    CHECK(outcome.err.find("OpenGL 3.3") != std::string::npos);
}

TEST_CASE("random clicks, drags, keys, zooms and resizes do no harm in any tab") {
    Dice dice(60);
    const auto place = [&] {
        // Never the header, whose Stop button would end the recording that paces this test.
        const int x = dice.one_in(2) ? dice.whole(0, 360) : dice.whole(0, 1279);
        return fmt::format("mousemove {} {}", x, dice.whole(60, 719));
    };
    std::string script;
    for (const char* tab : {"d", "s", "c", "t"}) {
        for (int i = 0; i < 40; ++i) {
            script += i % 10 == 0
                          ? fmt::format("x windowsize $window 1280 720 key Escape Escape {}\n", tab)
                          : "";
            switch (dice.whole(0, 6)) {
            case 0:
                script +=
                    fmt::format("x {} click --repeat 9 --delay 1 {}\n", place(), dice.whole(4, 5));
                break;
            case 1:
                script +=
                    fmt::format("x key {}\n", dice.pick({"Left", "shift+Up", "space", "f", "1",
                                                         "question", "e", "End", "9", "minus"}));
                break;
            case 2:
                script +=
                    fmt::format("x windowsize $window {}\n",
                                dice.pick({"1 1", "40 700", "900 30", "800 600", "1900 1100"}));
                script += "x windowsize $window 1280 720\n";
                break;
            case 3: script += fmt::format("x {}; x click 1\n", place()); break;
            default:
                script += fmt::format("x {} mousedown 1; ", place());
                script += fmt::format("x {} mouseup 1\n", place());
            }
        }
    }
    const Scratch folder;
    const Outcome outcome = drive(folder, "--no-vsync", script);
    INFO(outcome.err);
    CHECK(outcome.status == 0);
    CHECK(outcome.err.empty());
}

} // namespace
} // namespace ellipse::test
