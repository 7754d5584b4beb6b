#include "timing/reader.hpp"
#include "timing/recorder.hpp"

#include "support/process.hpp"

#include <doctest/doctest.h>

namespace ellipse::timing {
namespace {

using Times = std::vector<double>;

TEST_CASE("a recording reads back after every frame, in both formats") {
    const test::Scratch folder;
    for (const char* name : {"run.csv", "run.JSON"}) {
        Recorder recorder(folder / name, system_info("a, \"b\"\n\xff", "=1"));
        Times times;
        for (const double ms : {4.25, 16.5, 250.0}) {
            FrameSample sample;
            sample.frame_ms = ms;
            sample.raster_ms = 0.5;
            recorder.add(sample);
            times.push_back(ms);
            const Recording read = read_recording(folder / name);
            CHECK(read.frame_ms == times);
            CHECK(read.stage_ms[0] == Times(times.size(), 0.5));
            CHECK(read.stage_ms.back().empty());
            CHECK(read.warnings.empty());
        }
    }
    CHECK_THROWS_WITH(Recorder("/dev/full", {}), "cannot write /dev/full: No space left on device");
}

TEST_CASE("recordings of format 1 open whole, and when cut anywhere lose only their end") {
    for (const char* name :
         {TEST_DATA "/timing/data/format1.csv", TEST_DATA "/timing/data/format1.json"}) {
        const std::string bytes = test::read_file(name);
        const Recording whole = parse_recording(bytes);
        REQUIRE(whole.frame_ms.size() == 6);
        CHECK(whole.drawn == "1 x exact");
        for (std::size_t size = bytes.size() * 3 / 4; size < bytes.size(); ++size) {
            const Times part = parse_recording(bytes.substr(0, size)).frame_ms;
            REQUIRE(std::equal(part.begin(), part.end(), whole.frame_ms.begin()));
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
             "Application,FrameTime,CPUBusy\na,12.5,NA\na,20,1\n"}) {
        INFO(text);
        CHECK(parse_recording(text).frame_ms == Times{12.5, 20});
        CHECK(parse_recording(text).warnings.empty());
    }
    CHECK(parse_recording(plain + "40,2").warnings ==
          std::vector<std::string>{"line 6 is cut off, and was left out"});
}

TEST_CASE("what cannot be read is refused with its line and cause") {
    const auto refusal = [](const std::string& rows) -> std::string {
        try {
            return std::to_string(
                parse_recording("fps,frametime\n80,12.5\n" + rows).frame_ms.size());
        } catch (const std::runtime_error& error) {
            return error.what();
        }
    };
    for (const char* value : {"nan", "inf", "-1", "abc", "", "1e300", "1.234.5"}) {
        CHECK(refusal("80," + std::string(value) + "\n").starts_with("line 3: frametime is"));
    }
    CHECK(refusal("80,12,5\n") == "line 3: it has 3 values, but the header has 2");
    CHECK(refusal("80,12500\n")
              .starts_with("line 3: frametime 12500 and fps 80 are in another unit"));
    CHECK_THROWS_WITH(std::ignore = parse_recording("frametime,elapsed\n16639,1\n"),
                      "its frametime may be in microseconds, and it has no fps column to tell");
    CHECK_THROWS_WITH(std::ignore = parse_recording(""), "the file is empty");
    CHECK_THROWS_WITH(std::ignore = parse_recording("{\"traceEvents\":[}"),
                      "line 1: this is not valid JSON");
    CHECK_THROWS_AS(std::ignore = read_recording("/dev/zero"), std::runtime_error);
}

} // namespace
} // namespace ellipse::timing
