// A recipe being run: its steps, and where its pixels are plotted. Points are in the lesson's
// frame: the centre at the origin, the first quadrant, y up.
#pragma once

#include "lesson/recipe.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace ellipse::lesson {

/// The three ways that a walk can go.
namespace move {
inline constexpr glm::ivec2 right{1, 0};
inline constexpr glm::ivec2 diagonal{1, -1};
inline constexpr glm::ivec2 down{0, -1};
inline constexpr std::array<glm::ivec2, 3> all{right, diagonal, down};

/// The move of a region that is not the diagonal one.
[[nodiscard]] constexpr glm::ivec2 straight(int region) { return region == 1 ? right : down; }
} // namespace move

/// One pass through a recipe's loop. It is also all that the walk needs to go on from there.
struct Move {
    int region = 1; ///< 1 or 2; a walk without regions stays in 1
    int k = -1;     ///< counts from 0 in each region
    glm::ivec2 from{};
    glm::ivec2 to{};
    glm::ivec2 plotted{}; ///< `to`, unless it plots too soon
    glm::ivec2 drift{};   ///< how far a faulty recipe's running x and y then are from `to`
    Int128 p4 = 0;        ///< four times the value tested, which makes it whole
    Int128 next_p4 = 0;   ///< and after the update, whether or not the next move uses it
    Int128 p1 = 0;        ///< in region 2, the `next_p4` that region 1 left

    [[nodiscard]] bool diagonal() const { return to - from == move::diagonal; }
    /// The line that updates p.
    [[nodiscard]] Part update() const {
        return in_region(region, diagonal() ? Part::diagonal_1 : Part::straight_1);
    }
    /// The x and y that the loop's test has after it.
    [[nodiscard]] glm::ivec2 seen_by_loop(const Recipe& recipe) const {
        return region == 2 ? to : (recipe.loop_1_is_late ? from : to) + drift;
    }
};

/// Runs a recipe. One that runs away is stopped.
class RecipeWalk {
public:
    /// Starts afresh, or after a move that a recipe with the same lines so far has made.
    RecipeWalk(const Recipe& recipe, Radii radii, const Move& last = {});

    [[nodiscard]] static bool has_run_away(Radii radii, glm::ivec2 at) {
        return std::max(at.x, -at.y) >= radii.rx + radii.ry + 5000;
    }

    /// Makes a move, unless the walk has ended.
    bool advance();
    /// The latest. Before the first, it stays at the starting pixel.
    [[nodiscard]] const Move& move() const { return move_; }

private:
    /// Terms with the radii put in: four times their sum is x·per_x + y·per_y + constant.
    struct Linear {
        Int128 per_x = 0;
        Int128 per_y = 0;
        Int128 constant = 0;
        bool wraps = false;

        [[nodiscard]] Int128 at(glm::ivec2 pixel) const;
    };

    [[nodiscard]] Linear linear(std::span<const Term> terms) const;
    void load_region();
    void start_p();

    Recipe recipe_;
    Radii radii_;
    Move move_;
    Linear loop_left_;
    Linear loop_right_;
    Linear straight_;
    Linear diagonal_;
};

/// 4F(x, y), where F = ry²x² + rx²y² − rx²ry², at a point on whole or half pixels.
[[nodiscard]] Int128 four_f(Radii radii, glm::dvec2 at);

/// Four times the walk's own F, which for a circle is the ellipse's divided by r².
[[nodiscard]] Int128 four_f(const Recipe& recipe, Radii radii, glm::dvec2 at);

/// A sign taken half way between two pixels.
struct Test {
    glm::dvec2 midpoint{};
    Int128 p4 = 0;
    bool inside = false; ///< where the midpoint truly is, whatever the value says
};

/// A move, with the midpoints that decide it.
struct Step : Move {
    /// All that the walk could test here, though it may stop before the last.
    std::array<Test, 3> test_slots{};
    std::size_t test_count = 1;

    /// Those that chose `to`, in the order they are made.
    [[nodiscard]] std::span<const Test> tests() const { return {test_slots.data(), test_count}; }
};

[[nodiscard]] Step step_of(const Recipe& recipe, Radii radii, const Move& move);

/// A step with its neighbours, which is all that explaining it takes.
struct Moment {
    Radii radii;
    std::optional<Move> before;
    Step step;
    std::optional<Move> after;
};

/// The exact rule's step from a pixel of the outline other than the last, (rx, 0).
///
/// A pixel is in the exact fill when either of its midpoints that face the centre has F <= 0, and
/// the outline is the fill's rim. So from (x, y) the rim goes right if that pixel is in the fill,
/// or else diagonally if that one is, or else down:
///
///     (x, y)     B   (x + 1, y)         A = (x + 1, y - ½)
///                        A              B = (x + ½, y)
///     (x, y - 1) C   (x + 1, y - 1)     C = (x + ½, y - 1)
///
/// The diagonal pixel's other midpoint needs no test. C lies between it and a midpoint of (x, y)
/// that is inside, and an ellipse is convex.
[[nodiscard]] Step exact_step(Radii radii, glm::ivec2 from);

/// The most midpoints that one step tests.
[[nodiscard]] constexpr std::size_t most_tests(const Recipe& recipe) {
    return recipe.walk == Algorithm::exact ? 3 : 1;
}

/// The pixels that the step chose between, the chosen one included.
[[nodiscard]] std::vector<glm::ivec2> candidates(const Step& step);

struct Mirror {
    glm::ivec2 signs;
    bool transposes;
    Images bit;

    [[nodiscard]] glm::ivec2 apply(glm::ivec2 at) const {
        return (transposes ? glm::ivec2{at.y, at.x} : at) * signs;
    }
    [[nodiscard]] glm::ivec2 undo(glm::ivec2 at) const {
        return Mirror{{1, 1}, transposes, bit}.apply(at * signs);
    }
};

/// The four or eight ways that a walk's pixels are plotted. The first leaves them as they are.
[[nodiscard]] std::span<const Mirror> mirrors(const Recipe& recipe);

/// The pixel and its mirror images, or some of them: each once, the pixel first.
[[nodiscard]] std::vector<glm::ivec2> mirror_images(const Recipe& recipe, glm::ivec2 pixel,
                                                    Images some = all_images);

/// A pixel of a walk, with what its plotting depends on.
struct Stop {
    glm::ivec2 pixel;
    int region = 1;
    bool first = false;
    bool meeting = false; ///< region 2 starts from it
    bool last = false;

    [[nodiscard]] Images plotted(const Plotting& plot) const {
        return static_cast<Images>(~(plot.region[region == 1 ? 0 : 1] | (first ? plot.first : 0) |
                                     (meeting ? plot.meeting : 0) | (last ? plot.last : 0)));
    }

    friend bool operator==(const Stop&, const Stop&) = default;
};

/// Every pixel of the walk, in order.
[[nodiscard]] std::vector<Stop> path_of(const Recipe& recipe, Radii radii);

} // namespace ellipse::lesson
