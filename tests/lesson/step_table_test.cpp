#include "lesson/step_table.hpp"

#include "moments.hpp"

namespace ellipse::test {
namespace {

using namespace lesson;

std::string text_of(const StepTable& table, TableFormat format, bool blank = false) {
    return platform::to_string(
        [&](const platform::Write& write) { write_step_table(table, format, blank, write); });
}

TEST_CASE("each walk has its own table") {
    CHECK(text_of({recipe_of(Algorithm::foley), {8, 6}}, TableFormat::csv) ==
          "region,k,p,x,y,2ry2x,2rx2y\n"
          "1,0,-332,1,6,72,768\n1,1,-224,2,6,144,768\n1,2,-44,3,6,216,768\n"
          "1,3,208,4,5,288,640\n1,4,-108,5,5,360,640\n1,5,288,6,4,432,512\n"
          "2,0,-207,7,3,504,384\n2,1,-23,8,2,576,256\n2,2,361,8,1,576,128\n2,3,297,8,0,576,0\n");
    CHECK(text_of({recipe_of(Algorithm::circle), {10, 10}}, TableFormat::csv) ==
          "k,p,x,y,2x,2y\n0,-9,1,10,2,20\n1,-6,2,10,4,20\n2,-1,3,10,6,20\n3,6,4,9,8,18\n"
          "4,-3,5,9,10,18\n5,8,6,8,12,16\n6,5,7,7,14,14\n");
    CHECK(text_of({recipe_of(Algorithm::exact), {2, 3}, {{10, 20}}}, TableFormat::csv) ==
          "k,f_a,f_b,f_c,x,y,plot_x,plot_y\n0,-2,2.25,,1,3,11,23\n1,25,20.25,0.25,1,2,11,22\n"
          "2,9,0.25,-11.75,2,1,12,21\n3,46,24.25,20.25,2,0,12,20\n");
    CHECK(mentions(text_of({recipe_of(Algorithm::textbook), {12, 15}}, TableFormat::csv),
                   "\n1,0,-1899,1,15,"));
}

TEST_CASE("a worksheet keeps the headings and the counters, and gives no answer away") {
    const StepTable table{recipe_of(Algorithm::circle), {1, 1}};
    CHECK(text_of(table, TableFormat::csv, true) == "k,p,x,y,2x,2y\n0,,,,,\n");
    CHECK(text_of(table, TableFormat::table, true) ==
          "  k         p         x         y        2x        2y\n"
          "  0  ________  ________  ________  ________  ________\n");
    CHECK(text_of(table, TableFormat::markdown, true)
              .ends_with("|   0 |          |          |          |          |          |\n"));
    CHECK(mentions(text_of(table, TableFormat::latex, true), "$0$ & $\\rule{3em}{0.4pt}$ & $"));
    CHECK(text_of({recipe_of(Algorithm::textbook), {1, 2}, {{5, 5}}}, TableFormat::csv, true)
              .ends_with("plot_y\n1,0,,,,,,,\n2,0,,,,,,,\n"));
}

TEST_CASE("LaTeX never gets an empty formula, which would open display mode") {
    CHECK(!mentions(text_of({recipe_of(Algorithm::exact), {8, 6}}, TableFormat::latex), "$$"));
}

TEST_CASE("the starting pixel has a row with no decision in it") {
    CHECK(StepTable{recipe_of(Algorithm::textbook), {8, 6}, {{10, 20}}}.start_cells() ==
          TableCells{"", "", "", "0", "6", "0", "768", "10", "26"});
}

} // namespace
} // namespace ellipse::test
