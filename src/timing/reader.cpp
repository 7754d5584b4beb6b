#include "timing/reader.hpp"

#include "platform/input_file.hpp"
#include "platform/path.hpp"
#include "text/cells.hpp"
#include "timing/read/frame_cells.hpp"
#include "timing/read/table_header.hpp"

#include <algorithm>
#include <sstream>
#include <stdexcept>
#include <utility>

namespace ellipse::timing {
namespace {

text::DecodedText decoded(text::DecodedText::Source source) {
    return {std::move(source), text::megabyte,
            "a megabyte or more has gone by without a frame, so this is not a recording"};
}

Recording parse(text::DecodedText::Source source) {
    text::DecodedText text = decoded(std::move(source));
    const std::optional<char> first = text.first_visible();
    if (text.ended()) {
        throw std::runtime_error("the file is empty");
    }
    Recording recording = first == '{' ? parse_json(text) : parse_table(text);
    if (std::none_of(recording.frame_ms.begin(), recording.frame_ms.end(),
                     [](double ms) { return ms > 0; })) {
        text.fail("the file ends with no frame that has a time");
    }
    return recording;
}

bool is_heading(const std::string& line, const text::DecodedText& text) {
    try {
        return header_in(line, text).has_value();
    } catch (const std::runtime_error&) { // it is refused by name
        return true;
    }
}

bool starts_as_recording(text::DecodedText& text) {
    std::string start(text::DecodedText::chunk_size, ' ');
    const bool json = text.first_visible() == '{';
    start.resize(static_cast<std::size_t>(text.sgetn(start.data(), std::ssize(start))));
    if (json) {
        const std::string letters = text::plain_name(start);
        return letters.find("\"traceevents\"") != std::string::npos ||
               letters.find("\"capturedata\"") != std::string::npos;
    }
    std::istringstream lines(start);
    for (std::string line; std::getline(lines, line);) {
        if (is_heading(line, text)) {
            return true;
        }
    }
    return false;
}

} // namespace

bool resembles_recording(const std::filesystem::path& path) {
    try {
        // Looking into a pipe would use it up.
        if (!is_regular_file(path)) {
            return false;
        }
        platform::InputFile file(path);
        text::DecodedText text = decoded([&] { return file.read(); });
        return starts_as_recording(text);
    } catch (const std::runtime_error&) {
        return false;
    }
}

Recording parse_recording(std::string_view bytes) {
    return parse(text::DecodedText::chunks_of(bytes));
}

Recording read_recording(const std::filesystem::path& path) {
    try {
        platform::InputFile file(path);
        Recording recording = parse([&] { return file.read(); });
        recording.name = platform::utf8(path);
        return recording;
    } catch (const std::runtime_error& error) {
        throw std::runtime_error(platform::utf8(path) + ": " + error.what());
    }
}

} // namespace ellipse::timing
