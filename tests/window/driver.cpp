#include "window/driver.hpp"

#include "cli/command.hpp"
#include "cli/window.hpp"
#include "platform/file.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <iterator>
#include <sstream>
#include <stdexcept>

namespace ellipse::test {
namespace {

/// Where the mouse points at nothing.
constexpr glm::dvec2 away{2, 2};

std::string name_of(const ui::Item& item) {
    return fmt::format("\"{}\"", item.text.empty() ? item.label : item.text);
}

bool is_cut_off(const ui::Item& item) {
    const ui::Box text = item.text_box.grown(-1);
    const auto outside = [&](int axis) {
        return text.min[axis] < item.clip.min[axis] || text.max[axis] > item.clip.max[axis];
    };
    return !item.box.holds(text) || (outside(0) && !item.pane.scrolls_x) ||
           (outside(1) && !item.pane.scrolls_y);
}

} // namespace

std::string layout_faults(const ui::Inventory& items) {
    std::string faults;
    for (const ui::Item& item : items) {
        if (item.text.empty()) {
            continue;
        }
        if (is_cut_off(item)) {
            faults += name_of(item) + " is cut off\n";
        }
        const ui::Box text = item.text_box.cut_to(item.clip).grown(-1);
        for (const ui::Item& other : items) {
            if (&other != &item && other.pane.popup == item.pane.popup &&
                text.overlaps(other.box.cut_to(other.clip))) {
                faults += fmt::format("{} overlaps {}\n", name_of(item), name_of(other));
            }
        }
    }
    return faults;
}

Driver::Driver(const std::string& flags, glm::ivec2 size)
    : folder_before_(std::filesystem::current_path()) {
    std::istringstream words(flags + " --no-vsync");
    session_ = cli::session_from(
        cli::read_words({std::istream_iterator<std::string>(words), {}}).arguments.flags);
    app_ = std::make_unique<ui::App>(*session_, size, &inventory_);
    app_->set_strict(true);
    std::filesystem::current_path(folder_ / ".");
    glfwSetWindowPos(app_->window().handle(), 0, 0);
    glfwFocusWindow(app_->window().handle());
    move_to(away);
}

Driver::~Driver() {
    std::error_code ignored;
    std::filesystem::current_path(folder_before_, ignored);
}

void Driver::frames(int count) {
    // A question to the X server is answered after the events that it already has for us.
    glm::ivec2 ignored;
    glfwGetWindowPos(app_->window().handle(), &ignored.x, &ignored.y);
    for (int i = 0; i < count || (ui::Gui::busy() && !ImGui::IsAnyMouseDown()); ++i) {
        app_->frame();
    }
}

void Driver::until(const std::function<bool()>& condition) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(1);
    while (!condition()) {
        if (std::chrono::steady_clock::now() > deadline) {
            throw std::runtime_error("waited in vain, with this on screen:\n" + text());
        }
        frames(1);
    }
}

void Driver::xdotool(const std::string& arguments) {
    if (std::system(("LC_ALL=C.UTF-8 xdotool " + arguments).c_str()) != 0) {
        throw std::runtime_error("this failed: xdotool " + arguments);
    }
    frames();
}

void Driver::move_to(glm::dvec2 point) {
    xdotool(fmt::format("mousemove {:.0f} {:.0f}", point.x, point.y));
}

void Driver::click_at(glm::dvec2 point) {
    move_to(point);
    xdotool("click --delay 0 1");
}

glm::dvec2 Driver::reach(const std::string& label) {
    for (int turns = 0; turns < 40; ++turns) {
        const ui::Item item = control(label);
        if (item.clip.holds(item.box.centre())) {
            return item.box.centre();
        }
        move_to({item.clip.min.x + 2, item.clip.centre().y});
        xdotool(item.box.centre().y > item.clip.centre().y ? "click --delay 0 5"
                                                           : "click --delay 0 4");
    }
    throw std::runtime_error("cannot scroll to " + label);
}

void Driver::click(const std::string& label) { click_at(reach(label)); }

void Driver::drag(const std::string& label, glm::dvec2 by) {
    const glm::dvec2 from = reach(label);
    move_to(from);
    xdotool("mousedown 1");
    for (const double share : {0.3, 0.7, 1.0}) {
        move_to(from + share * by);
    }
    xdotool("mouseup 1");
}

void Driver::type(const std::string& field, const std::string& text) {
    click(field);
    key("ctrl+a");
    // A character that is not on the keyboard is mapped for a moment only, so those are pasted.
    if (std::all_of(text.begin(), text.end(),
                    [](char c) { return c >= ' ' && c <= '~' && c != '\''; })) {
        xdotool(fmt::format("type --delay 0 -- '{}'", text));
    } else {
        paste(text);
    }
    key("Return");
}

void Driver::key(const std::string& keys) {
    std::istringstream each(keys);
    for (std::string name; each >> name;) {
        xdotool("key --delay 0 " + name);
    }
}

void Driver::paste(const std::string& text) {
    glfwSetClipboardString(app_->window().handle(), text.c_str());
    key("ctrl+v");
}

void Driver::drop(const std::filesystem::path& file) {
    // xdotool cannot drag a file, so this calls the window as GLFW would.
    GLFWwindow* const window = app_->window().handle();
    const GLFWdropfun callback = glfwSetDropCallback(window, nullptr);
    glfwSetDropCallback(window, callback);
    const std::string name = platform::utf8(file);
    const char* first = name.c_str();
    callback(window, 1, &first);
    frames();
}

void Driver::resize(glm::ivec2 size) {
    glfwSetWindowSize(app_->window().handle(), size.x, size.y);
    until([&] { return app_->window().size() == size; });
    frames();
}

bool Driver::has(const std::string& label) const {
    return std::any_of(inventory_.begin(), inventory_.end(),
                       [&](const ui::Item& item) { return item.label == label; });
}

const ui::Item& Driver::control(const std::string& label) const {
    // A list or a dialog is in front of the rest.
    for (const bool in_popup : {true, false}) {
        for (const ui::Item& item : inventory_) {
            if (item.label == label && (item.pane.popup != 0) == in_popup) {
                return item;
            }
        }
    }
    throw std::runtime_error(
        fmt::format("no control is labelled \"{}\", among:\n{}", label, text()));
}

bool Driver::shows(const std::string& words) const {
    return std::any_of(inventory_.begin(), inventory_.end(), [&](const ui::Item& item) {
        return item.text.find(words) != std::string::npos;
    });
}

std::string Driver::text() const {
    std::string all;
    for (const ui::Item& item : inventory_) {
        all += item.label.empty() || item.label == item.text
                   ? item.text
                   : fmt::format("[{}] {}", item.label, item.text);
        all += '\n';
    }
    return all;
}

std::string Driver::layout_faults() const { return test::layout_faults(inventory_); }

std::string Driver::clipboard() const {
    const char* const copied = glfwGetClipboardString(app_->window().handle());
    return copied != nullptr ? copied : "";
}

std::string Driver::copied_flags() {
    key("ctrl+c");
    std::string command = clipboard();
    for (const std::string_view word : {"ellipse-lab ", " --no-vsync"}) {
        if (const std::size_t at = command.find(word); at != std::string::npos) {
            command.erase(at, word.size());
        }
    }
    return command;
}

Image Driver::screenshot() {
    const glm::ivec2 size = app_->window().device_size();
    return {size.x, size.y, app_->screenshot()};
}

glm::dvec2 Driver::place_of(glm::dvec2 pixel) const {
    return session_->workspace().camera.view().window_from_canvas(pixel);
}

} // namespace ellipse::test
