#include "export/step_figure.hpp"

#include "ellipse/analytic/curve.hpp"
#include "lesson/commentary.hpp"
#include "lesson/faults.hpp"

#include <fmt/format.h>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace ellipse::output {
namespace {

// How strongly a pixel has its region's colour.
constexpr double mirrored_strength = 0.13;
constexpr double lit_strength = 0.32;
constexpr double chosen_strength = 0.55;

class StepComposer {
public:
    StepComposer(Drawing& drawing, const StepPicture& picture, const lesson::Stepper& stepper,
                 const lesson::Moment& moment)
        : drawing_(drawing), picture_(picture), stepper_(stepper), moment_(moment),
          step_(moment.step) {
        if (picture.asking) {
            step_.test_count = most_tests(stepper.recipe());
        } else {
            fault_ = lesson::fault_at(stepper.recipe(), moment);
        }
    }

    void compose() {
        pixels();
        grid();
        choice();
        if (picture_.with_curve) {
            curve();
        }
        midpoints();
        names();
    }

private:
    /// A dot or a letter, in the lesson's frame.
    struct Obstacle {
        glm::dvec2 centre;
        glm::dvec2 half_size;
    };

    [[nodiscard]] glm::dvec2 at(glm::dvec2 point) const {
        return picture_.drawing_from_lesson(point);
    }

    /// A width that is given for a face of size 20.
    [[nodiscard]] double scaled(double width) const {
        return std::max(std::round(width * picture_.face.size / 20), 1.0);
    }

    void fill(glm::dvec2 centre, glm::dvec2 size, Color color) {
        const glm::dvec2 half = size * picture_.cell / 2.0;
        drawing_.add(Drawing::Fill{at(centre) - half, at(centre) + half, color});
    }

    /// Astride the pixel's border, or so far inside it.
    void frame(glm::ivec2 pixel, double width, Color color, double inset = 0) {
        const double reach = (picture_.cell + width) / 2 - inset;
        drawing_.frame(at(pixel) - reach, at(pixel) + reach, color, width);
    }

    void dot(glm::dvec2 point, double width, Color color) {
        drawing_.add(Drawing::Stroke{{{at(point)}}, scaled(width), color});
    }

    void pixels() {
        const int steps_shown = stepper_.index() + (picture_.asking ? 0 : 1);
        stepper_.for_each_lit(picture_.area, steps_shown, [&](const lesson::Lit& lit) {
            fill(lit.pixel, {1, 1},
                 region_color(lit.region, lit.mirrored ? mirrored_strength : lit_strength));
        });
        if (!picture_.asking) {
            fill(step_.to, {1, 1}, region_color(step_.region, chosen_strength));
        }
    }

    void grid() {
        constexpr Color color{ink_color.r, ink_color.g, ink_color.b, 42}; // it shows on lit pixels
        const Rect area = picture_.area;
        const double half = scaled(2) / 2;
        const auto line = [&](glm::dvec2 top_left, glm::dvec2 bottom_right) {
            drawing_.add(
                Drawing::Fill{at(top_left - 0.5) - half, at(bottom_right - 0.5) + half, color});
        };
        for (int x = area.x0; x <= area.x1; ++x) {
            line({x, area.y1}, {x, area.y0});
        }
        for (int y = area.y0; y <= area.y1; ++y) {
            line({area.x0, y}, {area.x1, y});
        }
    }

    /// The candidates, and the pixels that a faulty step goes without.
    void choice() {
        for (const glm::ivec2 pixel : lesson::candidates(step_)) {
            frame(pixel, scaled(pixel == step_.to && !picture_.asking ? 7 : 2), ink_color);
        }
        if (fault_) {
            const glm::ivec2 last = fault_->wanted;
            const Rect lost = intersect(picture_.area,
                                        {fault_->first_wanted().x, last.y, last.x + 1, last.y + 1});
            for (int x = lost.x0; x < lost.x1 && !lost.empty(); ++x) {
                frame({x, last.y}, scaled(4), danger_color, scaled(7));
            }
        }
    }

    void curve() {
        // An upright ellipse is the same with y up or down.
        const Shape shape{
            {0, 0, static_cast<double>(moment_.radii.rx), static_cast<double>(moment_.radii.ry)}};
        drawing_.add(true_curve(shape, picture_.area, 0.05 / picture_.cell, scaled(4),
                                [&](glm::dvec2 point) { return at(point); }));
    }

