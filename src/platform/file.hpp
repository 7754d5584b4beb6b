// Files, devices, pipes and the standard streams. A failure throws std::runtime_error.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace ellipse::platform {

/// Strings are UTF-8 everywhere in the program. On Windows, std::filesystem::path's own conversions
/// use the local code page, so a name goes to and from a path only through these. There, bytes that
/// are not UTF-8 become U+FFFD. Other systems keep them.
[[nodiscard]] std::filesystem::path path_from(std::string_view name);
[[nodiscard]] std::string utf8(const std::filesystem::path& path);

/// Read in chunks, byte for byte. A failure gives the system's reason alone, such as "No such file
/// or directory", since a reader puts the file's name before its own errors too.
class InputFile {
public:
    static constexpr std::size_t chunk_size = 1 << 16;

    explicit InputFile(const std::filesystem::path& path);
    [[nodiscard]] static InputFile standard_input();
    InputFile(const InputFile&) = delete;
    InputFile& operator=(const InputFile&) = delete;
    ~InputFile();

    /// The next bytes, valid until the next call. Only the last chunk is short, and after it they
    /// are empty.
    [[nodiscard]] std::string_view read();

private:
    explicit InputFile(int file);

    int file_;
    std::uintmax_t file_size_ = 0; // or 0 if it is not known
    std::uintmax_t bytes_read_ = 0;
    bool ended_ = false;
    std::string chunk_;
};

/// Written without a buffer: when `write` returns, the system has the bytes and another program can
/// read them. A failure says "cannot write NAME: REASON".
class OutputFile {
public:
    /// Creates the file, or empties it.
    explicit OutputFile(const std::filesystem::path& path);
    /// Fails if the file exists. Errors call it `name`.
    OutputFile(const std::filesystem::path& new_file, std::string name);
    [[nodiscard]] static OutputFile standard_output();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    ~OutputFile();

    /// After a failure, some of the bytes may have been written.
    void write(std::string_view bytes) const;

    /// False for a pipe or a terminal, where `seek` and `truncate` cannot be used.
    [[nodiscard]] bool seekable() const;
    void seek(std::int64_t offset) const;
    /// Leaves the position where it was.
    void truncate(std::int64_t size) const;

    /// Waits until the bytes are on the disk.
    void sync() const;

    /// The destructor does this too, but cannot report a failure. A second call does nothing.
    void close();
    [[nodiscard]] bool is_open() const { return file_ >= 0; }

private:
    OutputFile(std::string&& name, int file);
    void require(bool success) const;

    std::string name_;
    int file_;
};

using Write = std::function<void(std::string_view)>;
using Content = std::function<void(const Write&)>;

/// Whole or not at all: the file is written beside its place and then renamed. A device or a pipe
/// is written directly.
void write_file(const std::filesystem::path& path, const Content& content);

/// Fails now as `write_file` would later, without touching the file.
void require_writable(const std::filesystem::path& path);

void write_stdout(const Content& content);

/// Never throws, as there is nowhere left to report a failure.
void write_stderr(std::string_view text) noexcept;

[[nodiscard]] std::string to_string(const Content& content);

} // namespace ellipse::platform
