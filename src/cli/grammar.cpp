// The words of a command line. This is the only user of CLI11.
#include "cli/command.hpp"

#include "text/strings.hpp"
#include "text/values.hpp"

#include <CLI/CLI.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <span>
#include <stdexcept>

namespace ellipse::cli {
namespace {

/// The window first, and then the subcommands in the order of the help.
std::span<const Command> commands() {
    static const std::array all{window_command(), render_command(),  trace_command(),
                                check_command(),  compare_command(), stats_command()};
    return all;
}

/// CLI11's own title for --help and --version depends on its version. This is the commands' too.
constexpr const char* usual_group = "Options";

std::string key_of(const Option& option) {
    const std::string long_names = option.names.substr(option.names.find("--"));
    return long_names.substr(0, long_names.find(','));
}

/// With the British spelling, if it has one.
std::string names_of(const Option& option) {
    const std::string key = key_of(option);
    for (const auto& [american, british] :
         {std::pair<std::string_view, std::string_view>{"center", "centre"}, {"color", "colour"}}) {
        if (key.ends_with(american)) {
            return fmt::format("{},{}{}", option.names, key.substr(0, key.size() - american.size()),
                               british);
        }
    }
    return option.names;
}

/// Calls back with each of a command's options and its group. Every --ry is followed by --radius.
template <class Visit>
void for_each_option(const Command& command, Visit&& visit) {
    for (const OptionGroup& group : command.groups) {
        for (const Option& option : group.options) {
            visit(option, group);
            if (option.names == "--ry") {
                visit(Option{"--radius", option.form, "Both radii, for a circle"}, group);
            }
        }
    }
}

CLI::Option* declare(CLI::App& app, const Option& option, Flags& flags) {
    const std::string key = key_of(option);
    if (option.form.empty()) {
        return app
            .add_flag_callback(
                names_of(option), [&flags, key] { flags[key]; }, option.help)
            ->disable_flag_override();
    }
    return app
        .add_option_function<std::string>(
            names_of(option), [&flags, key](const std::string& text) { flags[key] = text; },
            option.help)
        ->type_name(option.form);
}

void declare(CLI::App& app, const Command& command, Arguments& arguments) {
    app.get_help_ptr()->group(usual_group);
    if (command.files) {
        app.add_option("FILE", arguments.files, command.files->help)
            ->required()
            ->expected(1, command.files->most)
            ->type_name("");
    }
    for_each_option(command, [&](const Option& option, const OptionGroup& group) {
        declare(app, option, arguments.flags)->group(group.title);
    });
    const bool window = command.name.empty();
    std::string footer = window ? "Without a subcommand, the window opens. Examples:" : "Examples:";
    for (const std::string& example : command.examples) {
        footer.append("\n  ellipse-lab ")
            .append(command.name)
            .append(window ? "" : " ")
            .append(example);
    }
    app.footer(footer);
}

std::string title_of(const Command& command) {
    return command.name.empty() ? "the window" : command.name;
}

std::vector<std::string> keys_of(const Command& command) {
    std::vector<std::string> keys{"--help"};
    for_each_option(
        command, [&](const Option& option, const OptionGroup&) { keys.push_back(key_of(option)); });
    return keys;
}

/// What to add to the refusal of a word: the commands that do take it, or what it resembles.
std::string advice_for(const std::string& typed, const Command& command) {
    const std::string word = text::bare_value(typed.substr(0, typed.find('=')));
    std::vector<std::string> known = keys_of(command);
    if (std::find(known.begin(), known.end(), word) == known.end()) {
        std::vector<std::string> takers;
        for (const Command& other : commands()) {
            const std::vector<std::string> keys = keys_of(other);
            if (std::find(keys.begin(), keys.end(), word) != keys.end()) {
                takers.push_back(title_of(other));
            }
        }
        if (!takers.empty()) {
            return fmt::format("; {} is only for {}", word, fmt::join(takers, ", "));
        }
    }
    if (command.name.empty()) {
        known.emplace_back("--version");
        for (const Command& subcommand : commands().subspan(1)) {
            known.push_back(subcommand.name);
        }
    }
    return text::suggestion(word, std::vector<std::string_view>(known.begin(), known.end()));
}

/// Refuses the words that no option took, if there are any.
void require_all_taken(const CLI::App& app) {
    const Command* command = &commands().front();
    std::vector<std::string> left = app.remaining();
    for (const Command& subcommand : commands().subspan(1)) {
        const CLI::App& parser = *app.get_subcommand(subcommand.name);
        if (app.remaining_size() == 0 && parser.remaining_size() > 0) {
            command = &subcommand;
            left = parser.remaining();
        }
    }
    std::erase(left, "--");
    if (left.empty()) {
        return;
    }
    const std::string advice = advice_for(left.front(), *command);
    throw std::invalid_argument(
        fmt::format("{} does not take {}{}", command->name.empty() ? "the program" : command->name,
                    text::quoted_and_spelled(fmt::to_string(fmt::join(left, " "))),
                    advice.empty() ? " (see --help)" : advice));
}

/// The commands then see --rx and --ry. --radius stays, so that a message can name it.
void expand_radius(Flags& flags) {
    const std::string* const radius = find(flags, "--radius");
    if (radius == nullptr) {
        return;
    }
    for (const char* other : {"--rx", "--ry", "--box"}) {
        if (flags.contains(other)) {
            throw std::invalid_argument(
                fmt::format("--radius sets both radii, so it cannot go with {}", other));
        }
    }
    flags["--rx"] = flags["--ry"] = *radius;
}

} // namespace

Words read_words(const std::vector<std::string>& arguments) {
    Words words;
    words.command = &commands().front();
    CLI::App app(words.command->purpose, "ellipse-lab");
    app.get_formatter()->column_width(32);
    app.set_version_flag("--version", "ellipse-lab " ELLIPSE_VERSION)->group(usual_group);
    app.require_subcommand(0, 1);
    declare(app, *words.command, words.arguments);
    for (const Command& command : commands().subspan(1)) {
        CLI::App& subcommand = *app.add_subcommand(command.name, command.purpose);
        declare(subcommand, command, words.arguments);
        subcommand.callback([&] { words.command = &command; });
    }
    try {
        app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
    } catch (const CLI::CallForHelp&) {
        words.help = app.help();
        return words;
    } catch (const CLI::CallForVersion& version) {
        words.help = std::string(version.what()) + '\n';
        return words;
    } catch (const CLI::ParseError& error) {
        require_all_taken(app);
        throw std::invalid_argument(std::string(error.what()) + " (see --help)");
    }

    if (!words.command->name.empty() && !app.parse_order().empty()) {
        throw std::invalid_argument(app.parse_order().front()->get_name() + " stands before " +
                                    words.command->name + ", whose options go after it");
    }
    expand_radius(words.arguments.flags);
    return words;
}

} // namespace ellipse::cli
