#include "cli/command.hpp"
#include "cli/lesson_flags.hpp"
#include "lesson/check/report.hpp"
#include "platform/file.hpp"

#include <stdexcept>

namespace ellipse::cli {
namespace {

constexpr int exit_wrong = 3;

checker::Work work_in(const std::string& name) {
    try {
        platform::InputFile file = name == "-" ? platform::InputFile::standard_input()
                                               : platform::InputFile(platform::path_from(name));
        return checker::read_work([&] { return file.read(); });
    } catch (const std::runtime_error& error) {
        throw std::runtime_error((name == "-" ? "standard input" : name) + ": " + error.what());
    }
}

int check_work(const Arguments& arguments) {
    if (!arguments.flags.contains("--rx") && !arguments.flags.contains("--ry")) {
        throw std::invalid_argument("give the radii that the work is for, with --rx and --ry");
    }
    const checker::Task task = task_from(arguments.flags);
    const bool json = wants_json(arguments.flags);
    const checker::Verdict verdict = checker::judge(work_in(arguments.files.front()), task);
    print((json ? checker::report_json : checker::report_table)(verdict));
    return verdict.correct() ? 0 : exit_wrong;
}

} // namespace

Command check_command() {
    return {.name = "check",
            .purpose = "Check a student's pixels or step table, and find the mistake",
            .examples = {"output.txt --rx 8 --ry 6",
                         "table.csv --rx 12 --ry 15 --algorithm textbook --format json"},
            .groups = {{"Options",
                        {{"--rx", "N", "Horizontal radius"},
                         {"--ry", "N", "Vertical radius"},
                         {"--center", "X,Y",
                          "The centre that the pixels must be about (default: find it)"},
                         {"--algorithm", "NAME",
                          "Accept only textbook, foley, circle or exact, with no variant"},
                         {"--format", "NAME", "table (default) or json"}}}},
            .files = FileOperands{"Pixels, a grid or a step table; - for standard input"},
            .perform = check_work};
}

} // namespace ellipse::cli
