// The costs come from how often each mistake was seen in students' programs. To add a mistake, add
// an entry to one of the lists here.
#include "lesson/changes.hpp"

#include "lesson/code.hpp"
#include "lesson/lists.hpp"
#include "text/cells.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <utility>

namespace ellipse::lesson {
namespace {

using Kind = Change::Kind;

// Slips in one term ------------------------------------------------------------------------------

/// As if the walk were so many steps further on.
void move_on(Term& term, int steps) {
    const int way = term.variable == Variable::x ? 1 : term.variable == Variable::y ? -1 : 0;
    term.halves = static_cast<std::int8_t>(term.halves + 2 * way * steps);
}

void unsquare(std::uint8_t& power) { power = std::min<std::uint8_t>(power, 1); }

/// Puts other variables in place of x and y.
template <Variable for_x, Variable for_y>
void substitute(Term& term) {
    term.variable = term.variable == Variable::x   ? for_x
                    : term.variable == Variable::y ? for_y
                                                   : term.variable;
}

struct Slip {
    std::string_view name;
    int cost;
    void (*make)(Term&);
    bool only_in_first_values = false;
};

constexpr std::array slips{
    Slip{"sign", 6, [](Term& t) { t = t.times(-1); }},
    Slip{"dropped", 6, [](Term& t) { t = {}; }},
    Slip{"before", 6, [](Term& t) { move_on(t, -1); }},
    Slip{"after", 6, [](Term& t) { move_on(t, 1); }},
    Slip{"halved", 6,
         [](Term& t) {
             t.quarters = static_cast<std::int16_t>(t.quarters / (t.quarters % 8 == 0 ? 2 : 1));
         }},
    Slip{"doubled", 7, [](Term& t) { t = t.times(2); }},
    Slip{"radii", 6, [](Term& t) { std::swap(t.rx_power, t.ry_power); }},
    Slip{"rx-unsquared", 7, [](Term& t) { unsquare(t.rx_power); }},
    Slip{"ry-unsquared", 7, [](Term& t) { unsquare(t.ry_power); }},
    Slip{"no-squares", 7,
         [](Term& t) {
             unsquare(t.rx_power);
             unsquare(t.ry_power);
         }},
    Slip{"x-for-y", 8, substitute<Variable::y, Variable::x>},
    Slip{"unsquared", 6, [](Term& t) { unsquare(t.power); }, true},
    Slip{"ry-squared", 7, [](Term& t) { t.ry_power = t.ry_power == 1 ? 2 : t.ry_power; }, true},
    Slip{"no-fraction", 6,
         [](Term& t) {
             t.quarters = static_cast<std::int16_t>(t.quarters / 4 * 4);
             t.halves = static_cast<std::int8_t>(t.halves / 2 * 2);
             t = t.quarters == 0 ? Term{} : t;
         },
         true},
    Slip{"offset-sign", 7, [](Term& t) { t.halves = static_cast<std::int8_t>(-t.halves); }, true},
    Slip{"other-offset", 7,
         [](Term& t) {
             t.halves = static_cast<std::int8_t>(t.halves % 2 == 0 ? t.halves / 2 : 2 * t.halves);
         },
         true},
    Slip{"at-radius", 7, substitute<Variable::rx, Variable::ry>, true}};

/// Lines in which the same slip is often made, since one is copied from another.
struct Scope {
    std::string_view name;
    std::string_view words;
    Parts lines;
};

constexpr Parts updates_1 = parts(Part::straight_1, Part::diagonal_1);
constexpr Parts updates_2 = parts(Part::straight_2, Part::diagonal_2);
constexpr Parts first_values = parts(Part::start_1, Part::start_2);

constexpr std::array scopes{
    Scope{"start-1", "p's first value has", parts(Part::start_1)},
    Scope{"loop-1", "the first loop's test has", parts(Part::loop_1)},
    Scope{"straight-1", "the update after a step to the right has", parts(Part::straight_1)},
    Scope{"diagonal-1", "the first loop's diagonal update has", parts(Part::diagonal_1)},
    Scope{"updates-1", "the first loop's updates have", updates_1},
    Scope{"start-2", "p2's first value has", parts(Part::start_2)},
    Scope{"straight-2", "the update after a step down has", parts(Part::straight_2)},
    Scope{"diagonal-2", "region 2's diagonal update has", parts(Part::diagonal_2)},
    Scope{"updates-2", "region 2's updates have", updates_2},
    Scope{"starts", "the first values have", first_values},
    Scope{"diagonals", "the diagonal updates have", parts(Part::diagonal_1, Part::diagonal_2)},
    Scope{"updates", "the updates have", updates_1 | updates_2},
    Scope{"slopes", "the updates and the first loop's test have",
          updates_1 | updates_2 | parts(Part::loop_1)}};

/// Which terms of a line, with a bit for each.
constexpr std::array<std::pair<std::string_view, unsigned>, 5> term_choices{
    {{"1", 0b001}, {"2", 0b010}, {"3", 0b100}, {"1+2", 0b011}, {"all", 0b111}}};

void change_terms(Recipe& recipe, Parts lines, unsigned terms, void (*change)(Term&)) {
    for (std::size_t line = 0; line < recipe.lines.size(); ++line) {
        for (std::size_t i = 0; (lines >> line & 1) != 0 && i < 3; ++i) {
            if (Term& term = recipe.lines[line].terms[i];
                (terms >> i & 1) != 0 && term.quarters != 0) {
                change(term);
            }
        }
    }
}

/// The slips that are common enough to have a name.
struct Familiar {
    std::string_view id;
    std::string_view cause;
    int cost;
    std::string_view mend{};
};

constexpr std::string_view step_first = "Change x and y first, and then update p with their new "
                                        "values.";
constexpr std::string_view update_first =
    "Those updates are meant for x and y from before the step. Update p first, or use the right "
    "lines after the step.";
constexpr std::string_view keep_fractions = "Write 0.25 and 0.5. In C and Java, 1/4 and 1/2 are 0.";

constexpr std::array familiar_slips{
    Familiar{"diagonal-1:3:sign", "diagonal-sign", 3},
    Familiar{"diagonal-1:3:dropped", "dropped-term", 4},
    Familiar{"updates-2:3:sign", "region-2-sign", 3},
    Familiar{"straight-2:3:sign", "region-2-sign", 3},
    Familiar{"diagonal-2:3:sign", "region-2-sign", 3},
    Familiar{"updates:1+2:before", "stale-coordinates", 3, step_first},
    Familiar{"updates:1:before", "stale-coordinates", 5, step_first},
    Familiar{"updates:2:before", "stale-coordinates", 5, step_first},
    Familiar{"updates-1:1+2:before", "stale-coordinates", 5, step_first},
    Familiar{"updates-2:1+2:before", "stale-coordinates", 5, step_first},
    Familiar{"updates:1+2:after", "early-formula", 3, update_first},
    Familiar{"updates:1:after", "early-formula", 4, update_first},
    Familiar{"updates:2:after", "early-formula", 4, update_first},
    Familiar{"diagonals:2:after", "early-formula", 5, update_first},
    Familiar{"diagonals:1+2:after", "early-formula", 5, update_first},
    Familiar{"slopes:1+2:before", "stale-coordinates", 4, step_first},
    Familiar{"start-2:1+2:at-radius", "region-2-start", 4,
             "Start p2 from (x, y), the last pixel of region 1."},
    Familiar{"start-2:2:unsquared", "unsquared", 4},
    Familiar{"starts:all:no-fraction", "integer-division", 4, keep_fractions},
    Familiar{"start-2:1:no-fraction", "integer-division", 3, keep_fractions},
    Familiar{"start-1:3:no-fraction", "integer-division", 4, keep_fractions}};

Change slip_in(const Scope& scope, std::string_view choice, unsigned terms, const Slip& slip) {
    const bool widespread = choice.size() > 1 || std::popcount(scope.lines) > 2;
    Change change{.id = fmt::format("{}:{}:{}", scope.name, choice, slip.name),
                  .cost = slip.cost + (widespread ? 1 : 0),
                  .what = std::string(scope.words) + " {}"};
    change.make = [&scope, terms, &slip](Recipe& recipe, Images) {
        change_terms(recipe, scope.lines, terms, slip.make);
    };
    for (const Familiar& familiar : familiar_slips) {
        if (familiar.id == change.id) {
            change.cause = familiar.cause;
            change.cost = familiar.cost;
            change.mend = familiar.mend;
        }
    }
    return change;
}

/// A running total of x or y is forgotten, or has the wrong sign, in the updates that move it.
Change lag_in(const Scope& scope, std::size_t axis, std::int8_t lag) {
    Change change{
        .id = fmt::format("{}:{}:{}", scope.name, axis + 1, lag == 1 ? "stuck" : "backwards"),
        .cost = 5 + lag,
        .what = fmt::format("{} a running total of {} that is {}", scope.words,
                            axis == 0 ? "2ry²x" : "2rx²y",
                            lag == 1 ? "not brought up to date" : "moved the wrong way"),
        .mend = "Each time that x changes, add 2ry² to the total for 2ry²x. Each time that y "
                "changes, take 2rx² from the total for 2rx²y."};
    change.make = [lines = each_part(scope.lines), axis, lag](Recipe& recipe, Images) {
        for (const Part line : lines) {
            if (recipe.names_regions() && recipe[line].terms[axis].quarters != 0) {
                recipe[line].lag[axis] = lag;
            }
        }
    };
    return change;
}

/// The likeliest first.
std::vector<Change> all_slips() {
    std::vector<Change> changes;
    for (const Scope& scope : scopes) {
        for (std::size_t i = 0; i < 4 && (scope.lines & ~(updates_1 | updates_2)) == 0; ++i) {
            changes.push_back(lag_in(scope, i % 2, i < 2 ? 1 : 2));
        }
        for (const auto& [choice, terms] : term_choices) {
            for (const Slip& slip : slips) {
                if (!slip.only_in_first_values || (scope.lines & first_values) != 0) {
                    changes.push_back(slip_in(scope, choice, terms, slip));
                }
            }
        }
    }
    std::stable_sort(changes.begin(), changes.end(),
                     [](const Change& a, const Change& b) { return a.cost < b.cost; });
    return changes;
}

// All other changes ------------------------------------------------------------------------------

template <int factor>
void scale_p(Recipe& recipe, Images /*left_out*/ = 0) {
    change_terms(recipe, first_values | updates_1 | updates_2, 0b111,
                 [](Term& term) { term = term.times(factor); });
}

/// Only a region that the recipe has is changed.
template <Part part, Relation (*other)(Relation)>
void change_relation(Recipe& recipe, Images /*left_out*/) {
    if (part < Part::start_2 ? recipe.walk != Algorithm::exact : recipe.has_region_2) {
        recipe[part].relation = other(recipe[part].relation);
    }
}

/// p = 0 goes the other way in region 1, which is sound for an ellipse and a mistake for a circle.
template <bool of_circle>
void change_tie(Recipe& recipe, Images left_out) {
    if (recipe.is_circle() == of_circle) {
        change_relation<Part::test_1, with_other_tie>(recipe, left_out);
    }
}

template <std::size_t region, Rounding rounding>
void round_first_value(Recipe& recipe, Images /*left_out*/) {
    const auto& terms = recipe[in_region(region + 1, Part::start_1)].terms;
    if (!std::all_of(terms.begin(), terms.end(), std::mem_fn(&Term::is_whole))) {
        recipe.types.rounding[region] = rounding;
    }
}

template <bool products_wrap, Storage storage>
void narrow(Recipe& recipe, Images /*left_out*/) {
    if (recipe.names_regions()) {
        recipe.types.products_wrap = products_wrap;
        recipe.types.storage = storage;
    }
}

template <int region>
void exchange_updates(Recipe& recipe, Images /*left_out*/) {
    std::swap(recipe[in_region(region, Part::straight_1)],
              recipe[in_region(region, Part::diagonal_1)]);
}

template <Part... lines>
void use_p1(Recipe& recipe, Images /*left_out*/) {
    ((recipe[lines].uses_p1 = recipe.has_region_2), ...);
}

void leave_out(Recipe& recipe, Images images) { recipe.plot.region = {images, images}; }
void leave_out_first(Recipe& recipe, Images images) { recipe.plot.first = images; }
void leave_out_last(Recipe& recipe, Images images) { recipe.plot.last = images; }

constexpr std::string_view keep_quarters =
    "Keep the quarters: hold p in a double, or work with 4p, which is always whole.";
constexpr const char* wraps = "32-bit arithmetic wraps";
constexpr std::string_view use_64_bits =
    "Hold rx, ry, p and every product of them in 64 bits, as long long does.";
constexpr std::string_view plot_last =
    "Plot at the end of the loop, once both x and y have changed.";
constexpr std::string_view plot_all =
    "Plot each pixel with all four pairs of signs, and for a circle again with x and y swapped.";

std::vector<Change> listed_changes() {
    std::vector<Change> changes{
        {"five-quarters", Kind::form, 1, "", "p starts at 5/4 − r", "",
         [](Recipe& r, Images) {
             if (r.is_circle()) {
                 r[Part::start_1].terms[0].quarters = 5;
             }
         }},
        {"3-2r", Kind::form, 1, "", "p is in the form that starts at 3 − 2r", "",
         [](Recipe& r, Images) {
             if (r.is_circle() && r[Part::start_1] == recipe_of(r.walk)[Part::start_1]) {
                 scale_p<2>(r);
                 r[Part::start_1].terms[0].quarters = 12;
             }
         }},
        {"4p", Kind::form, 1, "", "p is kept at four times its size", "", scale_p<4>},

        {"loop-1:tie", Kind::variant, 1, "", "the first loop also runs when its sides are equal",
         "", change_relation<Part::loop_1, with_other_tie>},
        // An ellipse's p is 0 only once it has been rounded, and then either way is as good.
        {"test-1:tie", Kind::variant, 2, "", "p = 0 goes the other way in region 1", "",
         change_tie<false>},
        {"test-2:tie", Kind::variant, 2, "", "p = 0 goes the other way in region 2", "",
         change_relation<Part::test_2, with_other_tie>},
        {"start-1:truncated", Kind::variant, 1, "rounded", "p's first value is truncated",
         keep_quarters, round_first_value<0, Rounding::toward_zero>},
        {"start-1:rounded", Kind::variant, 1, "rounded", "p's first value is rounded",
         keep_quarters, round_first_value<0, Rounding::down>},
        {"start-2:rounded", Kind::variant, 1, "rounded", "p2's first value is rounded",
         keep_quarters, round_first_value<1, Rounding::down>},
        {"start-2:truncated", Kind::variant, 1, "rounded", "p2's first value is truncated",
         keep_quarters, round_first_value<1, Rounding::toward_zero>},

        {"mixed-forms", Kind::mistake, 5, "",
         "p starts in one of the circle's forms, and is updated in the other", "",
         [](Recipe& r, Images) {
             if (r.is_circle()) {
                 std::array<Term, 3>& terms = r[Part::start_1].terms;
                 const bool doubled = terms[1].quarters == -8;
                 terms = {Term{doubled ? std::int16_t{4} : std::int16_t{12}},
                          Term{doubled ? std::int16_t{-4} : std::int16_t{-8}, 0, 1}};
             }
         }},
        {"circle-tie", Kind::mistake, 2, "circle-tie",
         "p = 0 goes straight on, though it stands for F = ¼, which is outside", "",
         change_tie<true>},
        {"test-1:reversed", Kind::mistake, 4, "reversed-test",
         "the first loop's test chooses the wrong one of the two pixels", "",
         change_relation<Part::test_1, opposite>},
        {"test-2:reversed", Kind::mistake, 3, "reversed-test",
         "region 2's test chooses the wrong one of the two pixels", "",
         change_relation<Part::test_2, opposite>},
        {"updates-1:exchanged", Kind::mistake, 7, "",
         "the first loop's two updates have changed places", "", exchange_updates<1>},
        {"updates-2:exchanged", Kind::mistake, 7, "", "region 2's two updates have changed places",
         "", exchange_updates<2>},
        {"loop-1:reversed", Kind::mistake, 5, "reversed-loop",
         "the first loop's test is the wrong way round", "",
         change_relation<Part::loop_1, opposite>},
        {"test-2:p1", Kind::mistake, 6, "", "region 2 tests p1, and not p2", "",
         use_p1<Part::test_2>},
        {"straight-2:p1", Kind::mistake, 6, "",
         "the update after a step down adds to p1, and not to p2", "", use_p1<Part::straight_2>},
        {"diagonal-2:p1", Kind::mistake, 6, "",
         "region 2's diagonal update adds to p1, and not to p2", "", use_p1<Part::diagonal_2>},
        {"updates-2:p1", Kind::mistake, 6, "", "region 2's updates add to p1, and not to p2", "",
         use_p1<Part::straight_2, Part::diagonal_2>},
        {"carried-p", Kind::mistake, 4, "carried-p", "region 2 goes on with region 1's p", "",
         [](Recipe& r, Images) {
             if (r.has_region_2) {
                 r[Part::start_2].terms = {Term{4, 0, 0, Variable::p}};
             }
         }},
        {"late-test", Kind::mistake, 5, "late-test",
         "the first loop tests x and y from before its last step",
         "Bring the two sides of the loop's test up to date after x and y have changed.",
         [](Recipe& r, Images) { r.loop_1_is_late = r.walk != Algorithm::exact; }},
        {"mid-step-1", Kind::mistake, 4, "mid-step",
         "the first loop plots after x has changed but before y has", plot_last,
         [](Recipe& r, Images) { r.plot.mid_step[0] = r.walk != Algorithm::exact; }},
        {"mid-step-2", Kind::mistake, 4, "mid-step",
         "region 2 plots after y has changed but before x has", plot_last,
         [](Recipe& r, Images) { r.plot.mid_step[1] = r.has_region_2; }},
        {"no-region-2", Kind::mistake, 3, "no-region-2",
         "the walk ends with region 1, where the slope reaches −1",
         "Follow it with a second loop, which starts p2 afresh and steps down until y is 0.",
         [](Recipe& r, Images) { r.has_region_2 = false; }},
        {"loop-2:tie", Kind::mistake, 2, "past-axis", "the walk steps on to y = −1 and plots it",
         "If you plot after each step, let the loop run only while y > 0.",
         change_relation<Part::loop_2, with_other_tie>},
        {"swapped-radii", Kind::mistake, 3, "swapped-radii", "rx and ry are exchanged",
         "Let rx be the horizontal radius: the walk starts at (0, ry) and ends near (rx, 0).",
         [](Recipe& r, Images) { r.swaps_radii = !r.is_circle(); }},
        {"overflow", Kind::mistake, 3, "overflow", wraps, use_64_bits,
         narrow<true, Storage::int32>},
        {"overflow:products", Kind::mistake, 3, "overflow", wraps, use_64_bits,
         narrow<true, Storage::ample>},
        {"overflow:p", Kind::mistake, 4, "overflow", wraps, use_64_bits,
         narrow<false, Storage::int32>},
        {"overflow:4p", Kind::mistake, 4, "overflow", wraps, use_64_bits,
         narrow<true, Storage::int32_of_4p>},
        {"overflow:java", Kind::mistake, 4, "overflow", wraps, use_64_bits,
         narrow<true, Storage::int32_saturating>},
        {"overflow:x86", Kind::mistake, 4, "overflow", wraps, use_64_bits,
         narrow<true, Storage::int32_indefinite>},

        {"one-quadrant", Kind::excerpt, 0, "", "one quadrant is plotted", "", leave_out},
        {"steps-only", Kind::excerpt, 0, "", "the starting pixel has no row", "", leave_out_first},
        {"up-to-diagonal", Kind::excerpt, 0, "",
         "the pixel past the end of region 1 is not plotted", "", leave_out_last},
        {"one-octant", Kind::variant, 1, "no-region-2", "only one octant is plotted", plot_all,
         leave_out},
        {"four-ways", Kind::omission, 3, "no-region-2", "the circle is mirrored only four ways",
         plot_all, leave_out},
        {"mirror", Kind::omission, 3, "mirror", "some mirror images are never plotted", plot_all,
         leave_out},
        {"mirror-1", Kind::omission, 4, "mirror", "region 1 leaves out some mirror images",
         plot_all, [](Recipe& r, Images images) { r.plot.region[0] |= images; }},
        {"mirror-2", Kind::omission, 4, "mirror", "region 2 leaves out some mirror images",
         plot_all, [](Recipe& r, Images images) { r.plot.region[1] |= images; }},
        {"first-pixel", Kind::omission, 2, "first-pixel",
         "the first pixel, or a mirror image of it, is not plotted",
         "Before the first loop, plot the starting pixel and all its mirror images.",
         leave_out_first},
        {"meeting-pixel", Kind::omission, 3, "meeting-pixel",
         "the pixel where the regions meet is not plotted",
         "Plot at the same point of both loops: before the step in both, or after it in both.",
         [](Recipe& r, Images images) { r.plot.meeting = images; }},
        {"last-row", Kind::omission, 2, "last-row",
         "the last pixel, on the row y = 0, is not plotted",
         "Plot after each step, or if you plot before it, let the loop run while y ≥ 0.",
         leave_out_last},
        {"last-pixel", Kind::omission, 2, "last-pixel", "the loop's last pixel is not plotted",
         "Plot after each step, or plot once more when the loop has ended.", leave_out_last},
        {"centre", Kind::omission, 3, "centre", "the centre is not added",
         "Walk about the origin, but plot (cx ± x, cy ± y).",
         [](Recipe& r, Images) { r.plot.adds_centre = false; }}};
    const std::vector<Change> in_terms = all_slips();
    changes.insert(changes.end(), in_terms.begin(), in_terms.end());
    return changes;
}

} // namespace

std::string Change::in_words(const Recipe& right) const {
    const Recipe wrong = changed_by(right, {this});
    std::vector<std::string> phrases;
    for (std::size_t i = 0; i < Recipe::term_count; ++i) {
        const Term& was = right.term(i);
        if (const Term& is = wrong.term(i); is != was) {
            add_once(phrases, is.quarters == 0
                                  ? "no " + symbol_of(was.magnitude(), right)
                                  : symbol_of(is, right) + " in place of " + symbol_of(was, right));
        }
    }
    return fmt::format(fmt::runtime(what), text::listed(phrases));
}

std::span<const Change> all_changes() {
    static const std::vector<Change> changes = listed_changes();
    return changes;
}

ChangeMade change_named(std::string_view name, Images images) {
    for (const bool by_cause : {false, true}) {
        for (const Change& change : all_changes()) {
            if (!name.empty() && name == (by_cause ? change.cause : change.id)) {
                return {&change, images};
            }
        }
    }
    throw std::invalid_argument(
        fmt::format("--change takes names such as stale-coordinates or diagonal-1:3:sign, not {}",
                    text::quoted(name)));
}

Recipe recipe_with(Algorithm walk, Changes changes) {
    std::sort(changes.begin(), changes.end(),
              [](ChangeMade a, ChangeMade b) { return a.change < b.change; });
    Recipe recipe = recipe_of(walk);
    for (const ChangeMade made : changes) {
        made.change->make(recipe, made.images);
    }
    return recipe;
}

std::string names_of(const Changes& changes) {
    std::string names;
    for (const ChangeMade made : changes) {
        names += fmt::format("{}{}{}", names.empty() ? "" : ",", made.change->id,
                             made.images == all_images ? "" : fmt::format("={}", made.images));
    }
    return names;
}

Changes parse_changes(std::string_view names) {
    Changes changes;
    for (std::string_view name : text::Splitter{.separators = ",", .merges = true}.split(names)) {
        std::int64_t images = all_images;
        if (const std::size_t equals = name.find('='); equals != std::string_view::npos) {
            images = text::read_integer(name.substr(equals + 1)).value_or(-1);
            name = images >= 0 && images <= all_images ? name.substr(0, equals) : name;
        }
        add_once(changes, change_named(text::trimmed(name), static_cast<Images>(images)));
    }
    return changes;
}

} // namespace ellipse::lesson
