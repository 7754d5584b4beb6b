// The rows of a step table, in order.
#include "lesson/check/evidence.hpp"
#include "lesson/walk.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>
#include <glm/common.hpp>

#include <algorithm>
#include <limits>

namespace ellipse::checker {
namespace {

using lesson::Move;
using lesson::Recipe;

/// A pixel of the walk, with the rows that follow one another in naming it or its mirror images.
struct Node {
    Pixel pixel;
    std::uint32_t first_row;
    std::uint32_t end_row;
};

std::vector<Node> nodes_of(const Work& work, const Placement& placement, Radii radii) {
    std::vector<Node> nodes{{{0, radii.ry}, 0, 0}}; // the start, which may have no row
    for (std::uint32_t row = 0; row < work.rows.size(); ++row) {
        Pixel pixel = glm::min(glm::abs(placement.walk_from_work(work.rows[row].pixel)),
                               std::int64_t{std::numeric_limits<int>::max()});
        pixel.y *= row > 0 && nodes.back().pixel.y <= 0 ? -1 : 1;
        // Only a very narrow ellipse goes straight down at first.
        if (pixel == nodes.back().pixel ||
            (row == 0 && pixel.x == 0 && radii.ry < 7 * radii.rx2())) {
            nodes.back() = {pixel, nodes.back().first_row, row + 1};
        } else {
            nodes.push_back({pixel, row, row + 1});
        }
    }
    return nodes;
}

/// A program may have held its p in a double.
bool agrees(const std::optional<WrittenValue>& p, Int128 p4) {
    return p && p->agrees_with(p4, 2 * std::numeric_limits<double>::epsilon());
}

class TableEvidence final : public Evidence {
public:
    /// Books and programs differ. A row's p is the one that chose its pixel, or if `leaving`, the
    /// one that chooses the next.
    TableEvidence(const Work& work, const Placement& where, const Task& task, bool leaving)
        : Evidence(where, task.radii), work_(work), nodes_(nodes_of(work, where, radii)),
          centre_(task.centre), leaving_(leaving) {}

