// A against B in the window, as the Timing tab and --ab both run it. The sides are copies that take
// turns on the canvas, so the user's settings and history are never touched.
#pragma once

#include "lab/camera.hpp"
#include "ui/tab/setup.hpp"

#include <array>
#include <optional>
#include <string>

namespace ellipse::ui {

/// A, and then B.
using Sides = std::array<Setup, 2>;

struct ReadyComparison {
    const char* name; // for --ab
    const char* title;
    void (*set_apart)(Setup& a, Setup& b);
    const char* refusal = nullptr; // if this build cannot run it

    /// One ellipse is too little work to time, so without stress it takes this many.
    static constexpr int usual_stress = 5000;
    /// Throws std::invalid_argument with the refusal.
    [[nodiscard]] Sides sides_from(Setup setup) const;
};

[[nodiscard]] std::array<ReadyComparison, 4> ready_comparisons();

/// The one that is running, or else the last.
class AbTest {
public:
    double seconds = 10; // of the next

    explicit AbTest(Workspace& workspace) : workspace_(workspace) {}

    /// It opens the Timing tab, and starts with the next frame. Vsync would hold both sides to the
    /// display's rate, so it is turned off unless it is what differs.
    void start(const Sides& sides);
    /// At the start of each frame. It chooses that frame's side, or ends the test.
    void advance();
    /// At the next `advance`.
    void stop() { stop_wanted_ = true; }

    [[nodiscard]] bool running() const { return running_; }
    [[nodiscard]] const Sides& sides() const { return sides_; }
    /// This frame's; none if it draws the user's own setup.
    [[nodiscard]] std::optional<int> block() const { return block_; }
    /// Of the last one, as --ab prints it. Throws std::runtime_error if that was stopped.
    [[nodiscard]] std::string report(bool json) const;

private:
    Workspace& workspace_;
    Sides sides_;
    Setup users_;        // as it was at the start
    lab::Camera camera_; // likewise; it would move between one ellipse and many
    std::optional<int> block_;
    bool running_ = false;
    bool stop_wanted_ = false;
};

} // namespace ellipse::ui
