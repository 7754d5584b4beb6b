#include "support/process.hpp"

#include <fmt/core.h>

#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <random>
#include <sstream>

namespace ellipse::test {

std::string read_file(const std::filesystem::path& path) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

Scratch::Scratch()
    : path_(std::filesystem::temp_directory_path() /
            fmt::format("ellipse é {}", std::random_device()())) {
    std::filesystem::create_directory(path_);
}

Scratch::~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

Outcome Scratch::run(const std::string& command) const {
    const int status =
        std::system(fmt::format("cd '{}' && PATH='{}':$PATH && {{ {}\n}} >.out 2>.err </dev/null",
                                path_.string(), PROGRAM_FOLDER, command)
                        .c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_file(path_ / ".out"),
            read_file(path_ / ".err")};
}

} // namespace ellipse::test
