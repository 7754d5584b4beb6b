#include "lesson/practice.hpp"

#include "lesson/commentary.hpp"
#include "lesson/faults.hpp"
#include "lesson/lists.hpp"
#include "lesson/written_value.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

namespace ellipse::lesson {
namespace {

/// Why the pixel could not have been this step's, whatever the test said. Empty if it could.
std::string out_of_reach(const Recipe& recipe, const Step& step, glm::ivec2 pixel) {
    if (pixel == step.from) {
        return fmt::format("The walk is at {} already. Pick the pixel after it.", point(pixel));
    }
    if (contains(mirror_images(recipe, step.to), pixel)) {
        return fmt::format("{} is only a mirror image. The walk itself goes on from {}.",
                           point(pixel), point(step.from));
    }
    if (!contains(move::all, pixel - step.from)) {
        return fmt::format("{} is not one step from {}. A step goes right, down, or both.",
                           point(pixel), point(step.from));
    }
    const std::vector<glm::ivec2> choice = candidates(step);
    if (step.test_count > 1 || contains(choice, pixel)) {
        return "";
    }
    return fmt::format("{} every step goes {}, so the choice is between {} and {}.",
                       recipe.names_regions() ? fmt::format("In region {}", step.region)
                                              : "In this octant",
                       step.region == 1 ? "right" : "down", point(choice[0]), point(choice[1]));
}

/// The slip that gives exactly this value, found by making each. Empty if none does.
std::string slip_behind(const Recipe& recipe, const Moment& moment, WrittenValue value) {
    const auto& [radii, before, step, after] = moment;
    const Sum sum = derive(recipe, radii, before, step);
    const Int128 right = sum.four_times;
    if (before) {
        if (value.agrees_with(before->p4)) {
            return "That is the value of the step before. ";
        }
        Move stale = *before;
        stale.drift = stale.from - stale.to;
        if (value.agrees_with(derive(recipe, radii, stale, step).four_times)) {
            return "That uses x and y from before the last step. Step first, and then update. ";
        }
    }
    if (value.agrees_with(-right)) {
        return "The size is right, but not the sign. ";
    }
    for (const Addend& term : sum.addends) {
        if (value.agrees_with(right - term.sign * term.four_times)) {
            return fmt::format("That leaves out the term {}. ", term.symbol);
        }
        if (value.agrees_with(right - 2 * term.four_times * term.sign)) {
            return fmt::format("That {} {} where it should {} it. ",
                               term.sign > 0 ? "subtracts" : "adds", term.symbol,
                               term.sign > 0 ? "add" : "subtract");
        }
    }
    const Int128 truncated = right / 4 * 4;
    if (truncated != right &&
        (value.agrees_with(truncated) || value.agrees_with(truncated + (right < 0 ? -4 : 4)))) {
        return "That is rounded. Keep the fraction. ";
    }
    return "";
}

} // namespace

Judgement judge_pixel(const Recipe& recipe, const Moment& moment, glm::ivec2 pixel) {
    const Step& step = moment.step;
    const Commentary text = explain(recipe, moment);
    const std::string decision = fmt::format("{}. {}", fmt::join(text.tests, ", "), text.reason);
    if (pixel == step.to) {
        return {Judgement::Result::right, decision};
    }
    if (const auto fault = fault_at(recipe, moment);
        fault && fault->wanted == pixel && contains(move::all, pixel - step.from)) {
        return {Judgement::Result::wrong,
                fmt::format("{} is on the true outline, but this walk goes wrong "
                            "here and does not take it. {}",
                            point(pixel), fault->why)};
    }
    const std::string problem = out_of_reach(recipe, step, pixel);
    if (!problem.empty()) {
        return {Judgement::Result::wrong, problem};
    }
    return {
        Judgement::Result::wrong, decision,
        fmt::format("Work out {}, from the midpoint {}, and see what the code does with its sign.",
                    value_name(recipe, step), point(step.tests()[0].midpoint))};
}

Judgement judge_value(const Recipe& recipe, const Moment& moment, std::string_view typed) {
    const std::optional<WrittenValue> value = read_value(typed);
    if (!value) {
        return {Judgement::Result::unreadable,
                fmt::format("{} is not a number such as 12, -7.25 or 29/4.", text::quoted(typed))};
    }
    const std::string working = derivation(recipe, moment) + '.';
    if (value->agrees_with(moment.step.p4)) {
        return {Judgement::Result::right,
                fmt::format("{} {}", working, explain(recipe, moment).reason)};
    }
    const std::string slip =
        fmt::format("You typed {}. {}", text::trimmed(typed), slip_behind(recipe, moment, *value));
    return {Judgement::Result::wrong, slip + working,
            fmt::format("{}Try again with {}.", slip,
                        derive(recipe, moment.radii, moment.before, moment.step).rule)};
}

const Quiz::Question& Quiz::find(const Stepper& stepper, int index) const {
    static const Question untouched;
    const bool same_walk = stepper.recipe() == recipe_ && stepper.radii() == radii_;
    return same_walk && steps_.contains(index) ? steps_.at(index) : untouched;
}

Quiz::Question& Quiz::question(const Stepper& stepper) {
    if (stepper.recipe() != recipe_ || stepper.radii() != radii_) {
        recipe_ = stepper.recipe();
        radii_ = stepper.radii();
        steps_.clear();
    }
    return steps_[stepper.index()];
}

void Quiz::record(const Stepper& stepper, Judgement judgement) {
    Question& step = question(stepper);
    if (step.shown) {
        return;
    }
    step.shown = judgement.result == Judgement::Result::right;
    if (!step.right_at_first && judgement.result != Judgement::Result::unreadable) {
        step.right_at_first = step.shown;
    }
    if (!judgement.hint.empty()) {
        step.shown = std::exchange(step.hinted, true);
        judgement.why = step.shown ? judgement.why : judgement.hint;
    }
    step.latest = std::move(judgement);
}

void Quiz::pick(const Stepper& stepper, glm::ivec2 pixel) {
    if (const std::optional<Moment> moment = stepper.moment()) {
        record(stepper, judge_pixel(stepper.recipe(), *moment, pixel));
    }
}

void Quiz::type(const Stepper& stepper, std::string_view value) {
    if (const std::optional<Moment> moment = stepper.moment()) {
        record(stepper, judge_value(stepper.recipe(), *moment, value));
    }
}

void Quiz::show_answer(const Stepper& stepper) {
    if (Question& step = question(stepper); !std::exchange(step.shown, true)) {
        step.latest.reset();
    }
}

const Judgement* Quiz::judgement(const Stepper& stepper) const {
    const std::optional<Judgement>& latest = find(stepper, stepper.index()).latest;
    return latest ? &*latest : nullptr;
}

Quiz::Score Quiz::score(const Stepper& stepper) const {
    Score score;
    for (const auto& [index, step] : steps_) {
        const std::optional<bool> right = find(stepper, index).right_at_first;
        score.answered += right.has_value() ? 1 : 0;
        score.right += right.value_or(false) ? 1 : 0;
    }
    return score;
}

} // namespace ellipse::lesson
