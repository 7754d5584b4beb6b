#include "text/values.hpp"

#include "text/strings.hpp"

#include <doctest/doctest.h>

#include <ostream>
#include <stdexcept>
#include <tuple>

namespace ellipse::text {
namespace {

using Pair = std::array<double, 2>;

TEST_CASE("a number may have typeset signs, its unit, and quotes or spaces around it") {
    for (const char* typed :
         {"-5", "−5", "–5", " -5.0\n", "\"-5\"", "“−5”", "－５", "-5px", "-5 PX"}) {
        INFO(std::string(typed));
        CHECK(parse_number("x", typed) == -5);
    }
    for (const char* typed : {"45", "45°", "+45 °", "45º", "45deg", "45 Degrees"}) {
        INFO(std::string(typed));
        CHECK(parse_number("angle", typed, Unit::degrees) == 45);
    }
    CHECK(parse_integer("n", "−7", -9, 9) == -7);
}

TEST_CASE("what could mean something else is refused") {
    for (const char* typed : {"", "7,5", "1 000", "45°", "px", "(5", "5)", "(5]", "--5", "0x10"}) {
        INFO(std::string(typed));
        CHECK_THROWS_AS(std::ignore = parse_number("x", typed), std::invalid_argument);
    }
    for (const char* typed : {"3", "3,4,5", "3,,4", "3,4,", "1,5 2,5", "3x4", "(3, 4"}) {
        INFO(std::string(typed));
        CHECK_THROWS_AS(std::ignore = parse_pair("c", "X,Y", typed), std::invalid_argument);
    }
    for (const char* typed : {"32", "32x", "32x20x1", "0x20", "32x100", "32.5x20"}) {
        INFO(std::string(typed));
        CHECK_THROWS_AS(std::ignore = parse_size("box", typed, 99), std::invalid_argument);
    }
}

TEST_CASE("pairs and sizes are read as programs and books print them") {
    for (const char* typed :
         {"3,-4", "(3, −4)", "\"(3, -4)\"", "[3,-4]", "{3; -4}", "3  -4", "（３，－４）"}) {
        INFO(std::string(typed));
        CHECK(parse_pair("c", "X,Y", typed) == Pair{3, -4});
    }
    CHECK(parse_pair("arc", "FROM,TO", "0°, 90°", Unit::degrees) == Pair{0, 90});
    for (const char* typed : {"32x20", "32X20", "32×20", "32 × 20", "32*20", "32x20 px"}) {
        INFO(std::string(typed));
        CHECK(parse_size("box", typed, 99) == std::array{32, 20});
    }
}

TEST_CASE("a field knows two numbers from one, and from a decimal comma") {
    for (const char* typed : {"32×20", "(32,20)", "32, 20", "32 20", "32\t20"}) {
        INFO(std::string(typed));
        CHECK(holds_two_numbers(typed));
        CHECK(parse_two("size", typed) == Pair{32, 20});
    }
    for (const char* typed : {"32", "32 px", "7,5", " 7,5 ", "-7,5", "1, 2, 3", "a b"}) {
        INFO(std::string(typed));
        CHECK(!holds_two_numbers(typed));
    }
}

TEST_CASE("a name is read in any letter case, and a near miss is pointed out") {
    constexpr std::array<std::string_view, 3> names{"table", "csv", "latex"};
    CHECK(parse_choice("--format", "CSV", names) == 1);
    CHECK(parse_choice("--format", "LaTeX", names) == 2);
    CHECK_THROWS_WITH(std::ignore = parse_choice("--format", "cvs", names),
                      R"(--format must be one of table, csv, latex, not "cvs"; did you mean csv?)");
    CHECK(suggestion("tab", names) == "; did you mean table?");
    CHECK(suggestion("json", names).empty());
    CHECK(suggestion("--rz", std::array<std::string_view, 3>{"--rx", "--ry", "--radius"}) ==
          "; did you mean --rx or --ry?");
}

TEST_CASE("a refusal names every character that is not plain ASCII") {
    CHECK(quoted_and_spelled("exact") == R"("exact")");
    CHECK(quoted_and_spelled("ехact") == R"("ехact" (with Cyrillic letter U+0435 U+0445))");
    CHECK(quoted_and_spelled("1\u00a0Ο") ==
          "\"1\u00a0Ο\" (with Greek letter U+039F, no-break space U+00A0)");
    CHECK(quoted_and_spelled("5\x1b") == R"("5?" (with control character U+001B))");
    CHECK(quoted_and_spelled("☃") == R"("☃" (with character U+2603))");
    CHECK(quoted_and_spelled("\xff").ends_with("not UTF-8, read as U+FFFD)"));
}

} // namespace
} // namespace ellipse::text
