// Recording and timing from the command line.
#include "ellipse/canvas/canvas.hpp"
#include "timing/reader.hpp"
#include "timing/statistics.hpp"

#include "support/frames.hpp"
#include "support/image.hpp"
#include "support/process.hpp"

#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include <numeric>

namespace ellipse::test {
namespace {

TEST_CASE(
    "a recording has every frame, survives a kill, and a full disk does not close the window") {
    const Scratch folder;
    REQUIRE(folder.run("ellipse-lab --stress 50 --threads 2 --no-vsync --frames 12 --record a.csv")
                .status == 0);
    CHECK(timing::read_recording(folder / "a.csv").frame_ms.size() == 12);
    CHECK(timing::Summary(timing::read_recording(folder / "a.csv")).drawn == "50 x exact");

    CHECK(folder
              .run(R"(ellipse-lab --record live.csv & lab=$!
        while [ $(cat live.csv | wc -l) -lt 8 ] && kill -0 $lab; do sleep 0.02; done
        kill -9 $lab; wait $lab)")
              .status != 0);
    CHECK(timing::read_recording(folder / "live.csv").frame_ms.size() >= 5);

    const Outcome full = folder.run("ellipse-lab --frames 5 --record /dev/full --screenshot b.png");
    CHECK(full.status == 1);
    CHECK(full.err.find("No space left") != std::string::npos);
    CHECK(decode_png(read_file(folder / "b.png")).width == 1280);
}

TEST_CASE("--seconds prints the figures of the frames that it records") {
    const Scratch folder;
    const Outcome run = folder.run(
        "ellipse-lab --window 400x300 --seconds 0.5 --warm-up 0.2 --record a.csv --format json");
    REQUIRE(run.status == 0);
    const auto printed = nlohmann::json::parse(run.out);
    const std::vector<double> ms = times_of(timing::read_recording(folder / "a.csv"));
    const double total = std::accumulate(ms.begin(), ms.end(), 0.0);
    CHECK(printed["frames"] == ms.size());
    CHECK(printed["mean_ms"].get<double>() == doctest::Approx(timing::mean(ms)));
    CHECK(total >= 499.99);
    CHECK(total - ms.back() < 500.01);
}

TEST_CASE("--ab takes B's flags on top of A's, and gives each side its own frames") {
    const Scratch folder;
    const Outcome run =
        folder.run("ellipse-lab --window 400x300 --box 9x9 --fill --seconds 0.1 --format json "
                   "--ab '--radius 5 --upload stream' --record a.csv --screenshot a.jpg");
    REQUIRE(run.status == 0);
    CHECK(run.err.find("--screenshot writes a PNG") != std::string::npos);
    const auto printed = nlohmann::json::parse(run.out);
    CHECK(printed["a"] == "radii 4 and 4, exact+fill, direct upload, vsync off, centre 4,4");
    CHECK(printed["b"] == "radii 5 and 5, exact+fill, pixel buffer, vsync off");
    CHECK(printed["rounds"] >= 6);
    CHECK(printed["frame"]["interval"][0] < printed["frame"]["ratio"]);
    const std::string rows = read_file(folder / "a.csv");
    CHECK(rows.find(",4,4,exact+fill,1,direct,0,") != std::string::npos);
    CHECK(rows.find(",5,5,exact+fill,1,stream,0,") != std::string::npos);
}

TEST_CASE("--ab path sets plain against vector, or is refused where there is no vector path") {
    const Scratch folder;
    const Outcome run = folder.run("ellipse-lab --window 400x300 --stress 9 --algorithm textbook "
                                   "--ab path --seconds 0.1 --format json --record a.csv");
    if (!has_vector_path()) {
        CHECK(run.status == 2);
        CHECK(run.err.find("this build has no vector path") != std::string::npos);
        return;
    }
    const auto printed = nlohmann::json::parse(run.out);
    CHECK(printed["a"] == "9 ellipses, exact, 1 thread, plain path, direct upload, vsync off");
    CHECK(printed["b"] == "9 ellipses, exact, 1 thread, vector path, direct upload, vsync off");
    const std::string rows = read_file(folder / "a.csv");
    CHECK(rows.find(",plain\n") != std::string::npos);
    CHECK(rows.find(",vector\n") != std::string::npos);
}

TEST_CASE("bad timing flags are refused by name, before a window opens") {
    const Scratch folder;
    for (const auto& [flags, words] :
         {std::pair{"--seconds 0", "--seconds must be a number of seconds"},
          {"--seconds nan", "--seconds must be"},
          {"--seconds 1 --warm-up -1", "--warm-up must be"},
          {"--seconds 1 --frames 5", "--frames cannot go with"},
          {"--warm-up 1", "only for --seconds"},
          {"--format json", "--format needs"},
          {"--ab thread", "threads"},
          {"--ab '--threads 0'", "in the flags of --ab: --threads must be"},
          {"--ab '--tab step'", "--tab cannot differ"},
          {"--baseline missing.csv", "missing.csv"}}) {
        const Outcome outcome = folder.run(std::string("env -u DISPLAY ellipse-lab ") + flags);
        const std::string attempt = std::string(flags) + ": " + outcome.err;
        INFO(attempt);
        CHECK(outcome.status == (std::string_view(flags).starts_with("--baseline") ? 1 : 2));
        CHECK(outcome.err.find(words) != std::string::npos);
    }
}

} // namespace
} // namespace ellipse::test
