// The picture being edited, and its history. Every change is an Edit, applied here.
#pragma once

#include "lab/notices.hpp"
#include "lab/settings.hpp"

#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace ellipse::lab {

/// A named operation on the picture. They are all in edits.hpp.
struct Edit {
    std::string name; // reads after "Undo"
    std::function<void(Settings&)> change;
};

class Editor {
public:
    /// The settings must be drawable.
    Editor(Settings settings, Notices& notices)
        : settings_(std::move(settings)), notices_(notices) {}

    [[nodiscard]] const Settings& settings() const { return settings_; }

    /// An edit whose result cannot be drawn changes nothing, and leaves a notice that says why.
    /// Edits of one name in one gesture, such as a drag, are undone together.
    void apply(const Edit& edit);
    void end_gesture() { in_gesture_ = false; }

    /// The name of the edit that would be undone or redone; empty if there is none.
    [[nodiscard]] std::string_view undoable() const;
    [[nodiscard]] std::string_view redoable() const;
    /// Whether the radii have been other than the usual ones, in any edit that still stands.
    [[nodiscard]] bool has_been_resized() const;
    void undo() { travel(past_, future_); }
    void redo() { travel(future_, past_); }

private:
    /// The settings on the far side of an edit.
    struct Snapshot {
        std::string name;
        Settings settings;
    };

    void travel(std::vector<Snapshot>& from, std::vector<Snapshot>& to);

    Settings settings_;
    Notices& notices_;
    std::vector<Snapshot> past_;
    std::vector<Snapshot> future_;
    bool in_gesture_ = false;
};

} // namespace ellipse::lab
