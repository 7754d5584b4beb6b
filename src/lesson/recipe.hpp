// A midpoint walk as a value, with a part for each line of its code.
//
// The textbook's walk, Foley's and the circle's are recipes, and so is each of them with a mistake
// in it. walk.hpp runs one, code.hpp prints it, commentary.hpp works its arithmetic, and
// changes.hpp has the ways in which it can be changed.
#pragma once

#include "ellipse/raster/algorithm.hpp"
#include "ellipse/raster/int128.hpp"

#include <glm/vec2.hpp>

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace ellipse::lesson {

struct Radii {
    int rx = 0;
    int ry = 0;

    [[nodiscard]] constexpr Int128 rx2() const { return Int128{rx} * rx; }
    [[nodiscard]] constexpr Int128 ry2() const { return Int128{ry} * ry; }
    friend constexpr bool operator==(const Radii&, const Radii&) = default;
};

/// The first ten are lines of code, five for each region. A circle has only those of region 1.
enum class Part : std::uint8_t {
    start_1,
    loop_1,
    test_1,
    straight_1,
    diagonal_1,
    start_2,
    loop_2,
    test_2,
    straight_2,
    diagonal_2,
    plot,
    types,
    radii
};

inline constexpr std::array<std::string_view, 13> part_names{
    "start-1", "loop-1",     "test-1",     "straight-1", "diagonal-1", "start-2", "loop-2",
    "test-2",  "straight-2", "diagonal-2", "plot",       "types",      "radii"};

[[nodiscard]] constexpr std::string_view name_of(Part part) {
    return part_names[static_cast<std::size_t>(part)];
}

inline constexpr int lines_per_region = 5;

/// A part of region 1, or its counterpart in region 2.
[[nodiscard]] constexpr Part in_region(int region, Part part) {
    return static_cast<Part>(static_cast<int>(part) + lines_per_region * (region - 1));
}

/// A set of parts, with a bit for each.
using Parts = std::uint16_t;

template <class... Each>
[[nodiscard]] constexpr Parts parts(Each... each) {
    return static_cast<Parts>(((1U << static_cast<unsigned>(each)) | ...));
}

[[nodiscard]] constexpr bool has_part(Parts set, Part part) { return (set & parts(part)) != 0; }

[[nodiscard]] std::vector<Part> each_part(Parts set);

enum class Variable : std::uint8_t { none, x, y, rx, ry, p };

/// (quarters / 4) · rx^rx_power · ry^ry_power · (variable + halves / 2)^power
struct Term {
    std::int16_t quarters = 0; ///< 0 for a term that is not there
    std::uint8_t rx_power = 0;
    std::uint8_t ry_power = 0;
    Variable variable = Variable::none;
    std::int8_t halves = 0;
    std::uint8_t power = 1; ///< only a first value has 2

    [[nodiscard]] constexpr Term times(int factor) const {
        Term term = *this;
        term.quarters = static_cast<std::int16_t>(factor * quarters);
        return term;
    }
    [[nodiscard]] constexpr int sign() const { return quarters < 0 ? -1 : 1; }
    [[nodiscard]] constexpr Term magnitude() const { return times(sign()); }
    [[nodiscard]] constexpr bool is_whole() const { return quarters % 4 == 0 && halves % 2 == 0; }

    friend constexpr bool operator==(const Term&, const Term&) = default;
};

/// Four times the term's value at a pixel, where p is a quarter of `p4`.
[[nodiscard]] Int128 four_times(const Term& term, Radii radii, glm::ivec2 at, Int128 p4 = 0);

enum class Relation : std::uint8_t { less, less_equal, greater, greater_equal };

/// The relation that holds exactly when this one does not.
[[nodiscard]] constexpr Relation opposite(Relation relation) {
    return static_cast<Relation>(3 - static_cast<int>(relation));
}

/// < for ≤, and ≤ for <.
[[nodiscard]] constexpr Relation with_other_tie(Relation relation) {
    return static_cast<Relation>(1 ^ static_cast<int>(relation));
}

[[nodiscard]] constexpr bool holds(Int128 left, Relation relation, Int128 right) {
    switch (relation) {
    case Relation::less: return left < right;
    case Relation::less_equal: return left <= right;
    case Relation::greater: return left > right;
    default: return left >= right;
    }
}

/// A first value is the sum of the terms. So is an update, in the order x, y, constant, and with x
/// and y from after the step. A loop goes on while its first term has the relation to its second,
/// and a test goes straight on if p has the relation to 0.
struct CodeLine {
    std::array<Term, 3> terms{};
    Relation relation = Relation::less;
    /// Many programs keep 2ry²x and 2rx²y as running totals, dx and dy. For each, the steps by
    /// which an update leaves it behind for good: 1 if it is forgotten, and 2 if it has the wrong
    /// sign.
    std::array<std::int8_t, 2> lag{};
    bool uses_p1 = false; ///< a line of region 2 has region 1's last p in place of its own

    friend constexpr bool operator==(const CodeLine&, const CodeLine&) = default;
};

/// A first value's fraction is ¼, so rounding to the nearest is rounding down.
enum class Rounding : std::uint8_t { none, down, toward_zero };

/// What holds p, and what it makes of a first value that does not fit.
enum class Storage : std::uint8_t {
    ample,
    int32,
    int32_of_4p,      ///< scaled to be whole
    int32_saturating, ///< assigned from a double in Java, or on ARM
    int32_indefinite, ///< assigned from a double on x86, which gives the least int
};

struct Types {
    std::array<Rounding, 2> rounding{}; ///< of each region's first value
    bool products_wrap = false;         ///< at 32 bits
    Storage storage = Storage::ample;

    friend constexpr bool operator==(const Types&, const Types&) = default;
};

/// A set of mirror images, with a bit for each of `mirrors`.
using Images = std::uint8_t;
inline constexpr Images all_images = 0xff;

struct Plotting {
    // The images that are left out.
    std::array<Images, 2> region{};
    Images first = 0;
    Images meeting = 0; ///< of region 1's last pixel, if region 2 follows
    Images last = 0;

    bool adds_centre = true;
    /// For each region: it plots after the move that it always makes, and before the diagonal one.
    std::array<bool, 2> mid_step{};

    friend constexpr bool operator==(const Plotting&, const Plotting&) = default;
};

struct Recipe {
    /// The right walk that it comes from. `exact` tests three midpoints, and has no lines here.
    Algorithm walk = Algorithm::textbook;
    std::array<CodeLine, std::size_t{2} * lines_per_region> lines{};
    bool loop_1_is_late = false; ///< it tests the pixel before the last step
    bool has_region_2 = false;
    Plotting plot{};
    Types types{};
    bool swaps_radii = false;

    [[nodiscard]] constexpr CodeLine& operator[](Part part) {
        return lines[static_cast<std::size_t>(part)];
    }
    [[nodiscard]] constexpr const CodeLine& operator[](Part part) const {
        return lines[static_cast<std::size_t>(part)];
    }

    /// The terms of all the lines, in order.
    static constexpr std::size_t term_count = std::size_t{6} * lines_per_region;
    [[nodiscard]] constexpr const Term& term(std::size_t i) const {
        return lines[i / 3].terms[i % 3];
    }

    /// Whether it walks an octant, to be mirrored eight ways, and not a quadrant.
    [[nodiscard]] constexpr bool is_circle() const { return walk == Algorithm::circle; }
    [[nodiscard]] constexpr bool names_regions() const {
        return walk == Algorithm::textbook || walk == Algorithm::foley;
    }

    /// The radii as its code has them.
    [[nodiscard]] constexpr Radii own(Radii radii) const {
        return swaps_radii ? Radii{radii.ry, radii.rx} : radii;
    }
    [[nodiscard]] constexpr glm::ivec2 start(Radii radii) const { return {0, own(radii).ry}; }

    friend constexpr bool operator==(const Recipe&, const Recipe&) = default;
};

/// The walk as its book gives it.
[[nodiscard]] const Recipe& recipe_of(Algorithm walk);

[[nodiscard]] inline bool is_changed(const Recipe& recipe) {
    return recipe != recipe_of(recipe.walk);
}

[[nodiscard]] Parts parts_that_differ(const Recipe& a, const Recipe& b);

} // namespace ellipse::lesson
