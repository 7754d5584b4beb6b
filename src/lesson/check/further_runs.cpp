#include "lesson/check/further_runs.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace ellipse::checker {
namespace {

using lesson::Change;

/// What a program shows: x, y and, in a table, p. Of a list it is the first quadrant, in order.
using Output = std::vector<std::array<double, 3>>;

Output output_of(const Recipe& recipe, const Alignment& alignment, Radii radii, bool table) {
    radii = alignment.turned(radii);
    Output output;
    const auto add = [&](Pixel pixel, Int128 p4) {
        const glm::dvec2 at = alignment.turned(WidePixel(pixel));
        output.push_back({at.x, at.y, static_cast<double>(p4)});
    };
    if (table) {
        for (lesson::RecipeWalk walk(recipe, radii); walk.advance();) {
            add(walk.move().to, walk.move().p4);
        }
        return output;
    }
    for (const lesson::Stop& stop : lesson::path_of(recipe, radii)) {
        if (const Pixel pixel{stop.pixel.x, std::abs(stop.pixel.y)};
            stop.plotted(recipe.plot) != 0) {
            add(pixel, 0);
            add(recipe.is_circle() ? Pixel{pixel.y, pixel.x} : pixel, 0);
        }
    }
    std::sort(output.begin(), output.end());
    output.erase(std::unique(output.begin(), output.end()), output.end());
    return output;
}

/// Small enough to work on paper, the smallest first. They are even, so that no first value has a
/// fraction to round.
std::vector<Radii> small_radii(bool round) {
    std::vector<Radii> all;
    for (int larger = 4; larger <= 24; larger += 2) {
        for (int smaller = 2; smaller < larger && !round; smaller += 2) {
            all.insert(all.end(), {{larger, smaller}, {smaller, larger}});
        }
        if (round) {
            all.insert(all.end(), {{larger, larger}, {larger + 1, larger + 1}});
        }
    }
    return all;
}

/// What the sound walks show on such radii.
std::vector<Output> right_outputs(Radii radii, bool table) {
    std::vector<Output> outputs;
    for (const Algorithm walk : walks_for({radii})) {
        for (const char* variants : {"", "loop-1:tie", "five-quarters,start-1:truncated"}) {
            for (const bool transposed : {false, true}) {
                outputs.push_back(
                    output_of(lesson::recipe_with(walk, lesson::parse_changes(variants)),
                              {.transposed = transposed}, radii, table));
            }
        }
    }
    return outputs;
}

/// Whether the recipe gives the work, with nothing more left out than an excerpt leaves.
bool gives_work(const Evidence& evidence, const Recipe& recipe) {
    Cursor cursor;
    for (lesson::RecipeWalk walk(recipe, evidence.radii); walk.advance();) {
        if (!evidence.follow(walk.move(), cursor)) {
            return false;
        }
    }
    const std::optional<lesson::Changes> plotting = evidence.plotting(recipe, cursor);
    return plotting &&
           std::none_of(plotting->begin(), plotting->end(), [](lesson::ChangeMade made) {
               return made.change->kind == Change::Kind::omission;
           });
}

/// One way of making each familiar mistake that leaves the work as it is.
std::vector<const Change*> suspects_of(const Fit& right) {
    const Recipe sound = right.recipe();
    std::vector<const Change*> suspects;
    std::vector<std::string_view> causes{""};
    for (const Change& change : lesson::all_changes()) {
        if (change.kind != Change::Kind::mistake || change.cost >= familiar_cost ||
            contains(causes, change.cause)) {
            continue;
        }
        if (const Recipe recipe = changed_by(sound, {&change});
            recipe != sound && gives_work(*right.evidence, recipe)) {
            suspects.push_back(&change);
            causes.push_back(change.cause);
        }
    }
    return suspects;
}

FurtherRun run_on(Radii radii, const Fit& right, std::vector<const Change*> suspects) {
    const Evidence& evidence = *right.evidence;
    const std::vector<Output> sound = right_outputs(radii, evidence.is_table());
    std::erase_if(suspects, [&](const Change* suspect) {
        return contains(sound, output_of(changed_by(right.recipe(), {suspect}), evidence.alignment,
                                         radii, evidence.is_table()));
    });
    return {radii, {}, suspects};
}

} // namespace

std::vector<FurtherRun> runs_that_expose(const Fit& right) {
    const bool round = right.walk == Algorithm::circle;
    std::vector<const Change*> suspects = suspects_of(right);
    std::vector<FurtherRun> runs;
    // It takes the radii that expose the most suspects, then again for those left, and so on.
    const auto cover = [&](const std::vector<Radii>& candidates) {
        while (!suspects.empty()) {
            FurtherRun best;
            for (const Radii radii : candidates) {
                const FurtherRun run = run_on(radii, right, suspects);
                best = run.exposes.size() > best.exposes.size() ? run : best;
            }
            if (best.exposes.empty()) {
                return;
            }
            std::erase_if(suspects, [&](const Change* one) { return contains(best.exposes, one); });
            runs.push_back(best);
        }
    };
    cover(small_radii(round));
    if (!round) {
        cover({{2000, 1500}});
    }
    // Only a list shows where pixels are plotted.
    const Evidence& evidence = *right.evidence;
    const bool list = evidence.work.form == Work::Form::pixels;
    if (list && right.recipe().plot.region[0] != 0) {
        runs.push_back({{}, "print all four quadrants", {lesson::change_named("mirror").change}});
    }
    if (list && evidence.alignment.origin == WidePixel{} &&
        evidence.task.centre.value_or(Pixel{}) == Pixel{}) {
        runs.push_back(
            {{}, "use a centre other than (0, 0)", {lesson::change_named("centre").change}});
    }
    return runs;
}

WaysToTell ways_to_tell_apart(std::span<const Fit> rivals) {
    const auto all_differ = [&](Radii radii, bool table) {
        std::vector<Output> outputs;
        return std::all_of(rivals.begin(), rivals.end(), [&](const Fit& fit) {
            return add_once(outputs,
                            output_of(fit.recipe(), fit.evidence->alignment, radii, table));
        });
    };
    const bool table = rivals[0].evidence->is_table();
    const std::vector<Radii> candidates =
        small_radii(std::any_of(rivals.begin(), rivals.end(),
                                [](const Fit& fit) { return fit.walk == Algorithm::circle; }));
    const auto found = std::find_if(candidates.begin(), candidates.end(),
                                    [&](Radii radii) { return all_differ(radii, table); });
    return {!table && all_differ(rivals[0].evidence->task.radii, true),
            found == candidates.end() ? std::nullopt : std::optional(*found)};
}

} // namespace ellipse::checker
