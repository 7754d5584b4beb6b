// What a tab puts on the canvas in one frame.
#pragma once

#include "export/colors.hpp"
#include "lab/palette.hpp"
#include "ui/kit/theme.hpp"
#include "ui/tab/workspace.hpp"

namespace ellipse::ui {

struct Scene {
    /// Drawable as they are. With a stress count, those ellipses stand in for the figure.
    lab::Settings settings;
    /// The figure's shape while it is not animated, which the camera keeps in sight.
    Shape still;
    Display display;
    /// The textbook's frame, for the rulers: the origin at the centre, and y up.
    bool y_up = false;
    /// The pixels that the camera keeps in sight, in place of the shape's. The tab may then paint
    /// anywhere in the view.
    std::optional<Rect> frame{};

    [[nodiscard]] const Shape& shape() const { return settings.figure.shape; }
    [[nodiscard]] bool stressing() const { return settings.stress > 0; }
    /// The opaque colour of the canvas, and one that can be read on it.
    [[nodiscard]] Color paper() const { return lab::palette::on_paper(settings.background); }
    [[nodiscard]] Color ink() const {
        return lab::palette::is_dark(paper()) ? theme::white : theme::ink;
    }

    /// The true curve's usual colour, unless that would be lost on the picture's.
    [[nodiscard]] Color curve_color() const {
        constexpr Color usual = output::curve_color;
        const auto hides = [&](Color c) {
            return std::abs(c.r - usual.r) + std::abs(c.g - usual.g) + std::abs(c.b - usual.b) <
                   130;
        };
        const Figure& figure = settings.figure;
        const bool lost = hides(figure.color) || hides(paper()) ||
                          (figure.shape.fill && hides(figure.fill_color.value_or(figure.color)));
        return lost ? ink() : usual;
    }
};

/// The picture as its settings say, animated if that is on.
[[nodiscard]] inline Scene picture_scene(const Workspace& workspace) {
    return scene_of(setup_of(workspace), workspace.seconds);
}

/// One shape on plain paper, for a tab whose colours carry meaning.
[[nodiscard]] inline Scene study_scene(const Workspace& workspace, const Shape& shape) {
    Scene scene{{}, shape, workspace.display};
    scene.settings.figure.shape = shape;
    return scene;
}

} // namespace ellipse::ui
