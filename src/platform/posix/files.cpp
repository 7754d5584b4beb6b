#include "platform/file.hpp"
#include "platform/native.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>

namespace ellipse::platform::native {
namespace {

namespace fs = std::filesystem;

static_assert(sizeof(off_t) == sizeof(std::int64_t), "a recording can pass 2 GB");

/// A signal handler that runs during a call is no reason for it to fail.
auto uninterrupted(const auto& call) {
    auto result = call();
    while (result < 0 && errno == EINTR) {
        result = call();
    }
    return result;
}

} // namespace

int open(const fs::path& path, Access access) {
    const int flags = access == Access::read       ? O_RDONLY
                      : access == Access::truncate ? O_WRONLY | O_CREAT | O_TRUNC
                                                   : O_WRONLY | O_CREAT | O_EXCL;
    return uninterrupted([&] { return ::open(path.c_str(), flags | O_CLOEXEC, 0666); });
}

int duplicate(int file) { return ::fcntl(file, F_DUPFD_CLOEXEC, 0); }

bool close(int file) { return ::close(file) == 0; }

std::int64_t read(int file, std::span<char> bytes) {
    return uninterrupted([&] { return ::read(file, bytes.data(), bytes.size()); });
}

std::int64_t write(int file, std::string_view bytes) {
    return uninterrupted([&] { return ::write(file, bytes.data(), bytes.size()); });
}

bool is_terminal(int file) { return ::isatty(file) != 0; }

bool has_the_terminal() { return ::tcgetpgrp(standard_error) == ::getpgrp(); }

bool is_seekable(int file) { return !is_terminal(file) && ::lseek(file, 0, SEEK_CUR) >= 0; }

bool seek(int file, std::int64_t offset) { return ::lseek(file, offset, SEEK_SET) >= 0; }

bool truncate(int file, std::int64_t size) { return ::ftruncate(file, size) == 0; }

bool sync(int file) { return ::fsync(file) == 0; }

bool is_special(const fs::path& path) {
    std::error_code ignored;
    return fs::is_other(fs::status(path, ignored));
}

bool may_write(const fs::path& path) { return ::access(path.c_str(), W_OK) == 0; }

fs::path follow_links(fs::path path) {
    constexpr int most_links = 40;
    std::error_code ignored;
    for (int i = 0; i < most_links && fs::is_symlink(path, ignored); ++i) {
        path = path.parent_path() / fs::read_symlink(path, ignored);
    }
    return path;
}

} // namespace ellipse::platform::native

namespace ellipse::platform {

std::filesystem::path path_from(std::string_view name) { return name; }

std::string utf8(const std::filesystem::path& path) { return path.native(); }

} // namespace ellipse::platform
