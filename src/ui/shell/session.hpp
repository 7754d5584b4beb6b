// The workspace and its tabs, as flags set them up and as flags would reopen them. It needs no
// window.
#pragma once

#include "ui/tab/tab.hpp"

#include <memory>
#include <span>
#include <string>
#include <vector>

namespace ellipse::ui {

/// In the order of the header. The first is the one that opens.
[[nodiscard]] std::span<const TabKind> tab_kinds();

class Session {
public:
    /// Reads `options()` from the flags, and throws std::invalid_argument for a bad one.
    Session(const lab::Settings& settings, const lab::Flags& flags);

    [[nodiscard]] static std::vector<lab::Option> options();

    [[nodiscard]] Workspace& workspace() { return workspace_; }
    [[nodiscard]] const Workspace& workspace() const { return workspace_; }

    /// In the order of `tab_kinds`.
    [[nodiscard]] std::span<const std::unique_ptr<Tab>> tabs() const { return tabs_; }
    [[nodiscard]] std::size_t tab_index() const;
    [[nodiscard]] const TabKind& kind() const { return tab_kinds()[tab_index()]; }
    [[nodiscard]] Tab& tab() const { return *tabs_[tab_index()]; }

    void advance(double seconds);
    [[nodiscard]] Motion motion() const;

    /// Offers input to the tab on show and then to the others, and opens the one that takes it.
    bool offer(const std::function<bool(Tab&)>& takes);

    /// The flags that reopen what is on screen.
    [[nodiscard]] std::vector<std::string> flags() const;

private:
    Workspace workspace_;
    std::vector<std::unique_ptr<Tab>> tabs_;
};

} // namespace ellipse::ui
