#include "lesson/check/verdict.hpp"

#include "ellipse/analytic/curve.hpp"
#include "ellipse/raster/limits.hpp"
#include "lesson/stepper.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <set>
#include <tuple>

namespace ellipse::checker {
namespace {

using lesson::Part;

/// Work of more pixels than this gets only its likeliest centre, and few guesses at other radii.
constexpr std::size_t most_pixels_for_guessing = 20'000;

Evidences evidences_of(const Work& work, const PixelSet& pixels, const Task& task,
                       bool all_centres) {
    std::vector<Alignment> alignments = alignments_of(work, pixels, task, all_centres);
    alignments.resize(pixels.members().size() > most_pixels_for_guessing ? 1 : alignments.size());
    Evidences evidences;
    for (Alignment alignment : alignments) {
        for (const bool transposed : {false, true}) {
            alignment.transposed = transposed;
            if (transposed && task.walk) {
                continue;
            }
            if (work.form == Work::Form::table) {
                add_table_evidence(work, task, alignment, evidences);
            } else {
                evidences.push_back(pixel_evidence(work, pixels, task, alignment));
            }
        }
    }
    return evidences;
}

/// Whether each quadrant that it shows is a chain from tip to tip, within ½ of the curve.
bool is_good_outline(const Comparison& comparison, Radii radii) {
    std::array<std::vector<WidePixel>, 4> quadrants;
    for (const auto* const points : {&comparison.extra, &comparison.right}) {
        for (const WidePixel p : *points) {
            if (std::abs(analytic::nearest_in_own_frame({radii.rx, radii.ry}, p).distance) >
                0.5 + 1e-9) {
                return false;
            }
            for (std::size_t i = 0; i < 4; ++i) {
                if (const WidePixel own = p * WidePixel{i % 2 == 0 ? 1 : -1, i < 2 ? 1 : -1};
                    own.x >= 0 && own.y >= 0) {
                    quadrants[i].emplace_back(own.x, -own.y);
                }
            }
        }
    }
    std::size_t closed = 0;
    std::size_t largest = 0;
    for (std::vector<WidePixel>& chain : quadrants) {
        std::sort(chain.begin(), chain.end(),
                  [](WidePixel a, WidePixel b) { return std::tie(a.x, a.y) < std::tie(b.x, b.y); });
        const auto is_gap = [](WidePixel a, WidePixel b) {
            return b.x - a.x > 1 || std::abs(b.y - a.y) > 1;
        };
        if (!chain.empty() && chain.front() == WidePixel{0, -radii.ry} &&
            chain.back() == WidePixel{radii.rx, 0} &&
            std::adjacent_find(chain.begin(), chain.end(), is_gap) == chain.end()) {
            ++closed;
            largest = chain.size();
        }
    }
    return closed == 4 ||
           (closed > 0 && largest == comparison.right.size() + comparison.extra.size());
}

/// A slip of the pen must not be explained by a far-fetched program. So a program may cost no more
/// than the bits that it takes to say which of the pixels slipped. One pixel gets only a familiar
/// mistake, and values of p are never chance.
int believable_cost(const Comparison& comparison, bool table, Radii radii) {
    std::set<std::pair<std::int64_t, std::int64_t>> strays;
    for (const WidePixel p :
         std::span(comparison.extra).first(std::min<std::size_t>(comparison.extra.size(), 200))) {
        // A circle's pixel strays in both octants at once.
        const WidePixel own = glm::abs(p);
        strays.insert(radii.rx == radii.ry && own.x > own.y ? std::pair{own.y, own.x}
                                                            : std::pair{own.x, own.y});
    }
    const auto count = static_cast<int>(strays.size());
    const double length = std::hypot(radii.rx, radii.ry);
    double bits =
        table ? 2.0 * static_cast<double>(comparison.right.size() + comparison.extra.size()) : 0;
    for (int i = 1; i <= count && count > 1; ++i) {
        bits += std::log2((length + i) / i);
    }
    return static_cast<int>(std::clamp<double>(std::round(bits), familiar_cost, greatest_cost));
}

/// Whether the work follows the program's walk further without its sound variants. Such a variant
/// serves only to set up a fault, and would put the blame on a pixel that is right.
bool leans_on_variant(const Fit& fit) {
    const auto steps_followed = [&](const lesson::Changes& sound) {
        const auto end = fit.evidence->compare(lesson::recipe_with(fit.walk, sound)).departure;
        return end ? end->step.value_or(-1) : std::numeric_limits<int>::max();
    };
    lesson::Changes plain = fit.sound;
    std::erase_if(plain,
                  [](auto made) { return made.change->kind == lesson::Change::Kind::variant; });
    return plain != fit.sound && steps_followed(plain) > steps_followed(fit.sound);
}

/// The simplest, where one that blames the same parts as a simpler one counts as less simple.
std::vector<Fit> three_of(std::vector<Fit> fits) {
    std::map<lesson::Parts, int> times_blamed;
    for (Fit& fit : fits) {
        fit.leans_on_variant = leans_on_variant(fit);
        fit.cost += times_blamed[faulty_parts(fit)]++ + (fit.leans_on_variant ? 3 : 0);
    }
    std::stable_sort(fits.begin(), fits.end(), is_cheaper);
    fits.resize(std::min<std::size_t>(fits.size(), 3));
    return fits;
}

void name_causes(const std::vector<Fit>& fits, Verdict& verdict) {
    std::vector<std::string_view> named;
    for (const Fit& fit : fits) {
        const std::vector<std::string_view> names = causes_of(fit);
        if (names.size() == 1 && add_once(named, names[0])) {
            verdict.causes.push_back(fit);
        } else if (names.size() == 2) {
            add_once(verdict.pairs_of_causes, {names[0], names[1]});
        }
    }
    if (!named.empty()) {
        verdict.pairs_of_causes.clear();
    }
}

/// Compares the work with the nearest of these programs, less its faults. The earlier wins a tie.
void compare_with(const std::vector<Fit>& fits, Verdict& verdict) {
    for (const Fit& fit : fits) {
        Comparison comparison = fit.evidence->compare(fit.right_recipe());
        if (&fit == fits.data() || comparison.distance < verdict.comparison.distance) {
            verdict.program = {fit.walk, fit.sound, {}, fit.from_side};
            verdict.alignment = fit.evidence->alignment;
            verdict.comparison = std::move(comparison);
        }
    }
}

/// Fills in the verdict, and says so, if the work follows a right program from end to end.
bool accept(const std::vector<Fit>& right, bool in_full, Verdict& verdict) {
    if (right.empty()) {
        return false;
    }
    compare_with({right[0]}, verdict);
    const Comparison& c = verdict.comparison;
    if (c.departure || !c.missing.empty() || !c.extra.empty()) {
        return c.departure && !c.departure->in_arithmetic; // in one of a table's other columns
    }
    verdict.grade = Grade::right;
    for (const Fit& fit : right) {
        add_once(verdict.matches, fit.walk);
    }
    verdict.further_runs = in_full ? runs_that_expose(right[0]) : std::vector<FurtherRun>();
    return true;
}

/// Without `in_full`, it looks only for familiar mistakes, and gives no advice.
Verdict examine(const Work& work, const PixelSet& pixels, const Task& task, bool in_full) {
    const Evidences evidences = evidences_of(work, pixels, task, false);
    Search search(evidences);
    Verdict verdict;
    verdict.task = task;
    if (accept(search.right_programs(), in_full, verdict)) {
        return verdict;
    }
    // A few pixels, or a straight row of them, say little of their centre.
    if (in_full && !task.centre && evidences[0]->alignment.centre != WidePixel{} &&
        (pixels.members().size() <= 8 || std::min(task.radii.rx, task.radii.ry) <= 1) &&
        accept(Search(evidences_of(work, pixels, task, true)).right_programs(), in_full, verdict)) {
        return verdict;
    }

    std::vector<Fit> plain;
    for (const Algorithm walk : walks_for(task)) {
        // Where they do as well, a circle is explained with a circle's arithmetic.
        plain.insert(walk == Algorithm::circle ? plain.begin() : plain.end(),
                     Fit{{walk}, evidences[0].get()});
    }
    const bool table = work.form == Work::Form::table;
    if (table) {
        plain.push_back(search.furthest());
    }
    compare_with(plain, verdict);
    if (!table && !verdict.alignment.uncentred && is_good_outline(verdict.comparison, task.radii)) {
        verdict.grade = Grade::different;
    }

    const std::vector<Fit> fits = search.faulty_programs(
        in_full ? believable_cost(verdict.comparison, table, task.radii) : familiar_cost);
    verdict.cut_short = search.was_cut_short();
    name_causes(fits, verdict);
    const std::vector<Fit> chosen = three_of(fits);
    verdict.explanations.assign(chosen.begin(), chosen.end());
    if (!chosen.empty()) {
        Fit first = chosen[0];
        first.sound.resize(first.leans_on_variant ? 0 : first.sound.size());
        compare_with({first}, verdict);
    }
    if (in_full && chosen.size() > 1) {
        verdict.ways_to_tell = ways_to_tell_apart(chosen);
    }
    // Pixels that lack the centre are shown where they are, beside those that have it.
    if (const WidePixel centre = verdict.alignment.centre; verdict.alignment.uncentred) {
        const auto evidence = pixel_evidence(work, pixels, task, {centre, centre});
        compare_with({Fit{{verdict.program.walk}, evidence.get()}}, verdict);
    }
    return verdict;
}

/// Another ellipse is named if the work is right for it. Where nothing explains the work, it is
/// also named if a familiar mistake fits there, or if the work is at least twice as near to it.
void find_likely_task(const Work& work, const PixelSet& pixels, Verdict& verdict) {
    const Comparison& own = verdict.comparison;
    const bool small = pixels.members().size() <= most_pixels_for_guessing;
    // Large outlines share few pixels, unless they are of the same ellipse.
    if (!small && own.right.size() > own.missing.size() + own.extra.size()) {
        return;
    }
    const auto standing = [](const Verdict& v, std::size_t handicap) {
        return std::tuple(!v.correct(), v.explanations.empty(),
                          handicap * (v.comparison.missing.size() + v.comparison.extra.size()));
    };
    auto best = standing(verdict, verdict.explanations.empty() ? 1 : 0);
    std::vector<Task> tasks =
        likely_tasks(work, pixels, verdict.task, small && verdict.explanations.empty());
    tasks.resize(small ? tasks.size() : std::min<std::size_t>(tasks.size(), 2));
    for (Task& task : tasks) {
        const Verdict other = examine(work, pixels, task, false);
        const Comparison& c = other.comparison;
        const WidePixel centre =
            work.form == Work::Form::grid ? verdict.alignment.centre : other.alignment.centre;
        const bool fits = other.correct() || !other.explanations.empty();
        if (standing(other, 2) < best && c.right.size() > c.extra.size() &&
            (fits || work.rows.empty()) &&
            std::max(std::abs(centre.x), std::abs(centre.y)) <= max_exact_radius) {
            best = standing(other, 2);
            task.centre = centre;
            verdict.likely_task = task;
            verdict.right_for_likely_task = other.correct();
            verdict.fits_likely_task =
                other.explanations.empty() ? std::nullopt : std::optional(other.explanations[0]);
        }
        if (verdict.right_for_likely_task) {
            // Other radii are a simpler explanation than any but one familiar mistake.
            std::erase_if(verdict.explanations, [](const StudentProgram& program) {
                return causes_of(program).size() != 1;
            });
            verdict.pairs_of_causes.clear();
            return;
        }
    }
}

std::vector<LineRange> ranges_of(std::vector<bool> passed_over,
                                 const std::vector<int>& read_after_all) {
    for (const int line : read_after_all) {
        passed_over[static_cast<std::size_t>(line)] = false;
    }
    std::vector<LineRange> ranges;
    for (int line = 0; const bool is_passed_over : std::as_const(passed_over)) {
        if (is_passed_over && !ranges.empty() && ranges.back().last == line - 1) {
            ranges.back().last = line;
        } else if (is_passed_over) {
            ranges.push_back({line, line});
        }
        ++line;
    }
    return ranges;
}

} // namespace

std::vector<std::string_view> causes_of(const StudentProgram& program) {
    std::vector<std::string_view> names;
    for (const lesson::ChangeMade fault : program.faults) {
        if (fault.change->cause.empty()) {
            return {};
        }
        add_once(names, fault.change->cause);
    }
    return names;
}

lesson::Parts faulty_parts(const StudentProgram& program) {
    const Recipe recipe = program.recipe();
    const lesson::Parts parts = parts_that_differ(recipe, program.right_recipe());
    // A step past y = 0 changes nothing but what is plotted.
    const bool past_axis = has_part(parts, Part::loop_2) && recipe.has_region_2;
    return past_axis ? (parts ^ lesson::parts(Part::loop_2)) | lesson::parts(Part::plot) : parts;
}

Verdict judge(const Work& work, const Task& task) {
    lesson::require_walkable(task.walk.value_or(Algorithm::textbook), task.radii,
                             task.centre.value_or(Pixel{}));
    const PixelSet pixels(work);
    Verdict verdict = examine(work, pixels, task, true);
    const Comparison& c = verdict.comparison;
    if (verdict.grade == Grade::wrong && (c.distance > 0 || !c.missing.empty())) {
        find_likely_task(work, pixels, verdict);
    }
    if (c.departure && c.departure->step) {
        lesson::Stepper stepper;
        stepper.load(verdict.program.recipe(), verdict.alignment.turned(task.radii));
        verdict.first_wrong = stepper.moment_at(*c.departure->step);
    }
    verdict.columns = work.columns;
    verdict.unchecked = work.unread;
    verdict.unchecked.insert(verdict.unchecked.end(), c.unchecked.begin(), c.unchecked.end());
    verdict.elision = c.missing.empty() ? std::nullopt : work.elision;
    verdict.passed_over = ranges_of(work.passed_over, c.doubtful_lines_read);
    return verdict;
}

} // namespace ellipse::checker
