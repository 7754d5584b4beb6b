#include "lesson/verdicts.hpp"
#include "support/dice.hpp"
#include "text/strings.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <stdexcept>

namespace ellipse::checker {
namespace {

using text::replaced;

/// The textbook's quadrant for 8, 6, and the p that chooses each pixel after the first.
const std::vector<Pixel> quadrant{{0, 6}, {1, 6}, {2, 6}, {3, 6}, {4, 5}, {5, 5},
                                  {6, 4}, {7, 3}, {8, 2}, {8, 1}, {8, 0}};
const std::vector<int> p_values{-332, -224, -44, 208, -108, 288, 244, -23, 361, 297};

std::string refusal(std::string_view bytes) {
    try {
        (void)work_in(bytes);
    } catch (const std::runtime_error& error) {
        return error.what();
    }
    return "";
}

/// The form is given x, y and a count from 0.
std::string pixels_as(std::string_view form) {
    std::string text;
    for (int i = 0; const Pixel pixel : quadrant) {
        text += fmt::format(fmt::runtime(form), pixel.x, pixel.y, i++);
    }
    return text;
}

/// The form is given k, p, the pixel after the step, the pixel before it, and the next p.
std::string rows_as(std::string_view form) {
    std::string text;
    for (std::size_t k = 0; k < p_values.size(); ++k) {
        text += fmt::format(fmt::runtime(form), k, p_values[k], quadrant[k + 1].x,
                            quadrant[k + 1].y, quadrant[k].x, quadrant[k].y,
                            k + 1 < p_values.size() ? p_values[k + 1] : 361);
    }
    return text;
}

std::string passed_over(const Verdict& verdict) {
    std::string text;
    for (const LineRange range : verdict.passed_over) {
        text += fmt::format("{}-{} ", range.first, range.last);
    }
    return text;
}

TEST_CASE("pixels are read as programs print them") {
    for (const char* form : {"{},{}\n",
                             "{} {}\n",
                             "{}\t{}\r\n",
                             "{};{}\n",
                             "({}, {})\n",
                             "[{}, {}], ",
                             "{{{}, {}}}\n",
                             "x={} y={}\n",
                             "y = {1}, x = {0}\n",
                             "X: {}, Y: {}\n",
                             "{}.0, {}.0\n",
                             "{}.000000e+00 {}.000000e+00\n",
                             "{} {} ",
                             "{},{} ",
                             "[{}. {}.]\n",
                             "(np.int64({}), np.int64({})), ",
                             "{{\"x\": {}, \"y\": {}}},\n",
                             "  [\n    {},\n    {}\n  ],\n",
                             "{{\n  x: {},\n  y: {}\n}},\n",
                             "（{}，{}）\n",
                             "java.awt.WidePixel[x={},y={}]\n",
                             "putpixel({}, {});\n",
                             "Plotting {}, {}\n",
                             "WidePixel {2}: ({0}, {1})\n",
                             "{2}: {0} {1}\n",
                             "{2}) {0} {1}\n",
                             "{2}. ({0}, {1})\n",
                             "(x, y) = ({}, {})\n",
                             "x, y = {}, {}\n",
                             "\"{}\",\"{}\"\n",
                             "| {} | {} |\n",
                             "\x1b[32m({}, {})\x1b[0m\n",
                             "Пиксель\u00a0({},\u00a0{})\n",
                             "+{} +{}\n"}) {
        CAPTURE(form);
        CHECK(work_in(pixels_as(form)).pixels == quadrant);
    }
}

TEST_CASE("a header says which columns are the pixel") {
    CHECK(work_in("x,y\n" + pixels_as("{},{}\n")).pixels == quadrant);
    CHECK(work_in("y,x\n" + pixels_as("{1},{0}\n")).pixels == quadrant);
    CHECK(work_in(",x,y\n" + pixels_as("{2},{0},{1}\n")).pixels == quadrant);
    CHECK(work_in("    x  y\n" + pixels_as("{2:<2}  {0}  {1}\n")).pixels == quadrant);
    CHECK(work_in("X;Y;;\n" + pixels_as("{},0;{},0;;\n")).pixels == quadrant);
}

TEST_CASE("prompts, what was typed and headings are passed over, and reported") {
    const std::string list = pixels_as("({}, {})\n");
    const Verdict echoed =
        verdict_on("$ ./a.out 8 6\nLab 4, 2024-10-12 10:30\nEnter the centre (x, y): 0 0\n"
                   "Enter rx and ry:\n8 6\n\nEllipse(8, 6)\n" +
                   list + "11 points in 0.002 s\n");
    CHECK(echoed.correct());
    CHECK(passed_over(echoed) == "1-5 7-7 19-19 ");

    // With piped input nothing is echoed, so the first pixel is on the prompt's line.
    for (const std::string& piped :
         {"Enter rx: Enter ry: " + list, "Enter rx and ry: " + pixels_as("{} {}\n"),
          "Enter rx and ry:\n" + pixels_as("{} {}\n"), "Start: " + list}) {
        CAPTURE(piped);
        CHECK(verdict_on(piped).correct());
    }
    CHECK(verdict_on("Enter rx: Enter ry: " + list).passed_over.empty());
    CHECK(verdict_on("8 6\n" + list).correct());
    CHECK(verdict_on(list + "8 6\n").comparison.extra == std::vector<WidePixel>{{8, 6}});
}

TEST_CASE("a list that was shortened as it was printed is said to be so") {
    CHECK(verdict_on("[[0 6]\n [1 6]\n [2 6]\n ...\n [8 1]\n [8 0]]\n").elision == 4);
    CHECK(verdict_on("[\n  [ 0, 6 ], [ 1, 6 ], [ 2, 6 ],\n  ... 8 more items\n]\n").elision == 3);
    CHECK(!verdict_on("...\n" + pixels_as("{} {}\n")).elision);
    CHECK(!verdict_on(".....\n.###.\n#...#\n.###.\n").elision);
}

TEST_CASE("UTF-16 with typeset minus signs is read, as PowerShell saves it") {
    std::string bytes = "\xff\xfe";
    for (const char c : pixels_as("(-{}, -{})\r\n")) {
        bytes += c == '-' ? std::string("\x12\x22") : std::string{c, '\0'};
    }
    CHECK(work_in(bytes).pixels.back() == Pixel{-8, 0});
    CHECK(verdict_on(bytes).correct());
}

TEST_CASE("a grid is read wherever its centre is") {
    const std::string whole = "...###...\n.##...##.\n#.......#\n.##...##.\n...###...\n";
    const std::string right = "..#####..\n.#.....#.\n#.......#\n.#.....#.\n..#####..\n";
    for (const std::string& grid :
         {right, "Enter radii: " + right, "*************\n" + right + "*************\n",
          replaced(right, "\n", "..\n") + "...........\n",
          replaced(replaced(right, ".", " "), "#", "*"),
          replaced(replaced(right, ".", ". "), "#", "# "), replaced(right, "#", "█"),
          replaced(replaced(right, ".", " "), "#", "."),
          replaced(replaced(right, ".", "0 "), "#", "1 "), std::string("###..\n...#.\n....#\n"),
          std::string("#....\n.#...\n..###\n")}) {
        CAPTURE(grid);
        CHECK(verdict_on(grid, {{4, 2}, Pixel{30, 40}}).correct());
    }
    const Verdict wrong = verdict_on(whole, {{4, 2}});
    CHECK(wrong.comparison.missing.size() == 4);
    CHECK(wrong.comparison.extra.size() == 4);
    CHECK(verdict_on(right.substr(0, 30), {{4, 2}}).explanations.at(0).faults.at(0).change->cause ==
          "mirror");
}

TEST_CASE("tables are read in every form, and every p counts") {
    const std::string plain = "k,p,x,y\n" + rows_as("{0},{1},{2},{3}\n");
    const std::string region_2 = "\n7,-23";
    for (const std::string& table : {
             plain,
             "Table 1\n\n" + replaced(plain, region_2, "\nRegion 2\nk,p2,x,y" + region_2) + ",,,\n",
             replaced(plain, "y\n", "y\n,,0,6\n"),
             "k;Pk;X;Y;;\r\n" + rows_as("{0};{1},00;{2};{3};;\r\n"),
             "k,d,\"(x, y)\"\n" + rows_as("{0},{1},\"({2}, {3})\"\n"),
             "k,p,(x,y)\n" + rows_as("{0},{1},({2},{3})\n"),
             "k,p,(x,y)\n" + rows_as("{0},{1},{2},{3}\n"),
             "k\tp1k\t\t(xk+1, yk+1)\tdx\n" + rows_as("{0}\t{1}.000000\t({2}, {3})\t\t1\n"),
             "| k | pₖ | Next pixel |\n|--|--:|--|\n" +
                 replaced(rows_as("| {0} | **{1}** | ({2}, {3}) |\n"), "-", "−"),
             "│ k │ p │ x │ y │\n" + rows_as("│ {0} │ {1} │ {2} │ {3} │\n"),
             "$k$ & $p_k$ & $x_{k+1}$ & $y_{k+1}$ \\\\\n\\hline\n" +
                 rows_as("${0}$ & ${1}$ & ${2}$ & ${3}$ \\\\\n"),
             "Step  Decision parameter  Plot (x, y)\n" + rows_as("{0:4}  {1:18}  ({2}, {3})\n"),
             "region  k     p  x  y\n" +
                 replaced(rows_as("        {0}  {1:4}  {2}  {3}\n"), "        0", "     1  0"),
             "Enter rx: Enter ry: k p x y\n" + rows_as("{0} {1} {2} {3}\n"),
             "k,x,y,p,x next,y next,p next\n" + rows_as("{0},{4},{5},{1},{2},{3},{6}\n"),
             "k,p,x,y\n" + rows_as("{0},1 + 2 = {1} < 0,{2},{3}\n"),
             rows_as("k={0} p={1} -> ({2}, {3})\n"),
             "| Step | (x, y) | Decision parameter P | P < 0? | Next point |\n" +
                 rows_as("| {0} | ({4},{5}) | {1} | yes | ({2},{3}) |\n"),
             "| p | x | y | how |\n" +
                 rows_as("| {1} ($<0$) | {2} | {3} | 1 + |\n|  |  |  | 2 = 3 |\n"),
             "k,p,x,y\n" + rows_as("{0},(-1) + 2 = {1},{2},{3}\n"),
             "k,p1 or p2,inside?,x,y\n" + rows_as("{0},{1},no,{2},{3}\n"),
             "[\n" +
                 rows_as("  {{\n    \"k\": {0},\n    \"p\": {1},\n    \"x\": {2},\n    \"y\": "
                         "{3}\n  }},\n") +
                 "]\n",
             rows_as("p = {1} x = {2} y = {3}\n"),
             rows_as("Step {0}: p = -44 + 2(36)(3) = {1} < 0, so plot ({2}, {3})\n"),
             rows_as("P{0} = p + 2ry²x + ry² = 1 + 2 = {1}, so x = {2} and y = {3}\n"),
             rows_as("d = F({2}, 5.5) = {1} => ({2}, {3})\n"),
             "x,y,p\n" + rows_as("{4},{5},{1}\n"),
             "x,y,p\n" + rows_as("{4},{5},{1}\n") + "8,0,361\n",
             "x,y,p\n" + rows_as("{2},{3},{6}\n"),
             rows_as("{4} {5} {1}\n"),
             rows_as("{0} {1} {2} {3}\n"),
             rows_as("{0} {1} ({2}, {3})\n"),
             "k pk (xk+1, yk+1) dx dy\n" + rows_as("{0} {1} ({2}, {3}) 1 2\n"),
             rows_as("p={1}.00 ({4}, {5})\n"),
             rows_as("p={1} (-{2}, {3})\np={1} ({2}, -{3})\n"),
             "k,p,x,y\n" + rows_as("{0},np.float64({1}.0),np.int64({2}),np.int64({3})\n"),
             plain + "All the points:\n1 6 -1 6\n",
         }) {
        CAPTURE(table);
        CHECK(verdict_on(table, {{8, 6}, {}, Algorithm::textbook}).correct());
        const Verdict spoiled =
            verdict_on(replaced(table, "208", "209"), {.radii = {8, 6}, .most_steps = 0});
        REQUIRE(spoiled.first_wrong.has_value());
        CHECK(spoiled.first_wrong.value_or(lesson::Moment{}).step.k == 3);
    }
}

TEST_CASE("a value agrees to the digits that it shows") {
    const auto agrees = [](std::string_view text, std::int64_t p4) {
        return lesson::read_value(text).value_or(WrittenValue{0, 0.1}).agrees_with(p4);
    };
    for (const char* text : {"-143.75", "-143,75", "-143.8", "-143.7", "-143.750", "-1.4375e+02",
                             "-575/4", "'-143.75"}) {
        CHECK_MESSAGE(agrees(text, -575), text);
    }
    for (const char* text : {"-143", "-144", "-144.0", "-143.9", "143.75"}) {
        CHECK_MESSAGE(!agrees(text, -575), text);
    }
    for (const char* text : {"-1,899", "-1.899", "-1 899", "-1,899.00", "-1.899,00", "-1.9e3"}) {
        CHECK_MESSAGE(agrees(text, -7596), text);
    }
    CHECK(agrees("1,234,567", 4938268));
    for (const char* text : {"", "abc", "1,2,3", "nan", "1/0", "#REF!"}) {
        CHECK_MESSAGE(!lesson::read_value(text), text);
    }
}

TEST_CASE("what is ambiguous or is no work is refused, with the cause") {
    const std::string table = "k,p,x,y\n" + rows_as("{0},{1},{2},{3}\n");
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "it is empty"},
        {"Dear marker,\nmy program is at 3 4 Main Street.\n", "it has no pixels"},
        {pixels_as("{2} {1} {0}\n"), "line 1: \"0 6 0\" has numbers that do not pair off"},
        {replaced(rows_as("{0} {1} {2} {3}\n"), " 4 5", " 9 5"),
         "it looks like a step table without a header"},
        {pixels_as("{},{}\n") + "9,nan\n", "line 12: \"9,nan\" has 9, nan, but"},
        {pixels_as("{},{}\n") + "9,abc\n", "line 12: \"9,abc\" has only one number of a pixel"},
        {"n/a,6\n" + pixels_as("{},{}\n"), "line 1: \"n/a,6\" has only one number of a pixel"},
        {replaced(pixels_as("{} {}\n"), "5 5", "5"), "line 6: \"5\" has only one number"},
        {"r = 10, so the start is (0, 10)\nP0 = 1 – r = 1 – 10 = -9\nThe next point is (1, 10)\n",
         "line 2: \"p0 = 1 - r = 1 - 10 = -9\" is working in prose"},
        {rows_as("p = {1} + 2 * 36 -> ({2}, {3})\n"),
         "line 1: \"p = -332 + 2 * 36 -> (1, 6)\" does not end"},
        {"region  k  p  x  y\n     1  0  ____  ____  ____\n",
         "it is a worksheet that has not been filled in"},
        {"%PDF-1.4\n0 6 1 6 2 6 m\n", "it is a PDF; copy"},
        {"\x89PNG\r\n", "it is a picture; the lab needs numbers"},
        {"\177ELF\2\1", "it is an executable; the lab does not run programs"},
        {pixels_as("{},0;{},0\n"), "each line may be one pixel with decimal commas"},
        {"0 6\n1 5.5\n", "line 2: \"1 5.5\" has 1, 5.5, but a pixel is two whole numbers"},
        {"0 6\n1 3000000000\n", "line 2: \"1 3000000000\" has 1, 3000000000, but"},
        {"x = [0, 1, 2, 3]\ny = [6, 6, 6]\n", "line 1: it lists 4 values of x but 3 of y"},
        {replaced(table, "208", "#REF!"), "line 5: p is \"#ref!\", which is not a number"},
        {replaced(table, "208", "208,5,5"),
         "line 5: \"3,208,5,5,4,5\" does not fit the columns of the header on line 1"},
        {replaced(table, "-44", "(44)"), "line 4: p is \"(44)\", which is not a number"},
        {"x,y\n0,6\n(1),6\n", "line 3: x is \"(1)\", which is not a number"},
        {"x;y\n0;6\n1;#DIV/0!\n", "line 3: y is \"#div/0!\", which is not a number"},
        {"0\t6\t1\n", "line 1: \"0 6 1\" has numbers"},
        {"p,x,y,p,x,y\n-332,1,6,-23,8,2\n",
         "line 2: \"-332,1,6,-23,8,2\" is under a header that names p twice"},
        {std::string("PK\3\4\24\0\6\0 a workbook", 19),
         "it is a Word document, a workbook or a ZIP archive"}};
    for (const auto& [text, start] : cases) {
        CHECK(refusal(text).substr(0, start.size()) == start);
    }
}

