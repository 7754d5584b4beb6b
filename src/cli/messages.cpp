#include "cli/messages.hpp"

#include "platform/path.hpp"

namespace ellipse::cli {

void write_result(const std::string& file, const platform::Content& content) {
    if (file == "-") {
        platform::write_stdout(content);
    } else {
        platform::write_file(platform::path_from(file), content);
    }
}

void print(const std::string& result) {
    platform::write_stdout([&](const platform::Write& write) { write(result); });
}

void say(const std::string& message) { platform::write_stderr("ellipse-lab: " + message + '\n'); }

void warn(const std::string& message) { say("warning: " + message); }

} // namespace ellipse::cli
