// The limits of the rasterizers, and how a value past one is refused.
//
// `check(x)` says what is wrong with x, if anything. A drawing function given such a value draws
// nothing and throws std::invalid_argument with the same words. Built without exceptions, it prints
// them and aborts, so call `check` first on values that come from outside.
#pragma once

#include "ellipse/raster/algorithm.hpp"

#include <optional>
#include <string_view>

#ifdef __cpp_exceptions
#include <stdexcept>
#include <string>
#else
#include <cstdio>
#include <cstdlib>
#endif

namespace ellipse {

/// The largest centre coordinate, and the largest radius of a plain exact outline or fill.
inline constexpr int max_exact_radius = 1'000'000'000;

/// The largest radius of every other shape, and the largest stroke width.
inline constexpr int max_radius = 1'000'000;

/// Reads as one sentence: "rx" "must be from 0 to 1000000000". Both views are of static text.
struct Refusal {
    std::string_view option;
    std::string_view rule;
};

namespace detail {

/// The words in which an algorithm refuses a value. A Refusal holds static text, so each is spelled
/// out.
struct Rules {
    std::string_view radius;
    std::string_view centre{};
    std::string_view style{};
};

[[nodiscard]] constexpr Rules rules_of(Algorithm algorithm) {
    switch (algorithm) {
    case Algorithm::exact: return {"must be from 0 to 1000000000"};
    case Algorithm::foley:
        return {"must be a whole number from 0 to 1000000 for the foley algorithm",
                "must be whole numbers for the foley algorithm",
                "is not available with the foley algorithm, which draws a plain outline or fill"};
    case Algorithm::circle:
        return {"must be a whole number from 0 to 1000000 for the circle algorithm",
                "must be whole numbers for the circle algorithm",
                "is not available with the circle algorithm, which draws a plain outline or fill"};
    default:
        return {
            "must be a whole number from 0 to 1000000 for the textbook algorithm",
            "must be whole numbers for the textbook algorithm",
            "is not available with the textbook algorithm, which draws a plain outline or fill"};
    }
}

/// Checks a centre and radii, of which `pixel` make one pixel. NaN is refused.
template <class T>
[[nodiscard]] constexpr std::optional<Refusal> check_size(T cx, T cy, T rx, T ry,
                                                          Algorithm algorithm, T pixel = 1) {
    const auto within = [](T value, T low, T high) { return low <= value && value <= high; };
    const T farthest = pixel * max_exact_radius;
    const T largest = algorithm == Algorithm::exact ? farthest : pixel * max_radius;
    if (!within(rx, 0, largest) || !within(ry, 0, largest)) {
        return Refusal{within(rx, 0, largest) ? "ry" : "rx", rules_of(algorithm).radius};
    }
    if (!within(cx, -farthest, farthest) || !within(cy, -farthest, farthest)) {
        return Refusal{"center", "must be from -1000000000 to 1000000000"};
    }
    return std::nullopt;
}

[[noreturn]] inline void refuse(Refusal refusal) {
#ifdef __cpp_exceptions
    throw std::invalid_argument(std::string(refusal.option).append(" ").append(refusal.rule));
#else
    std::fprintf(stderr, "ellipse: %.*s %.*s\n", static_cast<int>(refusal.option.size()),
                 refusal.option.data(), static_cast<int>(refusal.rule.size()), refusal.rule.data());
    std::abort();
#endif
}

} // namespace detail

/// Refuses as a drawing function does, if there is anything to refuse: `require(check(shape))`.
constexpr void require(const std::optional<Refusal>& refusal) {
    if (refusal) {
        detail::refuse(*refusal);
    }
}

} // namespace ellipse
