// What to run next, where the work leaves a question open.
#pragma once

#include "lesson/check/search.hpp"

#include <optional>
#include <span>
#include <vector>

namespace ellipse::checker {

/// Right work does not prove a right program: on most radii some mistakes change nothing.
struct FurtherRun {
    std::optional<Radii> radii;
    std::string_view advice; ///< where radii make no difference
    std::vector<const lesson::Change*> exposes;
};

/// A few runs, on radii as small as will do, for the familiar mistakes that would also have given
/// the work of this right program.
[[nodiscard]] std::vector<FurtherRun> runs_that_expose(const Fit& right);

struct WaysToTell {
    bool printing_p = false;
    std::optional<Radii> radii; ///< on which each gives other pixels
};

[[nodiscard]] WaysToTell ways_to_tell_apart(std::span<const Fit> rivals);

} // namespace ellipse::checker
