#include "ellipse/raster/rasterize.hpp"
#include "lesson/verdicts.hpp"
#include "lesson/walk.hpp"
#include "support/dice.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <set>

namespace ellipse::checker {
namespace {

using Names = std::set<std::string_view>;
using Points = std::set<std::pair<int, int>>;

/// The textbook's program as a student types it, with the named mistakes in it.
struct Student {
    Student(Radii radii, const Names& bugs = {}, Pixel centre = {}) {
        const auto has = [&](std::string_view name) { return bugs.contains(name); };
        const double rx = has("swapped-radii") ? radii.ry : radii.rx;
        const double ry = has("swapped-radii") ? radii.rx : radii.ry;
        const auto first = [&](double p) { return has("rounded") ? std::trunc(p) : p; };
        const auto in_int = [&](double product) {
            return has("overflow") ? static_cast<std::int32_t>(static_cast<std::int64_t>(product))
                                   : product;
        };
        centre = has("centre") ? Pixel{} : centre;
        int x = 0;
        auto y = static_cast<int>(ry);
        const auto plot = [&] {
            if (y != 0 || !has("last-row")) {
                points.insert({{centre.x + x, centre.y + y},
                               {centre.x - x, centre.y + y},
                               {centre.x + x, centre.y - y}});
                points.insert({centre.x + (has("mirror") ? x : -x), centre.y - y});
            }
        };
        const auto step = [&](double p, int dx, int dy, double last_term) {
            x += dx;
            y -= dy;
            plot();
            table += y != 0 || !has("last-row") ? fmt::format("{},{},{}\n", p, x, y) : "";
            const int stale = has("stale-coordinates") ? 1 : 0;
            return p + in_int(dx * 2 * ry * ry * (x - stale) - dy * 2 * rx * rx * (y + stale) +
                              last_term);
        };

        plot();
        double p = first(in_int(ry * ry - rx * rx * ry) + rx * rx / 4);
        while (in_int(2 * ry * ry * x) < in_int(2 * rx * rx * y)) {
            p = p < 0 ? step(p, 1, 0, ry * ry) : step(p, 1, 1, has("dropped-term") ? 0 : ry * ry);
        }
        const double last_p1 = p;
        const double x0 = has("region-2-start") ? rx : x;
        const double y0 = has("region-2-start") ? ry : y;
        p = first(ry * ry * (x0 + 0.5) * (x0 + 0.5) +
                  in_int(rx * rx * (y0 - 1) * (has("unsquared") ? 1 : y0 - 1)) -
                  in_int(rx * rx * ry * ry));
        p = has("carried-p") ? last_p1 : p;
        while (y > 0 && !has("no-region-2")) {
            p = step(p, p > 0 ? 0 : 1, 1, has("region-2-sign") ? -rx * rx : rx * rx);
        }
    }

    [[nodiscard]] std::string list() const {
        std::string text;
        for (const auto& [x, y] : points) {
            text += fmt::format("({}, {})\n", x, y);
        }
        return text;
    }

