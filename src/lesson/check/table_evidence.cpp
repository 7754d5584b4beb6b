// The rows of a step table, in order.
#include "lesson/check/evidence.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>
#include <glm/common.hpp>

#include <algorithm>
#include <limits>

namespace ellipse::checker {
namespace {

using lesson::Move;

/// A pixel of the walk, with the rows that follow one another in naming it or its mirror images.
struct Visit {
    Pixel pixel;
    std::uint32_t first_row;
    std::uint32_t end_row;
};

std::vector<Visit> visits_of(const Work& work, const Alignment& alignment, Radii radii) {
    std::vector<Visit> visits{{{0, radii.ry}, 0, 0}}; // the start, which may have no row
    for (std::uint32_t row = 0; row < work.rows.size(); ++row) {
        Pixel pixel = glm::min(glm::abs(alignment.walk_from_work(work.rows[row].pixel)),
                               std::int64_t{std::numeric_limits<int>::max()});
        pixel.y *= row > 0 && visits.back().pixel.y <= 0 ? -1 : 1;
        // Only a very narrow ellipse goes straight down at first.
        if (pixel == visits.back().pixel ||
            (row == 0 && pixel.x == 0 && radii.ry < 7 * radii.rx2())) {
            visits.back() = {pixel, visits.back().first_row, row + 1};
        } else {
            visits.push_back({pixel, row, row + 1});
        }
    }
    return visits;
}

/// A program may have held its p in a double.
bool agrees(const std::optional<WrittenValue>& p, Int128 p4) {
    return p && p->agrees_with(p4, 2 * std::numeric_limits<double>::epsilon());
}

class TableEvidence final : public Evidence {
public:
    /// Books and programs differ. A row's p is the one that chose its pixel, or if `leaving`, the
    /// one that chooses the next.
    TableEvidence(const Work& given, const Task& asked, const Alignment& where, bool leaving)
        : Evidence(given, asked, where), visits_(visits_of(work, where, radii)), leaving_(leaving) {
    }

    [[nodiscard]] std::optional<lesson::Changes> plotting(const Recipe& recipe,
                                                          const Cursor& cursor) const override {
        if (cursor.visit + 1 < visits_.size()) {
            return std::nullopt;
        }
        lesson::Changes changes;
        if (cursor.missed_meeting) {
            changes.push_back(lesson::change_named("meeting-pixel"));
        }
        if (cursor.missed && !implies_last(recipe, cursor.last)) {
            changes.push_back(
                lesson::change_named(cursor.last.to.y == 0 ? "last-row" : "last-pixel"));
        }
        return changes;
    }

    [[nodiscard]] Comparison compare(const Recipe& recipe) const override {
        Comparison result;
        Cursor cursor;
        std::vector<WidePixel> path{recipe.start(radii)};
        bool fits = true;
        for (lesson::RecipeWalk walk(recipe, radii); walk.advance();) {
            path.emplace_back(walk.move().to);
            fits = fits && (cursor.missed || follow(walk.move(), cursor));
        }
        if (fits && cursor.missed && cursor.moves + 1 == path.size() &&
            cursor.visit + 1 == visits_.size() && implies_last(recipe, cursor.last)) {
            result.unchecked.push_back("the last pixel, " + shown(path.back()) +
                                       ", which has no row");
            path.pop_back();
        } else if (!fits || cursor.missed) {
            result.departure = departure(recipe, cursor, fits);
        }
        if (!result.departure && cursor.visit + 1 < visits_.size()) {
            const TableRow& row = work.rows[visits_[cursor.visit + 1].first_row];
            result.surplus =
                fmt::format("The walk has ended by line {}, but your table goes on to {}.",
                            row.line, shown(row.pixel));
        }
        const bool whole = !result.departure && result.surplus.empty();
        result.distance = whole ? 0 : 1 + work.rows.size() - cursor.row;
        if (whole) {
            result.departure = side_fault(recipe);
        }
        if (whole && leaving_ && !cursor.missed && work.rows.back().p) {
            result.unchecked.emplace_back("the last value of p, which no step tests");
        }
        compare_pixels(path, result);
        result.reading =
            fmt::format("a table of {}, each with {}", text::counted(work.rows.size(), "row"),
                        !leaving_     ? "p and the pixel after the step"
                        : has_start() ? "p and the pixel before the step"
                                      : "the pixel after the step and the updated p");
        return result;
    }

private:
    [[nodiscard]] bool has_start() const { return visits_[0].end_row > 0; }

    /// Rows from before each step leave the last pixel to be understood.
    [[nodiscard]] bool implies_last(const Recipe& recipe, const Move& last) const {
        return (leaving_ && has_start()) || is_past_region_1(recipe, last.to);
    }

    [[nodiscard]] Sighting look_for(const Move& move, Cursor& cursor) const override {
        const Visit& visit = visits_[cursor.visit];
        if (cursor.moves == 0 && has_start() && visit.pixel != move.from) {
            return Sighting::contradicted;
        }
        // A region may open or close with a row of its own, whose p may be blank.
        const bool arrived = !leaving_ && cursor.moves > 0;
        for (std::size_t row = visit.first_row + (arrived ? 1 : 0);
             row < visit.end_row && !cursor.missed; ++row) {
            const std::optional<WrittenValue>& p = work.rows[cursor.row = row].p;
            const bool may_be_blank =
                !leaving_ || cursor.moves == 0 || visit.end_row - visit.first_row > 1;
            if (!(agrees(p, move.p4) || (!p && may_be_blank) ||
                  (arrived && agrees(p, cursor.last.p4)) ||
                  (cursor.moves > 0 && move.region != cursor.last.region &&
                   agrees(p, cursor.last.next_p4)))) {
                return Sighting::contradicted;
            }
        }
        if (cursor.visit + 1 == visits_.size() || visits_[cursor.visit + 1].pixel != move.to) {
            return Sighting::absent;
        }
        cursor.row = visits_[++cursor.visit].first_row;
        return leaving_ || agrees(work.rows[cursor.row].p, move.p4) ? Sighting::found
                                                                    : Sighting::contradicted;
    }

