// The program, from its arguments to its exit code.
#include "cli/command.hpp"
#include "export/picture.hpp"
#include "platform/progress.hpp"
#include "platform/system.hpp"

#include <exception>
#include <optional>
#include <stdexcept>

namespace ellipse::cli {
namespace {

/// Returns 0, 2 for bad usage or values, or 1 for any other failure, which it explains on stderr.
int run(const std::vector<std::string>& arguments) {
    try {
        const Words words = read_words(arguments);
        if (!words.help.empty()) {
            print(words.help);
            return 0;
        }
        // The window shows its own progress.
        std::optional<platform::Progress> progress;
        if (!words.command->name.empty()) {
            progress.emplace();
        }
        return words.command->perform(words.arguments);
    } catch (const output::NeedsClip& error) {
        say(error.with_advice({"choose a part with --clip X,Y,W,H",
                               "choose a part with --clip X,Y,W,H, or a smaller --scale",
                               "give the image a size with --clip"}));
        return 2;
    } catch (const std::invalid_argument& error) {
        say(error.what());
        return 2;
    } catch (const std::bad_alloc&) {
        say("out of memory");
        return 1;
    } catch (const std::exception& error) {
        say(error.what());
        return 1;
    }
}

} // namespace
} // namespace ellipse::cli

int main(int argc, char** argv) {
    ellipse::platform::prepare_console();
    return ellipse::cli::run(ellipse::platform::arguments(argc, argv));
}
