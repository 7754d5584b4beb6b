#include "cli/command.hpp"
#include "cli/lesson_flags.hpp"
#include "lesson/step_table.hpp"
#include "text/strings.hpp"

#include <stdexcept>

namespace ellipse::cli {
namespace {

lesson::TableFormat format_of(const std::string& file) {
    const std::string name = text::lower_case(file);
    return name.ends_with(".csv")   ? lesson::TableFormat::csv
           : name.ends_with(".md")  ? lesson::TableFormat::markdown
           : name.ends_with(".tex") ? lesson::TableFormat::latex
                                    : lesson::TableFormat::table;
}

int trace(const Arguments& arguments) {
    const Flags& flags = arguments.flags;
    if (!flags.contains("--rx") && !flags.contains("--ry")) {
        throw std::invalid_argument("give the radii, as --rx N --ry N or --radius N");
    }
    const checker::Task task = task_from(flags);
    const lesson::StepTable table{lesson::recipe_of(task.walk.value_or(Algorithm::textbook)),
                                  task.radii, task.centre};
    const std::string file = file_name(flags, "--output").value_or("-");
    const lesson::TableFormat format =
        choice(flags, "--format", lesson::table_format_names, format_of(file));
    const platform::Content content = [&](const platform::Write& write) {
        lesson::write_step_table(table, format, flags.contains("--blank"), write);
    };
    write_result(file, content);
    return 0;
}

} // namespace

Command trace_command() {
    return {.name = "trace",
            .purpose = "Print a walk's step table, or a worksheet",
            .examples = {"--rx 8 --ry 6", "--rx 7 --ry 4 --center 10,20 --format latex",
                         "--algorithm circle --radius 10 --blank -o worksheet.md"},
            .groups = {{"Options",
                        {{"--rx", "N", "Horizontal radius"},
                         {"--ry", "N", "Vertical radius"},
                         {"--center", "X,Y", "Add columns for the pixel moved to this centre"},
                         {"--algorithm", "NAME", "textbook (default), foley, circle or exact"},
                         {"--blank", "", "Leave the answers out, for students to fill in"},
                         {"--format", "NAME",
                          "table, csv, markdown or latex (default: by extension, or table)"},
                         {"-o,--output", "FILE", "Where to write (default: standard output)"}}}},
            .perform = trace};
}

} // namespace ellipse::cli
