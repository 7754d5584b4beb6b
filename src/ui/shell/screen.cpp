#include "ui/shell/screen.hpp"

#include "ellipse/raster/rasterize.hpp"
#include "platform/system.hpp"
#include "text/strings.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/pen.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

namespace ellipse::ui {
namespace {

constexpr ImGuiWindowFlags no_scrolling =
    ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
/// It needs no background: the frame's one clear is the panels' colour, and the canvas shows
/// through.
constexpr ImGuiWindowFlags tiled =
    ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoBringToFrontOnFocus;

template <class Fill>
void area(const char* name, Box box, glm::dvec2 padding, ImGuiWindowFlags flags, Fill&& fill) {
    ImGui::SetNextWindowPos(im(box.min));
    ImGui::SetNextWindowSize(im(glm::max(box.size(), 1.0)));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, im(padding));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, (flags & tiled) != 0 ? 0.0F : 1.0F);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::Begin(name, nullptr,
                 ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoFocusOnAppearing | flags);
    ImGui::PopStyleVar(3);
    contained(fill);
    ImGui::End();
}

void rule(glm::dvec2 from, glm::dvec2 to) {
    ImGui::GetBackgroundDrawList()->AddRectFilled(im(from), im(to), packed(theme::line));
}

void copy_command(Session& session) {
    std::vector<std::string> words = session.flags();
    words.insert(words.begin(), "ellipse-lab");
    const std::string command = platform::shell_command(words);
    copy(
        session.workspace().notices, [&](const platform::Write& write) { write(command); },
        "Copied: " + command, "");
}

std::string pixel_status(const Scene& scene, glm::ivec2 pixel) {
    const Shape& shape = scene.shape();
    if (scene.y_up) {
        return fmt::format("Pixel ({:.0f}, {:.0f}) from the centre, y up",
                           pixel.x - shape.ellipse.cx, shape.ellipse.cy - pixel.y);
    }
    std::string text = fmt::format("Pixel ({}, {})", pixel.x, pixel.y);
    if (!scene.stressing()) {
        rasterize(
            shape, {pixel.x, pixel.y, pixel.x + 1, pixel.y + 1}, [&](Span, std::uint8_t coverage) {
                text += shape.antialias ? fmt::format(", coverage {}/255", coverage) : ", lit";
            });
    }
    return text;
}

/// The pixel under the mouse, the radii and the zoom.
void show_status_line(const Scene& scene, const lab::View& view, std::optional<glm::ivec2> pixel) {
    const Ellipse& e = scene.shape().ellipse;
    const std::string left =
        pixel ? pixel_status(scene, *pixel) : "Drag to pan, scroll to zoom, F to fit";
    const std::string right = fmt::format(
        "{}    Zoom {:.0f}%",
        scene.stressing() ? text::counted(scene.settings.stress, "ellipse")
                          : fmt::format("Radii {:.10g}, {:.10g}", std::round(e.rx * 100) / 100,
                                        std::round(e.ry * 100) / 100),
        100 * view.device_zoom());
    // Where both do not fit, the pixel matters most and the hint least.
    const bool roomy = text_size(left + right).x + em(1) < ImGui::GetContentRegionAvail().x;
    const FontScope scope(Font::small);
    value_row(roomy || pixel ? left : "", roomy || !pixel ? right : "", Font::small);
}

} // namespace

Screen::Screen(Session& session, int max_texels)
    : session_(session), tab_(&session.tab()), canvas_(session.workspace(), max_texels),
      export_(session.workspace(), canvas_.scene()) {}

Motion Screen::motion() const {
    const Workspace& workspace = session_.workspace();
    const bool waiting = export_.saving() || (workspace.presenting && workspace.controls_shown);
    return std::max(session_.motion(), waiting ? Motion::waiting : Motion::still);
}

TextSize& Screen::text_size() {
    text_.presenting = session_.workspace().presenting;
    return text_;
}

