// Where a walk leaves the exact outline: at one step and why, and over all small radii.
#pragma once

#include "lesson/walk.hpp"

#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::lesson {

/// Whether the library's exact outline has this pixel.
[[nodiscard]] bool is_on_outline(Radii radii, glm::ivec2 pixel);

struct StepFault {
    std::string_view title; ///< Wrong pixel, Missed pixel or Lost tips
    glm::ivec2 wanted;      ///< a pixel of the outline that the walk goes without
    std::string what;
    std::string why;
    int run = 1; ///< how many it goes without, in a row that ends at `wanted`

    [[nodiscard]] glm::ivec2 first_wanted() const { return {wanted.x - run + 1, wanted.y}; }
};

[[nodiscard]] std::optional<StepFault> fault_at(const Recipe& recipe, const Moment& moment);

/// What to say of radii for which a walk takes no step.
[[nodiscard]] std::string without_steps(Radii radii);

/// Where the true curve has slope -1, and the two regions should meet.
[[nodiscard]] glm::dvec2 region_boundary(Radii radii);

enum class WalkFault : std::uint8_t { none, wrong_pixel, lost_tips };

/// None, too, for radii that the walk does not take.
[[nodiscard]] WalkFault fault_of(Algorithm algorithm, int rx, int ry);

/// The radii at which a walk fails. It is computed a little at a time.
class Atlas {
public:
    static constexpr int size = 128;

    struct Failure {
        int rx;
        int ry;
        WalkFault fault;
    };

    explicit Atlas(Algorithm algorithm = Algorithm::textbook);

    /// Does at least one ellipse, and stops at the deadline.
    void advance(std::chrono::steady_clock::time_point deadline);

    [[nodiscard]] Algorithm algorithm() const { return algorithm_; }
    [[nodiscard]] bool done() const { return next_ == size * size; }
    [[nodiscard]] const std::vector<Failure>& failures() const { return failures_; }

private:
    Algorithm algorithm_;
    int next_;
    std::vector<Failure> failures_;
};

} // namespace ellipse::lesson
