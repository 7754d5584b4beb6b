#include "ui/compare/parts.hpp"

#include "ellipse/analytic/curve.hpp"
#include "lab/palette.hpp"
#include "ui/kit/plot.hpp"
#include "ui/kit/widgets.hpp"

#include <algorithm>
#include <cmath>
#include <map>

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
    const Chart chart =
        show_chart("Errors", vec(ImGui::GetContentRegionAvail()), along, {-limit, limit});

    // One stem up and one down for each column of the plot, to the worst error in it.
    const double columns = (chart.max.x - chart.min.x) / (errors.size() < 400 ? em(0.19F) : 1);
    const double stem = (along.high - along.low) / columns;
    std::map<double, glm::dvec2> extremes; // by the column's left side
    for (const analytic::PixelError& error : errors) {
        glm::dvec2& range =
            extremes[along.low + stem * std::floor((place(error) - along.low) / stem)];
        range = {std::min(range[0], map.value_of(error)), std::max(range[1], map.value_of(error))};
    }
    Drawing stems;
    for (const auto& [x, range] : extremes) {
        for (const double value : {range[0], range[1]}) {
            const double strength = std::copysign(0.35, value) + 0.65 * value / map.full_scale();
            stems.add(chart.bar({x, 0}, {x + stem, value}, lab::palette::error(strength)));
        }
    }
    const Pen pen({chart.min, chart.max});
    draw_marks(pen, stems);
    const double zero = chart.point_from_value({0, 0}).y;
    pen.fill({chart.min.x, zero}, {chart.max.x, zero + 1}, theme::muted);
}

} // namespace ellipse::ui
