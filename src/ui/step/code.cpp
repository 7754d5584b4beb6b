#include "ui/step/state.hpp"

#include "lab/edits.hpp"
#include "lesson/code.hpp"
#include "lesson/commentary.hpp"
#include "ui/kit/inventory.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace ellipse::ui {
namespace {

/// A piece of code, or a word of one that is too long for a row.
struct Placed {
    const lesson::Piece* piece;
    std::string_view text;
    std::size_t line;
    Box box;
};

struct CodeLayout {
    std::vector<Placed> pieces;
    std::vector<double> line_tops{0}; // and the bottom of the last
};

/// A line that is too long goes on in the next row.
CodeLayout lay_out_code(const std::vector<std::vector<lesson::Piece>>& code, Font face,
                        double width) {
    const double height = em(1.3F);
    CodeLayout layout;
    for (std::size_t line = 0; line < code.size(); ++line) {
        glm::dvec2 at{0, layout.line_tops.back()};
        for (const lesson::Piece& piece : code[line]) {
            const bool is_long = text_size(piece.text, face).x > width / 2 && piece.changed;
            for (std::string_view rest = piece.text; !rest.empty();) {
                const std::string_view text =
                    rest.substr(0, is_long ? rest.find(' ', 1) : rest.size());
                rest.remove_prefix(text.size());
                const double length = text_size(text, face).x;
                // A sign stays with its term.
                const double kept = piece.change.ends_with("sign") && &piece != &code[line].back()
                                        ? text_size((&piece + 1)->text, face).x
                                        : 0;
                at = at.x > 0 && at.x + length + kept > width ? glm::dvec2{em(2), at.y + height}
                                                              : at;
                layout.pieces.push_back(
                    {&piece, text, line, {at, at + glm::dvec2{length, height}}});
                at.x += length;
            }
        }
        layout.line_tops.push_back(at.y + height);
    }
    return layout;
}

} // namespace

float code_width() {
    return static_cast<float>(
               text_size("    else:  x += 1,  p2 += 2ry²x − 2rx²y + rx²", Font::regular).x) +
           em(1);
}

void show_code_lines(const StepState& state, lab::Editor& editor) {
    const lesson::Recipe& recipe = state.stepper.recipe();
    const double width = ImGui::GetContentRegionAvail().x;
    const Font face = width + 2 >= code_width() ? Font::regular : Font::small;
    const std::vector<std::vector<lesson::Piece>> code = code_of(recipe);
    const CodeLayout layout = lay_out_code(code, face, width - em(0.8F));
    const glm::dvec2 margin{em(0.55F), em(0.25F)};
    const Box box = reserve({width, layout.line_tops.back() + 2 * margin.y});
    const bool hovered = ImGui::IsWindowHovered() && !state.quiz;
    const Pen pen(box);
    pen.fill(box, theme::white);
    pen.frame(box, theme::line);

    const std::optional<lesson::Moment> moment = state.stepper.moment();
    const std::vector<std::size_t> running =
        moment && !state.asking() ? lines_run(recipe, moment->step) : std::vector<std::size_t>{};
    const Color color = output::region_color(moment ? moment->step.region : 1);
    for (const std::size_t line : running) {
        const double top = box.min.y + margin.y;
        const Box mark{{box.min.x, top + layout.line_tops[line]},
                       {box.min.x + em(0.25F), top + layout.line_tops[line + 1]}};
        pen.fill(mark.min, {box.max.x, mark.max.y}, faded(color, 0.2));
        pen.fill(mark, color);
        list_control(fmt::format("running line {}", line + 1), mark);
    }
    for (const Placed& placed : layout.pieces) {
        const lesson::Piece& piece = *placed.piece;
        const Box place{placed.box.min + box.min + margin, placed.box.max + box.min + margin};
        const bool runs =
            running.empty() || std::count(running.begin(), running.end(), placed.line) > 0;
        const bool pointed =
            hovered && !piece.change.empty() && place.holds(vec(ImGui::GetMousePos()));
        if (pointed || piece.changed) {
            pen.plate(place,
                      faded(piece.changed ? theme::danger : theme::accent, pointed ? 0.25 : 0.12));
        }
        const Color ink = piece.changed     ? theme::danger
                          : runs || pointed ? theme::ink
                                            : theme::muted;
        pen.text_in(place, {0, 0.5}, placed.text, ink, face);
        if (piece.dropped) {
            pen.line(place.at({0, 0.5}), place.at({1, 0.5}), ink, em(0.1F));
        }
        if (!piece.change.empty()) {
            list_control(piece.change, {place.centre(), place.centre()}, {}, {}, piece.changed);
        }
        if (pointed) {
            ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
        }
        if (pointed && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
            const lesson::Changes before = lesson::parse_changes(editor.settings().changes);
            editor.apply(lab::edit::code(recipe.walk,
                                         names_of(after_click(recipe.walk, before, piece.change))));
        }
    }
}

void show_code(const StepState& state, lab::Editor& editor) {
    const lesson::Recipe& recipe = state.stepper.recipe();
    gap();
    ImGui::AlignTextToFramePadding();
    headline("The code");
    tip(lesson::summary_of(recipe.walk));
    if (is_changed(recipe)) {
        column(1, 2);
        if (button("Put it all back", -1)) {
            editor.apply(lab::edit::code(recipe.walk, ""));
        }
    }
    show_code_lines(state, editor);

    std::string words = recipe.plot != lesson::Plotting{} ? ""
                        : recipe.is_circle()
                            ? "Each pixel is plotted at (cx ± x, cy ± y) and (cx ± y, cy ± x). "
                            : "Each pixel is plotted at (cx ± x, cy ± y). ";
    if (!state.quiz) {
        words += recipe.walk == Algorithm::exact
                     ? "The other walks' code can be changed by a click."
                 : is_changed(recipe)
                     ? "Click what is red to put it back."
                     : "Click a sign, a term or a test to see what a change to it does.";
    }
    sentence(words, theme::muted, Font::small);
}

} // namespace ellipse::ui
