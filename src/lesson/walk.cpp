#include "lesson/walk.hpp"

#include "lesson/lists.hpp"

#include <glm/geometric.hpp>

#include <cmath>

namespace ellipse::lesson {
namespace {

constexpr Int128 int32_reach = std::int64_t{1} << 31;

/// Into the range from -reach to just under reach. A term with a fraction in it is worked in
/// floating point, and so never wraps.
Int128 wrapped(Int128 value, Int128 reach) {
    if (-reach <= value && value < reach) {
        return value;
    }
    const Int128 rest = (value + reach) % (2 * reach);
    return rest < 0 ? rest + reach : rest - reach;
}

Int128 stored(Int128 p4, Storage storage) {
    return storage == Storage::ample
               ? p4
               : wrapped(p4, storage == Storage::int32_of_4p ? int32_reach : 4 * int32_reach);
}

Int128 first_stored(Int128 p4, Rounding rounding, Storage storage) {
    if (rounding != Rounding::none) {
        const Int128 fraction = p4 % 4;
        p4 -= rounding == Rounding::down && fraction < 0 ? fraction + 4 : fraction;
    }
    const bool saturates = storage == Storage::int32_saturating;
    if (stored(p4, storage) != p4 && (saturates || storage == Storage::int32_indefinite)) {
        return 4 * (saturates && p4 > 0 ? int32_reach - 1 : -int32_reach);
    }
    return stored(p4, storage);
}

} // namespace

RecipeWalk::RecipeWalk(const Recipe& recipe, Radii radii, const Move& last)
    : recipe_(recipe), radii_(recipe.own(radii)), move_(last) {
    load_region();
    if (last.k < 0) {
        move_.from = move_.to = move_.plotted = recipe.start(radii);
        start_p();
    }
}

bool RecipeWalk::advance() {
    const glm::ivec2 from = move_.to;
    if (recipe_.walk == Algorithm::exact) {
        if (from == glm::ivec2{radii_.rx, 0}) {
            return false;
        }
        const Step step = exact_step(radii_, from);
        move_ = {1, move_.k + 1, from, step.to, step.to, {}, step.p4, step.p4};
        return true;
    }

    const auto line = [&](Part part) -> const CodeLine& {
        return recipe_[in_region(move_.region, part)];
    };
    const auto loop_goes_on = [&] {
        const glm::ivec2 at = move_.seen_by_loop(recipe_);
        return holds(loop_left_.at(at), line(Part::loop_1).relation, loop_right_.at(at));
    };
    while (!loop_goes_on()) {
        if (move_.region == 2 || !recipe_.has_region_2) {
            return false;
        }
        move_.region = 2;
        move_.k = -1;
        move_.p1 = move_.next_p4;
        load_region();
        start_p();
    }
    if (has_run_away(radii_, from)) {
        return false;
    }
    const auto p_in = [&](const CodeLine& code) { return code.uses_p1 ? move_.p1 : move_.p4; };
    ++move_.k;
    move_.p4 = move_.next_p4;
    const bool straight = holds(p_in(line(Part::test_1)), line(Part::test_1).relation, 0);
    const glm::ivec2 straight_on = from + move::straight(move_.region);
    move_.from = from;
    move_.to = straight ? straight_on : from + move::diagonal;
    move_.plotted = recipe_.plot.mid_step[move_.region == 1 ? 0 : 1] ? straight_on : move_.to;

    const CodeLine& update = line(straight ? Part::straight_1 : Part::diagonal_1);
    move_.drift += glm::ivec2{-update.lag[0], update.lag[1]};
    const Int128 change = (straight ? straight_ : diagonal_).at(move_.to + move_.drift);
    move_.next_p4 = stored(p_in(update) + change, recipe_.types.storage);
    return true;
}

void RecipeWalk::start_p() {
    const Types& types = recipe_.types;
    Int128 p4 = 0;
    for (const Term& term : recipe_[in_region(move_.region, Part::start_1)].terms) {
        const Int128 value = four_times(term, radii_, move_.to, move_.p1);
        p4 += types.products_wrap && term.is_whole() ? wrapped(value, 4 * int32_reach) : value;
    }
    move_.next_p4 = first_stored(p4, types.rounding[move_.region == 1 ? 0 : 1], types.storage);
}

void RecipeWalk::load_region() {
    const auto terms = [&](Part part) {
        return std::span<const Term>(recipe_[in_region(move_.region, part)].terms);
    };
    loop_left_ = linear(terms(Part::loop_1).first(1));
    loop_right_ = linear(terms(Part::loop_1).subspan(1));
    straight_ = linear(terms(Part::straight_1));
    diagonal_ = linear(terms(Part::diagonal_1));
}

RecipeWalk::Linear RecipeWalk::linear(std::span<const Term> terms) const {
    Linear sum{.wraps = recipe_.types.products_wrap};
    for (const Term& term : terms) {
        if (term.quarters != 0) {
            const Int128 factor =
                four_times({term.quarters, term.rx_power, term.ry_power}, radii_, {});
            sum.constant += four_times(term, radii_, {});
            sum.per_x += term.variable == Variable::x ? factor : 0;
            sum.per_y += term.variable == Variable::y ? factor : 0;
        }
        sum.wraps = sum.wraps && term.is_whole();
    }
    return sum;
}

Int128 RecipeWalk::Linear::at(glm::ivec2 pixel) const {
    const Int128 value = per_x * pixel.x + per_y * pixel.y + constant;
    return wraps ? wrapped(value, 4 * int32_reach) : value;
}

Int128 four_f(Radii radii, glm::dvec2 at) {
    const Int128 x = std::llround(2 * at.x);
    const Int128 y = std::llround(2 * at.y);
    return radii.ry2() * x * x + radii.rx2() * (y * y - 4 * radii.ry2());
}

Int128 four_f(const Recipe& recipe, Radii radii, glm::dvec2 at) {
    return recipe.is_circle() ? four_f(Radii{1, 1}, at) + 4 - 4 * radii.rx2() : four_f(radii, at);
}

Step step_of(const Recipe& recipe, Radii radii, const Move& move) {
    if (recipe.walk == Algorithm::exact) {
        const Step exact = exact_step(recipe.own(radii), move.from);
        return {move, exact.test_slots, exact.test_count};
    }
    const glm::dvec2 midpoint =
        glm::dvec2(move.from) + glm::dvec2(move::straight(move.region) + move::diagonal) / 2.0;
    return {move, {Test{midpoint, move.p4, four_f(radii, midpoint) < 0}}};
}

Step exact_step(Radii radii, glm::ivec2 from) {
    const auto test = [&](double dx, double dy) {
        const glm::dvec2 midpoint{from.x + dx, from.y + dy};
        const Int128 p4 = four_f(radii, midpoint);
        return Test{midpoint, p4, p4 <= 0};
    };
    const Test a = test(1, -0.5);
    const Test b = test(0.5, 0);
    const Test c = test(0.5, -1);
    const bool right = a.inside || b.inside;
    const glm::ivec2 to = from + (right ? move::right : c.inside ? move::diagonal : move::down);
    return {{.from = from, .to = to, .p4 = a.p4}, {a, b, c}, right ? 2U : 3U};
}

std::vector<glm::ivec2> candidates(const Step& step) {
    std::vector<glm::ivec2> pixels;
    for (const glm::ivec2 way : move::all) {
        const auto borders = [&](const Test& test) {
            return glm::distance(test.midpoint, glm::dvec2(step.from + way)) < 1;
        };
        if (std::any_of(step.tests().begin(), step.tests().end(), borders)) {
            pixels.push_back(step.from + way);
        }
    }
    return pixels;
}

std::span<const Mirror> mirrors(const Recipe& recipe) {
    static constexpr std::array<Mirror, 8> all{{{{1, 1}, false, 0x01},
                                                {{-1, 1}, false, 0x02},
                                                {{1, -1}, false, 0x04},
                                                {{-1, -1}, false, 0x08},
                                                {{1, 1}, true, 0x10},
                                                {{-1, 1}, true, 0x20},
                                                {{1, -1}, true, 0x40},
                                                {{-1, -1}, true, 0x80}}};
    return std::span(all).first(recipe.is_circle() ? 8 : 4);
}

std::vector<glm::ivec2> mirror_images(const Recipe& recipe, glm::ivec2 pixel, Images some) {
    std::vector<glm::ivec2> images;
    images.reserve(8);
    for (const Mirror& mirror : mirrors(recipe)) {
        if ((some & mirror.bit) != 0) {
            add_once(images, mirror.apply(pixel));
        }
    }
    return images;
}

std::vector<Stop> path_of(const Recipe& recipe, Radii radii) {
    std::vector<Stop> path{{.pixel = recipe.start(radii), .first = true}};
    for (RecipeWalk walk(recipe, radii); walk.advance();) {
        path.back().meeting = path.back().region != walk.move().region;
        path.push_back({walk.move().plotted, walk.move().region});
    }
    path.back().last = true;
    return path;
}

} // namespace ellipse::lesson
