// The C runtime's descriptors rather than handles, so that errors read as they do elsewhere.
#include "platform/file.hpp"
#include "platform/native.hpp"

#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#include <windows.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <string>

namespace ellipse::platform::native {
namespace {

namespace fs = std::filesystem;

constexpr DWORD longest_path = 32768;

unsigned at_once(std::size_t bytes) {
    return static_cast<unsigned>(std::min<std::size_t>(bytes, 1 << 30));
}

HANDLE handle_of(int file) {
    return reinterpret_cast<HANDLE>(_get_osfhandle(file)); // NOLINT(performance-no-int-to-ptr)
}

/// The runtime has no way to open a file that can be removed while it is open, so it is opened
/// again.
int made_removable(int file, const fs::path& path) {
    _close(file);
    const HANDLE handle =
        CreateFileW(path.c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_DELETE, nullptr,
                    OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr);
    if (handle == INVALID_HANDLE_VALUE) {
        _wremove(path.c_str());
        errno = EACCES;
        return -1;
    }
    return _open_osfhandle(reinterpret_cast<std::intptr_t>(handle), _O_WRONLY | _O_NOINHERIT);
}

} // namespace

int open(const fs::path& path, Access access) {
    const int flags = access == Access::read       ? _O_RDONLY
                      : access == Access::truncate ? _O_WRONLY | _O_CREAT | _O_TRUNC
                                                   : _O_WRONLY | _O_CREAT | _O_EXCL;
    const int file = _wopen(path.c_str(), flags | _O_BINARY | _O_NOINHERIT, _S_IREAD | _S_IWRITE);
    if (file < 0 && errno == EACCES) {
        std::error_code ignored;
        errno = fs::is_directory(path, ignored) ? EISDIR : EACCES;
    }
    return file >= 0 && access == Access::create_new ? made_removable(file, path) : file;
}

int duplicate(int file) {
    const int copy = _dup(file);
    if (copy >= 0) {
        _setmode(copy, _O_BINARY);
        SetHandleInformation(handle_of(copy), HANDLE_FLAG_INHERIT, 0);
    }
    return copy;
}

bool close(int file) { return _close(file) == 0; }

std::int64_t read(int file, std::span<char> bytes) {
    return _read(file, bytes.data(), at_once(bytes.size()));
}

std::int64_t write(int file, std::string_view bytes) {
    const int written = _write(file, bytes.data(), at_once(bytes.size()));
    if (written < 0 && GetLastError() == ERROR_NO_DATA) {
        errno = EPIPE; // which the runtime calls an invalid argument
    }
    return written;
}

bool is_terminal(int file) {
    DWORD mode = 0;
    return GetConsoleMode(handle_of(file), &mode) != 0;
}

bool has_the_terminal() { return true; }

bool is_seekable(int file) { return GetFileType(handle_of(file)) == FILE_TYPE_DISK; }

bool seek(int file, std::int64_t offset) { return _lseeki64(file, offset, SEEK_SET) >= 0; }

bool truncate(int file, std::int64_t size) {
    errno = _chsize_s(file, size);
    return errno == 0;
}

bool sync(int file) { return _commit(file) == 0; }

/// The full name of NUL, CON or a named pipe is in the namespace of devices.
bool is_special(const fs::path& path) {
    std::wstring full(longest_path, 0);
    GetFullPathNameW(path.c_str(), longest_path, full.data(), nullptr);
    return full.starts_with(LR"(\\.\)");
}

bool may_write(const fs::path& path) {
    constexpr int writing = 2;
    return _waccess(path.c_str(), writing) == 0;
}

/// MinGW's std::filesystem knows nothing of links.
fs::path follow_links(fs::path path) {
    const DWORD attributes = GetFileAttributesW(path.c_str());
    if (attributes == INVALID_FILE_ATTRIBUTES || (attributes & FILE_ATTRIBUTE_REPARSE_POINT) == 0) {
        return path;
    }
    const int file = open(path, Access::read);
    if (file < 0) {
        return path;
    }
    std::wstring target(longest_path, 0);
    target.resize(GetFinalPathNameByHandleW(handle_of(file), target.data(), longest_path, 0));
    close(file);
    return target.empty() ? path : fs::path(target);
}

} // namespace ellipse::platform::native

namespace ellipse::platform {

std::filesystem::path path_from(std::string_view name) {
    std::wstring wide(name.size(), 0); // never more UTF-16 units than bytes
    const int size = static_cast<int>(name.size());
    const int units = MultiByteToWideChar(CP_UTF8, 0, name.data(), size, wide.data(), size);
    wide.resize(static_cast<std::size_t>(units));
    return wide;
}

std::string utf8(const std::filesystem::path& path) {
    const std::wstring& wide = path.native();
    std::string name(3 * wide.size(), 0); // never more than three bytes for a unit
    const int bytes =
        WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), name.data(),
                            static_cast<int>(name.size()), nullptr, nullptr);
    name.resize(static_cast<std::size_t>(bytes));
    return name;
}

} // namespace ellipse::platform
