#include "timing/reader.hpp"

#include "support/dice.hpp"
#include "support/frames.hpp"
#include "support/process.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

namespace ellipse::timing {
namespace {

using namespace test;

/// The message, or "read" if there is none.
std::string refusal(const std::string& bytes) {
    try {
        std::ignore = parse_recording(bytes);
        return "read";
    } catch (const std::runtime_error& error) {
        return error.what();
    }
}

std::string repeated(const std::string& text, int count) {
    std::string all;
    for (int i = 0; i < count; ++i) {
        all += text;
    }
    return all;
}

TEST_CASE("recordings of format 1 open whole, and when cut anywhere lose only their end") {
    for (const char* name :
         {TEST_DATA "/timing/data/format1.csv", TEST_DATA "/timing/data/format1.json"}) {
        const std::string bytes = test::read_file(name);
        const Recording whole = parse_recording(bytes);
        REQUIRE(times_of(whole).size() == 6);
        const Summary summary(whole);
        CHECK(summary.drawn == "1 x exact");
        CHECK(summary.settings == "rx 24, ry 15, threads 1, upload direct, vsync on");
        CHECK(!summary.drawn_varies);
        CHECK(summary.estimates.size() == 14);
        CHECK(whole.warnings.empty());
        for (std::size_t size = bytes.size() * 3 / 4; size < bytes.size(); ++size) {
            const Times part = times_of(parse_recording(bytes.substr(0, size)));
            REQUIRE(std::equal(part.begin(), part.end(), times_of(whole).begin()));
        }
    }
}

TEST_CASE("other tools' files, and files saved again by a spreadsheet, give the same times") {
    const std::string plain = "os,cpu\nx,y\nfps,frametime,elapsed\n80,12.5,1\n50,20,2\n";
    std::string little = "\xff\xfe";
    std::string big;
    for (const char c : plain) {
        little += {c, '\0'};
        big += {'\0', c};
    }
    for (const std::string& text : std::vector<std::string>{
             plain, little, big, "fps,frametime\n80,12500\n50,20000",
             "\xef\xbb\xbf\"FPS\";\"FrameTime\";;\r\n\r\n80;12,5;;\r\n;;;\r\n50;\"20\";;\r\n",
             "sep=;\rfps\tframetime\r80\t1,25E+01\r50\t 20 \r",
             "Application,msBetweenPresents\n\"a,b\",NA\n\"a,b\",12.5\n\"a,b\",20\n",
             "v1\n0.7.1\n-----SYSTEM INFO-----\nos,cpu\nx,y\n-----FRAME METRICS-----\n" +
                 plain.substr(plain.find("fps")),
             std::string("\x65\xe5\0\n", 4) + big, plain + std::string(500, '\0'),
             "\tfps\tframetime\n\t80\t12.5\n\t50\t20\n",
             "Application,Ms Between Presents\nA,12.5\na,20\n",
             "Application,FrameTime,CPUBusy\na,12.5,NA\na,20,1\n"}) {
        INFO(text);
        CHECK(times_of(parse_recording(text)) == Times{12.5, 20});
        CHECK(parse_recording(text).warnings.empty());
    }
    CHECK(parse_recording(plain + "40,2").warnings ==
          std::vector<std::string>{"line 6 is cut off, and was left out"});
}

TEST_CASE("a last line is left out only if it is cut off") {
    for (const char* end : {"a", "a,", "a,\"2", "a,2e", "a,N"}) {
        const Recording read = parse_recording("Application,FrameTime\na,10\n" + std::string(end));
        CHECK(times_of(read) == Times{10});
        CHECK(read.warnings.size() == 1);
    }
    CHECK(times_of(parse_recording("FrameTime\n10\n20")) == Times{10, 20});
    CHECK(refusal("FrameTime\n10\ninf").starts_with("line 3: frametime is \"inf\""));
}

TEST_CASE("a long file keeps every value and its line numbers, wherever its chunks end") {
    test::Dice dice(5);
    Times times;
    std::string rows = "FrameTime\r\n";
    for (int i = 0; i < 30'000; ++i) {
        times.push_back(dice.whole(1, 4000) / 8.0);
        rows += fmt::format("{}\r\n", times.back());
    }
    for (int shift = 0; shift < 9; ++shift) {
        const std::string text = repeated(" ", shift) + rows;
        CHECK((times_of(parse_recording(text)) == times));
        CHECK(refusal(text + "x\r\n").starts_with("line 30002: "));
    }
}

TEST_CASE("of several swap chains only the busiest is counted, and the warning names it") {
    const Recording read = parse_recording("Application,ProcessID,SwapChainAddress,FrameTime\n"
                                           "dwm,1,0xa,99\ngame,2,0xb,10\ngame,2,0xc,77\n"
                                           "game,2,0xb,20\n");
    CHECK(times_of(read) == Times{10, 20});
    CHECK(read.warnings ==
          std::vector<std::string>{"it mixes 3 applications or swap chains; only the one with the "
                                   "most frames is counted: \"game 2 0xb\""});
}

TEST_CASE("an empty or zero gpu_ms is no measurement") {
    CHECK(times_of(parse_recording("frametime,gpu_ms\n9,\n9,0.0000\n9,3\n"), "gpu") == Times{3});
}

TEST_CASE("what a frame drew is read with its thousands grouped, or else with a warning") {
    const Summary comma(
        parse_recording("frametime,ellipses,style,rx,ry\n9.5,\"5,000\",exact,\"1,200.5\",1.125\n"));
    const Summary point(
        parse_recording("frametime;ellipses;style;rx;ry\n9,5;5.000;exact;1.200,5;1,125\n"));
    for (const Summary& summary : {comma, point}) {
        CHECK(summary.drawn == "5000 x exact");
        CHECK(summary.settings == "rx 1200.5, ry 1.125");
    }
    CHECK(parse_recording("frametime,ellipses,style\n9,many,exact\n").warnings.size() == 1);
}

TEST_CASE("a trace's stages count in any order, as after another tool has sorted it") {
    const Recording read =
        parse_recording(R"({"traceEvents":[{"name":"draw","dur":1000},{"name":"draw","dur":3000},)"
                        R"({"name":"frame","dur":5000},{"name":"frame","dur":6000}]})");
    CHECK(times_of(read, "draw") == Times{1, 3});
}

TEST_CASE("a table that cannot be read is refused with its line and cause") {
    const std::string head = "fps,frametime\n80,12.5\n";
    for (const char* value : {"nan", "inf", "-1", "abc", "", "1e300", "1e9", "1.234.5"}) {
        CHECK(refusal(head + "80," + value + "\n").starts_with("line 3: frametime is"));
    }
    for (const char* value : {"\"2,031,204\"", "2.031.204", "2 031,5"}) {
        CHECK(refusal("fps;frametime\n0,5;" + std::string(value) + '\n')
                  .ends_with("without digit grouping"));
    }
    CHECK(refusal(head + "80,12,5\n") == "line 3: it has 3 values, but the header has 2");
    CHECK(refusal(head + "80,\"12\n").starts_with("line 3: a quote is not closed"));
    CHECK(refusal(head + '\0' + "80,12\n").starts_with("line 3: this is not text"));
    CHECK(refusal(head + "80\n" + '\0' + "80,12\n").starts_with("line 3: it has 1 value"));
    CHECK(refusal(head + "80,12500\n")
              .starts_with("line 3: frametime 12500 and fps 80 are in another unit"));
    CHECK(refusal("frametime,elapsed\n16639,1\n") ==
          "line 2: frametime may be in microseconds, and there is no fps to tell");
    CHECK(refusal("Application,FrameTime\na,16\na,\"1,250\"\na,17\n")
              .starts_with("line 3: \"1,250\" may be a decimal or thousands"));
    CHECK(refusal("fps,frametime,FrameTime\n") == "line 1: it has two frametime columns");
    CHECK(refusal("fps,frametime\n") == "line 1: the file ends with no frame that has a time");
    CHECK(refusal("") == "the file is empty");
    CHECK(refusal(" \r\n\n") == "the file is empty");
}

TEST_CASE("a damaged event is refused with its line, not skipped") {
    const auto with = [](const std::string& event) {
        return refusal("{\"traceEvents\":[\n{\"name\":\"frame\",\"dur\":5},\n" + event + "\n]}\n");
    };
    CHECK(with(R"({"name":"thread_name","ph":"M","args":{"name":"main"}})") == "read");
    for (const char* event :
         {R"({"name":"frme","dur":5})", R"({"dur":5})", R"({"name":"frame"})", "7", "}",
          R"({"name":"frame","dur":-5})", R"({"name":"frame","dur":null})",
          R"({"name":"frame","dur":1e999})", R"({"name":"frame","dur":5,"dur":6})"}) {
        INFO(event);
        CHECK(with(event).starts_with("line 3: "));
    }
    CHECK(with(repeated("[", 99)) == "line 3: it is nested too deeply to be a trace");
}

TEST_CASE("a folder, and a huge or endless file of something else, are refused early") {
    const test::Scratch folder;
    CHECK_THROWS_AS(std::ignore = read_recording(folder / "."), std::runtime_error);
#ifndef _WIN32
    CHECK_THROWS_AS(std::ignore = read_recording("/dev/zero"), std::runtime_error);
#endif
    for (const std::string& text :
         {repeated("some other text\n", 99'999), "{\"a\":[" + repeated("{},", 500'000),
          "FrameTime\n1\n" + repeated("1", 1'500'000),
          "FrameTime\n1\n" + repeated("\n", 1'100'000)}) {
        CHECK(refusal(text).ends_with("so this is not a recording"));
    }
}

} // namespace
} // namespace ellipse::timing