TEST_CASE("all the xs in one list and all the ys in another are read") {
    for (const char* lists : {"[0, 1, 2, 3] [2, 2, 1, 0]\n", "x = [0, 1, 2, 3]\ny = [2, 2, 1, 0]\n",
                              "[0 1\n 2 3] [2 2 1\n 0]\n"}) {
        CHECK(work_in(lists).pixels == std::vector<Pixel>{{0, 2}, {1, 2}, {2, 1}, {3, 0}});
        CHECK(verdict_on(lists, {{3, 2}}).correct());
    }
    CHECK(work_in(pixels_as("{2} {0} {1}\n")).pixels == quadrant);
}

TEST_CASE("rows are kept whatever their labels, and working is read to its result") {
    std::string rows;
    for (std::size_t k = 0; k < p_values.size(); ++k) {
        const Pixel move = quadrant[k + 1] - quadrant[k];
        rows += fmt::format("{}: p={} -> ({}, {})\n",
                            move.y == 0   ? "E"
                            : move.x == 0 ? "S"
                                          : "SE",
                            p_values[k], quadrant[k + 1].x, quadrant[k + 1].y);
    }
    CHECK(work_in(rows).rows.size() == 10);
    CHECK(verdict_on(rows).correct());
    CHECK(verdict_on("P0 = 1 – r = 1 – 5 = -4, so plot (1, 5)\nP1 = -4 + 2(1) + 1 = -1, so (2, 5)\n"
                     "P2 = P1 + 2x + 1 = 4, so (3, 4)\nP3 = 4+6+1-8=3, so (4, 3)\n",
                     {{5, 5}})
              .correct());
}

