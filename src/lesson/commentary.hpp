// A recipe's arithmetic at one step, held exactly and written as a student writes it. Every value
// is a whole number of quarters, so it is kept times four.
#pragma once

#include "lesson/walk.hpp"

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::lesson {

/// A quarter of `four_times`, for tables and programs: -143.75.
[[nodiscard]] std::string quarters(Int128 four_times);

/// The same with a true minus sign, for sentences and formulas.
[[nodiscard]] std::string number(Int128 four_times);

/// (4, 5.5), for a point on whole or half pixels.
[[nodiscard]] std::string point(glm::dvec2 at);

/// A rule, and the same rule with one step's numbers.
struct Working {
    std::string rule;
    std::string numbers;
};

/// In the order of Algorithm.
inline constexpr std::array walk_titles{"Exact", "Textbook", "Foley", "Circle"};

[[nodiscard]] constexpr std::string_view title_of(Algorithm walk) {
    return walk_titles[static_cast<std::size_t>(walk)];
}
/// A sentence on the walk.
[[nodiscard]] std::string_view summary_of(Algorithm walk);

/// The function whose sign the walk tests.
[[nodiscard]] Working formula(const Recipe& recipe, Radii radii);

/// p1, p or F(A).
[[nodiscard]] std::string value_name(const Recipe& recipe, const Step& step, std::size_t test = 0);

/// M, or A, B and C for a walk that tests several.
[[nodiscard]] std::string_view midpoint_name(const Recipe& recipe, std::size_t test);

struct Addend {
    int sign = 1;
    std::string symbol;
    Int128 four_times = 0;
};

/// A value as it is worked out on paper: ry² − rx²ry + rx²/4, and 36 − 384 + 16 = −332.
struct Sum : Working {
    std::vector<Addend> addends;
    Int128 four_times = 0; ///< before it is rounded or wrapped
};

/// How the walk reaches the value of a move's first test, after the one before it if there is one.
[[nodiscard]] Sum derive(const Recipe& recipe, Radii radii, const std::optional<Move>& before,
                         const Move& move);

/// The same in one line: p1 = ry² − rx²ry + rx²/4 = 36 − 384 + 16 = −332.
[[nodiscard]] std::string derivation(const Recipe& recipe, const Moment& moment);

struct Commentary {
    std::string heading;                ///< Region 1, k = 3
    std::string start;                  ///< where the walk starts; empty after its first step
    std::optional<Working> first_value; ///< only where a region begins
    std::vector<std::string> tests;     ///< p1 = F(4, 5.5) = 208 ≥ 0
    std::string reason;                 ///< one plain sentence
    std::optional<Working> next_value;  ///< only if the next step uses it
    Working loop_test;
};

[[nodiscard]] Commentary explain(const Recipe& recipe, const Moment& moment);

} // namespace ellipse::lesson
