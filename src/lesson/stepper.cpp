#include "lesson/stepper.hpp"

#include "ellipse/raster/textbook.hpp"

#include <glm/common.hpp>

#include <cmath>

namespace ellipse::lesson {

void require_walkable(Algorithm walk, Radii radii, glm::ivec2 centre) {
    // The library draws larger exact outlines, but only the rows in view.
    require(check(TextbookEllipse{centre.x, centre.y, radii.rx, radii.ry},
                  walk == Algorithm::exact ? Algorithm::textbook : walk));
}

void Stepper::load(const Recipe& recipe, Radii radii) {
    if (recipe == recipe_ && radii == radii_) {
        return;
    }
    require_walkable(recipe.walk, radii);
    recipe_ = recipe;
    radii_ = radii;
    RecipeWalk walk(recipe, radii);
    checkpoints_ = {walk.move()};
    meeting_ = -1;
    for (size_ = 0; walk.advance();) {
        meeting_ = walk.move().region == 2 && walk.move().k == 0 ? size_ : meeting_;
        if (++size_ % checkpoint_interval == 0) {
            checkpoints_.push_back(walk.move());
        }
    }
    go_to(index_);
}

RecipeWalk Stepper::walk_after(int count) const {
    RecipeWalk walk(recipe_, radii_,
                    checkpoints_.at(static_cast<std::size_t>(count / checkpoint_interval)));
    for (int i = 0; i < count % checkpoint_interval; ++i) {
        walk.advance();
    }
    return walk;
}

Step Stepper::step(int index) const {
    return step_of(recipe_, radii_, walk_after(index + 1).move());
}

std::optional<Moment> Stepper::moment_at(int index) const {
    if (index < 0 || index >= size_) {
        return std::nullopt;
    }
    return Moment{radii_, index > 0 ? std::optional(walk_after(index).move()) : std::nullopt,
                  step(index),
                  index + 1 < size_ ? std::optional(walk_after(index + 2).move()) : std::nullopt};
}

void Stepper::for_each_in(Rect area, int count,
                          const std::function<void(const Move&, int)>& visit) const {
    // x never falls and y never rises, so the moves in the area follow one another.
    const auto is_early = [&](const Move& move) {
        return move.to.x < area.x0 || move.to.y >= area.y1;
    };
    const auto after_start = checkpoints_.begin() + 1;
    const auto passed = std::partition_point(after_start, checkpoints_.end(), is_early);
    int made = static_cast<int>(passed - after_start) * checkpoint_interval;
    for (RecipeWalk walk = walk_after(made);
         made <= std::clamp(count, 0, size_) && walk.move().to.x < area.x1 &&
         walk.move().to.y >= area.y0;
         walk.advance(), ++made) {
        if (!is_early(walk.move())) {
            visit(walk.move(), made);
        }
    }
}

void Stepper::for_each_lit(Rect area, int count,
                           const std::function<void(const Lit&)>& visit) const {
    const std::span<const Mirror> all = mirrors(recipe_);
    for (auto mirror = all.rbegin(); mirror != all.rend(); ++mirror) {
        const glm::ivec2 a = mirror->undo({area.x0, area.y0});
        const glm::ivec2 b = mirror->undo({area.x1 - 1, area.y1 - 1});
        const glm::ivec2 low = glm::min(a, b);
        const glm::ivec2 end = glm::max(a, b) + 1;
        for_each_in({low.x, low.y, end.x, end.y}, count, [&](const Move& move, int made) {
            const Stop stop{move.plotted, move.region, made == 0, made == meeting_, made == size_};
            if ((stop.plotted(recipe_.plot) & mirror->bit) != 0) {
                visit({mirror->apply(stop.pixel), stop.region, &*mirror != all.data()});
            }
        });
    }
}

std::optional<int> Stepper::find(int x, int y) const {
    std::optional<int> index;
    for (const glm::ivec2 at : mirror_images(recipe_, {x, y})) {
        for_each_in({at.x, at.y, at.x + 1, at.y + 1}, size_,
                    [&](const Move&, int made) { index = index || made == 0 ? index : made - 1; });
    }
    return index;
}

void Stepper::go_to(int index) {
    index_ = std::max(std::min(index, size_ - 1), 0);
    playing = false;
    steps_due_ = 0;
}

void Stepper::toggle_playing() {
    const bool play = !playing;
    go_to(play && index_ == size_ - 1 ? 0 : index_);
    playing = play;
}

void Stepper::advance(double seconds) {
    if (!playing) {
        return;
    }
    double steps = 0;
    steps_due_ = std::modf(steps_due_ + seconds * steps_per_second, &steps);
    if (index_ + steps >= size_ - 1) {
        go_to(size_ - 1);
    } else {
        index_ += static_cast<int>(steps);
    }
}

} // namespace ellipse::lesson
