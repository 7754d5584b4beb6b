// Finds the simplest programs that give exactly the work.
//
// Each right walk is followed until it leaves the work. Only a change to the part of its code that
// had run by then can help, so each of those is tried in turn, and then each on top of that, for as
// long as their costs add up to no more than a limit.
#pragma once

#include "lesson/check/evidence.hpp"

#include <vector>

namespace ellipse::checker {

/// A right walk with changes.
struct StudentProgram {
    Algorithm walk = Algorithm::textbook;
    lesson::Changes sound{};
    lesson::Changes faults{};
    bool from_side = false; ///< it starts from (rx, 0), and so has x and y the other way round

    [[nodiscard]] lesson::Changes changes() const {
        lesson::Changes all = sound;
        all.insert(all.end(), faults.begin(), faults.end());
        return all;
    }
    [[nodiscard]] Recipe recipe() const { return lesson::recipe_with(walk, changes()); }
    [[nodiscard]] Recipe right_recipe() const { return lesson::recipe_with(walk, sound); }
};

/// A program, held against one reading of the work.
struct Fit : StudentProgram {
    const Evidence* evidence = nullptr;
    int cost = 0;
    bool leans_on_variant = false; ///< it has a sound variant only to set up a fault
};

[[nodiscard]] inline bool is_cheaper(const Fit& a, const Fit& b) { return a.cost < b.cost; }

/// The walks that a task allows, the most often taught first.
[[nodiscard]] std::vector<Algorithm> walks_for(const Task& task);

/// The most that a few familiar mistakes, or one with a sound variant, can cost.
inline constexpr int familiar_cost = 5;

/// No program that costs more is simple enough to be believed.
inline constexpr int greatest_cost = 12;

class Search {
public:
    explicit Search(const Evidences& evidences);

    /// Tries the right walks and their sound variants. Gives the cheapest that need no fault.
    [[nodiscard]] std::vector<Fit> right_programs();

    /// After that: the right program that the work follows furthest.
    [[nodiscard]] const Fit& furthest() const { return furthest_; }

    /// The cheapest programs with faults, and their near rivals, in order. None is another with a
    /// further fault added.
    [[nodiscard]] std::vector<Fit> faulty_programs(int most_cost);

    /// Whether it ran out of steps. That many take a fixed time, whatever the size of the work.
    [[nodiscard]] bool was_cut_short() const { return steps_left_ <= 0; }

private:
    /// Adds to the fits, and leaves the cheapest first.
    void run_all(int limit);
    /// `start` is the beginning, or the end of region 1 if only region 2 has been changed since.
    void explore(const Recipe& recipe, std::size_t first_choice, std::uint32_t terms_changed,
                 const Cursor& start);
    /// Says whether the recipe gives the work.
    bool record(const Recipe& recipe, const Cursor& cursor);
    [[nodiscard]] bool is_sound(const lesson::Change& change) const;

    const Evidences& evidences_;
    const Task& task_;
    bool only_sound_ = true;
    int limit_ = 0;
    std::int64_t steps_left_ = 0;
    Fit current_;
    Fit furthest_;
    std::size_t furthest_moves_ = 0;
    std::vector<Fit> fits_;
};

} // namespace ellipse::checker
