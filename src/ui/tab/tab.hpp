// A tab: its own state, with the panel, picture, overlay and drawer that show it.
//
// Each frame the shell calls the tab on show in the order of the functions below. A tab is made
// before the window opens, so that a bad flag is refused without one.
#pragma once

#include "gl/keyboard.hpp"
#include "lab/flags.hpp"
#include "lab/framebuffer.hpp"
#include "platform/file.hpp"
#include "ui/tab/scene.hpp"
#include "ui/tab/sheet.hpp"

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace ellipse::ui {

/// How soon another frame is needed, if no input comes.
enum class Motion : std::uint8_t {
    still,   // never, so the window rests
    waiting, // in a moment, to look at work on another thread
    moving   // at once
};

/// A point of the canvas that can be dragged.
struct Grip {
    std::string name;
    glm::dvec2 at;
    glm::dvec2 root; // if it is elsewhere, a stalk joins the two
    Color color;
    std::function<void(glm::dvec2 to, bool shift)> drag;
};

struct ExportFormat {
    const char* label;
    const char* extension; // with its dot
    const char* description;
    bool is_text; // so it can be copied too
};

/// Something that the Export dialog can save. The dialog asks for the format and the file, and does
/// the writing.
class ExportSource {
public:
    ExportSource() = default;
    ExportSource(const ExportSource&) = delete;
    ExportSource& operator=(const ExportSource&) = delete;
    virtual ~ExportSource() = default;

    [[nodiscard]] virtual const char* title() const = 0;
    [[nodiscard]] virtual std::span<const ExportFormat> formats() const = 0;
    /// The file's name at first, whose extension chooses the format.
    [[nodiscard]] virtual const char* usual_file() const = 0;
    /// Makes its own controls, for the format with this index.
    virtual void options(std::size_t /*format*/) {}

    /// The result runs on another thread, so it must hold copies of all that it needs. It may throw
    /// an exception whose text is for the user.
    [[nodiscard]] virtual platform::Content content(std::size_t format) const = 0;
};

class Tab {
public:
    explicit Tab(Workspace& workspace) : workspace_(workspace) {}
    Tab(const Tab&) = delete;
    Tab& operator=(const Tab&) = delete;
    virtual ~Tab() = default;

    /// Called on every tab, on show or not, with the time since the last frame.
    virtual void advance(double /*seconds*/, bool /*on_show*/) {}

    // These return whether they took the input. A paste or a drop that the tab on show does not
    // take is offered to the others, and the one that takes it is opened. One that declines may
    // leave a complaint that says why. Space animates the picture, unless the tab has another use.
    virtual bool on_key(const gl::KeyPress& press) {
        if (press.is(' ') && !press.repeat) {
            workspace_.animate = !workspace_.animate;
        }
        return press.is(' ');
    }
    virtual bool on_character(char32_t /*character*/) { return false; }
    virtual bool on_paste(const std::string& /*text*/) { return false; }
    virtual bool on_drop(const std::filesystem::path& /*file*/) { return false; }

    /// A column to the right of the canvas and the drawer. `room` is the width of all three.
    [[nodiscard]] virtual float aside_width(float /*room*/) { return 0; }
    virtual void panel() = 0;
    virtual void aside() {}

    [[nodiscard]] virtual Scene scene() const = 0;
    [[nodiscard]] virtual std::vector<Grip> grips() const { return {}; }
    /// A click on the canvas that was not a drag.
    virtual void on_click(glm::ivec2 /*pixel*/) {}
    /// Gives the caption and the legend.
    virtual void describe(Labels& /*labels*/) const {}

    /// Brings the tab's own state up to date with this frame's edits and view.
    virtual void settle() {}
    /// Over the pixels and the true curve.
    virtual void overlay(const Sheet& /*sheet*/) {}

    /// Under the canvas. It gets at most 45% of the window.
    [[nodiscard]] virtual float drawer_height() const { return 0; }
    virtual void drawer() {}

    /// The raster stage, unless the scene is a stress scene. The canvas has been cleared.
    virtual void paint(const Canvas& canvas, const Scene& scene) const {
        lab::draw_picture(canvas, scene.settings.figure);
    }

    /// Asked of every tab. The window rests only if all are still.
    [[nodiscard]] virtual Motion motion(bool /*on_show*/) const { return Motion::still; }

    /// Its own flags, which with those of the scene and the workspace reopen it as it is.
    [[nodiscard]] virtual std::vector<std::string> flags() const { return {}; }
    /// What Export saves here; null for the scene's picture.
    [[nodiscard]] virtual ExportSource* export_source() { return nullptr; }

protected:
    Workspace& workspace_;
};

struct Shortcut {
    const char* keys;
    const char* meaning;
};

/// All that the shell knows of a tab. Their list is in shell/session.cpp.
struct TabKind {
    const char* name; // for --tab
    const char* title;
    char key;
    std::vector<lab::Option> options;
    std::vector<Shortcut> shortcuts;
    /// Reads its options, and throws std::invalid_argument for a bad one. If one asks for this tab
    /// and there is no --tab, it sets the workspace's.
    std::unique_ptr<Tab> (*make)(Workspace&, const lab::Flags&);
};

template <class Derived>
std::unique_ptr<Tab> make_tab(Workspace& workspace, const lab::Flags& flags) {
    return std::make_unique<Derived>(workspace, flags);
}

} // namespace ellipse::ui
