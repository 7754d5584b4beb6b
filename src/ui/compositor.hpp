// Draws ImGui's triangles. Those on the canvas are drawn every frame, with it. The panels around it
// are kept from frame to frame, and drawn again only where their triangles have changed.
#pragma once

#include "gl/backing_store.hpp"

#include <imgui.h>

#include <array>
#include <vector>

namespace ellipse::ui {

class Compositor {
public:
    /// For when the same triangles would give another picture, as they do with new fonts.
    void forget();

    /// Brings the panels up to date, off screen. `canvas` is in device pixels from the top left.
    void update_panels(const ImDrawData& data, Rect canvas, glm::ivec2 screen);

    /// Draws the same frame in the window, over the canvas and around it.
    void show(ImDrawData& data) const;

private:
    /// In device pixels.
    struct Triangle {
        std::array<ImDrawVert, 3> corners;
        Rect clip;

        [[nodiscard]] Rect box() const;
    };

    struct Panel {
        Rect area;
        std::vector<Triangle> triangles;
    };

    static void list_triangles(const ImDrawData& data, Rect area, std::vector<Triangle>& triangles);
    [[nodiscard]] static Rect damage(const std::vector<Triangle>& before,
                                     const std::vector<Triangle>& after);
    void repaint(const ImDrawData& data, const std::vector<Triangle>& triangles, Rect part);

    gl::BackingStore store_;
    Rect canvas_;
    std::array<Panel, 4> panels_;
    std::vector<Triangle> latest_;
    ImDrawList list_{nullptr};
};

} // namespace ellipse::ui
