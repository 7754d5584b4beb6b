#include "platform/file.hpp"
#include "timing/reader.hpp"
#include "timing/statistics.hpp"

#include "support/frames.hpp"
#include "support/picture.hpp"
#include "support/process.hpp"
#include "window/driver.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <glm/geometric.hpp>

#include <algorithm>
#include <numeric>
#include <set>

namespace ellipse::test {
namespace {

TEST_CASE("both ways to upload show the same canvas") {
    Driver lab("--tab timing --rx 30 --ry 9 --angle 20 --antialias");
    const auto canvas = [&](const char* upload) {
        lab.until([&] {
            const auto& frames = lab.workspace().log.store().frames();
            return !frames.empty() && frames.back().drawn.upload == upload;
        });
        const Image screen = lab.screenshot();
        const glm::ivec2 first = lab.place_of({-30, -14});
        const glm::ivec2 last = lab.place_of({30, 14});
        return picture_from({first.x, first.y, last.x, last.y},
                            [&](int x, int y) { return 255 - screen.at(x, y).r; });
    };
    const Picture direct = canvas("direct");
    lab.click("Pixel buffer");
    CHECK(canvas("stream") == direct);
}

const timing::Frame* latest(Driver& lab) {
    const auto& frames = lab.workspace().log.store().frames();
    return frames.empty() ? nullptr : &frames.back();
}

/// The text that stands so many places after this one, as the cells of a row do after its label.
std::string after(const Driver& lab, const std::string& text, int places) {
    const ui::Inventory& items = lab.inventory();
    const auto found = std::find_if(items.begin(), items.end(),
                                    [&](const ui::Item& item) { return item.text == text; });
    return items.end() - found > places ? found[places].text : "";
}

/// Of the heading "The last N frames".
int live_frames(const Driver& lab) {
    for (const ui::Item& item : lab.inventory()) {
        if (item.text.starts_with("The last ")) {
            return std::stoi(item.text.substr(9));
        }
    }
    return 0;
}

void save(const std::filesystem::path& path, const std::string& text) {
    platform::write_file(path, [&](const platform::Write& write) { write(text); });
}

const std::string sampled_log =
    "fps,frametime,elapsed\n250,4,100000000\n250,4,200000000\n250,4,300000000\n";

TEST_CASE("a change of work starts the figures afresh, and is marked on the graph") {
    Driver lab("--tab timing");
    const ui::FrameLog& log = lab.workspace().log;
    lab.until([&] { return live_frames(lab) > 20; });
    CHECK(log.store().changes() == 0);

    lab.type("stress", "300");
    lab.until([&] { return live_frames(lab) > 0 && lab.shows("300 ellipses"); });
    const auto stressed =
        std::count_if(log.store().frames().begin(), log.store().frames().end(),
                      [](const auto& frame) { return frame.drawn.ellipses == 300; });
    CHECK(live_frames(lab) < stressed);

    const auto marks = [&](const char* change, const std::function<void()>& action) {
        const std::int64_t before = log.store().changes();
        action();
        const timing::FrameStore& store = log.store();
        lab.until([&] { return store.changes() > before; });
        lab.frames(10);
        const auto last =
            std::find_if(store.frames().rbegin(), store.frames().rend(),
                         [](const auto& frame) { return !frame.drawn.change.empty(); });
        CHECK(last->drawn.change == change);
    };
    marks("2 threads", [&] { lab.type("threads", "2"); });
    marks("pixel buffer", [&] { lab.click("Pixel buffer"); });
    marks("radii 24 and 15", [&] { lab.click("Stop stress"); });
    marks("view", [&] { lab.key("plus"); });
    marks("afresh", [&] { lab.click("Start afresh"); });
    marks("window 1024x768", [&] { lab.resize({1024, 768}); });
    marks("Draw tab", [&] { lab.key("d"); });

    // Neither an animation nor a notice is a change.
    lab.key("t space");
    lab.frames(10);
    const std::int64_t start = log.store().changes();
    lab.key("ctrl+c");
    lab.frames(10);
    CHECK(log.store().changes() == start);
}

TEST_CASE("the graphs have their figures while presenting, when there is no panel") {
    Driver lab("--tab timing --present");
    lab.until([&] {
        const ui::Inventory& items = lab.inventory();
        return std::any_of(items.begin(), items.end(), [](const ui::Item& item) {
            return item.text.starts_with("Raster ") && item.text.ends_with(" ms");
        });
    });
    CHECK(!lab.has("Start afresh"));
}

TEST_CASE("a baseline is kept, opened or dropped, and a bad file leaves it as it was") {
    Driver lab("--tab timing");
    lab.until([&] { return live_frames(lab) > 0; });
    lab.click("Keep as baseline");
    CHECK(lab.shows("of 1 x exact, rx 24, ry 15, threads 1, upload direct, vsync off"));

    save("game.csv", "Application,MsBetweenPresents\ng.exe,0.25\ng.exe,0.75\n");
    lab.click("Open");
    lab.type("path", "game.csv");
    lab.until([&] { return lab.shows("game.csv: 2 frames") && live_frames(lab) > 0; });
    CHECK(after(lab, "Mean", 1) == "0.500 ms");
    CHECK(!lab.shows("Max"));
    lab.click("More figures");
    CHECK(after(lab, "Max", 1) == "0.750 ms");
    CHECK(after(lab, "Raster", 1) == "–");
    const std::string change = after(lab, "Mean", 3);
    const double ratio =
        change.starts_with("×") ? std::stod(change.substr(2)) : 1 + std::stod(change) / 100;
    CHECK(ratio == doctest::Approx(std::stod(after(lab, "Mean", 2)) / 0.5).epsilon(0.06));
    CHECK(lab.copied_flags().ends_with("--tab timing --baseline game.csv"));

    save("mango.csv", sampled_log);
    lab.key("d");
    lab.drop("mango.csv");
    lab.until([&] { return lab.shows("mango.csv: 3 frames"); });
    CHECK(lab.shows("Warning: its rows are samples"));

    save("notes.csv", "a,b\n1,2\n");
    lab.drop("notes.csv");
    lab.until([&] { return lab.shows("notes.csv: line"); });
    CHECK(after(lab, "Mean", 1) == "4.00 ms");

    lab.click("Open");
    CHECK(!lab.has("notes.csv"));
    lab.click("game.csv");
    lab.until([&] { return lab.shows("game.csv: 2 frames"); });
    lab.frames(); // the panel scrolls back, now that it is shorter
    lab.click("Forget the baseline");
    CHECK(!lab.shows("Change"));
}

TEST_CASE("stopping a recording shows the figures of its file, for one workload") {
    Driver lab("--tab timing");
    const auto record = [&](const std::function<void()>& meanwhile) {
        lab.click("Record");
        const std::filesystem::path file = lab.workspace().log.recorder().value().path();
        lab.frames(10);
        meanwhile();
        lab.click("Record");
        return times_of(timing::read_recording(file));
    };
    const std::vector<double> steady = record([] {});
    CHECK(lab.shows(fmt::format("Recorded {} frames in ", steady.size())));
    CHECK(after(lab, "Mean", 1) == ui::duration(timing::mean(steady)));
    CHECK(!lab.shows("lasted longest"));

    record([&] { lab.key("Right"); });
    CHECK(lab.shows("the workload that lasted longest"));
    lab.click("Keep as baseline");
    CHECK(lab.has("Forget the baseline"));
    CHECK(lab.has("Start afresh"));
}

TEST_CASE("a timed capture leaves its warm-up out, and stops by itself") {
    Driver lab("--tab timing");
    const ui::FrameLog& log = lab.workspace().log;
    lab.type("length", "0");
    CHECK(lab.shows("length must be a number of seconds from 0.1"));
    lab.type("length", "0.5");
    lab.click("More about recording");
    lab.type("warm-up", "2 s");
    lab.click("Record");
    const std::filesystem::path file = log.recorder().value().path();
    while (log.capture().value().warming_up()) {
        REQUIRE(std::ranges::count(read_file(file), '\n') == 3); // its head
        lab.app().frame();
    }
    lab.until([&] { return lab.has("Back to live"); });
    const std::vector<double> ms = times_of(timing::read_recording(file));
    const double total = std::accumulate(ms.begin(), ms.end(), 0.0);
    CHECK(total >= 499.99);
    CHECK(total - ms.back() < 500.01);

    lab.type("length", " ");
    lab.click("Record");
    CHECK(!log.capture().value().plan.seconds);
}

TEST_CASE("with a baseline, a finished recording leaves its buttons in view") {
    Driver lab("--tab timing", {800, 600});
    save("mango.csv", sampled_log);
    lab.drop("mango.csv");
    lab.until([&] { return lab.has("Forget the baseline"); });
    lab.click("More figures");
    lab.type("length", "0.2"); // which scrolls the panel down
    lab.click("Record");
    lab.until([&] { return lab.has("Back to live"); });
    lab.frames();
    for (const char* label : {"Back to live", "Keep as baseline"}) {
        CHECK(lab.control(label).clip.holds(lab.control(label).box));
    }
}

TEST_CASE("each one-click comparison draws both its sides, and nothing else differs") {
    Driver lab("--tab timing --stress 20 --threads 3 --antialias", {800, 600});
    lab.click("A against B");
    const auto sides_of = [&](const char* title) {
        lab.until([&] { return !latest(lab)->drawn.block; });
        lab.click(title);
        std::set<std::string> seen;
        lab.until([&] {
            if (const timing::Drawn& d = latest(lab)->drawn; d.block) {
                seen.insert(fmt::format("{} {} {} {} {}", d.ellipses, d.style, d.upload, d.threads,
                                        d.path));
            }
            return seen.size() == 2;
        });
        lab.key("Escape");
        CHECK(lab.shows("so it has no result"));
        return fmt::to_string(fmt::join(seen, ", "));
    };
    CHECK(sides_of("Textbook against exact") ==
          "20 exact direct 3 plain, 20 textbook direct 3 plain");
    if (has_vector_path()) {
        CHECK(sides_of("Plain against vector") ==
              "20 exact+antialias direct 3 plain, 20 exact+antialias direct 3 vector");
    }
    lab.click("Plain");
    CHECK(sides_of("Direct against pixel buffer") ==
          "20 exact+antialias direct 3 plain, 20 exact+antialias stream 3 plain");
    CHECK(sides_of("One thread against two") ==
          "20 exact+antialias direct 1 plain, 20 exact+antialias direct 2 plain");
}

TEST_CASE("a comparison's stress can be stopped, and leaves the settings, history and view alone") {
    Driver lab("--tab timing --rx 30.5 --ry 9 --antialias --zoom 900", {800, 600});
    lab.key("Right Right ctrl+z");
    const glm::dvec2 corner = lab.place_of({30, 9});
    const auto is_as_before = [&] {
        return glm::distance(lab.place_of({30, 9}), corner) < 0.01 &&
               lab.control("stress").text == "0";
    };
    lab.click("A against B");
    const auto start = [&] {
        lab.click("Textbook against exact");
        lab.until([&] { return latest(lab)->drawn.ellipses > 1; });
    };
    start();
    CHECK(!lab.has("Stop stress"));
    lab.click("Stop comparing");
    lab.until([&] { return latest(lab)->drawn.ellipses == 1; });
    CHECK(is_as_before());

    // Going to another tab stops it too.
    start();
    lab.key("d t");
    CHECK(!lab.has("Stop comparing"));
    CHECK(is_as_before());

    lab::Editor& editor = lab.workspace().editor;
    editor.redo();
    CHECK(editor.settings().figure.shape.ellipse.rx == 32.5);
    editor.undo();
    editor.undo();
    CHECK(editor.undoable().empty());
}

TEST_CASE("pinned settings are compared with the present ones, and no page has a layout fault") {
    Driver lab("--stress 1 --path plain", {800, 600});
    const std::string wild = std::string(90, 'x') + ".csv";
    save(wild, "fps,frametime,elapsed\n0.00002,50000000,5e13\n1e6,0.001,6e13\n1e6,0.001,7e13\n");
    lab.drop(wild);
    lab.until([&] { return lab.has("Forget the baseline"); });
    const auto check_layout = [&](const char* state) {
        INFO(std::string(state));
        for (const glm::ivec2 size : screen_sizes) {
            lab.resize(size);
            INFO(size.x, "x", size.y);
            CHECK(lab.layout_faults() == "");
        }
        // The largest text leaves the least room.
        lab.resize({1024, 768});
        lab.key("ctrl+plus ctrl+plus");
        CHECK(lab.layout_faults() == "");
        lab.key("ctrl+minus ctrl+minus");
        lab.resize({800, 600});
    };
    check_layout("a baseline");

    lab.click("Record");
    check_layout("a recording");
    lab.click("Record");
    check_layout("its summary");

    lab.click("A against B");
    lab.click("Pin these as A");
    CHECK(lab.shows("B: the same as A"));
    lab.type("stress", "400");
    CHECK(lab.shows("B: as A, but 400 ellipses"));
    lab.type("length", "1000");
    lab.click("Compare with A");
    check_layout("a comparison");
    lab.key("Escape");

    lab.type("length", "0.1");
    lab.click("Compare with A");
    lab.until([&] { return lab.has("Copy the result"); });
    CHECK(lab.shows("95% interval"));
    CHECK(lab.workspace().settings().stress == 400);
    check_layout("its result");
    lab.click("Copy the result");
    CHECK(lab.clipboard().starts_with(
        "A: 1 ellipse, exact, 1 thread, plain path, direct upload, vsync off\nB: 400 ellipses, "));
}

} // namespace
} // namespace ellipse::test
