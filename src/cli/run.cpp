#include "cli/run.hpp"

#include "cli/parse.hpp"
#include "export/figures.hpp"
#include "timing/reader.hpp"
#include "timing/report.hpp"

#include <csignal>
#include <cstdio>
#include <exception>
#include <stdexcept>

namespace ellipse::cli {
namespace {

void print(const std::string& text) {
    output::write_stdout([&](const output::Write& write) { write(text); });
}

void say(const std::string& message) { std::fprintf(stderr, "ellipse-lab: %s\n", message.c_str()); }

void perform(const Print& command) { print(command.text); }

void perform(const ui::WindowOptions& options) { ui::run_window(options); }

void perform(const Render& command) {
    const output::Content content = output::prepare(command.picture);
    if (command.file != "-") {
        output::write_file(command.file, content);
    } else {
        output::write_stdout(content);
    }
}

void perform(const Trace& command) {
    output::write_stdout([&](const output::Write& write) {
        output::write_step_table(command.ellipse, command.with_centre, command.format, write);
    });
}

void perform(const Compare& command) {
    // Only the edge is measured, so a large fill costs no more than its outline.
    Shape edge = command.shape;
    edge.fill = false;
    if (detail::is_thin(edge)) {
        output::require_listable(edge, command.clip);
    }
    const analytic::Figures figures = analytic::compare(command.shape, command.clip);
    print((command.json ? output::figures_json : output::figures_table)(command.shape, figures));
}

void perform(const Stats& command) {
    std::vector<timing::NamedRecording> recordings;
    for (const std::string& file : command.files) {
        recordings.push_back({file, timing::read_recording(file)});
        for (const std::string& warning : recordings.back().recording.warnings) {
            say("warning: " + warning);
        }
    }
    print((command.json ? timing::report_json : timing::report_table)(recordings));
}

} // namespace

int run(const std::vector<std::string>& arguments) {
    // Past a file size limit, a write then fails and is reported like any other.
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        std::visit([](const auto& command) { perform(command); }, parse(arguments));
        return 0;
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

} // namespace ellipse::cli