    [[nodiscard]] std::optional<lesson::Changes> plotting(const Recipe& recipe,
                                                          const Cursor& cursor) const override {
        if (cursor.node + 1 < nodes_.size()) {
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
        std::vector<Point> path{recipe.start(radii)};
        lesson::RecipeWalk walk(recipe, radii);
        for (std::optional<Move> move = walk.next(), next; move; move = next) {
            next = walk.next();
            const bool going = !result.departure;
            const bool fits = going && follow(*move, cursor);
            if (fits && cursor.missed && !next && cursor.node + 1 == nodes_.size() &&
                implies_last(recipe, *move)) {
                result.unchecked.push_back("the last pixel, " + shown(move->to) +
                                           ", which has no row");
                break;
            }
            path.emplace_back(move->to);
            if (going && (!fits || cursor.missed)) {
                result.departure = departure(recipe, cursor, fits);
            }
        }
        if (!result.departure && cursor.node + 1 < nodes_.size()) {
            const TableRow& row = work_.rows[nodes_[cursor.node + 1].first_row];
            result.surplus =
                fmt::format("The walk has ended by line {}, but your table goes on to {}.",
                            row.line, shown(row.pixel));
        }
        const bool whole = !result.departure && result.surplus.empty();
        result.distance = whole ? 0 : 1 + work_.rows.size() - cursor.row;
        if (whole) {
            result.departure = side_fault(recipe);
        }
        if (whole && leaving_ && !cursor.missed && work_.rows.back().p) {
            result.unchecked.emplace_back("the last value of p, which no step tests");
        }
        compare_pixels(path, result);
        result.reading =
            fmt::format("a table of {}, each with {}", text::counted(work_.rows.size(), "row"),
                        !leaving_     ? "p and the pixel after the step"
                        : has_start() ? "p and the pixel before the step"
                                      : "the pixel after the step and the updated p");
        return result;
    }

private:
    [[nodiscard]] bool has_start() const { return nodes_[0].end_row > 0; }

    /// Rows from before each step leave the last pixel to be understood.
    [[nodiscard]] bool implies_last(const Recipe& recipe, const Move& last) const {
        return (leaving_ && has_start()) ||
               (recipe.is_circle() ? last.to.x > last.to.y
                                   : recipe.names_regions() && !recipe.has_region_2);
    }

    [[nodiscard]] Sighting look_for(const Move& move, Cursor& cursor) const override {
        const Node& node = nodes_[cursor.node];
        if (cursor.moves == 0 && has_start() && node.pixel != move.from) {
            return Sighting::contradicted;
        }
        // A region may open or close with a row of its own, whose p may be blank.
        const bool arrived = !leaving_ && cursor.moves > 0;
        for (std::size_t row = node.first_row + (arrived ? 1 : 0);
             row < node.end_row && !cursor.missed; ++row) {
            const std::optional<WrittenValue>& p = work_.rows[cursor.row = row].p;
            const bool may_be_blank =
                !leaving_ || cursor.moves == 0 || node.end_row - node.first_row > 1;
            if (!(agrees(p, move.p4) || (!p && may_be_blank) ||
                  (arrived && agrees(p, cursor.last.p4)) ||
                  (cursor.moves > 0 && move.region != cursor.last.region &&
                   agrees(p, cursor.last.next_p4)))) {
                return Sighting::contradicted;
            }
        }
        if (cursor.node + 1 == nodes_.size() || nodes_[cursor.node + 1].pixel != move.to) {
            return Sighting::absent;
        }
        cursor.row = nodes_[++cursor.node].first_row;
        return leaving_ || agrees(work_.rows[cursor.row].p, move.p4) ? Sighting::found
                                                                     : Sighting::contradicted;
    }

    /// The cursor has just taken the move that the table does not have.
    [[nodiscard]] Departure departure(const Recipe& recipe, const Cursor& cursor,
                                      bool absent) const {
        const int step = static_cast<int>(cursor.moves) - 1;
        const auto instead = [&](const Node& node) {
            const TableRow& row = work_.rows[node.first_row];
            return fmt::format("Line {} has {} instead.", row.line, shown(row.pixel));
        };
        if (has_start() && nodes_[0].pixel != recipe.start(radii)) {
            return {std::nullopt, instead(nodes_[0])};
        }
        if (absent) {
            return {step, cursor.node + 1 < nodes_.size()
                              ? instead(nodes_[cursor.node + 1])
                              : fmt::format("Your table ends before it, on line {}.",
                                            work_.rows.back().line)};
        }
        const TableRow& row = work_.rows[cursor.row];
        return {step, row.p ? fmt::format("Line {} has p = {}.", row.line, row.p->value())
                            : fmt::format("Line {} has no p.", row.line)};
    }

    /// The other columns of a worksheet follow from the pixels, which are known to be right.
    [[nodiscard]] std::optional<Departure> side_fault(const Recipe& recipe) const {
        // With no centre to go by, the plotted pixels must keep their distance from the first.
        std::array<std::optional<glm::dvec2>, 2> anchors;
        std::size_t at = 0;
        for (const SideCell& cell : work_.side_cells) {
            while (nodes_[at].end_row <= cell.row) {
                ++at;
            }
            const int axis = static_cast<int>(cell.column) % 2;
            const int own_axis = placement.transposed ? 1 - axis : axis;
            const auto is_twice = [&](Pixel pixel) {
                return agrees(cell.value,
                              8 * (own_axis == 0 ? radii.ry2() : radii.rx2()) * pixel[own_axis]) ||
                       (radii.rx == radii.ry && agrees(cell.value, 8 * Int128{pixel[own_axis]}));
            };
            const Pixel pixel = nodes_[at].pixel;
            bool right = true;
            if (cell.column <= SideColumn::twice_y) {
                right = is_twice(pixel) ||
                        (leaving_ && (at + 1 == nodes_.size() || is_twice(nodes_[at + 1].pixel)));
            } else if (cell.column >= SideColumn::plotted_x) {
                std::optional<glm::dvec2>& anchor = anchors[static_cast<std::size_t>(axis)];
                const glm::dvec2 pair{cell.value.value(), pixel[own_axis]};
                anchor = anchor.value_or(centre_ ? glm::dvec2{(*centre_)[axis], 0} : pair);
                right = std::abs(pair.x - anchor->x) == std::abs(pair.y - anchor->y);
            } else if (recipe.walk == Algorithm::exact && (leaving_ || at > 0)) {
                const lesson::Step step =
                    lesson::exact_step(radii, nodes_[leaving_ ? at : at - 1].pixel);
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
                                             work_.rows[cell.row].line,
                                             names[static_cast<std::size_t>(cell.column)],
                                             cell.value.value()),
                                 false};
            }
        }
        return std::nullopt;
    }

    void compare_pixels(const std::vector<Point>& path, Comparison& result) const {
        const auto in_order = [](Point a, Point b) { return a.x != b.x ? a.x < b.x : a.y > b.y; };
        std::vector<Point> own;
        own.reserve(nodes_.size());
        for (const Node& node : nodes_) {
            own.emplace_back(node.pixel);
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

    const Work& work_;
    std::vector<Node> nodes_;
    std::optional<Pixel> centre_;
    bool leaving_;
};

} // namespace

void add_table_evidence(const Work& work, const Placement& placement, const Task& task,
                        Evidences& all) {
    const Point first = glm::abs(placement.walk_from_work(work.rows[0].pixel));
    if (placement.transposed && first.x > 1 && first.x >= first.y) {
        return;
    }
    const bool opens_with_p = first.x == 0 && work.rows[0].p && placement.turned(task.radii).rx > 0;
    for (const bool leaving : {opens_with_p, !opens_with_p}) {
        all.push_back(std::make_unique<TableEvidence>(work, placement, task, leaving));
    }
}

} // namespace ellipse::checker
