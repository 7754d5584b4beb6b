#include "ui/compositor.hpp"

#include "gl/canvas_texture.hpp"
#include "ui/theme.hpp"

#include <backends/imgui_impl_opengl3.h>

#include <algorithm>
#include <cstring>
#include <limits>
#include <utility>

namespace ellipse::ui {
namespace {

template <class Visit>
void for_each_command(const ImDrawData& data, Visit&& visit) {
    for (int i = 0; i < data.CmdListsCount; ++i) {
        for (ImDrawCmd& command : data.CmdLists[i]->CmdBuffer) {
            visit(*data.CmdLists[i], command);
        }
    }
}

/// Far enough out for any screen, and near enough for an int.
int pixel_at(float position) { return static_cast<int>(std::clamp(position, -1e6F, 1e6F)); }

Rect clip_of(const ImDrawData& data, const ImDrawCmd& command) {
    const ImVec4 clip = command.ClipRect;
    const ImVec2 scale = data.FramebufferScale;
    return {pixel_at(clip.x * scale.x), pixel_at(clip.y * scale.y), pixel_at(clip.z * scale.x),
            pixel_at(clip.w * scale.y)};
}

} // namespace

Rect Compositor::Triangle::box() const {
    const auto [a, b, c] = std::array{corners[0].pos, corners[1].pos, corners[2].pos};
    return intersect(
        clip, {pixel_at(std::min({a.x, b.x, c.x})), pixel_at(std::min({a.y, b.y, c.y})),
               pixel_at(std::max({a.x, b.x, c.x})) + 1, pixel_at(std::max({a.y, b.y, c.y})) + 1});
}

void Compositor::forget() { panels_ = {}; }

void Compositor::update_panels(const ImDrawData& data, Rect canvas, glm::ivec2 screen) {
    if (screen != store_.size()) {
        store_.resize(screen);
        forget();
    }
    canvas_ = intersect(canvas, {0, 0, screen.x, screen.y});
    const Rect c = canvas_;
    const std::array<Rect, 4> areas{{{0, 0, screen.x, c.y0},
                                     {0, c.y0, c.x0, screen.y},
                                     {c.x0, c.y1, screen.x, screen.y},
                                     {c.x1, c.y0, screen.x, c.y1}}};
    for (std::size_t i = 0; i < areas.size(); ++i) {
        Panel& panel = panels_[i];
        list_triangles(data, areas[i], latest_);
        const Rect part = panel.area == areas[i] ? damage(panel.triangles, latest_) : areas[i];
        if (!part.empty()) {
            repaint(data, latest_, part);
        }
        panel.area = areas[i];
        std::swap(panel.triangles, latest_);
    }
}

void Compositor::show(ImDrawData& data) const {
    // The back end skips a command whose clip is empty.
    std::vector<std::pair<ImDrawCmd*, ImVec4>> hidden;
    for_each_command(data, [&](const ImDrawList&, ImDrawCmd& command) {
        if (intersect(clip_of(data, command), canvas_).empty()) {
            hidden.emplace_back(&command, std::exchange(command.ClipRect, {}));
        }
    });
    ImGui_ImplOpenGL3_RenderDrawData(&data);
    for (const auto& [command, clip] : hidden) {
        command->ClipRect = clip;
    }
    for (const Panel& panel : panels_) {
        if (!panel.area.empty()) {
            store_.show(panel.area);
        }
    }
}

void Compositor::list_triangles(const ImDrawData& data, Rect area,
                                std::vector<Triangle>& triangles) {
    triangles.clear();
    for_each_command(data, [&](const ImDrawList& list, const ImDrawCmd& command) {
        const Rect clip = intersect(clip_of(data, command), area);
        const ImDrawIdx* const indices = list.IdxBuffer.Data + command.IdxOffset;
        const ImDrawVert* const vertices = list.VtxBuffer.Data + command.VtxOffset;
        for (unsigned i = 0; i < command.ElemCount && !clip.empty(); i += 3) {
            Triangle& triangle = triangles.emplace_back(Triangle{
                {vertices[indices[i]], vertices[indices[i + 1]], vertices[indices[i + 2]]}, clip});
            for (ImDrawVert& corner : triangle.corners) {
                corner.pos.x *= data.FramebufferScale.x;
                corner.pos.y *= data.FramebufferScale.y;
            }
        }
    });
}

/// Holds all that lies between the lists' common start and their common end.
Rect Compositor::damage(const std::vector<Triangle>& before, const std::vector<Triangle>& after) {
    const auto same = [](const Triangle& a, const Triangle& b) {
        // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): equal bits draw equal pixels
        return std::memcmp(&a, &b, sizeof a) == 0;
    };
    const auto first =
        std::mismatch(before.begin(), before.end(), after.begin(), after.end(), same);
    const auto last = std::mismatch(before.rbegin(), std::reverse_iterator(first.first),
                                    after.rbegin(), std::reverse_iterator(first.second), same);
    Rect all;
    const auto add = [&](const Triangle& triangle) { all = detail::enclose(all, triangle.box()); };
    std::for_each(first.first, last.first.base(), add);
    std::for_each(first.second, last.second.base(), add);
    return all;
}

void Compositor::repaint(const ImDrawData& data, const std::vector<Triangle>& triangles,
                         Rect part) {
    const glm::ivec2 screen = store_.size();
    const auto upside_down = [&](Rect r) {
        return Rect{r.x0, screen.y - r.y1, r.x1, screen.y - r.y0};
    };
    list_.CmdBuffer.resize(0);
    list_.IdxBuffer.resize(0);
    list_.VtxBuffer.resize(0);

    // The fonts are the only texture, so any command will do for a pattern.
    ImDrawCmd pattern;
    for_each_command(data, [&](const ImDrawList&, const ImDrawCmd& command) { pattern = command; });
    Rect clip;
    for (const Triangle& triangle : triangles) {
        if (intersect(triangle.box(), part).empty()) {
            continue;
        }
        constexpr unsigned most_indices = std::numeric_limits<ImDrawIdx>::max() - 3;
        if (triangle.clip != clip || list_.CmdBuffer.back().ElemCount > most_indices) {
            clip = triangle.clip;
            const Rect r = upside_down(intersect(clip, part));
            pattern.ClipRect = {static_cast<float>(r.x0), static_cast<float>(r.y0),
                                static_cast<float>(r.x1), static_cast<float>(r.y1)};
            pattern.VtxOffset = pattern.IdxOffset = static_cast<unsigned>(list_.VtxBuffer.Size);
            pattern.ElemCount = 0;
            list_.CmdBuffer.push_back(pattern);
        }
        for (ImDrawVert corner : triangle.corners) {
            corner.pos.y = static_cast<float>(screen.y) - corner.pos.y;
            list_.VtxBuffer.push_back(corner);
            list_.IdxBuffer.push_back(static_cast<ImDrawIdx>(list_.CmdBuffer.back().ElemCount++));
        }
    }

    ImDrawData own = data;
    own.DisplaySize = im(glm::dvec2(screen));
    own.FramebufferScale = {1, 1};
    own.CmdListsCount = 1;
#if IMGUI_VERSION_NUM < 18980
    ImDrawList* only = &list_;
    own.CmdLists = &only;
#else
    own.CmdLists.resize(0);
    own.CmdLists.push_back(&list_);
#endif
    store_.paint([&] {
        gl::clear(upside_down(part), screen, theme::panel);
        ImGui_ImplOpenGL3_RenderDrawData(&own);
    });
}

} // namespace ellipse::ui
