#include "timing/reader.hpp"

#include "timing/table_text.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <stdexcept>

namespace ellipse::timing {
namespace {

std::string bytes_of(const std::filesystem::path& path) {
    const auto close = [](std::FILE* file) { std::fclose(file); };
    const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rb"));
    std::string bytes;
    std::string chunk(1 << 20, 0);
    while (file) {
        const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), file.get());
        if (count == chunk.size() && chunk.find_first_of("\n\r}") == std::string::npos) {
            throw std::runtime_error(
                "this is not a recording: it has a megabyte without a line break");
        }
        if (bytes.empty()) {
            std::ignore =
                decode({chunk.data(), count}); // refuses a binary file before reading it all
        }
        bytes.append(chunk, 0, count);
        if (std::ferror(file.get()) != 0) {
            break;
        }
        if (count < chunk.size()) {
            return bytes;
        }
    }
    throw std::runtime_error(std::generic_category().message(errno));
}

} // namespace

Recording parse_recording(std::string_view bytes) {
    const std::string text = decode(bytes);
    const std::size_t first = text.find_first_not_of(" \t\n");
    if (first == std::string::npos) {
        throw std::runtime_error("the file is empty");
    }
    Recording recording = text[first] == '{' ? parse_trace(text) : parse_table(text);
    if (std::none_of(recording.frame_ms.begin(), recording.frame_ms.end(),
                     [](double ms) { return ms > 0; })) {
        throw std::runtime_error("it has no frames with a time");
    }
    return recording;
}

Recording read_recording(const std::filesystem::path& path) {
    try {
        Recording recording = parse_recording(bytes_of(path));
        for (std::string& warning : recording.warnings) {
            warning.insert(0, path.string() + ": ");
        }
        return recording;
    } catch (const std::runtime_error& error) {
        throw std::runtime_error(path.string() + ": " + error.what());
    }
}

} // namespace ellipse::timing
