#include "platform/system.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mutex>
#include <string_view>

namespace ellipse::platform {
namespace {

bool is_plain(std::string_view word, std::string_view punctuation) {
    return !word.empty() && std::all_of(word.begin(), word.end(), [&](char c) {
        return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
               punctuation.find(c) != std::string_view::npos;
    });
}

std::string posix_word(const std::string& word) {
    if (is_plain(word, "+,-./:_")) {
        return word;
    }
    std::string quoted = "'";
    for (const char c : word) {
        quoted += c == '\'' ? R"('\'')" : std::string_view(&c, 1);
    }
    return quoted + '\'';
}

std::string windows_word(const std::string& word) {
    // PowerShell makes a list at a comma, and splits a word that starts with a dash at a dot.
    if (is_plain(word, word.starts_with('-') ? "-_" : R"(+-./:\_)")) {
        return word;
    }
    // A program takes backslashes as they are, except before a quote, where they count in pairs.
    std::string quoted = "\"";
    std::size_t backslashes = 0;
    for (const char c : word) {
        if (c == '"') {
            quoted.append(backslashes + 1, '\\');
        }
        backslashes = c == '\\' ? backslashes + 1 : 0;
        quoted += c;
    }
    return quoted.append(backslashes, '\\') + '"';
}

} // namespace

std::string time_stamp(std::time_t time) {
    static std::mutex mutex; // for localtime's one result
    const std::lock_guard lock(mutex);
    const std::tm* const local = std::localtime(&time);
    const std::tm t = local != nullptr ? *local : std::tm{};
    return fmt::format("{:04}{:02}{:02}-{:02}{:02}{:02}", t.tm_year + 1900, t.tm_mon + 1, t.tm_mday,
                       t.tm_hour, t.tm_min, t.tm_sec);
}

std::string shell_command(const std::vector<std::string>& words, System system) {
    std::string command;
    for (const std::string& word : words) {
        command += command.empty() ? "" : " ";
        command += system == System::windows ? windows_word(word) : posix_word(word);
    }
    return command;
}

} // namespace ellipse::platform
