// A student's work in one alignment, to be held against what any recipe does.
#pragma once

#include "lesson/changes.hpp"
#include "lesson/check/alignment.hpp"
#include "lesson/walk.hpp"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace ellipse::checker {

/// Where the work first leaves a walk.
struct Departure {
    std::optional<int> step; ///< counted through both regions; nothing for the starting pixel
    std::string found;       ///< a sentence on what the work has there
    /// False if the step itself was worked rightly, as when only a mirror image is amiss.
    bool in_arithmetic = true;
};

/// Its points are in the walk's frame.
struct Comparison {
    std::vector<WidePixel> right;
    std::vector<WidePixel> missing;
    std::vector<WidePixel> extra;
    /// Nothing, if every step is there. The work may still have more.
    std::optional<Departure> departure;
    std::string surplus; ///< a sentence, if a table goes on after the walk's end
    std::string reading; ///< what the work was taken to be, as a phrase
    std::vector<std::string> unchecked;
    std::vector<int> doubtful_lines_read;
    /// Less for a walk that the work is more like.
    std::size_t distance = 0;
};

/// How far a walk has been followed through the work.
struct Cursor {
    std::size_t moves = 0;
    std::size_t visit = 0; ///< which of a table's pixels the walk is at
    std::size_t row = 0;   ///< the last that was looked at
    lesson::Move last{};
    bool missed = false; ///< the work lacks the last move's pixel
    bool missed_meeting = false;
};

class Evidence {
public:
    enum class Sighting : std::uint8_t { found, absent, contradicted };

    Evidence(const Work& given, const Task& asked, const Alignment& where)
        : work(given), task(asked), alignment(where), radii(where.turned(asked.radii)) {}
    Evidence(const Evidence&) = delete;
    Evidence& operator=(const Evidence&) = delete;
    virtual ~Evidence() = default;

    /// Takes the next move, and says whether the work may still be this walk's. A pixel may be
    /// absent only where the regions meet, or at the end.
    bool follow(const lesson::Move& move, Cursor& cursor) const {
        if (cursor.missed && move.region == cursor.last.region) {
            return false;
        }
        const Sighting sighting = look_for(move, cursor);
        cursor.missed_meeting = cursor.missed_meeting || cursor.missed;
        cursor.missed = sighting == Sighting::absent;
        cursor.last = move;
        ++cursor.moves;
        return sighting != Sighting::contradicted;
    }

    /// For a recipe that has been followed to its end: what it must leave unplotted to give exactly
    /// the work. Nothing, if that is not enough.
    [[nodiscard]] virtual std::optional<lesson::Changes> plotting(const Recipe& recipe,
                                                                  const Cursor& cursor) const = 0;

    /// With a right recipe, of which it expects no more quadrants than the work shows.
    [[nodiscard]] virtual Comparison compare(const Recipe& recipe) const = 0;

    [[nodiscard]] bool is_table() const { return work.form == Work::Form::table; }

    const Work& work;
    const Task task;
    const Alignment alignment;
    const Radii radii; ///< in the walk's frame

private:
    [[nodiscard]] virtual Sighting look_for(const lesson::Move& move, Cursor& cursor) const = 0;
};

using Evidences = std::vector<std::unique_ptr<Evidence>>;

/// Each keeps references to the work and its pixels. A table's rows can be read in two ways.
[[nodiscard]] std::unique_ptr<Evidence> pixel_evidence(const Work& work, const PixelSet& pixels,
                                                       const Task& task,
                                                       const Alignment& alignment);
void add_table_evidence(const Work& work, const Task& task, const Alignment& alignment,
                        Evidences& all);

/// Whether the last pixel of a walk lies past the end of its only region, and so need not be shown.
[[nodiscard]] inline bool is_past_region_1(const Recipe& recipe, Pixel last) {
    return recipe.is_circle() ? last.x > last.y : recipe.names_regions() && !recipe.has_region_2;
}

/// (-3, 4), as a program prints it, so that it can be searched for in the work.
[[nodiscard]] inline std::string shown(WidePixel point) {
    return '(' + std::to_string(point.x) + ", " + std::to_string(point.y) + ')';
}

} // namespace ellipse::checker
