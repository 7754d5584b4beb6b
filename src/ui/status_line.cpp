#include "ellipse/raster/rasterize.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

#include <fmt/core.h>

namespace ellipse::ui {
namespace {

std::string pixel_status(const lab::Session& session, glm::ivec2 pixel) {
    const Shape shape = session.shown().shape;
    if (session.tab == lab::Tab::step) {
        return fmt::format("Pixel ({:.0f}, {:.0f}) from the centre, y up",
                           pixel.x - shape.ellipse.cx, shape.ellipse.cy - pixel.y);
    }
    std::string text = fmt::format("Pixel ({}, {})", pixel.x, pixel.y);
    if (!session.stressing()) {
        rasterize(
            shape, {pixel.x, pixel.y, pixel.x + 1, pixel.y + 1}, [&](Span, std::uint8_t coverage) {
                text += shape.antialias ? fmt::format(", coverage {}/255", coverage) : ", lit";
            });
    }
    return text;
}

} // namespace

void show_status_line(const State& state) {
    const lab::Session& session = state.session;
    const Ellipse e = session.shown().shape.ellipse;
    const std::string left =
        state.pointer.position
            ? pixel_status(session, session.view().pixel_at(*state.pointer.position))
            : "Drag to pan, scroll to zoom, F to fit";
    const std::string right = fmt::format(
        "{}    Zoom {:.0f}%",
        session.stressing() ? fmt::format("{} ellipses", session.settings().stress)
                            : fmt::format("Radii {:.10g}, {:.10g}", std::round(e.rx * 100) / 100,
                                          std::round(e.ry * 100) / 100),
        100 * session.view().device_zoom());
    ImGui::PushFont(font(Font::small));
    const bool roomy =
        ImGui::CalcTextSize((left + right).c_str()).x + em(1) < ImGui::GetContentRegionAvail().x;
    figure_row(roomy || state.pointer.position ? left : "", right, Font::small);
    ImGui::PopFont();
}

} // namespace ellipse::ui
