// The system that the program runs on: its habits, machine, clock, console and shell.
#pragma once

#include <ctime>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::platform {

/// Linux and the BSDs are `free_desktop`.
enum class System { free_desktop, macos, windows };

[[nodiscard]] System this_system();

/// Whether shortcuts are made with Cmd, which GLFW calls Super, in place of Ctrl.
[[nodiscard]] inline bool shortcuts_use_cmd() { return this_system() == System::macos; }

[[nodiscard]] inline std::string_view shortcut_key_name() {
    return shortcuts_use_cmd() ? "Cmd" : "Ctrl";
}

/// The machine, as the first two lines of a MangoHud log describe it.
struct SystemInfo {
    std::string os;
    std::string cpu;
    std::string gpu;
    std::string ram_kb;
    std::string kernel;
    std::string driver;
    std::string cpu_scheduler;
};

/// What cannot be found out is empty.
[[nodiscard]] SystemInfo system_info(std::string gpu, std::string driver);

/// The local time, for the name of a file: "20250131-235959". Every file system accepts that, and
/// it sorts by time.
[[nodiscard]] std::string time_stamp(std::time_t time = std::time(nullptr));

/// The arguments as UTF-8, without the program's name.
[[nodiscard]] std::vector<std::string> arguments(int argc, char** argv);

/// Makes the standard streams carry bytes unchanged and the console show them as UTF-8 until the
/// program ends. A write past a file size limit then fails like any other, and ends nothing.
void prepare_console();

/// The words as a command that can be pasted. Only those that need it are quoted. A POSIX shell
/// gets back any words. A command for Windows suits both cmd and PowerShell, as long as no word is
/// empty or has one of % $ ` and ", which the two have no common way to quote.
[[nodiscard]] std::string shell_command(const std::vector<std::string>& words,
                                        System system = this_system());

} // namespace ellipse::platform
