#include "lesson/commentary.hpp"

#include "lesson/code.hpp"
#include "lesson/faults.hpp"

#include <fmt/format.h>

#include <cmath>

namespace ellipse::lesson {
namespace {

std::string exact_reason(const Moment& moment) {
    const Step& step = moment.step;
    const std::string pixel = point(step.to);
    if (moment.radii.ry == 0) {
        return "With ry = 0 the ellipse is a line, and B is on it, so the walk goes right.";
    }
    if (step.tests()[0].inside) {
        return fmt::format("A is inside, so the curve crosses column {} above it, nearest {}.",
                           step.to.x, pixel);
    }
    if (step.to.y == step.from.y) {
        return fmt::format("A is outside but B is inside, so the curve crosses row {} to the right "
                           "of B, and the outline goes on to {}.",
                           step.to.y, pixel);
    }
    return fmt::format("A and B are outside, so row {} is finished. C is {}, so the curve crosses "
                       "row {} to the {} of it, and the outline goes on to {}.",
                       step.from.y, step.diagonal() ? "inside" : "outside too", step.to.y,
                       step.diagonal() ? "right" : "left", pixel);
}

void explain_exact(const Recipe& recipe, const Moment& moment, Commentary& text) {
    const Step& step = moment.step;
    for (std::size_t i = 0; i < step.test_count; ++i) {
        const Test& test = step.tests()[i];
        text.tests.push_back(fmt::format("{} = F{} = {} {} 0", value_name(recipe, step, i),
                                         point(test.midpoint), number(test.p4),
                                         test.inside ? "≤" : ">"));
    }
    text.reason = exact_reason(moment);
    text.loop_test = {"The walk runs to the tip, " + point({recipe.own(moment.radii).rx, 0}),
                      point(step.to) + (moment.after ? " is not the tip: go on."
                                                     : " is the tip, so the walk ends.")};
}

/// A changed recipe's p may no longer be F at the midpoint, and then both are given.
std::string test_of(const Recipe& recipe, const Moment& moment) {
    const Step& step = moment.step;
    const CodeLine& test = recipe[in_region(step.region, Part::test_1)];
    if (test.uses_p1) {
        return fmt::format("p2 = {}, but the code tests p1", number(step.p4));
    }
    const Relation straight = test.relation;
    const std::string outcome = fmt::format(
        "{} {} 0", number(step.p4), symbol_of(step.diagonal() ? opposite(straight) : straight));
    const std::string name = value_name(recipe, step);
    const glm::dvec2 midpoint = step.tests()[0].midpoint;
    const Int128 f4 = four_f(recipe, moment.radii, midpoint);
    if (step.p4 == f4 || (recipe.is_circle() && step.p4 == f4 - 1)) {
        return fmt::format("{} = F{}{} = {}", name, point(midpoint), step.p4 == f4 ? "" : " − ¼",
                           outcome);
    }
    return fmt::format("{} = {}, where F{} = {}", name, outcome, point(midpoint), number(f4));
}

std::string midpoint_reason(const Recipe& recipe, const Moment& moment) {
    const Step& step = moment.step;
    // No midpoint is ever on the curve, so there are no ties to explain.
    const bool inside = step.tests()[0].inside;
    const std::string found =
        fmt::format("The midpoint is {} the {}", inside ? "inside" : "outside",
                    recipe.is_circle() ? "circle" : "ellipse");
    if (step.diagonal() != (inside == (step.region == 2))) {
        return fmt::format("{}, but this code takes {}.", found, point(step.to));
    }
    if (!is_on_outline(moment.radii, step.to)) {
        return fmt::format("{}, so the walk takes {}.", found, point(step.to));
    }
    const char* const side = step.region == 1 ? (inside ? "above" : "below")
                                              : (inside ? "to the right of" : "to the left of");
    return fmt::format("{}, so the curve passes {} it and {} is the nearer pixel.", found, side,
                       point(step.to));
}

/// A loop's test with its numbers, and the relation that holds: 288 < 640.
std::string loop_numbers(const Recipe& recipe, Radii radii, Part loop, glm::ivec2 at) {
    const CodeLine& line = recipe[loop];
    Int128 left = four_times(line.terms[0], recipe.own(radii), at);
    Int128 right = four_times(line.terms[1], recipe.own(radii), at);
    Relation relation = holds(left, line.relation, right) ? line.relation : opposite(line.relation);
    if (is_written_turned(recipe, loop)) {
        std::swap(left, right);
        relation = with_other_tie(opposite(relation));
    }
    return fmt::format("{} {} {}{}", number(left), symbol_of(relation), number(right),
                       recipe.types.products_wrap ? " before they wrap" : "");
}

Working loop_test(const Recipe& recipe, const Moment& moment) {
    const Step& step = moment.step;
    const Part loop = in_region(step.region, Part::loop_1);
    const bool stays = moment.after && moment.after->region == step.region;
    const std::string rule = fmt::format(
        "{} runs {}", recipe.is_circle() ? "The walk" : fmt::format("Region {}", step.region),
        text_of(recipe, loop));
    if (!moment.after && RecipeWalk::has_run_away(moment.radii, step.to)) {
        return {rule, "This code runs far past the ellipse, and the lab follows it no further."};
    }
    const char* outcome = "the walk ends.";
    if (recipe.is_circle()) {
        outcome = stays ? "go on."
                  : step.to.x == step.to.y + 1
                      ? "the octant is done, and this pixel mirrors the one before."
                      : "the octant is done.";
    } else if (moment.after) {
        outcome = !stays             ? "region 2 starts."
                  : step.region == 1 ? "stay in region 1."
                                     : "stay in region 2.";
    } else if (step.to.y == 0 && recipe.has_region_2) {
        if (step.region == 2) {
            return {rule, "y is 0, so the walk ends."};
        }
        outcome = "y is 0, so the walk ends.";
    }
    return {rule, fmt::format("{}: {}",
                              loop_numbers(recipe, moment.radii, loop, step.seen_by_loop(recipe)),
                              outcome)};
}

} // namespace

std::string quarters(Int128 four_times) {
    constexpr std::array<std::string_view, 4> fractions{"", ".25", ".5", ".75"};
    const Int128 size = four_times < 0 ? -four_times : four_times;
    return fmt::format("{}{}{}", four_times < 0 ? "-" : "", to_string(size / 4),
                       fractions[static_cast<std::size_t>(size % 4)]);
}

std::string number(Int128 four_times) {
    return four_times < 0 ? "−" + quarters(-four_times) : quarters(four_times);
}

std::string point(glm::dvec2 at) {
    return fmt::format("({}, {})", number(std::llround(4 * at.x)), number(std::llround(4 * at.y)));
}

std::string_view summary_of(Algorithm walk) {
    constexpr std::array<std::string_view, 4> summaries{
        "No regions: the nearest pixel wherever the curve crosses a row or a column.",
        "Two regions, as Hearn and Baker give them. Most courses teach this one.",
        "Two regions, as Foley and van Dam give them. The slope is tested at the next midpoint, so "
        "region 2 starts sooner.",
        "The midpoint circle: one octant, mirrored eight ways."};
    return summaries[static_cast<std::size_t>(walk)];
}

Working formula(const Recipe& recipe, Radii radii) {
    if (recipe.is_circle()) {
        return {"F(x, y) = x² + y² − r²", "F(x, y) = x² + y² − " + to_string(radii.rx2())};
    }
    return {"F(x, y) = ry²x² + rx²y² − rx²ry²",
            fmt::format("F(x, y) = {}x² + {}y² − {}", to_string(radii.ry2()),
                        to_string(radii.rx2()), to_string(radii.rx2() * radii.ry2()))};
}

std::string value_name(const Recipe& recipe, const Step& step, std::size_t test) {
    return recipe.walk == Algorithm::exact ? fmt::format("F({})", midpoint_name(recipe, test))
                                           : p_name(recipe, step.region);
}

std::string_view midpoint_name(const Recipe& recipe, std::size_t test) {
    return recipe.walk == Algorithm::exact ? std::string_view("ABC").substr(test, 1) : "M";
}

Sum derive(const Recipe& recipe, Radii radii, const std::optional<Move>& before, const Move& move) {
    Sum sum;
    const auto add = [&](const Addend& addend) {
        const bool first = sum.addends.empty();
        const std::string sign = addend.sign < 0 ? (first ? "−" : " − ") : (first ? "" : " + ");
        sum.rule += sign + addend.symbol;
        sum.numbers += sign + number(addend.four_times);
        sum.four_times += addend.sign * addend.four_times;
        sum.addends.push_back(addend);
    };
    CodeLine line = recipe[in_region(move.region, Part::start_1)];
    glm::ivec2 at = move.from;
    if (recipe.walk == Algorithm::exact) {
        line.terms = {Term{4, 0, 2, Variable::x, 2, 2}, Term{4, 2, 0, Variable::y, -1, 2},
                      Term{-4, 2, 2}};
    } else if (before && move.k > 0) {
        line = recipe[before->update()];
        at += before->drift;
        add(line.uses_p1 ? Addend{1, "p1", move.p1}
                         : Addend{1, p_name(recipe, move.region), before->p4});
    }
    for (const Term& term : line.terms) {
        if (term.quarters != 0) {
            add({term.sign(), symbol_of(term.magnitude(), recipe),
                 four_times(term.magnitude(), recipe.own(radii), at, move.p1)});
        }
    }
    if (sum.addends.empty()) {
        sum.rule = sum.numbers = "0";
    }
    sum.numbers += " = " + number(sum.four_times);
    sum.numbers += sum.four_times == move.p4 ? "" : ", held as " + number(move.p4);
    return sum;
}

std::string derivation(const Recipe& recipe, const Moment& moment) {
    const Sum sum = derive(recipe, moment.radii, moment.before, moment.step);
    return fmt::format("{} = {} = {}", value_name(recipe, moment.step), sum.rule, sum.numbers);
}

Commentary explain(const Recipe& recipe, const Moment& moment) {
    const Step& step = moment.step;
    Commentary text;
    text.heading = recipe.names_regions() ? fmt::format("Region {}, k = {}", step.region, step.k)
                                          : fmt::format("k = {}", step.k);
    if (!moment.before) {
        text.start = fmt::format("The walk starts at {}.", point(step.from));
        if (step.region == 2) {
            text.start += fmt::format(" Region 1 runs {}, but {}.", text_of(recipe, Part::loop_1),
                                      loop_numbers(recipe, moment.radii, Part::loop_1, step.from));
        } else if (recipe.is_circle() && !is_changed(recipe)) {
            text.start += " F(1, r − ½) is 5/4 − r. Dropping ¼ keeps p whole and changes no test.";
        }
    }
    if (step.k == 0) {
        const Sum sum = derive(recipe, moment.radii, moment.before, step);
        text.first_value = {fmt::format("First value: {} = {}", value_name(recipe, step), sum.rule),
                            sum.numbers};
    }
    if (recipe.walk == Algorithm::exact) {
        explain_exact(recipe, moment, text);
        return text;
    }
    text.tests = {test_of(recipe, moment)};
    text.reason = midpoint_reason(recipe, moment);
    if (moment.after && moment.after->region == step.region) {
        const Sum sum = derive(recipe, moment.radii, step, *moment.after);
        text.next_value = {"Next value: " + sum.rule, sum.numbers};
    }
    text.loop_test = loop_test(recipe, moment);
    return text;
}

} // namespace ellipse::lesson