TEST_CASE("a worksheet's own columns are checked, and the verdict names all others") {
    const std::string circle =
        "k pk (xk+1, yk+1) 2 xk+1 2 yk+1\n0 -4 (1, 5) 2 10\n1 -1 (2, 5) 4 10\n"
        "2 4 (3, 4) 6 8\n3 3 (4, 3) 8 6\n";
    CHECK(verdict_on(circle, {{5, 5}}).correct());
    CHECK(verdict_on(circle, {{5, 5}}).unchecked.empty());
    CHECK(says(verdict_on(replaced(circle, "6 8", "6 9"), {{5, 5}}),
               "Line 4 has that pixel, but 2y is not 9"));
    CHECK(!verdict_on("k,p,x,y,2ry2x,2rx2y\n" + rows_as("{0},{1},{2},{3},1,2\n")).correct());
    CHECK(!verdict_on("k,p,x,y,plot_x,plot_y\n" + rows_as("{0},{1},{2},{3},7,7\n")).correct());

    for (const auto& [work, unchecked] : std::vector<std::pair<std::string, std::string>>{
             {"k,error,x,y\n" + rows_as("{0},7,{2},{3}\n"), "the column \"error\""},
             {"k,p,x,y,plotted p\n" + rows_as("{0},{1},{2},{3},7\n"), "the column \"plotted p\""},
             {rows_as("p={1} dx=4 ({2}, {3})\n"), "the values of \"dx\""},
             {"(0, 6)\n" + rows_as("p = 7\n({2}, {3})\n"), "the values of p"}}) {
        const Verdict verdict = verdict_on(work);
        CHECK(verdict.correct());
        CHECK(says(verdict, "Not checked   " + unchecked));
    }
}

