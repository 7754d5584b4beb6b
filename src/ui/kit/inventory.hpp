// What a frame shows, by name and place. The kit lists every text and control that it draws, so
// that tests can find a control by its label, and can see text that is covered or cut off.
#pragma once

#include "ui/kit/pen.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace ellipse::ui {

/// The ImGui window that something is in.
struct Pane {
    bool scrolls_x = false;
    bool scrolls_y = false;
    /// Tells one tooltip, list, dialog or floating panel from another. It is 0 for the rest.
    unsigned popup = 0;
};

struct Item {
    std::string label; // a control's name; empty for plain text
    std::string text;  // what it shows
    Box box;
    Box text_box;
    Box clip;
    Pane pane;
    bool chosen = false; // ticked, lit or selected
};

using Inventory = std::vector<Item>;

/// Does nothing unless the Gui was given an inventory. It needs ImGui's internal header, so it is
/// in imgui_version.cpp.
void list_control(std::string_view label, Box box, std::string_view text = {}, Box text_box = {},
                  bool chosen = false);

inline void list_text(std::string_view text, Box box) {
    if (!text.empty()) {
        list_control({}, box, text, box);
    }
}

} // namespace ellipse::ui
