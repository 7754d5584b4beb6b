#include "export/picture.hpp"

#include "ellipse/analytic/comparison.hpp"
#include "ellipse/raster.hpp"

#include "support/dice.hpp"
#include "support/image.hpp"
#include "support/picture.hpp"
#include "support/process.hpp"

#include <fmt/format.h>

#include <bit>

namespace ellipse::test {
namespace {

using output::Format;

std::string exported(const output::Picture& picture) {
    return platform::to_string(output::prepare(picture));
}

TEST_CASE("a PNG has the canvas's pixels, scaled") {
    Dice dice(40);
    for (int i = 0; i < 150; ++i) {
        const Figure figure{dice.shape(15), {10, 90, 200, 170}, Color{250, 120, 0, 200}};
        INFO(describe(figure.shape));
        const Rect area = dice.rect_in(surroundings(figure.shape));
        std::vector<std::uint32_t> pixels(static_cast<std::size_t>(area.width() * area.height()));
        const Canvas canvas(pixels, area);
        clear(canvas, {30, 200, 60});
        draw(canvas, {&figure, 1});
        const Image image = decode_png(exported({figure, {30, 200, 60}, Format::png, area, 2}));
        REQUIRE(image.width == 2 * area.width());
        REQUIRE(image.height == 2 * area.height());
        int worst = 0;
        for_each_pixel({0, 0, image.width, image.height}, [&](int x, int y) {
            const auto want = std::bit_cast<Color>(*canvas.pixel(area.x0 + x / 2, area.y0 + y / 2));
            const Color got = image.at(x, y);
            worst =
                std::max({worst, std::abs(got.r - want.r), std::abs(got.b - want.b), 255 - got.a});
        });
        REQUIRE(worst <= 3); // the canvas rounds after each layer
    }
}

TEST_CASE("a translucent colour on a transparent background comes back exactly") {
    const Color color{0x96, 0x96, 0xfb, 0x3e};
    const Image image = decode_png(exported(
        {.figure = {{.ellipse = {0, 0, 5, 3}, .fill = true}, color}, .format = Format::png}));
    CHECK(image.at(5, 3) == color);
    CHECK(image.at(0, 0).a == 0);
}

TEST_CASE("run lengths count the edge and every row") {
    CHECK(exported({.figure = {{Ellipse::from_box(0, 0, 10, 4)}}, .format = Format::runs}) ==
          "size: 10x4\nedge, from the top to the right side: 6 2\nrow 1: skip 2, draw 6\n"
          "row 2: draw 2, skip 6, draw 2\nrow 3: draw 2, skip 6, draw 2\nrow 4: skip 2, draw 6\n"
          "total: 20\n");
}

TEST_CASE(
    "a joined line is counted out in rows where it is flat and in columns where it is steep") {
    const std::string runs = exported(
        {.figure = {fit_to_box({.line = Line::joined}, {0, 0, 9, 9})}, .format = Format::runs});
    CHECK(runs.starts_with("size: 9x9\nedge, from the top to the right side: 3 3 2 3\n"));
    CHECK(runs.ends_with("total: 32\n"));
}

TEST_CASE("straight runs tile every line") {
    Dice dice(41);
    for (int i = 0; i < 300; ++i) {
        const Shape shape =
            fit_to_box({.line = dice.pick({Line::exact, Line::clean, Line::joined})},
                       {0, 0, dice.whole(1, 50), dice.whole(1, 50)});
        INFO(describe(shape));
        Picture tiled(bounds(shape));
        for (const Rect run : output::straight_runs(shape, bounds(shape))) {
            REQUIRE(std::min(run.width(), run.height()) == 1);
            for_each_pixel(run, [&](int x, int y) { tiled({y, x, x + 1}); });
        }
        REQUIRE(tiled == picture_of(shape));
    }
}

TEST_CASE("every format holds the pixels of the chosen line or walk") {
    for (const Shape& style :
         {Shape{.line = Line::clean}, Shape{.fill = true, .line = Line::clean},
          Shape{.arc = Arc{30, 300}, .line = Line::joined}, Shape{.algorithm = Algorithm::foley},
          Shape{.algorithm = Algorithm::circle}}) {
        const Rect box{0, 0, 9, 9};
        const Shape shape = fit_to_box(style, box);
        INFO(describe(shape));
        const Picture want = picture_of(shape);
        const auto as = [&](Format format) {
            return exported({.figure = {shape}, .format = format, .clip = box});
        };
        const std::string text = as(Format::text);
        const std::string points = '\n' + as(Format::points);
        const Image image = decode_png(as(Format::png));
        for_each_pixel(box, [&](int x, int y) {
            const bool lit = want.at(x, y) != 0;
            CHECK((text.at(static_cast<std::size_t>(y) * 10 + static_cast<std::size_t>(x)) ==
                   '#') == lit);
            CHECK((points.find(fmt::format("\n{},{}\n", x, y)) != std::string::npos) == lit);
            CHECK(image.at(x, y).a == want.at(x, y));
        });
        const std::string svg = as(Format::svg);
        for (const Span span : analytic::pixels_of(shape, box)) {
            CHECK(svg.find(fmt::format(R"(<rect x="{}" y="{}" width="{}")", span.x0, span.y,
                                       span.x1 - span.x0)) != std::string::npos);
        }
        CHECK(as(Format::runs).ends_with(fmt::format("total: {}\n", want.count())));
    }
}

TEST_CASE("an SVG has the pixels and the true curve") {
    const std::string svg = exported(
        {.figure = {{Ellipse::from_box(7, 7, 10, 4)}, {255, 0, 0}}, .format = Format::svg});
    CHECK(svg.find(R"(viewBox="0 0 10 4")") != std::string::npos);
    CHECK(svg.find(R"(<rect x="2" y="3" width="6" height="1" fill="#ff0000"/>)") !=
          std::string::npos);
    CHECK(svg.find(R"(d="M9.5000 2.0000L)") != std::string::npos);
}

TEST_CASE("a write that fails half way leaves the old file and nothing else") {
    const Scratch folder;
    platform::write_file(folder / "a.txt", [](const platform::Write& write) { write("old"); });
    const auto failing = [](const platform::Write& write) {
        write("new");
        throw std::runtime_error("stop");
    };
    CHECK_THROWS_WITH(platform::write_file(folder / "a.txt", failing), "stop");
    CHECK(read_file(folder / "a.txt") == "old");
    CHECK(std::distance(std::filesystem::directory_iterator(folder / ""), {}) == 1);
}

} // namespace
} // namespace ellipse::test
