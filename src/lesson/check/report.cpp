#include "lesson/check/report.hpp"

#include "lesson/code.hpp"
#include "lesson/commentary.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <utility>

namespace ellipse::checker {
namespace {

using Json = nlohmann::ordered_json;
using Kind = Remark::Kind;
using lesson::Part;
using Strings = std::vector<std::string>;

/// At most the first thousand.
template <class Items, class Convert>
auto each_of(const Items& items, Convert convert) {
    std::vector<decltype(convert(items[0]))> converted;
    std::transform(items.begin(), items.begin() + std::min<std::ptrdiff_t>(std::ssize(items), 1000),
                   std::back_inserter(converted), convert);
    return converted;
}

/// The first few, and how many more there are.
template <class Item, class Show>
std::string some_of(const std::vector<Item>& items, Show show) {
    constexpr std::size_t most = 6;
    Strings parts =
        each_of(std::span(items).first(items.size() > most ? most - 1 : items.size()), show);
    if (parts.size() < items.size()) {
        parts.push_back(fmt::format("{} more", items.size() - parts.size()));
    }
    return text::listed(parts);
}

std::string name_of(Algorithm walk) {
    return std::string(algorithm_names[static_cast<std::size_t>(walk)]);
}

std::string cause_of(const lesson::Change* change) { return std::string(change->cause); }

/// rx = 8, ry = 6, and the centre unless it is the origin.
std::string describe(Radii radii, WidePixel centre = {}) {
    return fmt::format("rx = {}, ry = {}{}", radii.rx, radii.ry,
                       centre == WidePixel{} ? "" : " about " + shown(centre));
}

/// How a right program differs from its book.
Strings variants_of(const StudentProgram& program) {
    Strings phrases(program.from_side ? 1 : 0, "the walk starts from (rx, 0)");
    for (const lesson::ChangeMade made : program.sound) {
        if (made.change->kind != lesson::Change::Kind::excerpt) {
            phrases.push_back(made.change->in_words(lesson::recipe_of(program.walk)));
        }
    }
    return phrases;
}

/// In the student's own letters, which a walk from (rx, 0) has the other way round.
std::string as_written(const StudentProgram& program, std::string code) {
    for (std::size_t i = 0; program.from_side && i < code.size(); ++i) {
        const auto in_word = [&](std::size_t at) {
            return at < code.size() && code[at] >= 'a' && code[at] <= 'z';
        };
        const bool alone =
            !in_word(i + 1) &&
            (!in_word(i - 1) || ((code[i - 1] == 'r' || code[i - 1] == 'c') && !in_word(i - 2)));
        code[i] = alone && code[i] == 'x' ? 'y' : alone && code[i] == 'y' ? 'x' : code[i];
    }
    return code;
}

Strings names_of(lesson::Parts parts) {
    return each_of(lesson::each_part(parts), [](Part part) { return std::string(name_of(part)); });
}

/// Those that its faults change.
lesson::Parts lines_changed(const StudentProgram& program) {
    return parts_that_differ(program.recipe(), program.right_recipe());
}

/// The same, as the program has them or as the right one does.
Strings lines_in(const Recipe& recipe, const StudentProgram& program) {
    return each_of(lesson::each_part(lines_changed(program)),
                   [&](Part part) { return as_written(program, text_of(recipe, part)); });
}

std::string faults_in_words(const StudentProgram& program) {
    const Strings faults = each_of(program.faults, [&](lesson::ChangeMade fault) {
        return fault.change->in_words(program.right_recipe());
    });
    return as_written(program, fmt::to_string(fmt::join(faults, ", and ")));
}

std::string mend_of(const StudentProgram& program) {
    const Recipe right = program.right_recipe();
    Strings mends;
    for (const lesson::ChangeMade fault : program.faults) {
        const Strings lines =
            each_of(lesson::each_part(parts_that_differ(changed_by(right, fault), right)),
                    [&](Part part) { return '"' + text_of(right, part) + '"'; });
        add_once(mends, fault.change->mend.empty() ? "Write " + text::listed(lines) + '.'
                                                   : std::string(fault.change->mend));
    }
    return as_written(program, fmt::to_string(fmt::join(mends, " ")));
}

std::string headline(const Verdict& verdict) {
    const std::string ellipse = describe(verdict.task.radii, verdict.alignment.centre);
    const Comparison& c = verdict.comparison;
    if (verdict.correct()) {
        const Strings variants = variants_of(verdict.program);
        const Strings walks =
            each_of(std::span(verdict.matches).first(variants.empty() ? verdict.matches.size() : 1),
                    name_of);
        return fmt::format("It matches the {} {} for {}{}.", text::listed(walks),
                           text::plural(walks.size(), "walk"), ellipse,
                           variants.empty() ? ""
                                            : ", in a sound variant: " + text::listed(variants));
    }
    const std::string against =
        fmt::format("Against the {} walk for {}, {}.", name_of(verdict.program.walk), ellipse,
                    c.missing.empty() && c.extra.empty()
                        ? "the pixels are right but the table is not"
                        : fmt::format("it has {} missing and {} extra",
                                      text::counted(c.missing.size(), "pixel"), c.extra.size()));
    return verdict.grade == Grade::wrong ? against
                                         : "It is a closed outline within ½ of the curve, and "
                                           "may well come from another good algorithm. " +
                                               against;
}

/// How the step's p is reached, the test, and what follows from it.
Strings arithmetic_of(const Verdict& verdict, const lesson::Moment& moment) {
    const lesson::Commentary commentary = explain(verdict.program.recipe(), moment);
    Strings lines{derivation(verdict.program.recipe(), moment)};
    lines.insert(lines.end(), commentary.tests.begin(), commentary.tests.end());
    lines.push_back(commentary.reason);
    return lines;
}

/// In the walk's frame.
WidePixel first_wrong_pixel(const Verdict& verdict) {
    return verdict.first_wrong ? verdict.first_wrong->step.to
                               : Pixel{0, verdict.alignment.turned(verdict.task.radii).ry};
}

void add_first_wrong(const Verdict& verdict, std::vector<Remark>& remarks) {
    const std::string_view label = verdict.grade == Grade::wrong ? "First wrong" : "First change";
    const Comparison& c = verdict.comparison;
    const Alignment& alignment = verdict.alignment;
    if (!c.departure) {
        remarks.push_back({Kind::step, label,
                           c.surplus.empty()
                               ? "No step is wrong, but your work has more pixels than the walk."
                               : c.surplus});
        return;
    }
    const WidePixel pixel = first_wrong_pixel(verdict);
    const std::string place =
        shown(pixel) + (alignment.plotted(pixel) == pixel
                            ? ""
                            : ", plotted at " + shown(alignment.plotted(pixel)));
    const std::string step =
        !verdict.first_wrong
            ? "The walk starts at"
            : fmt::format("{} goes from {} to",
                          explain(verdict.program.recipe(), *verdict.first_wrong).heading,
                          shown(verdict.first_wrong->step.from));
    remarks.push_back(
        {Kind::step, label,
         fmt::format("{}{} {}. {}",
                     alignment.transposed
                         ? "Your walk starts from (rx, 0), so x and y are exchanged here. "
                         : "",
                     step, place, c.departure->found)});
    if (verdict.first_wrong && c.departure->in_arithmetic) {
        for (Kind kind = Kind::value;
             std::string & line : arithmetic_of(verdict, *verdict.first_wrong)) {
            remarks.push_back({std::exchange(kind, Kind::test), "", std::move(line)});
        }
    }
}

/// What would settle which explanation is the student's.
std::string how_to_be_sure(const Verdict& verdict) {
    const auto& [printing_p, radii] = verdict.ways_to_tell;
    if (verdict.explanations.size() < 2) {
        return "A program with that fault gives exactly your work. Look for it in yours.";
    }
    return fmt::format(
        "Each of these gives exactly your work, and others may too. To tell them apart, {}{}{}.",
        printing_p ? "print p with each pixel" : "", printing_p && radii ? ", or " : "",
        radii        ? "run your program on " + describe(*radii)
        : printing_p ? ""
                     : "look for each in your code");
}

void add_explanations(const Verdict& verdict, std::vector<Remark>& remarks) {
    for (const StudentProgram& program : verdict.explanations) {
        const std::vector<std::string_view> causes = causes_of(program);
        const Strings variants = variants_of({program.walk, program.sound});
        std::string words = "This fits";
        words += causes.empty() ? "" : ' ' + text::listed({causes.begin(), causes.end()});
        words += program.walk == verdict.program.walk
                     ? ""
                     : ", in the " + name_of(program.walk) + " walk";
        words += program.from_side ? ", from (rx, 0)" : "";
        words += ": " + faults_in_words(program) + '.';
        words += variants.empty()
                     ? ""
                     : " It takes a sound variant as well: " + text::listed(variants) + '.';
        remarks.push_back(
            {Kind::explanation, &program == verdict.explanations.data() ? "Cause" : "Or", words});
        const Strings names = names_of(lines_changed(program));
        const Strings yours = lines_in(program.recipe(), program);
        const Strings right = lines_in(program.right_recipe(), program);
        for (std::size_t i = 0; i < names.size(); ++i) {
            remarks.push_back({Kind::your_line, "  Yours", yours[i], names[i]});
            remarks.push_back({Kind::right_line, "  Right", right[i], names[i]});
        }
        remarks.push_back({Kind::mend, "Mend", mend_of(program)});
    }
    if (!verdict.explanations.empty()) {
        remarks.push_back({Kind::advice, "To be sure", how_to_be_sure(verdict)});
    } else if (verdict.grade == Grade::wrong && !verdict.right_for_likely_task &&
               !verdict.fits_likely_task) {
        remarks.push_back(
            {Kind::advice, "Cause",
             verdict.cut_short
                 ? "None was found before the search was cut short. Try smaller radii."
                 : "No simple program gives this work."});
    }
}

void add_further_runs(const Verdict& verdict, std::vector<Remark>& remarks) {
    if (!verdict.further_runs.empty()) {
        remarks.push_back(
            {Kind::advice, "Try next", "Some mistakes would have given this work too."});
    }
    for (const FurtherRun& run : verdict.further_runs) {
        const Strings meanings = each_of(run.exposes, [&](const lesson::Change* change) {
            return fmt::format("{}: {}.", change->cause,
                               change->in_words(verdict.program.recipe()));
        });
        remarks.push_back(
            {Kind::advice, "",
             fmt::format("To rule out {}, {}.", text::listed(each_of(run.exposes, cause_of)),
                         run.radii ? "use " + describe(*run.radii) : std::string(run.advice)),
             fmt::to_string(fmt::join(meanings, "\n"))});
    }
}

std::string reading_of(const Verdict& verdict) {
    const Alignment& alignment = verdict.alignment;
    std::string reading = verdict.comparison.reading;
    reading += verdict.columns.empty()
                   ? ""
                   : ", under " + text::listed(each_of(verdict.columns, text::quoted));
    reading +=
        alignment.scale == 1 ? "" : fmt::format(", plotted at {} times its size", alignment.scale);
    const bool found = !verdict.task.centre && alignment.centre != WidePixel{};
    return reading + (found ? ", whose centre was found to be " + shown(alignment.centre) : "");
}

void add_details(const Verdict& verdict, std::vector<Remark>& remarks) {
    const auto add_some = [&](Kind kind, std::string_view label, const std::string& before,
                              const auto& items, auto show) {
        if (!items.empty()) {
            remarks.push_back({kind, label, before + some_of(items, show)});
        }
    };
    const auto plotted = [&](WidePixel point) { return shown(verdict.alignment.plotted(point)); };
    add_some(Kind::pixels, "Missing", "", verdict.comparison.missing, plotted);
    add_some(Kind::pixels, "Extra", "", verdict.comparison.extra, plotted);
    remarks.push_back({Kind::reading, "Read as", reading_of(verdict)});
    add_some(Kind::reading, "Not checked", "", verdict.unchecked,
             [](const std::string& phrase) { return phrase; });
    const std::vector<LineRange>& lines = verdict.passed_over;
    const int reach = lines.empty() ? 0 : 1 + lines.back().last - lines.front().first;
    add_some(Kind::reading, "Passed over", text::plural(reach, "line") + ' ', lines,
             [](LineRange range) {
                 return range.first == range.last ? fmt::to_string(range.first)
                                                  : fmt::format("{}-{}", range.first, range.last);
             });
}

Json json_of(WidePixel point) { return Json::array({point.x, point.y}); }

Json first_wrong_json(const Verdict& verdict) {
    const std::optional<Departure>& departure = verdict.comparison.departure;
    if (!departure) {
        return nullptr;
    }
    const std::optional<lesson::Moment>& moment = verdict.first_wrong;
    const WidePixel pixel = verdict.alignment.turned(first_wrong_pixel(verdict));
    return {{"x", pixel.x},
            {"y", pixel.y},
            {"region", moment ? moment->step.region : 1},
            {"k", moment ? Json(moment->step.k) : Json()},
            {"p", moment ? Json(static_cast<double>(moment->step.p4) / 4) : Json()},
            {"found", departure->found},
            {"arithmetic", moment ? arithmetic_of(verdict, *moment) : Strings()}};
}

Json explanation_json(const StudentProgram& program) {
    return {{"parts", names_of(faulty_parts(program))},
            {"causes", causes_of(program)},
            {"what", faults_in_words(program)},
            {"yours", lines_in(program.recipe(), program)},
            {"right", lines_in(program.right_recipe(), program)},
            {"mend", mend_of(program)},
            {"algorithm", name_of(program.walk)},
            {"variants", variants_of(program)},
            {"change", lesson::names_of(program.changes())}};
}

Json further_run_json(const FurtherRun& run) {
    Json json = run.radii ? Json{{"rx", run.radii->rx}, {"ry", run.radii->ry}}
                          : Json{{"advice", run.advice}};
    json["exposes"] = each_of(run.exposes, cause_of);
    return json;
}

} // namespace

std::vector<Remark> remarks_on(const Verdict& verdict) {
    constexpr std::array<std::string_view, 3> labels{"Right", "Different", "Wrong"};
    std::vector<Remark> remarks{
        {Kind::verdict, labels[static_cast<std::size_t>(verdict.grade)], headline(verdict)}};
    if (const std::optional<Task>& task = verdict.likely_task) {
        remarks.push_back(
            {Kind::other_task, "However",
             fmt::format("It is {} {}{}.",
                         verdict.right_for_likely_task ? "right for" : "more like",
                         describe(task->radii, task->centre.value_or(Pixel{})),
                         verdict.fits_likely_task
                             ? ", where this fits: " + faults_in_words(*verdict.fits_likely_task)
                             : "")});
    }
    if (verdict.elision) {
        remarks.push_back(
            {Kind::advice, "Cut short?",
             fmt::format("Line {} has dots in place of values. Print every one, in a loop.",
                         *verdict.elision)});
    }
    if (verdict.correct()) {
        add_further_runs(verdict, remarks);
    } else {
        add_first_wrong(verdict, remarks);
        add_explanations(verdict, remarks);
    }
    add_details(verdict, remarks);
    return remarks;
}

std::string report_table(const Verdict& verdict) {
    std::string table;
    for (const Remark& remark : remarks_on(verdict)) {
        const bool is_line = remark.kind == Kind::your_line || remark.kind == Kind::right_line;
        table += fmt::format("{:<14}{}{}\n", remark.label, is_line ? remark.gloss + ":  " : "",
                             remark.text);
    }
    return table;
}

std::string report_json(const Verdict& verdict) {
    constexpr std::array<std::string_view, 3> grades{"right", "different", "wrong"};
    const Comparison& c = verdict.comparison;
    const std::optional<Task>& likely = verdict.likely_task;
    const auto& [printing_p, radii] = verdict.ways_to_tell;
    const auto plotted = [&](WidePixel point) { return json_of(verdict.alignment.plotted(point)); };
    const Json json{
        {"correct", verdict.correct()},
        {"verdict", grades[static_cast<std::size_t>(verdict.grade)]},
        {"matches", each_of(verdict.matches, name_of)},
        {"algorithm", name_of(verdict.program.walk)},
        {"variants", variants_of(verdict.program)},
        {"center", json_of(verdict.alignment.centre)},
        {"scale", verdict.alignment.scale},
        {"missing", c.missing.size()},
        {"extra", c.extra.size()},
        {"first_wrong", first_wrong_json(verdict)},
        {"explanations", each_of(verdict.explanations, explanation_json)},
        {"tell_apart", verdict.explanations.size() < 2
                           ? Json()
                           : Json{{"print_p", printing_p},
                                  {"radii", radii ? json_of({radii->rx, radii->ry}) : Json()}}},
        {"cut_short", verdict.cut_short},
        {"causes", each_of(verdict.causes,
                           [](const StudentProgram& program) { return causes_of(program)[0]; })},
        {"mends", each_of(verdict.causes, mend_of)},
        {"pairs_of_causes", verdict.pairs_of_causes},
        {"more_like", !likely ? Json()
                              : Json{{"rx", likely->radii.rx},
                                     {"ry", likely->radii.ry},
                                     {"center", json_of(likely->centre.value_or(Pixel{}))}}},
        {"try_next", each_of(verdict.further_runs, further_run_json)},
        {"read_as", reading_of(verdict)},
        {"not_checked", verdict.unchecked},
        {"passed_over", each_of(verdict.passed_over,
                                [](LineRange range) {
                                    return json_of({range.first, range.last});
                                })},
        {"missing_pixels", each_of(c.missing, plotted)},
        {"extra_pixels", each_of(c.extra, plotted)}};
    // A field to a line: indenting would give each coordinate a line of its own.
    std::string text;
    for (const auto& field : json.items()) {
        text += fmt::format("{}\n  \"{}\": {}", text.empty() ? "{" : ",", field.key(),
                            field.value().dump());
    }
    return text + "\n}\n";
}

} // namespace ellipse::checker
