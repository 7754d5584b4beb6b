// Asks for a format and a file, and writes a tab's export or the picture there.
#pragma once

#include "ui/tab/tab.hpp"

#include <functional>
#include <future>
#include <map>
#include <memory>
#include <string>

namespace ellipse::ui {

class ExportDialog {
public:
    ExportDialog(Workspace& workspace, const Scene& scene);

    /// Without a source of the tab's own, it is the picture. Returns whether the dialog stays open.
    [[nodiscard]] bool show(ExportSource* tab_source);

    [[nodiscard]] bool saving() const { return writing_.valid(); }
    /// Reports a save that has ended. Returns whether that closes the dialog, if it is `open`.
    [[nodiscard]] bool finish(bool open);

private:
    /// What was last chosen for one source.
    struct Target {
        std::string file;
        std::size_t format = 0;
    };

    void format_row(const ExportSource& source, Target& target);
    [[nodiscard]] bool file_row(const ExportSource& source, Target& target);
    void save(const ExportSource& source, const Target& target, bool may_replace);
    /// Returns whether it succeeded. If not, the dialog shows why.
    bool attempt(const std::function<void()>& action);

    lab::Notices& notices_;
    std::unique_ptr<ExportSource> picture_;
    std::map<const ExportSource*, Target> targets_;
    bool confirming_ = false;
    std::string error_;
    /// A large picture takes seconds, so it is written off the frame. The result is its name.
    std::future<std::string> writing_;
};

} // namespace ellipse::ui
