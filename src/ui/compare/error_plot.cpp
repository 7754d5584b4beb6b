#include "ui/compare/error_plot.hpp"

#include "ellipse/analytic/curve.hpp"
#include "lab/palette.hpp"
#include "ui/kit/plot.hpp"
#include "ui/kit/widgets.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace ellipse::ui {

void show_error_plot(const lab::ErrorMap& map) {
    const Ellipse& e = map.shape().ellipse;
    const analytic::OwnFrame frame(e);
    const auto& errors = map.errors();
    // A whole curve is laid out by its parameter, which spreads the pixels of a flat ellipse
    // evenly. A piece in view is laid out along the axis that it mostly follows.
    Rect box;
    for (const analytic::PixelError& error : errors) {
        box = enclose(box, {error.x, error.y, error.x + 1, error.y + 1});
    }
    const bool across = box.width() >= box.height();
    const auto place = [&](const analytic::PixelError& error) -> double {
        if (map.whole()) {
            return analytic::degrees_of(frame.own_from_canvas({error.x, error.y}) /
                                        glm::dvec2{e.rx + 0.5, e.ry + 0.5});
        }
        return across ? error.x - box.x0 : error.y - box.y0;
    };

    note(std::string(map.shape().antialias ? "Coverage error, in 255ths,"
                                           : "Signed distance, in pixels,") +
         (map.whole() ? " clockwise round the curve from its right tip"
          : across    ? " by column in view"
                      : " by row in view"));
    const double limit = 1.15 * std::max(map.full_scale(), map.greatest());
    const Axis along = map.whole()
                           ? Axis{0, 360, 90, "°"}
                           : Axis{-1, static_cast<double>(std::max(box.width(), box.height()))};
    const Plot plot("Errors", vec(ImGui::GetContentRegionAvail()), along, {-limit, limit});
    const Pen pen = plot.pen();

    // One stem up and one down for each column of the plot, to the worst error in it.
    const double stem = errors.size() < 400 ? em(0.19F) : 1;
    std::vector<glm::dvec2> extremes(static_cast<std::size_t>((pen.max().x - pen.min().x) / stem) +
                                     1);
    for (const analytic::PixelError& error : errors) {
        const double x = plot.window_from_value({place(error), 0}).x - pen.min().x;
        glm::dvec2& range =
            extremes[std::min(static_cast<std::size_t>(x / stem), extremes.size() - 1)];
        range = {std::min(range[0], map.value_of(error)), std::max(range[1], map.value_of(error))};
    }
    const double zero = plot.window_from_value({0, 0}).y;
    double x = pen.min().x;
    for (const glm::dvec2& range : extremes) {
        for (const double value : {range[0], range[1]}) {
            const double y = plot.window_from_value({0, value}).y;
            pen.fill(
                {x, std::min(y, zero)}, {x + stem, std::max(y, zero)},
                lab::palette::error(std::copysign(0.35, value) + 0.65 * value / map.full_scale()));
        }
        x += stem;
    }
    pen.fill({pen.min().x, zero}, {pen.max().x, zero + 1}, theme::muted);
}

} // namespace ellipse::ui
