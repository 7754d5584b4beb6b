// What is measured in a frame, and the ways in which frames are gathered: as a sum, as a graph's
// slices, and as the recording that figures are taken from.
#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::timing {

struct Stage {
    std::string_view name; // in files, which add _ms for a column
    std::string_view title;
    std::string_view meaning;
    /// Stages run back to back, in this order from 1. The GPU runs beside them, and has 0.
    int turn;
    std::array<std::uint8_t, 3> rgb; // in a graph

    [[nodiscard]] constexpr bool on_cpu() const { return turn > 0; }
    friend bool operator<(const Stage& a, const Stage& b) { return a.turn < b.turn; }
};

/// In the order of a recording's columns. The recorder, readers, reports and panels all go by this.
inline constexpr auto stages = std::to_array<Stage>(
    {{"raster", "Raster", "The mean time to fill the framebuffer.", 2, {0xd5, 0x5e, 0x00}},
     {"upload", "Upload", "The mean time to send it to the texture.", 3, {0xf0, 0xc0, 0x30}},
     {"draw", "Draw", "The mean time to issue the OpenGL drawing.", 4, {0x00, 0x72, 0xb2}},
     {"ui", "UI", "The mean time for input, panels and overlays.", 1, {0x00, 0x9e, 0x73}},
     {"swap", "Swap", "The mean time to show the frame, or to wait to.", 5, {0xb4, 0xbe, 0xcc}},
     {"gpu", "GPU", "The GPU's mean for upload and draw, from timer queries.", 0, {}}});

/// A wrong name throws std::out_of_range.
[[nodiscard]] const Stage& stage_named(std::string_view name);

/// The work of a frame. What a file does not say is empty or 0.
struct Drawn {
    std::int64_t ellipses = 0;
    std::int64_t pixels = 0;
    double rx = 0;
    double ry = 0;
    std::string style{};
    int threads = 0;
    std::string upload{};
    std::optional<bool> vsync{};
    std::string path{}; // plain or vector

    // These are not recorded.
    bool cut_short = false;     // a recording shows this as fewer ellipses
    std::string change{};       // if the frame starts a new workload, what is new
    std::optional<int> block{}; // of an Experiment
};

struct Frame {
    double ms = 0;
    Drawn drawn{};
    std::map<Stage, double> stage_ms{}; // of those that were measured
    std::int64_t start_ns = 0;
};

/// The sum of some frames.
struct Total {
    std::int64_t frames = 0;
    double ms = 0;
    double slowest_ms = 0;
    std::map<Stage, double> stage_ms{};
    std::map<Stage, double> stage_frames{}; // in which it was measured

    void add(const Frame& frame);
    /// Of the whole frame or of one stage. None if no frame measured it.
    [[nodiscard]] std::optional<double> mean_ms(const Stage* stage = nullptr) const;
};

/// The last few seconds of frames, gathered into as many slices as a graph can show. At a thousand
/// frames a second, a graph with a bar for each would be gone before it could be read.
struct Timeline {
    static constexpr double span_ms = 6000;
    static constexpr double slice_ms = 50;

    struct Slice {
        std::optional<int> block; // of an Experiment
        bool cut_short;
        double start_ms; // the clock is the sum of the frames, so a rest takes no room
        double end_ms = start_ms;
        std::string change{}; // what is new in it; empty if nothing is
        Total total{};
    };

    std::deque<Slice> slices; // oldest first

    /// A change starts a new slice, unless the last one is short and has a change too, as during a
    /// drag.
    void add(const Frame& frame, double lasts_ms);
};

/// The times of a run: a file's, or a range of the window's frames.
struct Recording {
    std::string name{};
    std::string format = "Ellipse Lab";
    /// The time from row to row of a log that holds only some of its frames; otherwise 0.
    double sample_period_ms = 0;
    std::vector<std::string> warnings{};

    // A time takes eight bytes and no more. The growth of a vector would itself make a slow frame.
    std::deque<double> frame_ms{};
    std::map<Stage, std::deque<double>> stage_ms{}; // in the frames that measured it

    Drawn last_drawn{};
    bool drawn_varies = false; // an earlier frame had other settings
    std::int64_t ellipses = 0;
    std::int64_t pixels = 0;

    /// One that was cut short is left out.
    void add(const Frame& frame);

    /// How far a frame of this length moves the run's clock on.
    [[nodiscard]] double lasts_ms(double ms) const {
        return sample_period_ms > 0 ? sample_period_ms : ms;
    }
};

} // namespace ellipse::timing
