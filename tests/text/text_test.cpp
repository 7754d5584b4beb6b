#include "text/cells.hpp"
#include "text/decoded_text.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <limits>
#include <stdexcept>

namespace ellipse::text {
namespace {

std::string decoded(std::string_view bytes, std::size_t allowance = megabyte) {
    DecodedText text(DecodedText::chunks_of(bytes), allowance, "too much");
    std::string all;
    for (std::string line; !(line = text.next_line()).empty();) {
        all += line;
    }
    return all;
}

std::string utf16(std::u16string_view units, bool big_endian) {
    std::string bytes;
    for (const char16_t unit : units) {
        bytes += static_cast<char>(big_endian ? unit >> 8 : unit & 0xff);
        bytes += static_cast<char>(big_endian ? unit & 0xff : unit >> 8);
    }
    return bytes;
}

TEST_CASE("characters of each length are written as the compiler writes them, and read back") {
    const std::u32string characters = U"a\u007f\u0080²\u07ff\u0800−\uffff\U00010000\U0010ffff";
    std::string bytes;
    for (const char32_t c : characters) {
        append_character(bytes, c);
    }
    CHECK(bytes == "a\u007f\u0080²\u07ff\u0800−\uffff\U00010000\U0010ffff");
    std::u32string read;
    for (std::string_view rest = bytes; !rest.empty();) {
        read += take_character(rest);
    }
    CHECK((read == characters));
}

TEST_CASE("a byte that begins no character is taken alone") {
    for (const std::string_view bytes :
         {"\x80", "\xc3", "\xc3(", "\xc0\xaf", "\xed\xa0\x80", "\xf4\x90\x80\x80", "\xff"}) {
        std::string_view rest = bytes;
        CHECK((take_character(rest) == replacement_character));
        CHECK(rest.size() == bytes.size() - 1);
    }
}

TEST_CASE("a quotation is short, whole and safe to print") {
    CHECK(text::quoted("rx² − 1") == "\"rx² − 1\"");
    CHECK(text::quoted("a\x1b[2J\n\xff\xc2\x9b") == "\"a?[2J???\"");
    const std::string start(59, 'a');
    CHECK(text::quoted(start + "椭") == '"' + start + "椭\"");
    CHECK(text::quoted(start + "椭圆") == '"' + start + "椭...\"");
}

TEST_CASE("trimming and lower case leave other characters whole") {
    CHECK(trimmed(" \t\u00a0 à b\u00a0\r\n") == "à b");
    CHECK(trimmed("  ").empty());
    CHECK(lower_case("Rx É@[") == "rx É@[");
    CHECK(keyboard_form("−1\u2009–2\u200b²") == "-1 -2²");
    CHECK(keyboard_form("“３×４º”") == "\"3*4°\"");
}

TEST_CASE("what is put in is not itself replaced") {
    CHECK(replaced("a,,b,", ",", ",,") == "a,,,,b,,");
}

TEST_CASE("a typed path loses the spaces and the quotes round it, and no others") {
    CHECK(path_typed(" \"my work.txt\"\n") == "my work.txt");
    CHECK(path_typed("'it's'") == "it's");
    CHECK(path_typed("\"a") == "\"a");
}

TEST_CASE("a number is the whole text or nothing") {
    CHECK(read_double(" +7.5 ") == 7.5);
    CHECK(read_double("−.5e1") == -5);
    CHECK(read_double("1e999") == std::numeric_limits<double>::infinity());
    CHECK(!std::signbit(read_double("-0").value_or(-1)));
    CHECK(read_integer("−9223372036854775808") == std::numeric_limits<std::int64_t>::min());
    for (const char* bad : {"", "+", "+-1", "1 2", "1,5", "0x10", "1e", "."}) {
        CHECK(!read_double(bad));
        CHECK(!read_integer(bad));
    }
    CHECK(!read_integer("1.0"));
    CHECK(!read_integer("9223372036854775808"));

    std::string_view rest = "-3.0e, 4";
    CHECK(take_double(rest) == -3);
    CHECK(!take_double(rest));
    CHECK(rest == "e, 4");
}

TEST_CASE("cells are unquoted and trimmed, and may have a decimal comma") {
    CHECK(split_cells(" a ,\"(1, 2)\",,", ',') == std::vector<std::string>{"a", "(1, 2)", "", ""});
    CHECK(number_in("−12,5") == -12.5);
    CHECK(!number_in("nan"));
    CHECK(plain_name("Raster ms") == plain_name("raster_ms"));
}

TEST_CASE("a splitter merges separators, and keeps quotations and pairs whole, only if asked") {
    using Cells = std::vector<std::string_view>;
    const std::string_view line = "0  (1, 6) 2, 5 \"a b\"";
    CHECK(Splitter{" "}.split(line) == Cells{"0", "", "(1,", "6)", "2,", "5", "\"a", "b\""});
    CHECK(Splitter{.separators = " ,", .merges = true, .keeps_quoted = true}.split(line) ==
          Cells{"0", "(1", "6)", "2", "5", "\"a b\""});
    CHECK(Splitter{.separators = " ", .merges = true, .keeps_pairs = true}.split(line) ==
          Cells{"0", "(1, 6)", "2, 5", "\"a", "b\""});
}

TEST_CASE("a written number tells its rounding, its mark and whether it may be thousands") {
    const auto read = [](const char* text) { return read_written(text).value_or(WrittenNumber{}); };
    CHECK(read("−1.234,5").value == -1234.5);
    CHECK(read("−1.234,5").decimal_mark == ',');
    CHECK(read("1,234,567").value == 1234567);
    CHECK(read("1,234,567").grouped);
    CHECK(read("12").rounding == 0);
    CHECK(read("12.25").rounding == doctest::Approx(0.005));
    CHECK(read("1.5e+3").rounding == doctest::Approx(50));
    CHECK(read("-1,250").value == -1.25);
    CHECK(read("-1,250").may_be_thousands);
    for (const char* decimal : {"0.250", "1234.500", "1.25", ".250", "1.2e3", "125", "1,234.500"}) {
        CHECK(read(decimal).value > 0);
        CHECK(!read(decimal).may_be_thousands);
    }
    for (const char* bad : {"", ",", "1,2,3", "12,34.5", "1.234,567.8", "1e2.5", "inf", "1 2"}) {
        CHECK(!read_written(bad));
    }
    CHECK(!number_in("1,234.5"));
}

TEST_CASE("counts, lists and XML are written as English and XML have them") {
    CHECK(plural(1, "walk") == "walk");
    CHECK(plural(2, "walk") == "walks");
    CHECK(counted(0, "pixel") == "0 pixels");
    CHECK(counted(1U, "frame is", "frames are") == "1 frame is");
    CHECK(counted(2, "frame is", "frames are") == "2 frames are");
    CHECK(listed({"a"}) == "a");
    CHECK(listed({"a", "b", "c"}) == "a, b and c");
    CHECK(escaped_xml("p < 0 && x > ²") == "p &lt; 0 &amp;&amp; x &gt; ²");
}

TEST_CASE("every encoding and line end gives the same UTF-8") {
    const std::string expected = "rx² = 64\np = −332 \U0001d465\n";
    const std::u16string units = u"rx² = 64\r\np = −332 \U0001d465\r";
    CHECK(decoded("\xef\xbb\xbfrx² = 64\r\np = −332 \U0001d465\r") == expected);
    for (const bool big_endian : {false, true}) {
        CHECK(decoded(utf16(units, big_endian)) == expected);
        CHECK(decoded(utf16(u"\ufeff" + units, big_endian)) == expected);
    }
}

TEST_CASE("a surrogate pair may straddle two chunks, and half of one is replaced") {
    const std::size_t count = DecodedText::chunk_size / 2 - 1;
    CHECK(decoded(utf16(std::u16string(count, u'a') + u"\U0001d465", false)) ==
          std::string(count, 'a') + "\U0001d465");
    CHECK(decoded(utf16(std::u16string{0xfeff, 0xd800, u'a', 0xdc00}, false)) == "\ufffda\ufffd");
}

TEST_CASE("binary data, an endless line and too many bytes are refused by line") {
    CHECK_THROWS_WITH_AS((void)decoded(std::string_view("abcdef\nPK\0\3", 11)),
                         "line 2: this is not text; from a spreadsheet, save it as CSV",
                         std::runtime_error);
    CHECK_THROWS_WITH((void)decoded(std::string(megabyte + 1, 'a'), 2 * megabyte),
                      "line 1: too much");
    CHECK(decoded("12345", 5) == "12345");
    CHECK_THROWS_WITH((void)decoded("123456", 5), "line 1: too much");
}

} // namespace
} // namespace ellipse::text
