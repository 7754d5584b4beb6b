#include "lesson/recipe.hpp"

#include <bit>

namespace ellipse::lesson {
namespace {

constexpr Recipe textbook_recipe() {
    constexpr Term rx2{4, 2, 0};
    constexpr Term ry2{4, 0, 2};
    constexpr Term two_ry2_x{8, 0, 2, Variable::x};
    constexpr Term two_rx2_y{8, 2, 0, Variable::y};
    Recipe recipe{.walk = Algorithm::textbook, .has_region_2 = true};
    // p1 = ry² − rx²ry + rx²/4
    recipe[Part::start_1] = {{ry2, Term{-4, 2, 1}, Term{1, 2, 0}}};
    recipe[Part::loop_1] = {{two_ry2_x, two_rx2_y}, Relation::less};
    recipe[Part::test_1].relation = Relation::less;
    recipe[Part::straight_1] = {{two_ry2_x, Term{}, ry2}};
    recipe[Part::diagonal_1] = {{two_ry2_x, two_rx2_y.times(-1), ry2}};
    // p2 = ry²(x + ½)² + rx²(y − 1)² − rx²ry²
    recipe[Part::start_2] = {
        {Term{4, 0, 2, Variable::x, 1, 2}, Term{4, 2, 0, Variable::y, -2, 2}, Term{-4, 2, 2}}};
    recipe[Part::loop_2] = {{Term{4, 0, 0, Variable::y}}, Relation::greater};
    recipe[Part::test_2].relation = Relation::greater;
    recipe[Part::straight_2] = {{Term{}, two_rx2_y.times(-1), rx2}};
    recipe[Part::diagonal_2] = {{two_ry2_x, two_rx2_y.times(-1), rx2}};
    return recipe;
}

/// It tests the slope at the next midpoint, and breaks region 2's ties the other way.
constexpr Recipe foley_recipe() {
    Recipe recipe = textbook_recipe();
    recipe.walk = Algorithm::foley;
    recipe[Part::loop_1].terms = {Term{4, 0, 2, Variable::x, 2}, Term{4, 2, 0, Variable::y, -1}};
    recipe[Part::test_2].relation = Relation::greater_equal;
    return recipe;
}

/// Its p is F at the midpoint less ¼, which is whole and has the same sign. ry stands for r.
constexpr Recipe circle_recipe() {
    constexpr Term one{4};
    constexpr Term x{4, 0, 0, Variable::x};
    constexpr Term y{4, 0, 0, Variable::y};
    Recipe recipe{.walk = Algorithm::circle};
    recipe[Part::start_1] = {{one, Term{-4, 0, 1}}};
    recipe[Part::loop_1] = {{x, y}, Relation::less};
    recipe[Part::test_1].relation = Relation::less;
    recipe[Part::straight_1] = {{x.times(2), Term{}, one}};
    recipe[Part::diagonal_1] = {{x.times(2), y.times(-2), one}};
    return recipe;
}

/// In the order of Algorithm.
constexpr std::array right_recipes{Recipe{.walk = Algorithm::exact}, textbook_recipe(),
                                   foley_recipe(), circle_recipe()};

} // namespace

std::vector<Part> each_part(Parts set) {
    std::vector<Part> list;
    for (; set != 0; set &= static_cast<Parts>(set - 1)) {
        list.push_back(static_cast<Part>(std::countr_zero(set)));
    }
    return list;
}

Int128 four_times(const Term& term, Radii radii, glm::ivec2 at, Int128 p4) {
    const auto power = [](std::int64_t radius, int n) {
        return n == 0 ? 1 : n == 1 ? radius : radius * radius;
    };
    const Int128 factor =
        Int128{power(radii.rx, term.rx_power)} * term.quarters * power(radii.ry, term.ry_power);
    if (term.variable == Variable::none || term.variable == Variable::p) {
        return term.variable == Variable::p ? factor * p4 / 4 : factor;
    }
    const std::array values{at.x, at.y, radii.rx, radii.ry};
    const std::int64_t twice =
        std::int64_t{2} * values[static_cast<std::size_t>(term.variable) - 1] + term.halves;
    return term.power == 2 ? factor * twice * twice / 4 : factor * twice / 2;
}

const Recipe& recipe_of(Algorithm walk) { return right_recipes[static_cast<std::size_t>(walk)]; }

Parts parts_that_differ(const Recipe& a, const Recipe& b) {
    unsigned differing = 0;
    const auto add_if = [&](bool differs, Part part) { differing |= differs ? parts(part) : 0U; };
    for (std::size_t i = 0; i < a.lines.size(); ++i) {
        add_if(a.lines[i] != b.lines[i], static_cast<Part>(i));
    }
    add_if(a.loop_1_is_late != b.loop_1_is_late, Part::loop_1);
    add_if(a.has_region_2 != b.has_region_2, Part::loop_2);
    add_if(a.plot != b.plot, Part::plot);
    add_if(a.types != b.types, Part::types);
    add_if(a.swaps_radii != b.swaps_radii, Part::radii);
    return static_cast<Parts>(differing);
}

} // namespace ellipse::lesson
