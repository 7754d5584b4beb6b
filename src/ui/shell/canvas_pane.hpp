// The canvas with its rulers, overlays and captions. Its pixels are drawn under it later.
#pragma once

#include "ui/tab/tab.hpp"

namespace ellipse::ui {

class CanvasPane {
public:
    CanvasPane(Workspace& workspace, int max_texels)
        : workspace_(workspace), max_texels_(max_texels) {}

    void show(Tab& tab, Box box);

    /// These are of the last frame shown.
    [[nodiscard]] const Scene& scene() const { return scene_; }
    /// Transparent if there is no grid. It fades in as the pixels grow large enough to tell apart.
    [[nodiscard]] gl::Grid grid() const;
    [[nodiscard]] std::optional<glm::ivec2> pixel_under_mouse() const;

private:
    void describe(const Tab& tab, Labels& labels) const;
    [[nodiscard]] std::vector<Grip> grips(const Tab& tab) const;
    void mark_up(Tab& tab, const Sheet& sheet) const;

    // In pointer.cpp.
    /// Makes the canvas an item of the current window, where the camera last had it.
    void follow_pointer(Tab& tab);
    void aim_at(const std::vector<Grip>& grips);
    static void make_room_for(const std::vector<Grip>& grips, const Sheet& sheet);
    void draw_grips(const std::vector<Grip>& grips, const Sheet& sheet) const;

    // In rulers.cpp.
    /// The width of the left ruler and the height of the top one.
    [[nodiscard]] glm::dvec2 ruler_size() const;
    /// Between `corner` and the viewport.
    void draw_rulers(glm::dvec2 corner) const;
    void draw_axes(const Sheet& sheet) const;

    Workspace& workspace_;
    int max_texels_;
    Scene scene_;
    glm::dvec2 room_{};
    std::optional<glm::dvec2> mouse_; // in the window, while it is over the canvas
    std::optional<std::string> grip_; // the name of the one under it, or held
    glm::dvec2 grip_offset_{};        // from the mouse to that
    bool holding_ = false;
};

} // namespace ellipse::ui
