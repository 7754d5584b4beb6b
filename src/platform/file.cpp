#include "platform/file.hpp"

#include "platform/native.hpp"
#include "platform/progress.hpp"
#include "platform/stop.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <optional>
#include <random>
#include <stdexcept>
#include <system_error>
#include <utility>

namespace ellipse::platform {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_to_read(int error) {
    throw std::runtime_error(std::generic_category().message(error));
}

[[noreturn]] void fail_to_write(std::string_view name, int error) {
    throw std::runtime_error(
        fmt::format("cannot write {}: {}", name, std::generic_category().message(error)));
}

/// Gathers small pieces into few writes.
void write_buffered(const Content& content, const OutputFile& file) {
    constexpr std::size_t buffer_size = 1 << 16;
    std::string buffer;
    const auto flush = [&, maybe_on_screen = !file.seekable()] {
        if (maybe_on_screen) {
            end_progress();
        }
        file.write(buffer);
        note_bytes_written(buffer.size());
        buffer.clear();
    };
    content([&](std::string_view bytes) {
        buffer += bytes;
        if (buffer.size() >= buffer_size) {
            flush();
        }
    });
    flush();
}

/// The file that writing to `path` would replace: what a link points to, not the link.
fs::path replaceable_target(const fs::path& path) {
    const std::string name = utf8(path);
    std::error_code ignored;
    if (fs::is_directory(path, ignored) || !path.has_filename()) {
        fail_to_write(name, path.empty() ? ENOENT : EISDIR);
    }
    fs::path target = native::follow_links(path);
    if (!native::may_write(target) && errno != ENOENT) {
        fail_to_write(name, errno);
    }
    return target;
}

/// An open file that takes the target's place on `commit`, and otherwise leaves no trace.
class Draft {
public:
    explicit Draft(const fs::path& path) : name_(utf8(path)), target_(replaceable_target(path)) {
        const fs::path hidden =
            target_.parent_path() / fmt::format(".ellipse-lab-{:08x}", std::random_device()());
        temporary_.emplace(hidden, [&] { file_.emplace(hidden, name_); });
        std::error_code ignored;
        if (const fs::file_status old = fs::status(target_, ignored); fs::exists(old)) {
            fs::permissions(hidden, old.permissions(), ignored);
        }
    }

    void commit(const Content& content) {
        write_buffered(content, *file_);
        file_->sync();
        file_->close();
        if (const std::error_code error = temporary_->rename(target_)) {
            fail_to_write(name_, error.default_error_condition().value());
        }
    }

private:
    std::string name_;
    fs::path target_;
    std::optional<TemporaryFile> temporary_;
    std::optional<OutputFile> file_;
};

} // namespace

InputFile::InputFile(int file) : file_(file) {
    if (file_ < 0) {
        fail_to_read(errno);
    }
}

InputFile::InputFile(const fs::path& path) : InputFile(native::open(path, native::Access::read)) {
    std::error_code unknown;
    const std::uintmax_t size = fs::file_size(path, unknown);
    file_size_ = unknown ? 0 : size;
}

InputFile InputFile::standard_input() {
    return InputFile(native::duplicate(native::standard_input));
}

InputFile::~InputFile() { native::close(file_); }

std::string_view InputFile::read() {
    // Someone may be typing, or answering the prompt of the program that writes to us.
    std::optional<ProgressPause> pause;
    if (!native::is_seekable(file_)) {
        pause.emplace();
    }
    chunk_.resize(chunk_size);
    std::size_t size = 0;
    // A terminal goes on after the end of its input, so the end is remembered.
    while (size < chunk_size && !ended_) {
        const std::int64_t count = native::read(file_, std::span<char>(chunk_).subspan(size));
        if (count < 0) {
            fail_to_read(errno);
        }
        ended_ = count == 0;
        size += static_cast<std::size_t>(count);
    }
    bytes_read_ += size;
    if (file_size_ > 0) {
        note_progress("reading",
                      static_cast<double>(bytes_read_) / static_cast<double>(file_size_));
    }
    return {chunk_.data(), size};
}

OutputFile::OutputFile(std::string&& name, int file) : name_(std::move(name)), file_(file) {
    require(is_open());
}

// Braces evaluate in order, so nothing disturbs errno after the file is opened.
OutputFile::OutputFile(const fs::path& path)
    : OutputFile{utf8(path), native::open(path, native::Access::truncate)} {}

OutputFile::OutputFile(const fs::path& new_file, std::string name)
    : OutputFile{std::move(name), native::open(new_file, native::Access::create_new)} {}

OutputFile OutputFile::standard_output() {
    return {"to standard output", native::duplicate(native::standard_output)};
}

OutputFile::~OutputFile() {
    if (is_open()) {
        native::close(file_);
    }
}

void OutputFile::write(std::string_view bytes) const {
    while (!bytes.empty()) {
        const std::int64_t written = native::write(file_, bytes);
        require(written >= 0);
        bytes.remove_prefix(static_cast<std::size_t>(written));
    }
}

bool OutputFile::seekable() const { return native::is_seekable(file_); }

void OutputFile::seek(std::int64_t offset) const { require(native::seek(file_, offset)); }

void OutputFile::truncate(std::int64_t size) const { require(native::truncate(file_, size)); }

void OutputFile::sync() const { require(native::sync(file_)); }

void OutputFile::close() { require(!is_open() || native::close(std::exchange(file_, -1))); }

void OutputFile::require(bool success) const {
    if (!success) {
        fail_to_write(name_, errno);
    }
}

void write_file(const fs::path& path, const Content& content) {
    if (native::is_special(path)) {
        OutputFile device(path);
        write_buffered(content, device);
        device.close();
    } else {
        Draft(path).commit(content);
    }
}

void require_writable(const fs::path& path) {
    if (!native::is_special(path)) {
        const Draft trial(path);
    }
}

void write_stdout(const Content& content) {
    write_buffered(content, OutputFile::standard_output());
}

void write_stderr(std::string_view text) noexcept {
    const ProgressPause pause;
    while (!text.empty()) {
        const std::int64_t written = native::write(native::standard_error, text);
        if (written <= 0) {
            return;
        }
        text.remove_prefix(static_cast<std::size_t>(written));
    }
}

std::string to_string(const Content& content) {
    std::string text;
    content([&](std::string_view bytes) { text += bytes; });
    return text;
}

} // namespace ellipse::platform
