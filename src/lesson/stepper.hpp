// A place in a walk that can be played, stepped and scrubbed.
#pragma once

#include "ellipse/raster/span.hpp"
#include "lesson/walk.hpp"

#include <functional>
#include <optional>
#include <vector>

namespace ellipse::lesson {

struct Lit {
    glm::ivec2 pixel;
    int region;
    bool mirrored;
};

/// Throws std::invalid_argument for radii, or a centre, that the walk cannot take.
void require_walkable(Algorithm walk, Radii radii, glm::ivec2 centre = {});

class Stepper {
public:
    bool playing = false;
    double steps_per_second = 2;

    /// Takes the walk if it is new, keeping the place as far as it can. Throws
    /// std::invalid_argument, and changes nothing, for radii that the walk cannot take.
    void load(const Recipe& recipe, Radii radii);

    [[nodiscard]] const Recipe& recipe() const { return recipe_; }
    [[nodiscard]] Radii radii() const { return radii_; }

    /// The number of steps, which may be 0.
    [[nodiscard]] int size() const { return size_; }
    [[nodiscard]] int index() const { return index_; }
    [[nodiscard]] Step step(int index) const;
    /// Nothing, if the walk has no such step.
    [[nodiscard]] std::optional<Moment> moment_at(int index) const;
    [[nodiscard]] std::optional<Moment> moment() const { return moment_at(index_); }

    /// Calls back with the pixels of the area that are lit after `count` steps: the mirror images
    /// first, and then the walk's own, so that painting in order is right.
    void for_each_lit(Rect area, int count, const std::function<void(const Lit&)>& visit) const;

    /// The step that chose the pixel, or one of its mirror images.
    [[nodiscard]] std::optional<int> find(int x, int y) const;

    /// Pauses there, or at the nearer end.
    void go_to(int index);
    /// From the end, playing starts again.
    void toggle_playing();
    void advance(double seconds);

private:
    /// The moves at every so many steps give any of a million rows at once.
    static constexpr int checkpoint_interval = 64;

    /// The walk when it has made this many moves.
    [[nodiscard]] RecipeWalk walk_after(int count) const;
    /// Calls back with those of the start and the first `count` moves that end in the area, and
    /// with how many moves have then been made.
    void for_each_in(Rect area, int count,
                     const std::function<void(const Move&, int)>& visit) const;

    std::vector<Move> checkpoints_ = std::vector<Move>(1);
    Recipe recipe_ = recipe_of(Algorithm::textbook);
    Radii radii_;
    int size_ = 0;
    int meeting_ = -1; // the moves made when region 2 starts
    int index_ = 0;
    double steps_due_ = 0;
};

} // namespace ellipse::lesson