    /// Solid inside the curve and hollow outside it; grey while that is the question.
    void midpoints() {
        const Typeface bold{picture_.face.size, true};
        for (std::size_t i = 0; i < step_.test_count; ++i) {
            const lesson::Test& test = step_.tests()[i];
            const bool inside = test.inside && !picture_.asking;
            dot(test.midpoint, 23, white);
            dot(test.midpoint, 18, ink_color);
            if (!inside) {
                dot(test.midpoint, 11, picture_.asking ? rule_color : white);
            }
            obstacles_.push_back({test.midpoint, glm::dvec2(scaled(10) / picture_.cell)});

            // F grows with x and y, so this leads away from the curve, and off the grid's lines.
            const glm::dvec2 place = test.midpoint + (inside ? -1 : 1) * scaled(18) / picture_.cell;
            const std::string letter(lesson::midpoint_name(stepper_.recipe(), i));
            drawing_.add(Drawing::Text{letter, at(place), bold, ink_color});
            obstacles_.push_back({place, size_of({letter}, bold) / 2.0});
        }
    }

    /// Of the last pixel, the candidates, and a neighbour that a faulty step should have taken.
    void names() {
        std::vector<glm::ivec2> named = lesson::candidates(step_);
        named.push_back(step_.from);
        const auto& moves = lesson::move::all;
        if (fault_ && std::count(moves.begin(), moves.end(), fault_->wanted - step_.from) > 0 &&
            std::count(named.begin(), named.end(), fault_->wanted) == 0) {
            named.push_back(fault_->wanted);
        }
        for (const glm::ivec2 pixel : named) {
            name(pixel);
        }
    }

    /// On one line or two. One that has no room is left out.
    void name(glm::ivec2 pixel) {
        const std::string words = pixel_name(pixel);
        std::vector<std::string> lines{words};
        if (size_of(lines, picture_.face).x > 0.8) {
            lines = {words.substr(0, words.find(' ')), words.substr(words.find(' ') + 1)};
        }
        const glm::dvec2 size = size_of(lines, picture_.face);
        const glm::dvec2 place = clearest_place(pixel, size);
        if (size.x > 0.9 || gap_to_obstacles(place, size) < 0) {
            return;
        }
        // The curve runs through the lit pixels, at times with no room for a name beside it.
        const bool chosen = pixel == step_.to && !picture_.asking;
        if (chosen || pixel == step_.from) {
            Color plate =
                chosen ? region_color(step_.region, chosen_strength)
                       : region_color(moment_.before ? moment_.before->region : 1, lit_strength);
            plate.a = 217;
            fill(place, size, plate);
        }
        const double line_height = size.y / static_cast<double>(lines.size());
        glm::dvec2 centre{place.x, place.y + (size.y - line_height) / 2};
        for (std::string& line : lines) {
            drawing_.add(Drawing::Text{std::move(line), at(centre), picture_.face, ink_color});
            centre.y -= line_height;
        }
    }

    /// In the lesson's pixels.
    [[nodiscard]] glm::dvec2 size_of(const std::vector<std::string>& lines, Typeface face) const {
        return glm::dvec2{std::max(face.width_of(lines.front()), face.width_of(lines.back())),
                          face.line_height() * static_cast<double>(lines.size())} /
               picture_.cell;
    }

    /// Negative where they overlap.
    [[nodiscard]] double gap_to_obstacles(glm::dvec2 centre, glm::dvec2 size) const {
        double least = 1;
        for (const Obstacle& obstacle : obstacles_) {
            const glm::dvec2 gap =
                glm::abs(obstacle.centre - centre) - obstacle.half_size - size / 2.0;
            least = std::min(least, std::max(gap.x, gap.y));
        }
        return least;
    }

    /// Inside the pixel. Words can be read across the curve, but not across a letter.
    [[nodiscard]] glm::dvec2 clearest_place(glm::ivec2 pixel, glm::dvec2 size) const {
        constexpr double padding = 0.08;
        constexpr double ample = 0.08;
        const glm::dvec2 play = glm::max(0.5 - padding - size / 2.0, 0.0);
        glm::dvec2 best = pixel;
        double most = -1e9;
        for (const double y : {0, 1, -1}) {
            for (const double x : {0, -1, 1}) {
                const glm::dvec2 place = glm::dvec2(pixel) + play * glm::dvec2{x, y};
                const analytic::Nearest curve =
                    analytic::nearest_in_own_frame({moment_.radii.rx, moment_.radii.ry}, place);
                const double to_curve =
                    std::abs(curve.distance) - glm::dot(glm::abs(curve.normal), size / 2.0);
                const double gap = gap_to_obstacles(place, size);
                const double room = gap < 0 ? gap - 1 : std::min({to_curve, 2 * gap, ample});
                if (room > most) {
                    most = room;
                    best = place;
                }
            }
        }
        return best;
    }

