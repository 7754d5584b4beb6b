#include "lesson/check/search.hpp"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

namespace ellipse::checker {
namespace {

using lesson::Change;
using lesson::ChangeMade;
using lesson::Part;

/// Setting up a walk takes about as long as this many of its steps.
constexpr int steps_to_start = 8;

/// A program is a rival if it costs no more than this above the cheapest.
constexpr int rivalry = 3;

/// Which failures a change could put right.
enum class Reach : std::uint8_t { form, anywhere, region_1, region_2 };

struct Choice {
    const Change* change;
    Reach reach;
    lesson::Parts parts = 0;
    std::uint32_t terms = 0; ///< a bit for each that it changes
};

Reach reach_of(const Change& change) {
    const Recipe& right = lesson::recipe_of(Algorithm::textbook);
    const Recipe changed = changed_by(right, {&change});
    const auto is_within = [&](int region) {
        const auto lines =
            lesson::parts(Part::start_1, Part::test_1, Part::straight_1, Part::diagonal_1);
        const int own =
            region == 1 ? lines : lines << lesson::lines_per_region | lesson::parts(Part::loop_2);
        return (parts_that_differ(changed, right) & ~own) == 0 ||
               changed.types.rounding[region == 1 ? 0 : 1] != lesson::Rounding::none;
    };
    return change.kind == Change::Kind::form ? Reach::form
           : is_within(1)                    ? Reach::region_1
           : is_within(2)                    ? Reach::region_2
                                             : Reach::anywhere;
}

/// Those that do something, and not what a cheaper one does. What is left unplotted is seen in the
/// work, and needs no search.
std::vector<Choice> listed_choices() {
    const std::array right{lesson::recipe_of(Algorithm::textbook),
                           lesson::recipe_of(Algorithm::foley),
                           lesson::recipe_of(Algorithm::circle)};
    std::vector<std::array<Recipe, 3>> effects{right};
    std::vector<Choice> choices;
    for (const Change& change : lesson::all_changes()) {
        Choice choice{&change, reach_of(change)};
        std::array effect = right;
        for (Recipe& recipe : effect) {
            const Recipe before = std::exchange(recipe, changed_by(recipe, {&change}));
            choice.parts |= parts_that_differ(recipe, before);
            for (std::size_t i = 0; i < Recipe::term_count && change.kind == Change::Kind::mistake;
                 ++i) {
                choice.terms |= recipe.term(i) != before.term(i) ? 1U << i : 0;
            }
        }
        const bool is_seen = change.kind == Change::Kind::omission ||
                             change.kind == Change::Kind::excerpt || change.id == "one-octant";
        if (!is_seen && add_once(effects, effect)) {
            choices.push_back(choice);
        }
    }
    std::stable_sort(choices.begin(), choices.end(), [](const Choice& a, const Choice& b) {
        return std::tie(a.reach, a.change->cost) < std::tie(b.reach, b.change->cost);
    });
    return choices;
}

bool has_all_faults_of(const Fit& fit, const Fit& other) {
    return std::all_of(other.faults.begin(), other.faults.end(), [&](ChangeMade fault) {
        return std::any_of(fit.faults.begin(), fit.faults.end(),
                           [&](ChangeMade own) { return own.change == fault.change; });
    });
}

} // namespace

std::vector<Algorithm> walks_for(const Task& task) {
    std::vector walks{Algorithm::textbook, Algorithm::foley, Algorithm::circle, Algorithm::exact};
    std::erase_if(walks, [&](Algorithm walk) {
        return task.walk.value_or(walk) != walk ||
               (walk == Algorithm::circle && task.radii.rx != task.radii.ry);
    });
    return walks;
}

Search::Search(const Evidences& evidences)
    : evidences_(evidences),
      task_(evidences[0]->task), furthest_{{walks_for(task_)[0]}, evidences[0].get()} {}

bool Search::is_sound(const Change& change) const {
    // Books give the circle's p in both of its first two forms.
    return change.kind == Change::Kind::excerpt || change.id == "five-quarters" ||
           (!task_.walk &&
            (change.kind == Change::Kind::variant || change.kind == Change::Kind::form));
}

std::vector<Fit> Search::right_programs() {
    // Right work must never be missed, so this part of the search has no bound.
    steps_left_ = std::numeric_limits<std::int64_t>::max();
    for (const int limit : {0, greatest_cost}) {
        run_all(limit);
        std::erase_if(fits_, [](const Fit& fit) { return !fit.faults.empty(); });
        if (!fits_.empty()) {
            return {fits_.begin(),
                    std::upper_bound(fits_.begin(), fits_.end(), fits_[0], is_cheaper)};
        }
    }
    return {};
}

std::vector<Fit> Search::faulty_programs(int most_cost) {
    only_sound_ = false;
    steps_left_ = task_.most_steps + 4 * static_cast<std::int64_t>(furthest_moves_);
    fits_.clear();
    const auto wanted = [&] {
        return fits_.empty() ? most_cost : std::min(most_cost, fits_[0].cost + rivalry);
    };
    run_all(std::min(most_cost, familiar_cost));
    while (limit_ < wanted() && !was_cut_short()) {
        run_all(std::min(wanted(), limit_ + rivalry));
    }
    std::vector<Fit> simplest;
    for (const Fit& fit : fits_) {
        if (!fit.faults.empty() && fit.cost <= fits_[0].cost + rivalry &&
            std::none_of(simplest.begin(), simplest.end(),
                         [&](const Fit& simpler) { return has_all_faults_of(fit, simpler); })) {
            simplest.push_back(fit);
        }
    }
    return simplest;
}

void Search::run_all(int limit) {
    limit_ = limit;
    for (const auto& evidence : evidences_) {
        const Alignment& alignment = evidence->alignment;
        for (const Algorithm walk : walks_for(task_)) {
            current_ = {
                {walk, {}, {}, alignment.transposed}, evidence.get(), alignment.transposed ? 1 : 0};
            // Where the work has faults, the likelier centre and the likelier walk are preferred.
            if (!only_sound_) {
                current_.cost +=
                    (alignment.transposed ? 2 : 0) +
                    (alignment.origin != evidences_[0]->alignment.origin ? 2 : 0) +
                    (walk == Algorithm::foley || walk == Algorithm::exact ? 1 : 0) +
                    (walk != Algorithm::circle && task_.radii.rx == task_.radii.ry ? 1 : 0);
            }
            if (current_.cost <= limit) {
                explore(lesson::recipe_of(walk), 0, 0, {});
            }
        }
    }
    std::stable_sort(fits_.begin(), fits_.end(), is_cheaper);
}

void Search::explore(const Recipe& recipe, std::size_t first_choice, std::uint32_t terms_changed,
                     const Cursor& start) {
    const Evidence& evidence = *current_.evidence;
    Cursor cursor = start;
    Cursor meeting = start; // at the end of region 1
    bool fits = true;
    int region = 1;
    auto unused =
        lesson::parts(Part::straight_1, Part::diagonal_1, Part::straight_2, Part::diagonal_2);
    for (lesson::RecipeWalk walk(recipe, evidence.radii, start.last); fits && walk.advance();) {
        if (cursor.moves > 0) {
            unused &= static_cast<lesson::Parts>(~lesson::parts(cursor.last.update()));
        }
        region = walk.move().region;
        fits = evidence.follow(walk.move(), cursor);
        if (region == 1) {
            meeting = cursor;
        }
        steps_left_ -= evidence.is_table() ? 2 : 1;
    }
    steps_left_ -= steps_to_start;
    if (const std::size_t moves = cursor.moves - (fits ? 0 : 1);
        only_sound_ && moves > furthest_moves_) {
        furthest_moves_ = moves;
        furthest_ = current_;
    }
    if (fits && record(recipe, cursor) && !only_sound_) {
        return;
    }

    const bool region_1_held = fits || region == 2;
    const bool blames_region_1 = !region_1_held || meeting.missed || !recipe.has_region_2 ||
                                 (fits && task_.radii.rx == task_.radii.ry);
    static const std::vector<Choice> all = listed_choices();
    for (std::size_t i = first_choice; i < all.size() && steps_left_ > 0 && current_.cost < limit_;
         ++i) {
        const auto [change, reach, parts, terms] = all[i];
        // A change to updates that have not run is of use only if a further one can follow it.
        const int needed = change->cost + (!fits && (parts & ~unused) == 0 ? 3 : 0);
        if (current_.cost + needed > limit_ || (terms & terms_changed) != 0 ||
            (reach == Reach::region_1 && !blames_region_1) ||
            (reach == Reach::region_2 && !region_1_held) || (only_sound_ && !is_sound(*change)) ||
            (reach == Reach::form && !evidence.is_table() && change->id == "4p")) {
            continue;
        }
        if (const Recipe changed = changed_by(recipe, {change}); changed != recipe) {
            lesson::Changes& list = is_sound(*change) ? current_.sound : current_.faults;
            list.push_back({change});
            current_.cost += change->cost;
            explore(changed, i + 1, terms_changed | terms,
                    reach == Reach::region_2 ? meeting : Cursor{});
            current_.cost -= change->cost;
            list.pop_back();
        }
    }
}

bool Search::record(const Recipe& recipe, const Cursor& cursor) {
    const std::optional<lesson::Changes> plotting = current_.evidence->plotting(recipe, cursor);
    steps_left_ -= current_.evidence->is_table()
                       ? 0
                       : 3 * static_cast<std::int64_t>(cursor.moves); // it looks at every image
    // Two changes to one term may give another recipe when they are made in their proper order.
    if (!plotting || current_.recipe() != recipe) {
        return false;
    }
    Fit& fit = fits_.emplace_back(current_);
    for (const ChangeMade made : *plotting) {
        (is_sound(*made.change) ? fit.sound : fit.faults).push_back(made);
        fit.cost += made.change->cost;
    }
    return true;
}

} // namespace ellipse::checker
