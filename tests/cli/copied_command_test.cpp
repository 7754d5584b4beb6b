#include "cli/command.hpp"
#include "cli/window.hpp"
#include "platform/system.hpp"

#include "support/dice.hpp"
#include "support/picture.hpp"
#include "support/process.hpp"

#include <iterator>
#include <sstream>

namespace ellipse::test {
namespace {

TEST_CASE("a copied command gives the same settings back, through a real shell") {
    const Scratch folder;
    Dice dice(50);
    for (int i = 0; i < 100; ++i) {
        lab::Settings settings{{dice.shape(40), {1, 2, 3, 4}}, {9, 8, 7}};
        if (dice.one_in(2)) {
            Shape walked = lab::as_walked(dice.shape(40), Algorithm::textbook);
            walked.fill = true;
            settings = {{walked, {}, Color{5, 6, 7}}, {0, 0, 0, 0}, 50, 7, 2};
        }
        const std::string command = platform::shell_command(ui::Session(settings, {}).flags());
        INFO(command);
        std::istringstream lines(folder.run("printf '%s\\n' " + command).out);
        const std::vector<std::string> arguments{std::istream_iterator<std::string>(lines), {}};
        const auto reopened = cli::session_from(cli::read_words(arguments).arguments.flags);
        REQUIRE(reopened->workspace().settings() == settings);
    }
}

} // namespace
} // namespace ellipse::test