    Drawing& drawing_;
    const StepPicture& picture_;
    const lesson::Stepper& stepper_;
    const lesson::Moment& moment_;
    lesson::Step step_; // with the tests that are shown
    std::optional<lesson::StepFault> fault_;
    std::vector<Obstacle> obstacles_;
};

// The slide.
constexpr double cell = 96;
constexpr double margin = 24;
constexpr glm::dvec2 grid_corner{96, margin};
constexpr double ruler_height = 56;
constexpr double caption_line = 44;

/// The first pixel and the count along one axis: all of a small quadrant and a pixel round it, or
/// else the part about the step.
std::pair<int, int> stretch_shown(int last, int at, int fewest, int most) {
    const int count = std::clamp(last + 2, fewest, most);
    return {std::max(std::min(at - count / 2, last + 1 - count), -1), count};
}

Rect area_shown(const lesson::Moment& moment) {
    const auto [x, columns] = stretch_shown(moment.radii.rx + 1, moment.step.to.x, 8, 15);
    const auto [y, rows] = stretch_shown(moment.radii.ry, moment.step.to.y, 3, 12);
    return {x, y, x + columns, y + rows};
}

/// Made smaller if it would be wider than `room`.
void add_fitted(Drawing& slide, Drawing::Text line, double room) {
    line.face.size *= std::min(room / line.face.width_of(line.words), 1.0);
    slide.add(std::move(line));
}

void add_rulers(Drawing& slide, const StepPicture& picture, double bottom) {
    for (int x = picture.area.x0; x < picture.area.x1; ++x) {
        const glm::dvec2 at{picture.drawing_from_lesson({x, 0}).x, bottom + ruler_height / 2};
        add_fitted(slide, {lesson::number(4 * Int128{x}), at, {24}, muted_color}, cell - 12);
    }
    for (int y = picture.area.y0; y < picture.area.y1; ++y) {
        const glm::dvec2 at{grid_corner.x / 2 + 4, picture.drawing_from_lesson({0, y}).y};
        add_fitted(slide, {lesson::number(4 * Int128{y}), at, {24}, muted_color}, cell - 20);
    }
}

void add_caption(Drawing& slide, const lesson::Recipe& recipe, const lesson::Moment& moment,
                 double top) {
    const lesson::Commentary words = explain(recipe, moment);
    slide.title = fmt::format("{} walk, rx = {}, ry = {}: {}", lesson::title_of(recipe.walk),
                              moment.radii.rx, moment.radii.ry, words.heading);
    const double width = slide.size.x;
    glm::dvec2 at{width / 2, top + caption_line / 2};
    const auto line = [&](std::string what, Typeface face, Color color) {
        add_fitted(slide, {std::move(what), at, face, color}, width - 2 * margin);
        at.y += caption_line;
    };
    line(slide.title, {24}, muted_color);
    for (std::size_t i = 0; i < words.tests.size(); ++i) {
        line(fmt::format("{}, so {} is {}", words.tests[i], lesson::midpoint_name(recipe, i),
                         moment.step.tests()[i].inside ? "inside" : "outside"),
             {28, true}, ink_color);
    }
    const std::optional<lesson::StepFault> fault = lesson::fault_at(recipe, moment);
    line(fault ? fault->what : "The next pixel is " + lesson::point(moment.step.to), {24},
         fault ? danger_color : ink_color);
}

} // namespace

void add_step(Drawing& drawing, const StepPicture& picture, const lesson::Stepper& stepper,
              const lesson::Moment& moment) {
    StepComposer(drawing, picture, stepper, moment).compose();
}

std::string pixel_name(glm::ivec2 pixel) {
    return lesson::number(4 * Int128{pixel.x}) + ", " + lesson::number(4 * Int128{pixel.y});
}

Drawing step_figure(const lesson::Stepper& stepper) {
    const std::optional<lesson::Moment> moment = stepper.moment();
    if (!moment) {
        throw std::invalid_argument(
            fmt::format("there is no step to show: with radii {} and {} the walk takes none",
                        stepper.radii().rx, stepper.radii().ry));
    }
    const Rect area = area_shown(*moment);
    const StepPicture picture{
        area, grid_corner + cell * glm::dvec2{0.5 - area.x0, area.y1 - 0.5}, cell, {20}};
    const glm::dvec2 grid_end = grid_corner + cell * glm::dvec2(area.width(), area.height());
    const double caption_top = grid_end.y + ruler_height;
    const double most_lines = static_cast<double>(most_tests(stepper.recipe())) + 2;

    Drawing slide{"", {grid_end.x + margin, caption_top + most_lines * caption_line + margin / 2}};
    add_step(slide, picture, stepper, *moment);
    add_rulers(slide, picture, grid_end.y);
    add_caption(slide, stepper.recipe(), *moment, caption_top);
    return slide;
}

} // namespace ellipse::output
