// Each file here is the smallest form of something that a real capture does.
#include "platform/file.hpp"
#include "timing/reader.hpp"

#include "support/frames.hpp"
#include "support/process.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <algorithm>

namespace ellipse::timing {
namespace {

using namespace test;
using doctest::Contains;

const std::string mangohud = "fps,frametime,elapsed\n";

bool warns(const Recording& recording, const char* words) {
    return std::any_of(recording.warnings.begin(), recording.warnings.end(),
                       [&](const std::string& w) { return w.find(words) != std::string::npos; });
}

Times times_in(const std::string& text) { return times_of(parse_recording(text)); }

TEST_CASE("MangoHud: the machine's uptime as a first frame is left out, with a warning") {
    for (const char* start :
         {"0.002,500000000,100000000\n", "2.9e-07,3.456e+12,100000000\n", "0,500000000,0\n",
          "0.002,500000000,1000\n0.002,500000000,100000000\n"}) {
        INFO(start);
        const Recording read =
            parse_recording(mangohud + start + "100,10000,200000000\n100,10000,300000000\n");
        CHECK(times_of(read) == Times{10, 10});
        CHECK(warns(read, "line 2 gives a first frame of"));
    }
    CHECK(times_in(mangohud + "0.002,500000,9000\n100,10,10009000\n") == Times{10});

    const Recording without_elapsed = parse_recording("fps,frametime\n0.002,500000\n100,10\n");
    CHECK(times_of(without_elapsed) == Times{500'000, 10});
    CHECK(warns(without_elapsed, "may be the machine's uptime"));
}

TEST_CASE("MangoHud: a true long frame counts, first or not") {
    for (const auto& [rows, times] :
         {std::pair{"0.002,500000000,500000000000\n100,10000,500010000000\n", Times{500'000, 10}},
          {"0.25,4000000,9000\n100,10000,10009000\n", Times{4000, 10}}, // the log began during it
          {"100,10,9000\n0.01,100000,100000009000\n", Times{10, 100'000}}}) {
        const Recording read = parse_recording(mangohud + rows);
        CHECK(times_of(read) == times);
        CHECK(read.warnings.empty());
    }
}

TEST_CASE("MangoHud: rows that are samples get a warning, and a pause in a full log does not") {
    const Recording sampled =
        parse_recording(mangohud + "250,4,100000000\n250,4,200000000\n250,4,300000000\n");
    CHECK(times_of(sampled) == Times{4, 4, 4});
    CHECK(sampled.sample_period_ms == 100);
    CHECK(warns(sampled, "samples, one every 100 ms, and not every frame"));
    CHECK(warns(sampled, "understate"));

    CHECK(parse_recording(mangohud + "250,4,4e6\n250,4,8e6\n250,4,9e9\n250,4,9.004e9\n")
              .warnings.empty());
    CHECK(parse_recording("fps,frametime,raster_ms,elapsed\n250,4,1,1e8\n250,4,1,2e8\n")
              .warnings.empty());
}

TEST_CASE("MangoHud: elapsed is read with its thousands grouped in any way") {
    for (const std::string mark : {",", ".", " ", "'", "’", "\u00a0", "\u202f"}) {
        for (const char* decimals : {"", mark == "," ? ".00" : ",00"}) {
            std::string log = mangohud;
            for (const char* millions : {"100", "200", "300"}) {
                log += fmt::format("250,4,\"{1}{0}000{0}000{2}\"\n", mark, millions, decimals);
            }
            INFO(log);
            CHECK(parse_recording(log).sample_period_ms == 100);
        }
    }
    const auto period_of = [](const std::string& log) {
        return parse_recording(log).sample_period_ms;
    };
    CHECK(period_of("fps;frametime;elapsed\n250;4,5;500.000\n250;4;100.500.000\n") == 100);
    CHECK(period_of("fps;frametime;elapsed\n250;4.5;500,000\n250;4;100,500,000\n") == 100);
    CHECK(period_of("fps;frametime;elapsed\n250;4;1,000E+08\n250;4;2,000E+08\n") == 100);
    CHECK(warns(parse_recording(mangohud + "250,4,\"4,000,000\"\n250,4,\"8,000\""), "cut off"));
}

TEST_CASE("MangoHud: a column that decides how it is read is never lost in silence") {
    CHECK(parse_recording(mangohud + "250,4,0.1 s\n250,4,0.2 s\n").warnings ==
          std::vector<std::string>{"line 2: elapsed is \"0.1 s\", which is not a plain number of 0 "
                                   "or more, and was passed over"});
    // This is 0.8 ms or 800 ms.
    CHECK_THROWS_WITH(times_in("fps,frametime\n\"1,250\",800\n"),
                      Contains("line 2: \"1,250\" may be a decimal or thousands"));
    CHECK(times_in("fps,frametime\n1.250,800\n") == Times{800});
}

TEST_CASE("OCAT: the machine's columns are filled in the first row only") {
    const std::string head = "Application,MsBetweenPresents,GPU,Comment\ng.exe,10,Card,hi\n";
    for (const char* rows :
         {"g.exe,20\ng.exe,30\n", "g.exe,20\ng.exe,30", "g.exe,20,,\ng.exe,30,,"}) {
        const Recording read = parse_recording(head + rows);
        CHECK(times_of(read) == Times{10, 20, 30});
        CHECK(read.warnings.empty());
    }
    CHECK(warns(parse_recording(head + "g.exe,20\ng.exe,"), "line 4 is cut off"));
}

TEST_CASE("a damaged row is still refused in a file whose rows may be short") {
    const std::string head = "Application,MsBetweenPresents,Dropped,GPU\ng.exe,10,0,Card\n";
    CHECK_THROWS_WITH(times_in(head + "g.exe,20,0\ng.exe,3\ng.exe,20,0\n"),
                      "line 4: it has 2 values, but the row before has 3");
    CHECK_THROWS_WITH(times_in(head + "g.exe,2\ng.exe,20,0,Card\n"),
                      "line 4: it has 4 values, but the row before has 2");
    CHECK_THROWS_WITH(times_in(head + "g.exe\n"), "line 3: it has 1 value, but the header has 4");
    CHECK_THROWS_WITH(times_in(mangohud + "100,10,1\n100,1\n"),
                      "line 3: it has 2 values, but the header has 3");
}

TEST_CASE("PresentMon 2.0: a frame is CPUBusy and CPUWait together") {
    CHECK(times_in("Application,ProcessID,CPUBusy,CPUWait\ng.exe,1,9,1\ng.exe,1,18,2\n") ==
          Times{10, 20});
    CHECK(times_in("Application;CPUBusy;CPUWait\ng.exe;9,5;0,25\ng.exe;18;NA\n") == Times{9.75});
    CHECK(times_in("Application,CPUBusy,CPUWait,FrameTime\ng.exe,9,1,12\n") == Times{12});
    CHECK_THROWS_WITH(times_in("Application,CPUBusy\ng.exe,9\n"), Contains("no header"));
}

TEST_CASE("PresentMon: the desktop compositor counts only when it is alone") {
    const std::string desktop = "Application,MsBetweenPresents\ndwm.exe,8\nDWM.exe,8\ndwm.exe,8\n";
    const Recording both = parse_recording(desktop + "g.exe,12\ng.exe,12\n");
    CHECK(times_of(both) == Times{12, 12});
    CHECK(warns(both, "apart from the desktop compositor, is counted: \"g.exe\""));
    CHECK(times_in(desktop) == Times{8, 8, 8});
}

TEST_CASE("CapFrameX: the frames of all runs are read, and a cut loses only the end") {
    const std::string file =
        R"({"Hash":"5D","Info":{"GameName":"g"},"Runs":[{"CaptureData":{"TimeInSeconds":[0,0.02],)"
        R"("MsBetweenPresents":[10.5,20.25],"Dropped":[false,true]},"SensorData":null},)"
        R"({"CaptureData":{"MsBetweenPresents":[30,45.5]},"SensorData2":{"a":{"Values":[1]}}}]})";
    const Recording read = parse_recording("\xef\xbb\xbf" + file);
    CHECK(read.format == "CapFrameX");
    REQUIRE(times_of(read) == Times{10.5, 20.25, 30, 45.5});
    CHECK(read.warnings.empty());
    for (std::size_t size = file.find("Dropped"); size < file.size(); ++size) {
        const Recording part = parse_recording(file.substr(0, size));
        const Times some = times_of(part);
        REQUIRE(std::equal(some.begin(), some.end(), times_of(read).begin()));
        REQUIRE(warns(part, "cut off"));
    }
    CHECK_THROWS_WITH(times_in(R"({"Runs":[{"CaptureData":{"MsBetweenPresents":[1,"NaN"]}}]})"),
                      Contains("MsBetweenPresents is \"NaN\""));
}

TEST_CASE("CapFrameX: other columns may come first, however long") {
    std::string starts;
    while (starts.size() < 1'200'000) {
        starts += "1234.5678901234567,";
    }
    CHECK(times_in(R"({"Runs":[{"CaptureData":{"TimeInSeconds":[)" + starts +
                   R"(0],"MsBetweenPresents":[7]}}]})") == Times{7});
}

TEST_CASE("files that only look like captures are refused by name") {
    CHECK_THROWS_WITH(times_in("00, 07-12-2024 23:49:46, Hardware monitoring log v1.6\n"
                               "02, 07-12-2024 23:49:46, Framerate   ,Frametime   \n"
                               "80, 07-12-2024 23:49:47, 60.000      ,17.100      \n"),
                      Contains("line 1: this is an MSI Afterburner log"));
    CHECK_THROWS_WITH(times_in("0.1% Min FPS,1% Min FPS,Average FPS\n30,40,60\n"),
                      Contains("MangoHud's summary"));
}

TEST_CASE("a capture is told from other files by its start, even if it would be refused") {
    const test::Scratch folder;
    const auto resembles = [&](const std::string& bytes) {
        platform::write_file(folder / "a", [&](const platform::Write& write) { write(bytes); });
        return resembles_recording(folder / "a");
    };
    CHECK(resembles("os,cpu\nLinux,x\n" + mangohud + "100,ten,1\n"));
    CHECK(resembles(mangohud + "100,10,1\n" + '\0' + "100,10,2\n"));
    CHECK(resembles("Application,CPUBusy,CPUWait\r\n"));
    CHECK(resembles("00, 07-12-2024 23:49:46, Hardware monitoring log v1.6\n"));
    CHECK(resembles(R"({"Runs":[{"CaptureData":{)"));
    CHECK(resembles_recording(TEST_DATA "/timing/data/format1.json"));

    CHECK(!resembles("k,p,x,y\n0,-332,1,6\n"));
    CHECK(!resembles("float frametime = 0;\n"));
    CHECK(!resembles(R"({"points":[[1,2]]})"));
    CHECK(!resembles(std::string("\x89PNG\0\0\0\1", 8)));
    CHECK(!resembles(""));
    CHECK(!resembles_recording(folder / "missing"));
    CHECK(!resembles_recording(folder / "."));
}

} // namespace
} // namespace ellipse::timing
