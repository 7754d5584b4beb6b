#include "timing/reader.hpp"
#include "timing/recorder.hpp"
#include "timing/report.hpp"

#include "support/frames.hpp"
#include "support/process.hpp"

#include <doctest/doctest.h>

#ifndef _WIN32
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

#include <csignal>

namespace ellipse::timing {
namespace {

using namespace test;

Frame frame_at(std::int64_t start_ns, const char* style = "exact,\n", const char* path = "vector") {
    Frame frame = Frame{8, {3, 120, 7.5, 4, style, 2, "stream", true, path}};
    frame.start_ns = start_ns;
    frame.stage_ms[stage_named("ui")] = 1;
    frame.stage_ms[stage_named("raster")] = 2;
    frame.stage_ms[stage_named("upload")] = 0.5;
    frame.stage_ms[stage_named("draw")] = 0.25;
    frame.stage_ms[stage_named("swap")] = 4;
    return frame;
}

TEST_CASE("a recording reads back after every frame, in both formats") {
    const test::Scratch folder;
    for (const char* name : {"run.csv", "run.JSON"}) {
        Recorder recorder(folder / name, platform::system_info("a, \"b\"\n\xff", "=1"));
        Times times;
        for (const double ms : {4.25, 16.5, 250.0}) {
            Frame frame{ms};
            frame.stage_ms[stage_named("raster")] = 0.5;
            recorder.add(frame);
            times.push_back(ms);
            const Recording read = read_recording(folder / name);
            CHECK(times_of(read) == times);
            CHECK(times_of(read, "raster") == Times(times.size(), 0.5));
            CHECK(times_of(read, "gpu").empty());
            CHECK(read.warnings.empty());
        }
    }
    CHECK_THROWS_AS(Recorder(folder / "missing/a.csv", {}), std::runtime_error);
}

TEST_CASE("rows count from the first frame, and give a missing GPU time as 0") {
    const test::Scratch folder;
    Recorder recorder(folder / "a.csv", {});
    recorder.add(frame_at(5'000'000));
    Frame second = frame_at(13'000'000);
    second.stage_ms[stage_named("gpu")] = 1.5;
    recorder.add(second);
    recorder.finish();
    CHECK_NOTHROW(recorder.finish());
    CHECK(test::read_file(folder / "a.csv")
              .ends_with("fps,frametime,raster_ms,upload_ms,draw_ms,ui_ms,swap_ms,gpu_ms,"
                         "ellipses,pixels,rx,ry,style,threads,upload,vsync,elapsed,path\n"
                         "125,8.000000,2.0000,0.5000,0.2500,1.0000,4.0000,0.000000,"
                         "3,120,7.5,4,exact  ,2,stream,1,8000000,vector\n"
                         "125,8.000000,2.0000,0.5000,0.2500,1.0000,4.0000,1.500000,"
                         "3,120,7.5,4,exact  ,2,stream,1,16000000,vector\n"));
}

TEST_CASE("frames in memory and a recording of them have the same summary, with their path") {
    const test::Scratch folder;
    std::array frames{frame_at(0, "exact+fill"), frame_at(8'000'000, "exact+fill", "plain")};
    frames[1].stage_ms[stage_named("gpu")] = 1.5;
    Recording kept;
    for (const Frame& frame : frames) {
        kept.add(frame);
    }
    const std::string expected = report(std::array{Summary(kept)}, true);
    CHECK(expected.find("upload stream, vsync on, path plain") != std::string::npos);
    CHECK(expected.find("\"drawn_varies\": true") != std::string::npos);
    for (const char* name : {"a.csv", "a.json"}) {
        Recorder recorder(folder / name, {});
        for (const Frame& frame : frames) {
            recorder.add(frame);
        }
        Summary read(read_recording(folder / name));
        read.name.clear();
        read.format = kept.format;
        CHECK(report({&read, 1}, true) == expected);
    }
}

TEST_CASE("a last row that is cut anywhere is left out") {
    const test::Scratch folder;
    Recorder recorder(folder / "a.csv", {});
    recorder.add(frame_at(0));
    const std::size_t one_row = test::read_file(folder / "a.csv").size();
    recorder.add(frame_at(8'000'000));
    const std::string bytes = test::read_file(folder / "a.csv");
    for (std::size_t size = one_row + 1; size < bytes.size(); ++size) {
        const bool whole = size == bytes.size() - 1;
        REQUIRE(parse_recording(bytes.substr(0, size)).frame_ms.size() == (whole ? 2 : 1));
    }
}

#ifndef _WIN32

/// Makes the disk seem full once a file has this size.
class SizeLimit {
public:
    explicit SizeLimit(std::uintmax_t bytes) : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
        getrlimit(RLIMIT_FSIZE, &before_);
        const rlimit limit{bytes, before_.rlim_max};
        setrlimit(RLIMIT_FSIZE, &limit);
    }
    SizeLimit(const SizeLimit&) = delete;
    SizeLimit& operator=(const SizeLimit&) = delete;
    ~SizeLimit() {
        setrlimit(RLIMIT_FSIZE, &before_);
        std::signal(SIGXFSZ, handler_);
    }

private:
    void (*handler_)(int);
    rlimit before_{};
};

TEST_CASE("a write that fails half way leaves the file as it was") {
    const test::Scratch folder;
    for (const char* name : {"a.csv", "a.json"}) {
        Recorder recorder(folder / name, {});
        recorder.add(frame_at(0));
        const std::string before = test::read_file(folder / name);
        std::string message;
        try {
            const SizeLimit limit(before.size() + 20);
            recorder.add(frame_at(8'000'000));
        } catch (const std::runtime_error& error) {
            message = error.what();
        }
        CHECK(message == "cannot write " + (folder / name).string() + ": File too large");
        CHECK(test::read_file(folder / name) == before);
    }
}

TEST_CASE("the destructor closes a trace that goes down a pipe") {
    const test::Scratch folder;
    const std::filesystem::path path = folder / "pipe.json";
    REQUIRE(mkfifo(path.c_str(), 0600) == 0);
    const int pipe = open(path.c_str(), O_RDONLY | O_NONBLOCK);
    REQUIRE(pipe >= 0);
    Recorder(path, {}).add(frame_at(0));
    std::string bytes(4096, 0); // the parser ignores zeros at the end
    CHECK(read(pipe, bytes.data(), bytes.size()) > 0);
    close(pipe);
    CHECK(times_of(parse_recording(bytes)) == Times{8});
    CHECK(parse_recording(bytes).warnings.empty());
}

#endif

} // namespace
} // namespace ellipse::timing
