#include "lab/editor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace ellipse::lab {

void Editor::apply(const Edit& edit) {
    Settings next = settings_;
    edit.change(next);
    if (next == settings_) {
        return;
    }
    if (const std::optional<Refusal> refusal = check(next)) {
        notices_.complain(fmt::format("{} {}", refusal->option, refusal->rule));
        return;
    }
    notices_.withdraw_complaint();
    future_.clear();
    if (!in_gesture_ || past_.back().name != edit.name) {
        past_.push_back({edit.name, settings_});
    }
    settings_ = next;
    // A drag that comes back to where it began has changed nothing.
    in_gesture_ = past_.back().settings != settings_;
    if (!in_gesture_) {
        past_.pop_back();
    }
}

std::string_view Editor::undoable() const {
    return past_.empty() ? std::string_view() : past_.back().name;
}

std::string_view Editor::redoable() const {
    return future_.empty() ? std::string_view() : future_.back().name;
}

bool Editor::has_been_resized() const {
    const auto is_resized = [usual = Settings().figure.shape.ellipse](const Settings& settings) {
        const Ellipse& e = settings.figure.shape.ellipse;
        return e.rx != usual.rx || e.ry != usual.ry;
    };
    return is_resized(settings_) || std::any_of(past_.begin(), past_.end(), [&](const auto& entry) {
               return is_resized(entry.settings);
           });
}

void Editor::travel(std::vector<Snapshot>& from, std::vector<Snapshot>& to) {
    end_gesture();
    if (!from.empty()) {
        std::swap(settings_, from.back().settings);
        to.push_back(std::move(from.back()));
        from.pop_back();
        notices_.withdraw_complaint();
    }
}

} // namespace ellipse::lab
