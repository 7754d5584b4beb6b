// A recipe written out as code.
#pragma once

#include "lesson/changes.hpp"
#include "lesson/walk.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace ellipse::lesson {

[[nodiscard]] std::string_view symbol_of(Relation relation);

/// −2ry²x, or rx²(y − 1)².
[[nodiscard]] std::string symbol_of(const Term& term, const Recipe& recipe);

/// p1, or p in a walk that has no regions.
[[nodiscard]] std::string p_name(const Recipe& recipe, int region);

/// Whether a loop's test is written with its y side first, as Foley's book has it.
[[nodiscard]] inline bool is_written_turned(const Recipe& recipe, Part loop) {
    return recipe.walk == Algorithm::foley && loop == Part::loop_1;
}

/// A stretch of a line of code.
struct Piece {
    std::string text;
    /// The id of the change that a click on it makes; empty if it is fixed.
    std::string change{};
    bool changed = false; ///< it is not as in the right walk
    bool dropped = false; ///< the right walk has this text, and the recipe does not
};

/// One part, as its code or, for the last three parts, as a phrase: p1 += 2ry²x + ry².
[[nodiscard]] std::string text_of(const Recipe& recipe, Part part);

/// The lines of the whole walk. After them comes a line for each other part that has been changed.
[[nodiscard]] std::vector<std::vector<Piece>> code_of(const Recipe& recipe);

/// The lines of that code which the step runs, the one that makes its move last.
[[nodiscard]] std::vector<std::size_t> lines_run(const Recipe& recipe, const Step& step);

/// The changes after a click on the piece that has this id. If the piece has been changed, they
/// lose whatever changed it. Otherwise they gain its change.
[[nodiscard]] Changes after_click(Algorithm walk, Changes changes, std::string_view id);

} // namespace ellipse::lesson
