#include "platform/file.hpp"
#include "platform/system.hpp"

#include "support/dice.hpp"
#include "support/process.hpp"

#include <doctest/doctest.h>

#include <chrono>
#include <iterator>
#include <thread>
#include <utility>

namespace ellipse::platform {
namespace {

using test::on_windows;

void check_round_trip(const std::vector<std::string>& words) {
    std::vector<std::string> command{"platform-probe", "words"};
    std::string expected;
    for (const std::string& word : words) {
        command.push_back(word);
        expected += '<' + word + '>';
    }
    INFO(shell_command(command));
    CHECK(test::Scratch().run(shell_command(command)).out == expected);
}

TEST_CASE("only the words that a shell would change are quoted") {
    const std::vector<std::string> words{"ellipse-lab", "--rx", "7.5", "-3.5",
                                         "1,2",         "#f0f", "a b"};
    CHECK(shell_command(words, System::macos) == "ellipse-lab --rx 7.5 -3.5 1,2 '#f0f' 'a b'");
    CHECK(shell_command(words, System::windows) ==
          R"(ellipse-lab --rx 7.5 "-3.5" "1,2" "#f0f" "a b")");
    CHECK(shell_command({"it's", ""}, System::free_desktop) == R"('it'\''s' '')");
    CHECK(shell_command({R"(C:\a\)", R"(C:\a b\)", R"(\"q)"}, System::windows) ==
          R"(C:\a\ "C:\a b\\" "\\\"q")");
}

TEST_CASE("a program gets back the words of a command, through the system's shell") {
    check_round_trip(
        {"--center", "-3.5,4", "#ff0000", "é椭圆🙂.txt", "a b", "x&y|z", "<(*?)>", "~"});

    const std::string alphabet =
        std::string(" !#&'()*+,-./0:;<=>?@A[\\]^_a{|}~") + (on_windows ? "" : "%$`\"\n\t\xff");
    test::Dice dice(10);
    std::vector<std::string> words(200);
    for (std::string& word : words) {
        for (int size = dice.whole(on_windows ? 1 : 0, 6); size > 0; --size) {
            const int letter = dice.whole(0, static_cast<int>(alphabet.size()) - 1);
            word += alphabet[static_cast<std::size_t>(letter)];
        }
    }
    check_round_trip(words);
}

TEST_CASE("every byte passes unchanged through standard input and output") {
    std::string bytes = "\r\n\x1a\n";
    for (int i = 0; i < 200'000; ++i) {
        bytes += static_cast<char>(i % 257);
    }
    const test::Scratch folder;
    write_file(folder / "in", [&](const Write& write) { write(bytes); });
    const test::Outcome outcome = folder.run("platform-probe copy <in");
    CHECK(outcome.status == 0);
    CHECK((outcome.out == bytes));
}

TEST_CASE("a request to stop wakes the program and does not end it") {
    const test::Scratch folder;
    // On Windows the request reaches the shell too, which may then end before the probe has
    // written.
    folder.run("platform-probe stop interrupt >answer");
    for (int tries = 0; tries < 900 && test::read_file(folder / "answer").empty(); ++tries) {
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
    }
    CHECK(test::read_file(folder / "answer") == "stopped");
    if (!on_windows) {
        CHECK(folder.run("platform-probe stop terminate").out == "stopped");
        CHECK(folder.run("platform-probe stop hang-up").out == "stopped");
    }
}

TEST_CASE("a request that ends the program leaves the old file, and no temporary one") {
    for (const auto& [request, shell_status] :
         {std::pair{"interrupt", "130"}, {"terminate", "143"}, {"hang-up", "129"}}) {
        if (on_windows && std::string_view(request) != "interrupt") {
            continue; // Wine delivers no other
        }
        const test::Scratch folder;
        std::filesystem::create_directory(folder / "in");
        write_file(folder / "in/a.txt", [](const Write& write) { write("old"); });
        const std::string command =
            std::string("platform-probe stop-writing ") + request + " in/a.txt 60";
        INFO(command);
        const std::string status = folder.run(on_windows ? command : command + "; printf $?").out;
        CHECK((on_windows || status == shell_status));

        const auto files = [&] {
            return std::distance(std::filesystem::directory_iterator(folder / "in"), {});
        };
        // On Windows the shell may end first.
        for (int tries = 0; on_windows && tries < 300 && files() > 1; ++tries) {
            std::this_thread::sleep_for(std::chrono::milliseconds(100));
        }
        CHECK(files() == 1);
        CHECK(test::read_file(folder / "in/a.txt") == "old");
    }
}

TEST_CASE("a request that the program was started to ignore does not stop its writing" *
          doctest::skip(on_windows)) {
    const test::Scratch folder;
    CHECK(folder.run("nohup platform-probe stop-writing hang-up a.txt 1").status == 0);
    CHECK(test::read_file(folder / "a.txt").size() == 200'000);
}

TEST_CASE("a closed pipe and a size limit are errors, not signals" * doctest::skip(on_windows)) {
    const test::Scratch folder;
    CHECK(folder.run("platform-probe flood | true").err ==
          "cannot write to standard output: Broken pipe");
    CHECK(folder.run("ulimit -f 8; platform-probe flood").err ==
          "cannot write to standard output: File too large");
}

} // namespace
} // namespace ellipse::platform
