// Scratch folders and shell commands, for tests of the real program.
#pragma once

#include <filesystem>
#include <string>

namespace ellipse::test {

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
        return path_ / name;
    }

    /// Runs a shell command in the folder, with ellipse-lab on the path.
    Outcome run(const std::string& command) const;

private:
    std::filesystem::path path_;
};

} // namespace ellipse::test
