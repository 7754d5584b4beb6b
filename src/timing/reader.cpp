#include "timing/reader.hpp"

#include "platform/file.hpp"
#include "timing/read/recording_text.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace ellipse::timing {
namespace {

Recording parse(RecordingText& text) {
    const std::optional<char> first = text.first_visible();
    if (!first) {
        throw std::runtime_error("the file is empty");
    }
    Recording recording = first == '{' ? read_json(text) : read_csv(text);
    if (std::none_of(recording.frame_ms.begin(), recording.frame_ms.end(),
                     [](double ms) { return ms > 0; })) {
        text.fail("the file ends with no frame that has a time");
    }
    recording.format = text.format;
    recording.warnings = text.warnings;
    return recording;
}

} // namespace

Recording parse_recording(std::string_view bytes) {
    RecordingText text(RecordingText::chunks_of(bytes));
    return parse(text);
}

Recording read_recording(const std::filesystem::path& path) {
    try {
        platform::InputFile file(path);
        RecordingText text([&] { return file.read(); });
        Recording recording = parse(text);
        recording.name = platform::utf8(path);
        return recording;
    } catch (const std::runtime_error& error) {
        throw std::runtime_error(platform::utf8(path) + ": " + error.what());
    }
}

bool resembles_recording(const std::filesystem::path& path) {
    std::string start;
    RecordingText text([&, first = true]() mutable {
        // Looking into a pipe would use it up.
        start = std::exchange(first, false) && is_regular_file(path)
                    ? platform::InputFile(path).read()
                    : "";
        return std::string_view(start);
    });
    try {
        parse(text);
    } catch (const std::runtime_error&) { // its format may have shown by then
    }
    return !text.format.empty();
}

} // namespace ellipse::timing