void Screen::follow_mouse(Box header, Box panel) {
    const ImGuiIO& io = ImGui::GetIO();
    const glm::dvec2 mouse = vec(io.MousePos);
    const auto now = std::chrono::steady_clock::now();
    const bool moved = vec(io.MouseDelta) != glm::dvec2{};
    const bool in_use =
        ImGui::IsAnyItemActive() || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    const bool on_controls = header.holds(mouse) || (panel_floats_ && panel.holds(mouse));
    Workspace& workspace = session_.workspace();
    if (moved || (workspace.controls_shown && (on_controls || in_use))) {
        controls_until_ = now + std::chrono::milliseconds(2500);
    }
    workspace.controls_shown = !workspace.presenting || now < controls_until_;

    // The panel would hide the picture, so it waits until the mouse goes to its edge.
    if (!in_use && moved && !on_controls) {
        panel_floats_ = panel.holds(mouse) && mouse.x < em(1);
    }
    panel_floats_ = panel_floats_ && workspace.presenting && workspace.controls_shown;
    if (!workspace.controls_shown && dialog_ == Dialog::none) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_None);
    }
}

void Screen::show(const gl::Input& input, bool resting) {
    Workspace& workspace = session_.workspace();
    const glm::dvec2 size = vec(ImGui::GetIO().DisplaySize);
    const glm::dvec2 padding = vec(ImGui::GetStyle().WindowPadding);
    const Box header{{0, 0}, {size.x, em(2.7F)}};
    const Box panel{{0, header.max.y},
                    {std::min<double>(em(22.5F), std::floor(size.x * 0.6)), size.y}};

    handle_input(input);
    if (export_.finish(dialog_ == Dialog::export_file)) {
        dialog_ = Dialog::none;
    }
    follow_mouse(header, panel);
    const bool presenting = workspace.presenting;
    // A window keeps its place in the stack, so one that floats has a name of its own.
    const std::string prefix = presenting ? "floating " : "";
    const ImGuiWindowFlags placing = presenting ? 0 : tiled;
    if (workspace.controls_shown) {
        area((prefix + "header").c_str(), header,
             {padding.x, std::floor((header.max.y - em(1.75F)) / 2)}, placing | no_scrolling,
             [&] { show_header(resting); });
    }

    tab_ = &session_.tab();
    const Box rest = presenting ? Box{{0, 0}, size}
                                : Box{{panel.max.x, panel.min.y}, {size.x, size.y - em(1.7F)}};
    const double right = size.x - tab_->aside_width(static_cast<float>(rest.size().x));
    if (!presenting || panel_floats_) {
        area((prefix + session_.kind().name).c_str(), panel, padding, placing,
             [&] { tab_->panel(); });
    }
    if (right < size.x) {
        area("aside", {{right, header.max.y}, rest.max}, padding, tiled, [&] { tab_->aside(); });
        rule({right, rest.min.y}, {right + 1, rest.max.y});
    }
    const double drawer_top =
        rest.max.y - std::min<double>(tab_->drawer_height(), std::floor(size.y * 0.45));
    const Box canvas{rest.min, {right, drawer_top}};
    area("canvas", canvas, {0, 0}, tiled | no_scrolling, [&] { canvas_.show(*tab_, canvas); });
    if (drawer_top < rest.max.y) {
        area("drawer", {{rest.min.x, drawer_top}, {right, rest.max.y}}, {padding.x, em(0.5F)},
             tiled | no_scrolling, [&] { tab_->drawer(); });
        rule({rest.min.x, drawer_top}, {right, drawer_top + 1});
    }
    if (!presenting) {
        area("status", {{rest.min.x, rest.max.y}, size}, {padding.x, em(0.4F)},
             tiled | no_scrolling, [&] {
                 show_status_line(canvas_.scene(), workspace.camera.view(),
                                  canvas_.pixel_under_mouse());
             });
        rule({0, header.max.y - 1}, header.max);
        rule({panel.max.x - 1, panel.min.y}, panel.max);
        rule({rest.min.x, rest.max.y}, {size.x, rest.max.y + 1});
    }
    show_dialog();
    if (std::exchange(workspace.copy_command, false)) {
        copy_command(session_);
    }
}

void Screen::show_dialog() {
    if (dialog_ != Dialog::none && !ImGui::IsPopupOpen("dialog")) {
        ImGui::OpenPopup("dialog");
    }
    const ImVec2 size = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({size.x / 2, size.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({em(34), 0});
    if (!ImGui::BeginPopupModal("dialog", nullptr,
                                ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                                    ImGuiWindowFlags_NoMove)) {
        return;
    }
    const bool open = dialog_ == Dialog::help          ? show_shortcuts()
                      : dialog_ == Dialog::export_file ? export_.show(tab_->export_source())
                                                       : false;
    if (!open) {
        dialog_ = Dialog::none;
        ImGui::CloseCurrentPopup();
    }
    ImGui::EndPopup();
}

} // namespace ellipse::ui
