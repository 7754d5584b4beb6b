// A command is a value: its flags, its help, and the function that performs it. Each has a file.
#pragma once

#include "lab/flags.hpp"
#include "platform/file.hpp"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace ellipse::cli {

using lab::choice;
using lab::file_name;
using lab::find;
using lab::Flags;
using lab::integer;
using lab::Option;
using lab::value;

struct OptionGroup {
    std::string title;
    std::vector<Option> options;
};

/// From one to `most` file names.
struct FileOperands {
    std::string help;
    int most = 1;
};

struct Arguments {
    Flags flags;
    std::vector<std::string> files;
};

struct Command {
    std::string name; // empty for the window
    std::string purpose;
    std::vector<std::string> examples;
    std::vector<OptionGroup> groups;
    std::optional<FileOperands> files{};
    /// Returns the exit code. Every value is checked before anything is opened or written, and a
    /// bad one throws std::invalid_argument.
    int (*perform)(const Arguments&) = nullptr;
};

[[nodiscard]] Command window_command();
[[nodiscard]] Command render_command();
[[nodiscard]] Command trace_command();
[[nodiscard]] Command check_command();
[[nodiscard]] Command compare_command();
[[nodiscard]] Command stats_command();

struct Words {
    std::string help; // if not empty, print this and do nothing else
    const Command* command = nullptr;
    Arguments arguments;
};

/// Sorts the words by the commands' flags. Every command gets --centre, --colour and --radius with
/// the flags that they stand for. Throws std::invalid_argument for an unknown, repeated or
/// misplaced argument.
[[nodiscard]] Words read_words(const std::vector<std::string>& arguments);

/// For a --format that is table or json.
[[nodiscard]] inline bool wants_json(const Flags& flags) {
    constexpr std::array<std::string_view, 2> names{"table", "json"};
    return choice(flags, "--format", names, false);
}

// Results go to standard output, and messages to standard error.

/// To the file of that name, or for "-" to standard output.
inline void write_result(const std::string& file, const platform::Content& content) {
    file == "-" ? platform::write_stdout(content)
                : platform::write_file(platform::path_from(file), content);
}

inline void print(const std::string& result) {
    platform::write_stdout([&](const platform::Write& write) { write(result); });
}

inline void say(const std::string& text) { platform::write_stderr("ellipse-lab: " + text + '\n'); }
inline void warn(const std::string& text) { say("warning: " + text); }

} // namespace ellipse::cli