    /// The cursor has just taken the move that the table does not have.
    [[nodiscard]] Departure departure(const Recipe& recipe, const Cursor& cursor,
                                      bool absent) const {
        const int step = static_cast<int>(cursor.moves) - 1;
        const auto instead = [&](const Visit& visit) {
            const TableRow& row = work.rows[visit.first_row];
            return fmt::format("Line {} has {} instead.", row.line, shown(row.pixel));
        };
        if (has_start() && visits_[0].pixel != recipe.start(radii)) {
            return {std::nullopt, instead(visits_[0])};
        }
        if (absent) {
            return {step, cursor.visit + 1 < visits_.size()
                              ? instead(visits_[cursor.visit + 1])
                              : fmt::format("Your table ends before it, on line {}.",
                                            work.rows.back().line)};
        }
        const TableRow& row = work.rows[cursor.row];
        return {step, row.p ? fmt::format("Line {} has p = {}.", row.line, row.p->value())
                            : fmt::format("Line {} has no p.", row.line)};
    }

    /// The other columns of a worksheet follow from the pixels, which are known to be right.
    [[nodiscard]] std::optional<Departure> side_fault(const Recipe& recipe) const {
        // With no centre to go by, the plotted pixels must keep their distance from the first.
        std::array<std::optional<glm::dvec2>, 2> anchors;
        std::size_t at = 0;
        for (const SideCell& cell : work.side_cells) {
            while (visits_[at].end_row <= cell.row) {
                ++at;
            }
            const int axis = static_cast<int>(cell.column) % 2;
            const int own_axis = alignment.transposed ? 1 - axis : axis;
            const auto is_twice = [&](Pixel pixel) {
                return agrees(cell.value,
                              8 * (own_axis == 0 ? radii.ry2() : radii.rx2()) * pixel[own_axis]) ||
                       (radii.rx == radii.ry && agrees(cell.value, 8 * Int128{pixel[own_axis]}));
            };
            const Pixel pixel = visits_[at].pixel;
            bool right = true;
            if (cell.column <= SideColumn::twice_y) {
                right = is_twice(pixel) ||
                        (leaving_ && (at + 1 == visits_.size() || is_twice(visits_[at + 1].pixel)));
            } else if (cell.column >= SideColumn::plotted_x) {
                std::optional<glm::dvec2>& anchor = anchors[static_cast<std::size_t>(axis)];
                const glm::dvec2 pair{cell.value.value(), pixel[own_axis]};
                anchor = anchor.value_or(task.centre ? glm::dvec2{(*task.centre)[axis], 0} : pair);
                right = std::abs(pair.x - anchor->x) == std::abs(pair.y - anchor->y);
            } else if (recipe.walk == Algorithm::exact && (leaving_ || at > 0)) {
                const lesson::Step step =
                    lesson::exact_step(radii, visits_[leaving_ ? at : at - 1].pixel);
                right = agrees(cell.value, step.test_slots[static_cast<std::size_t>(axis) + 1].p4);
            }
            if (!right) {
                const std::array<const char*, 6> names{recipe.is_circle() ? "2x" : "2ry²x",
                                                       recipe.is_circle() ? "2y" : "2rx²y",
                                                       "F(B)",
                                                       "F(C)",
                                                       "cx + x",
                                                       "cy + y"};
                return Departure{at == 0 ? std::nullopt : std::optional(static_cast<int>(at) - 1),
                                 fmt::format("Line {} has that pixel, but {} is not {} there.",
                                             work.rows[cell.row].line,
                                             names[static_cast<std::size_t>(cell.column)],
                                             cell.value.value()),
                                 false};
            }
        }
        return std::nullopt;
    }

    void compare_pixels(const std::vector<WidePixel>& path, Comparison& result) const {
        const auto in_order = [](WidePixel a, WidePixel b) {
            return a.x != b.x ? a.x < b.x : a.y > b.y;
        };
        std::vector<WidePixel> own;
        own.reserve(visits_.size());
        for (const Visit& visit : visits_) {
            own.emplace_back(visit.pixel);
        }
        std::sort(own.begin(), own.end(), in_order);
        own.erase(std::unique(own.begin(), own.end()), own.end());
        std::set_intersection(path.begin(), path.end(), own.begin(), own.end(),
                              std::back_inserter(result.right), in_order);
        std::set_difference(path.begin(), path.end(), own.begin(), own.end(),
                            std::back_inserter(result.missing), in_order);
        std::set_difference(own.begin(), own.end(), path.begin(), path.end(),
                            std::back_inserter(result.extra), in_order);
    }

    std::vector<Visit> visits_;
    bool leaving_;
};

} // namespace

void add_table_evidence(const Work& work, const Task& task, const Alignment& alignment,
                        Evidences& all) {
    const WidePixel first = glm::abs(alignment.walk_from_work(work.rows[0].pixel));
    if (alignment.transposed && first.x > 1 && first.x >= first.y) {
        return;
    }
    const bool opens_with_p = first.x == 0 && work.rows[0].p && alignment.turned(task.radii).rx > 0;
    for (const bool leaving : {opens_with_p, !opens_with_p}) {
        all.push_back(std::make_unique<TableEvidence>(work, task, alignment, leaving));
    }
}

} // namespace ellipse::checker
