// Scratch folders and shell commands, for tests of the real program.
#pragma once

#include "platform/file.hpp"
#include "platform/system.hpp"

#include <filesystem>
#include <string>

namespace ellipse::test {

inline const bool on_windows = platform::this_system() == platform::System::windows;

[[nodiscard]] std::string read_file(const std::filesystem::path& path);

struct Outcome {
    int status;
    std::string out;
    std::string err;
};

/// A folder that is removed afterwards. Its name has a space and an accent.
class Scratch {
public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    [[nodiscard]] std::filesystem::path operator/(const std::string& name) const {
        return path_ / platform::path_from(name);
    }

    /// Runs a command of the system's shell, sh or cmd, in the folder and with ellipse-lab on the
    /// path.
    Outcome run(const std::string& command) const;

private:
    /// Leaves the command's output in .out and .err, and returns its exit code or -1.
    [[nodiscard]] int run_in_shell(const std::string& command) const;

    std::filesystem::path path_;
};

} // namespace ellipse::test