    Points points;
    std::string table = "p,x,y\n";
};

Names causes_in(const Verdict& verdict) {
    Names names;
    for (const StudentProgram& cause : verdict.causes) {
        names.insert(causes_of(cause).at(0));
    }
    return names;
}

/// Such as "test-2; start-2 plot".
std::string parts_in(const Verdict& verdict) {
    std::string text;
    for (const StudentProgram& program : verdict.explanations) {
        text += text.empty() ? "" : ";";
        for (std::size_t i = 0; i < lesson::part_names.size(); ++i) {
            text += (faulty_parts(program) >> i & 1) != 0
                        ? fmt::format(" {}", lesson::part_names[i])
                        : "";
        }
    }
    return text.empty() ? text : text.substr(1);
}

/// From pairs with spaces between them, as "0,6 1,6".
std::string mapped(std::string_view pairs, const std::function<std::string(Pixel)>& each) {
    std::string text;
    for (const Pixel pixel : work_in(pairs).pixels) {
        text += each(pixel);
    }
    return text;
}

std::string mirrored(std::string_view pairs, Pixel centre = {}, int scale = 1) {
    return mapped(pairs, [&](Pixel pixel) {
        const Pixel high = centre + scale * pixel;
        const Pixel low = centre - scale * pixel;
        return fmt::format("{0} {1}\n{2} {1}\n{0} {3}\n{2} {3}\n", high.x, high.y, low.x, low.y);
    });
}

constexpr std::string_view classic = "0,6 1,6 2,6 3,6 4,5 5,5 6,4 7,3 8,2 8,1 8,0";

lesson::Step first_wrong(const Verdict& verdict) {
    REQUIRE(verdict.first_wrong.has_value());
    return verdict.first_wrong.value_or(lesson::Moment{}).step;
}

TEST_CASE("three mistakes leave 8, 6 right, and spoil known numbers of the ellipses to 60, 60") {
    for (const auto& [name, expected] :
         {std::pair{"dropped-term", 1705}, {"region-2-sign", 2895}, {"unsquared", 2989}}) {
        const auto spoils = [wrong = lesson::recipe_with(
                                 Algorithm::textbook,
                                 lesson::parse_changes(name == std::string_view("region-2-sign")
                                                           ? "updates-2:3:sign"
                                                           : name))](Radii radii) {
            const auto a = path_of(wrong, radii);
            const auto b = path_of(lesson::recipe_of(Algorithm::textbook), radii);
            return !std::equal(a.begin(), a.end(), b.begin(), b.end(),
                               [](auto& one, auto& other) { return one.pixel == other.pixel; });
        };
        CHECK(!spoils({8, 6}));
        int count = 0;
        for (int i = 0; i < 3600; ++i) {
            count += spoils({1 + i / 60, 1 + i % 60}) ? 1 : 0;
        }
        CHECK(count == expected);
    }
}

TEST_CASE("what each algorithm draws is right, for that algorithm") {
    for (const auto& [walk, radii] : {std::pair{Algorithm::textbook, Radii{2, 3}},
                                      {Algorithm::foley, {2, 3}},
                                      {Algorithm::exact, {16, 1}},
                                      {Algorithm::textbook, {16, 1}},
                                      {Algorithm::circle, {10, 10}},
                                      {Algorithm::circle, {4, 4}},
                                      {Algorithm::textbook, {0, 0}},
                                      {Algorithm::exact, {0, 3}}}) {
        std::string list;
        const Shape shape{.ellipse = {-3, 7, 1.0 * radii.rx, 1.0 * radii.ry}, .algorithm = walk};
        rasterize(shape, everywhere, [&](Span span, std::uint8_t) {
            for (int x = span.x0; x < span.x1; ++x) {
                list += fmt::format("{} {}\n", x, span.y);
            }
        });
        CHECK(verdict_on(list, {radii, Pixel{-3, 7}, walk}).matches == std::vector{walk});
    }
    const std::string list = Student({2, 3}).list();
    CHECK(verdict_on(list, {{2, 3}}).matches == std::vector{Algorithm::textbook});
    CHECK(!verdict_on(list, {{2, 3}, {}, Algorithm::foley}).correct());
    CHECK_THROWS_AS((void)verdict_on(list, {{2, 3}, {}, Algorithm::circle}), std::invalid_argument);
}

TEST_CASE("each of the twelve released causes is found, in pixels and in a table") {
    test::Dice dice(12);
    for (const std::string_view name :
         {"dropped-term", "region-2-sign", "stale-coordinates", "region-2-start", "unsquared",
          "no-region-2", "last-row", "rounded", "overflow", "swapped-radii", "mirror", "centre"}) {
        CAPTURE(name);
        int found = 0;
        for (int i = 0; i < 6; ++i) {
            const int least = name == "overflow" ? 250 : 3;
            const Pixel centre{dice.whole(-50, 50), 9};
            const Task task{{dice.whole(least, least + 40), dice.whole(least, least + 40)},
                            centre,
                            Algorithm::textbook};
            INFO(task.radii.rx, ", ", task.radii.ry, " about ", centre.x);
            const Student right(task.radii, {}, centre);
            const Student student(task.radii, {name}, centre);
            if (student.points != right.points) {
                CHECK(causes_in(verdict_on(student.list(), task)).contains(name));
                ++found;
            }
            if (student.table != right.table) {
                CHECK(causes_in(verdict_on(student.table, task)).contains(name));
                ++found;
            }
        }
        CHECK(found > 0);
    }
}

TEST_CASE("every explanation, run as a program, plots exactly the work") {
    test::Dice dice(19);
    const std::array<std::string_view, 7> bugs{
        "dropped-term", "region-2-sign", "stale-coordinates", "region-2-start", "unsquared",
        "last-row",     "mirror"};
    int explained = 0;
    for (int i = 0; i < 60; ++i) {
        const Radii radii{dice.whole(10, 60), dice.whole(10, 60)};
        const Pixel centre{dice.whole(-500, 500), dice.whole(-500, 500)};
        const auto bug = [&] { return bugs[static_cast<std::size_t>(dice.whole(0, 6))]; };
        const Student student(radii, {bug(), bug()}, centre);
        INFO(i, ": ", radii.rx, ", ", radii.ry);
        const Verdict verdict = verdict_on(student.list(), {radii});
        CHECK(verdict.alignment.centre == WidePixel(centre));
        explained += verdict.correct() || !verdict.explanations.empty() ? 1 : 0;
        for (const StudentProgram& program : verdict.explanations) {
            const lesson::Recipe recipe = program.recipe();
            const Alignment frame{centre, centre, 1, false, program.from_side};
            Points plotted;
            for (const lesson::Stop& stop : path_of(recipe, frame.turned(radii))) {
                for (const lesson::Mirror& mirror : mirrors(recipe)) {
                    if (const Pixel at = frame.plotted(mirror.apply(stop.pixel));
                        (stop.plotted(recipe.plot) & mirror.bit) != 0) {
                        plotted.insert({at.x, at.y});
                    }
                }
            }
            CHECK(plotted == student.points);
        }
    }
    CHECK(explained == 60);
}

TEST_CASE("right work is right wherever it lies, and the verdict says where") {
    const Verdict moved = verdict_on(mirrored(classic, {200, 150}));
    CHECK(moved.correct());
    CHECK(says(moved, "whose centre was found to be (200, 150)"));
    CHECK(verdict_on(mirrored(classic, {200, 150}) + "200 150\n", {{8, 6}, Pixel{200, 150}})
              .correct());
    CHECK(!verdict_on(mirrored(classic, {200, 150}), {{8, 6}, Pixel{}}).correct());
    CHECK(says(verdict_on(mirrored(classic, {}, 4)), "plotted at 4 times its size"));
    CHECK(verdict_on(mirrored(classic, {}, 4)).correct());
    CHECK(verdict_on(mirrored(classic, {321, 9}, 10)).correct());
    for (const Pixel signs : {Pixel{1, 1}, {1, -1}, {-1, -1}}) {
        for (const Pixel centre : {Pixel{200, 150}, {1, 0}, {-3, 2}}) {
            const Verdict part = verdict_on(
                mapped(classic, [&](Pixel pixel) { return shown(centre + signs * pixel); }));
            CHECK(part.correct());
            CHECK(part.alignment.centre == WidePixel(centre));
        }
    }
}

TEST_CASE("the smallest and thinnest tables are right too, wherever they lie") {
    for (const auto [rx, ry] : {Radii{3, 3}, {4, 4}, {1, 2}, {1, 10}, {12, 1}, {2, 40}}) {
        for (const Algorithm walk : walks_for({{rx, ry}})) {
            std::string table = "p,x,y\n";
            for (lesson::RecipeWalk steps(lesson::recipe_of(walk), {rx, ry}); steps.advance();) {
                const lesson::Move& move = steps.move();
                table += fmt::format("{},{},{}\n", static_cast<double>(move.p4) / 4,
                                     move.to.x + 320, move.to.y + 240);
            }
            const Verdict verdict = verdict_on(table, {{rx, ry}});
            INFO(report_table(verdict));
            CHECK(verdict.correct());
            CHECK((verdict.alignment.centre == WidePixel{320, 240}));
        }
    }
}

TEST_CASE("with a radius of 0, half of the line is a quadrant") {
    for (const Pixel centre : {Pixel{}, {200, 150}}) {
        for (const Pixel way : {Pixel{0, 1}, {0, -1}, {1, 0}, {-1, 0}}) {
            std::string list;
            for (int i = 0; i <= 3; ++i) {
                list += shown(centre + i * way);
            }
            const Verdict verdict = verdict_on(list, {{3 * std::abs(way.x), 3 * std::abs(way.y)}});
            INFO(report_table(verdict));
            CHECK(verdict.correct());
        }
    }
    CHECK(!verdict_on("0,3 0,1 0,0", {{0, 3}}).correct());
}

TEST_CASE("a search for faults that runs out of steps says so, and right work is still right") {
    const Task task{.radii = {40, 25}, .most_steps = 0};
    CHECK(verdict_on(Student(task.radii, {"rounded"}).list(), task).correct());
    const Verdict verdict = verdict_on(Student(task.radii, {"unsquared"}).list(), task);
    CHECK(verdict.cut_short);
    CHECK(says(verdict, "None was found before the search was cut short"));
}

TEST_CASE("a variant that only sets up a fault does not put the blame on a right pixel") {
    // Here p2 starts at 0.25, and so a rounded p2 with a reversed test gives the same pixels.
    const Verdict verdict = verdict_on(Student({12, 7}, {"carried-p"}).list(), {{12, 7}});
    CHECK(says(verdict, "Region 2, k = 1 goes from (11, 2)"));
    CHECK(says(verdict, "Cause         This fits carried-p"));
}

TEST_CASE("a sound variant is right and is named, unless one walk is asked for") {
    struct Case {
        Radii radii;
        std::string work;
        const char* variant;
    };
    for (const auto& [radii, work, variant] : std::vector<Case>{
             {{4, 4},
              "0,4 1,4 2,3 3,3 4,2 4,1 4,0",
              "the first loop also runs when its sides are equal"},
             {{6, 5}, "0,5 1,5 2,5 3,4 4,4 5,3 6,2 6,1 6,0", "first value is"},
             {{7, 5}, "7,0 7,1 6,2 6,3 5,4 4,4 3,5 2,5 1,5 0,5", "the walk starts from (rx, 0)"},
             {{3, 3}, "0,3 1,3 2,2", "only one octant is plotted"},
             {{10, 10},
              "p,x,y\n-17,1,10\n-11,2,10\n-1,3,10\n13,4,9\n-5,5,9\n17,6,8\n11,7,7\n",
              "starts at 3 − 2r"},
             {{3, 3}, "p,x,y\n-7,1,3\n5,2,2\n", "four times its size"},
             {{3, 3}, "p,x,y\n-2,3,1\n1,2,2\n", "the walk starts from (rx, 0)"},
             {{3, 3}, "p,x,y\n-2,1,3\n1,2,2\n2,3,1\n", "also runs when its sides are equal"}}) {
        const Verdict verdict = verdict_on(work, {radii});
        INFO(report_table(verdict));
        CHECK(verdict.correct());
        CHECK(says(verdict, variant));
        CHECK(!verdict_on(work, {radii, {}, verdict.program.walk}).correct());
    }
}

TEST_CASE("a good outline that no walk gives is different, and a broken one is wrong") {
    const std::string bresenham = "0,3 1,3 2,3 3,3 4,2 5,2 6,1 7,0";
    CHECK(verdict_on(bresenham, {{7, 3}}).grade == Grade::different);
    CHECK(verdict_on(mirrored(bresenham, {40, 9}), {{7, 3}}).grade == Grade::different);
    for (const char* broken : {"0,3 1,3 2,3 3,3 5,2 6,1 7,0", "0,3 1,3 2,3 3,3 4,2 5,2 6,1",
                               "0,3 1,3 2,3 3,3 4,2 5,1 6,1 7,0"}) {
        CHECK_MESSAGE(verdict_on(broken, {{7, 3}}).grade == Grade::wrong, broken);
    }
}

TEST_CASE("the faulty parts of real programs are found, and never stated as fact") {
    struct Case {
        Radii radii;
        std::string work;
        std::vector<std::string> parts; // the first must come first
    };
    const std::string straight_down =
        "0,15 1,15 2,15 3,15 4,14 5,14 6,13 7,12 8,11 8,10 8,9 8,8 8,7 8,6 8,5 8,4 8,3 8,2 8,1 8,0";
    for (const auto& [radii, work, parts] : std::vector<Case>{
             {{8, 6}, std::string(classic.substr(4)), {"plot"}},
             {{8, 6}, std::string(classic) + " 8,-1", {"plot"}},
             {{8, 6}, "0,6 1,6 2,6 3,6 4,5 5,5 6,4 8,2 8,1 8,0", {"plot"}},
             {{12, 15}, straight_down, {"test-2", "start-2"}},
             {{9, 7}, "0,7 1,7 2,7 3,7 4,6 5,6 6,5 7,5 8,4 8,3 9,2 9,1 9,0", {"diagonal-1"}},
             {{9, 7}, "0,7 1,7 2,7 3,7 4,6 5,6 6,5 7,4 7,3 8,2 8,1 8,0", {"start-2"}},
             {{9, 7},
              "0,7 1,7 2,7 3,7 4,7 5,6 6,6 7,6 8,5 9,5 9,4 9,3 9,2 9,1 9,0",
              {"straight-1 diagonal-1"}},
             {{14, 9},
              "0,9 1,9 2,9 3,9 4,9 5,8 6,8 7,8 8,7 9,7 10,6 11,6 12,5 13,4 14,3 14,2 14,1 14,0",
              {"start-2"}}}) {
        // A step past the axis shows only where it is not mirrored.
        for (const std::string& list :
             {work, work.ends_with("-1") ? work : mirrored(work, {200, 150})}) {
            const Verdict verdict = verdict_on(list, {radii});
            INFO(report_table(verdict));
            CHECK(!verdict.correct());
            CHECK((parts_in(verdict) + ";").starts_with(parts[0] + ";"));
            CHECK(parts_in(verdict).find(parts.back()) != std::string::npos);
            CHECK(says(verdict, "Cause         This fits"));
        }
    }
}

TEST_CASE("a student's line stands beside the right one, and rivals are told apart") {
    const Verdict verdict =
        verdict_on("0,7 1,7 2,7 3,7 4,6 5,6 6,5 7,5 8,4 8,3 9,2 9,1 9,0", {{9, 7}});
    CHECK(says(verdict, "Yours       diagonal-1:  p1 += 2ry²x − 2rx²y − ry²\n"));
    CHECK(says(verdict, "Right       diagonal-1:  p1 += 2ry²x − 2rx²y + ry²\n"));
    CHECK(causes_in(verdict).contains("dropped-term"));
    CHECK(says(verdict, "To tell them apart, print p with each pixel, or run your program on"));
    const Radii radii = verdict.ways_to_tell.radii.value_or(Radii{});
    std::set<Points> pictures;
    for (const StudentProgram& rival : verdict.explanations) {
        Points picture;
        for (const lesson::Stop& stop : path_of(rival.recipe(), radii)) {
            picture.insert({stop.pixel.x, stop.pixel.y});
        }
        pictures.insert(picture);
    }
    CHECK(pictures.size() == verdict.explanations.size());
}

TEST_CASE("a circle's mistake is explained in the circle's own form") {
    // 4x + 6 and 4(x − y) + 10, made after the step.
    const Verdict verdict =
        verdict_on("p,x,y\n-17,1,10\n-7,2,10\n7,3,9\n-7,4,9\n15,5,8\n13,6,7\n19,7,6\n", {{10, 10}});
    CHECK(causes_in(verdict) == Names{"early-formula"});
    CHECK(says(verdict, "straight-1:  p += 4(x + 1) + 2"));
    CHECK(says(verdict, "p = p + 4x + 2 = −17 + 4 + 2 = −11"));
}

TEST_CASE("a pixel that is plotted between the changes of x and y is found") {
    std::string list;
    for (int x = 0, y = 17, p = -16; x < y;) {
        list += shown({++x, y});
        p += p < 0 ? 2 * x + 1 : 2 * x + 1 - 2 * --y;
    }
    const Verdict verdict = verdict_on(list, {{17, 17}});
    CHECK(parts_in(verdict).starts_with("plot"));
    CHECK(says(verdict, "between x += 1 and y −= 1, except the first pixel"));
}

TEST_CASE("a walk that never goes down is not taken to be centred on its own row") {
    std::string list;
    for (int x = 0; 49 * x < 81 * 7 + 49; ++x) {
        list += shown({x, 7});
    }
    const Verdict verdict = verdict_on(list, {{9, 7}});
    CHECK(verdict.alignment.centre == WidePixel{});
    CHECK(!verdict.explanations.empty());
}

TEST_CASE("few slips of the pen are explained, and none by an unfamiliar program") {
    test::Dice dice(60);
    int explained = 0;
    for (int i = 0; i < 120; ++i) {
        const Radii radii{dice.whole(6, 30), dice.whole(6, 30)};
        const auto path = path_of(lesson::recipe_of(Algorithm::textbook), radii);
        const auto slipped =
            static_cast<std::size_t>(dice.whole(1, static_cast<int>(path.size()) - 2));
        const Pixel by = Pixel{i % 2, 1 - i % 2} * (i % 4 < 2 ? 1 : -1);
        std::string list;
        for (std::size_t k = 0; k < path.size(); ++k) {
            list += shown(path[k].pixel + (k == slipped ? by : Pixel{}));
        }
        const Verdict verdict = verdict_on(list, {radii});
        explained += verdict.grade == Grade::wrong && !verdict.explanations.empty() ? 1 : 0;
        for (const StudentProgram& program : verdict.explanations) {
            CHECK(!causes_of(program).empty());
        }
    }
    CHECK(explained <= 12);
}

TEST_CASE("a slip that is no known mistake has its step, and no cause") {
    const Student right({12, 15});
    const Verdict table =
        verdict_on("p,x,y\n-1971" + right.table.substr(right.table.find(",1,15")), {{12, 15}});
    CHECK(first_wrong(table).k == 0);
    CHECK(first_wrong(table).p4 == -4 * 1899);
    CHECK(table.causes.empty());
    CHECK(says(table, "Line 2 has p = -1971."));
    CHECK(says(table, "p1 = ry² − rx²ry + rx²/4 = 225 − 2160 + 36 = −1899"));

    Student student({8, 6});
    for (const Pixel sign : {Pixel{1, 1}, {-1, 1}, {1, -1}, {-1, -1}}) {
        student.points.erase({4 * sign.x, 5 * sign.y});
        student.points.insert({4 * sign.x, 6 * sign.y});
    }
    const Verdict list = verdict_on(student.list(), {{8, 6}});
    CHECK(first_wrong(list).to == Pixel{4, 5});
    CHECK(list.comparison.missing.size() == 4);
    CHECK(list.comparison.extra.size() == 4);
    CHECK(list.causes.empty());
    CHECK(says(list, "Your work has (4, 6) instead."));
    CHECK(says(list, "−44 + 216 + 36 = 208"));
}

TEST_CASE("the start, a lone mirror image and a surplus are told apart from a wrong step") {
    const auto after = [](const Points& removed, const Points& added) {
        Student student({8, 6});
        std::erase_if(student.points, [&](const auto& point) { return removed.contains(point); });
        student.points.insert(added.begin(), added.end());
        return verdict_on(student.list(), {{8, 6}});
    };
    CHECK(says(after({{0, 6}, {0, -6}}, {}),
               "The walk starts at (0, 6). Your work does not have it."));
    CHECK(says(after({{-6, -4}}, {}), "not its mirror image at (-6, -4)."));
    CHECK(says(after({}, {{1, 1}}), "No step is wrong"));
    CHECK(first_wrong(after({}, {{7, 2}})).to == Pixel{8, 2});

    const std::string table = Student({8, 6}).table;
    CHECK(says(verdict_on(table + "361,8,-1\n", {{8, 6}}), "The walk has ended by line 12"));
    CHECK(first_wrong(verdict_on(table.substr(0, table.find("-23")), {{8, 6}})).region == 2);
}

TEST_CASE("Foley's and the circle's tables are told from the textbook's") {
    CHECK(verdict_on("d,x,y\n-332,1,6\n-224,2,6\n-44,3,6\n208,4,5\n-108,5,5\n288,6,4\n-207,7,3\n-"
                     "23,8,2\n361,8,1\n297,8,0\n",
                     {{8, 6}})
              .matches == std::vector{Algorithm::foley});
    CHECK(verdict_on("p,x,y\n-9,1,10\n-6,2,10\n-1,3,10\n6,4,9\n-3,5,9\n8,6,8\n5,7,7\n", {{10, 10}})
              .matches == std::vector{Algorithm::circle});
    CHECK(verdict_on("p,x,y\n-1.75,1,3\n1.25,2,2\n", {{3, 3}}).matches ==
          std::vector{Algorithm::circle});
    const Verdict stale = verdict_on("p,x,y\n-2,1,3\n-1,2,3\n2,3,2\n", {{3, 3}});
    CHECK(stale.program.walk == Algorithm::circle);
    CHECK(causes_in(stale) == Names{"stale-coordinates"});
}

TEST_CASE("a table's pixels may have the centre added") {
    for (const char* table : {"p,x,y\n-1.75,1,3\n1.25,2,2\n", "p,x,y\n-2,11,23\n1,12,22\n",
                              "p,x,y\n-2,11,17\n1,12,18\n"}) {
        CHECK(verdict_on(table, {{3, 3}, Pixel{10, 20}}).correct());
    }
}

TEST_CASE("a table's centre is found") {
    for (const int down : {1, -1}) {
        std::string table = "p,x,y\n";
        for (const TableRow& row : work_in(Student({8, 6}).table).rows) {
            table += fmt::format("{},{},{}\n", row.p.value_or(WrittenValue{}).value(),
                                 100 + row.pixel.x, 50 + down * row.pixel.y);
        }
        CHECK(verdict_on(table).correct());
        CHECK(verdict_on(table).alignment.centre == WidePixel{100, 50});
    }
}

TEST_CASE("a running total that is not kept up, and a line that uses p1 for p2, are found") {
    for (const bool lags : {true, false}) {
        constexpr int a2 = 40 * 40;
        constexpr int b2 = 25 * 25;
        Pixel at{0, 25};
        std::string list = shown(at);
        int dx = 0;
        int dy = 2 * a2 * 25;
        int p1 = b2 - a2 * 25 + a2 / 4;
        for (; dx < dy; list += shown(at)) {
            const int down = p1 < 0 ? 0 : 1;
            at += Pixel{1, -down};
            p1 += (dx += 2 * b2) - down * (dy -= down * 2 * a2) + b2;
        }
        double p2 = b2 * (at.x + 0.5) * (at.x + 0.5) + a2 * (at.y - 1) * (at.y - 1) - a2 * b2;
        for (; at.y > 0; list += shown(at)) {
            const int right = p2 > 0 ? 0 : 1;
            at += Pixel{right, -1};
            dx += right * 2 * b2;
            dy -= lags && right == 0 ? 0 : 2 * a2;
            p2 = (!lags && right == 1 ? p1 : p2) + right * dx - dy + a2;
        }
        const Verdict verdict = verdict_on(list, {{40, 25}});
        INFO(report_table(verdict));
        CHECK(says(verdict, lags ? "p2 += −2rx²y + rx², with 2rx²y left as it was"
                                 : "p2 = p1 + 2ry²x − 2rx²y + rx²"));
    }
}

TEST_CASE("two mistakes at once are named apart from the causes") {
    const Verdict verdict =
        verdict_on(Student({20, 13}, {"stale-coordinates", "last-row"}).list(), {{20, 13}});
    CHECK(verdict.causes.empty());
    REQUIRE(!verdict.pairs_of_causes.empty());
    CHECK(verdict.pairs_of_causes[0][0] == "stale-coordinates");
    CHECK(verdict.pairs_of_causes[0][1] == "last-row");
}

TEST_CASE("work for another ellipse says which") {
    const Pixel centre{40, 30};
    const Task theirs{{12, 15}, centre};
    const Verdict right = verdict_on(Student(theirs.radii, {}, centre).list(), {{8, 6}});
    CHECK(right.likely_task == theirs);
    CHECK(right.right_for_likely_task);
    const Verdict narrower = verdict_on(classic, {{12, 6}});
    CHECK(narrower.right_for_likely_task);
    CHECK(narrower.explanations.empty());
    const Verdict wrong = verdict_on(Student(theirs.radii, {"unsquared"}, centre).list(), {{8, 6}});
    CHECK(wrong.likely_task == theirs);
    CHECK(says(wrong, "more like rx = 12, ry = 15 about (40, 30), where this fits: p2"));
    CHECK(!says(wrong, "in one quadrant"));
    CHECK(verdict_on(Student({12, 15}, {"stale-coordinates"}).table, {{8, 6}}).likely_task ==
          Task{{12, 15}, Pixel{}});
}

TEST_CASE("right work names radii that do expose what it cannot rule out") {
    Names hidden;
    for (const FurtherRun& run : verdict_on(Student({8, 6}).list(), {{8, 6}}).further_runs) {
        for (const lesson::Change* change : run.exposes) {
            CAPTURE(change->id);
            hidden.insert(change->cause);
            std::string list;
            for (const lesson::Stop& stop :
                 path_of(lesson::recipe_with(Algorithm::textbook, {{change}}),
                         run.radii.value_or(Radii{}))) {
                list += shown(stop.pixel);
            }
            CHECK((!run.radii || !verdict_on(mirrored(list), {*run.radii}).correct()));
        }
    }
    for (const char* name : {"dropped-term", "region-2-sign", "unsquared", "overflow", "centre"}) {
        CHECK_MESSAGE(hidden.contains(name), name);
    }

    // The values of p leave far less room.
    const Verdict table = verdict_on(Student({8, 6}).table, {{8, 6}});
    REQUIRE(table.further_runs.size() == 1);
    CHECK(table.further_runs[0].exposes.at(0)->cause == "overflow");
}

} // namespace
} // namespace ellipse::checker
