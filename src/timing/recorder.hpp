// Streams frames to a file: Chrome trace events for .json, and otherwise a MangoHud log.
// docs/recordings.md defines both. Each frame is one write, after which the file is complete.
#pragma once

#include "platform/file.hpp"
#include "platform/system.hpp"
#include "timing/frames.hpp"

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

namespace ellipse::timing {

/// A failure throws std::runtime_error with the path and the reason, and keeps the frames so far.
class Recorder {
public:
    Recorder(std::filesystem::path path, const platform::SystemInfo& system);
    Recorder(const Recorder&) = delete;
    Recorder& operator=(const Recorder&) = delete;
    ~Recorder();

    void add(const Frame& frame);

    /// The destructor does this too, but cannot report a failure.
    void finish();

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }

private:
    void append(const std::string& text);

    std::filesystem::path path_;
    bool trace_;
    platform::OutputFile file_;
    bool seekable_;
    std::int64_t size_ = 0;                 // without the closing brackets of a trace
    std::optional<std::int64_t> origin_ns_; // the first frame's start
};

} // namespace ellipse::timing
