// Every step of a walk, for the lesson's tests.
#pragma once

#include "ellipse/raster/shape.hpp"
#include "lesson/code.hpp"
#include "lesson/commentary.hpp"
#include "lesson/stepper.hpp"

#include <doctest/doctest.h>

#include <array>
#include <ostream>
#include <string_view>
#include <vector>

namespace ellipse::test {

inline constexpr std::array all_algorithms{Algorithm::exact, Algorithm::textbook, Algorithm::foley,
                                           Algorithm::circle};

[[nodiscard]] inline std::vector<lesson::Moment> moments(const lesson::Recipe& walk,
                                                         lesson::Radii radii) {
    std::vector<lesson::Moment> all;
    for (lesson::RecipeWalk run(walk, radii); run.advance();) {
        std::optional<lesson::Move> before;
        if (!all.empty()) {
            before = static_cast<const lesson::Move&>(all.back().step);
            all.back().after = run.move();
        }
        all.push_back({radii, before, step_of(walk, radii, run.move()), std::nullopt});
    }
    return all;
}

[[nodiscard]] inline lesson::Moment moment(const lesson::Recipe& walk, lesson::Radii radii,
                                           std::size_t index) {
    return moments(walk, radii).at(index);
}

/// Calls back with each algorithm and all the radii up to `largest` that it takes.
template <class Visit>
void for_each_walk(int largest, Visit visit) {
    for (const Algorithm algorithm : all_algorithms) {
        for (int rx = 0; rx <= largest; ++rx) {
            for (int ry = 0; ry <= largest; ++ry) {
                if (algorithm != Algorithm::circle || rx == ry) {
                    INFO(lesson::title_of(algorithm), " ", rx, ", ", ry);
                    visit(algorithm, lesson::Radii{rx, ry});
                }
            }
        }
    }
}

[[nodiscard]] inline Shape shape_of(Algorithm algorithm, lesson::Radii radii) {
    return {{0, 0, static_cast<double>(radii.rx), static_cast<double>(radii.ry)}, algorithm};
}

/// As Step shows it, less the terms that are struck out.
[[nodiscard]] inline std::vector<std::string> code_lines(const lesson::Recipe& recipe) {
    std::vector<std::string> lines;
    for (const std::vector<lesson::Piece>& pieces : code_of(recipe)) {
        lines.emplace_back();
        for (const lesson::Piece& piece : pieces) {
            lines.back() += piece.dropped ? "" : piece.text;
        }
    }
    return lines;
}

[[nodiscard]] inline bool mentions(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

} // namespace ellipse::test