TEST_CASE("a value that is not read is named once, whatever the styles of its lines") {
    CHECK(work_in(pixels_as("dx=1 left ({}, {})\n") + pixels_as("dx=1 right ({}, {})\n")).unread ==
          std::vector<std::string>{"the values of \"dx\""});
}

TEST_CASE("a list spread over several lines keeps the numbers of the lines after it") {
    CHECK(refusal("[\n 0,\n 6\n]\n[\n 1,\n 5.5\n]\n").starts_with("line 5: \"[ 1, 5.5 ]\" has"));
}

TEST_CASE("source code is refused, with the line that makes it print") {
    for (const auto& [source, line] : std::vector<std::pair<std::string, std::string>>{
             {"#include <graphics.h>\nint main() {\n  midpoint(8, 6, 0, 0);\n}\n", "printf("},
             {"#include <GL/glut.h>\nvoid f() {\n  glVertex2i(0, 6); glVertex2i(1, 6); "
              "glVertex2i(2, 6);\n}\n",
              "printf("},
             {"import pygame\ndef midpoint(a, b):\n    x += 1\nmidpoint(8, 6)\n", "print(f"},
             {"import java.awt.*;\npublic class E {\n}\n", "System.out.println("},
             {"function draw(a, b) {\n  let x = 0;\n}\nlet c = draw(8, 6);\n", "console.log("}}) {
        const std::string message = refusal(source);
        CHECK(message.find("source code") != std::string::npos);
        CHECK_MESSAGE(message.find(line) != std::string::npos, message);
    }
}

TEST_CASE("pairs that turn up by chance in other text get no verdict") {
    constexpr std::string_view base64 =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    test::Dice dice(64);
    std::string noise = "0 6\n1 6\n2 6\n";
    for (int i = 1; i < 100'000; ++i) {
        noise += i % 77 == 0 ? '\n' : base64[static_cast<std::size_t>(dice.whole(0, 63))];
    }
    CHECK(refusal(noise).starts_with("too little of it looks like pixels"));
}

TEST_CASE("a file over 64 MB is refused") {
    // The padding that ends a crashed program's output counts too, and is the quickest to read.
    const std::string zeros(text::DecodedText::chunk_size, '\0');
    CHECK_THROWS_WITH((void)read_work([&] { return std::string_view(zeros); }),
                      "line 1: the file goes on past 64 MB, which is the most that can be checked");
}

} // namespace
} // namespace ellipse::checker
