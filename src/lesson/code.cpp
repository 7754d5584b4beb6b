#include "lesson/code.hpp"

#include "text/strings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

namespace ellipse::lesson {
namespace {

using Pieces = std::vector<Piece>;

/// The id of a change to one part, such as test-1:reversed.
std::string id_of(Part part, std::string_view change) {
    return fmt::format("{}:{}", name_of(part), change);
}

int region_of(Part part) { return 1 + static_cast<int>(part) / lines_per_region; }

/// `assign` is = or +=, and stands for the first term's sign.
Pieces sum_pieces(const Recipe& recipe, Part part, std::string_view assign) {
    const CodeLine& right = recipe_of(recipe.walk)[part];
    Pieces pieces{{p_name(recipe, region_of(part))}};
    if (recipe[part].uses_p1) {
        pieces.push_back({" = p1", id_of(part, "p1"), true});
        assign = "+";
    }
    const std::size_t opening = pieces.size();
    bool first = true;
    for (std::size_t i = 0; i < right.terms.size(); ++i) {
        const bool dropped = recipe[part].terms[i].quarters == 0;
        const Term& term = (dropped ? right : recipe[part]).terms[i];
        if (term.quarters == 0) {
            continue;
        }
        const bool minus = term.quarters < 0;
        const bool flipped = term.sign() != right.terms[i].sign();
        const std::string id = fmt::format("{}:{}:", name_of(part), i + 1);
        if (first && dropped && pieces.size() == opening) {
            pieces.push_back({fmt::format(" {} ", assign)});
        }
        const bool assigns = pieces.size() == opening;
        pieces.push_back({assigns ? fmt::format(" {} {}", assign, minus ? "−" : "")
                          : minus ? (first ? "−" : " − ")
                                  : (first ? "" : " + "),
                          id + "sign", dropped || flipped, dropped});
        pieces.push_back({symbol_of(term.magnitude(), recipe), id + "dropped",
                          dropped || term.magnitude() != right.terms[i].magnitude(), dropped});
        first = first && dropped;
    }
    if (first) {
        pieces.push_back({"0"});
    }
    for (std::size_t i = 0; const std::int8_t lag : recipe[part].lag) {
        const Term& total = recipe_of(recipe.walk)[Part::diagonal_1].terms[i++];
        if (lag != 0) {
            pieces.push_back({fmt::format(", with {} {}", symbol_of(total.magnitude(), recipe),
                                          lag == 1 ? "left as it was" : "moved the wrong way"),
                              fmt::format("{}:{}:stuck", name_of(part), i), true});
        }
    }
    return pieces;
}

Pieces loop_pieces(const Recipe& recipe, Part part) {
    const CodeLine& line = recipe[part];
    const CodeLine& right = recipe_of(recipe.walk)[part];
    const auto side = [&](std::size_t i) {
        const Term& term = line.terms[i];
        const bool changed = term != right.terms[i];
        return Piece{symbol_of(term, recipe),
                     changed ? fmt::format("{}:{}:sign", name_of(part), i + 1) : "", changed};
    };
    const bool turned = is_written_turned(recipe, part);
    const Relation relation = turned ? with_other_tie(opposite(line.relation)) : line.relation;
    Pieces pieces{{"while "},
                  side(turned ? 1 : 0),
                  {fmt::format(" {} ", symbol_of(relation)), id_of(part, "tie"),
                   line.relation != right.relation},
                  side(turned ? 0 : 1)};
    if (part == Part::loop_1 && recipe.loop_1_is_late) {
        pieces.push_back({", a step late", "late-test", true});
    }
    return pieces;
}

/// "every image" is left unsaid.
std::string images_in_words(const Recipe& recipe, Images images) {
    std::vector<std::string> names;
    for (const Mirror& mirror : mirrors(recipe)) {
        if ((images & mirror.bit) != 0) {
            names.push_back(fmt::format(
                "({}{}, {}{})", mirror.signs.x < 0 ? "−" : "", mirror.transposes ? 'y' : 'x',
                mirror.signs.y < 0 ? "−" : "", mirror.transposes ? 'x' : 'y'));
        }
    }
    return names.size() == mirrors(recipe).size() ? "" : text::listed(names);
}

std::string plot_in_words(const Recipe& recipe) {
    const Plotting& plot = recipe.plot;
    const auto kept = [&](Images left_out) {
        const std::string images = images_in_words(recipe, static_cast<Images>(~left_out));
        return images.empty() ? std::string("every image") : "only " + images;
    };
    std::string words = "plot ";
    if (plot.region[0] != plot.region[1] && recipe.has_region_2) {
        words += fmt::format("{} in region 1, and {} in region 2", kept(plot.region[0]),
                             kept(plot.region[1]));
    } else if (plot.region[0] != 0) {
        words += kept(plot.region[0]);
    } else {
        words += plot.adds_centre ? "(cx ± x, cy ± y)" : "(±x, ±y)";
        words += recipe.is_circle() ? " and (cx ± y, cy ± x)" : "";
    }
    words += plot.mid_step[0] ? ", between x += 1 and y −= 1" : "";
    words += plot.mid_step[1] ? ", between y −= 1 and x += 1" : "";
    std::vector<std::string> left_out;
    for (const auto& [images, pixel] : {std::pair{plot.first, "the first pixel"},
                                        {plot.meeting, "the pixel where the regions meet"},
                                        {plot.last, "the last pixel"}}) {
        if (images != 0) {
            left_out.push_back((images == all_images ? "" : "some images of ") +
                               std::string(pixel));
        }
    }
    return words + (left_out.empty() ? ", for every pixel" : ", except " + text::listed(left_out));
}

std::string types_in_words(const Recipe& recipe) {
    const Types& types = recipe.types;
    std::vector<std::string> phrases;
    for (int region = 1; const Rounding rounding : types.rounding) {
        if (rounding != Rounding::none) {
            phrases.push_back(fmt::format("{} starts {}", p_name(recipe, region),
                                          rounding == Rounding::down ? "rounded" : "truncated"));
        }
        ++region;
    }
    if (types.products_wrap) {
        phrases.emplace_back("products have 32 bits");
    }
    if (types.storage != Storage::ample) {
        phrases.emplace_back("p has 32 bits");
    }
    return phrases.empty() ? "every number is held exactly" : text::listed(phrases);
}

Pieces pieces_of(const Recipe& recipe, Part part) {
    const Recipe& right = recipe_of(recipe.walk);
    const bool changed = has_part(parts_that_differ(recipe, right), part);
    const auto phrase = [&](std::string words) {
        return Pieces{{std::move(words), std::string(changed ? name_of(part) : ""), changed}};
    };
    switch (part) {
    case Part::start_1:
    case Part::start_2: return sum_pieces(recipe, part, "=");
    case Part::loop_1: return loop_pieces(recipe, part);
    case Part::loop_2:
        return recipe.has_region_2 ? loop_pieces(recipe, part) : phrase("there is no region 2");
    case Part::test_1:
    case Part::test_2:
        return {{"if "},
                recipe[part].uses_p1 ? Piece{"p1", "test-2:p1", true}
                                     : Piece{p_name(recipe, region_of(part))},
                {fmt::format(" {} ", symbol_of(recipe[part].relation)), id_of(part, "reversed"),
                 recipe[part].relation != right[part].relation},
                {"0"}};
    case Part::plot: return phrase(plot_in_words(recipe));
    case Part::types: return phrase(types_in_words(recipe));
    case Part::radii:
        return phrase(recipe.swaps_radii ? "rx is the radius up, and ry the radius across"
                                         : "rx is the radius across, and ry the radius up");
    default: return sum_pieces(recipe, part, "+=");
    }
}

/// Fixed text, and then a part.
void append(Pieces& line, const char* text, const Recipe& recipe, Part part) {
    const Pieces pieces = pieces_of(recipe, part);
    line.push_back({text});
    line.insert(line.end(), pieces.begin(), pieces.end());
}

void add_region(const Recipe& recipe, int region, std::vector<Pieces>& code) {
    const bool first = region == 1;
    const char* const start = !first               ? ""
                              : recipe.is_circle() ? "x = 0,  y = r,  "
                                                   : "x = 0,  y = ry,  ";
    append(code.emplace_back(), start, recipe, in_region(region, Part::start_1));
    code.push_back(pieces_of(recipe, in_region(region, Part::loop_1)));
    code.back().push_back({first ? ":  x += 1" : ":  y −= 1"});
    append(code.emplace_back(), "    ", recipe, in_region(region, Part::test_1));
    append(code.back(), ":  ", recipe, in_region(region, Part::straight_1));
    append(code.emplace_back(), first ? "    else:  y −= 1,  " : "    else:  x += 1,  ", recipe,
           in_region(region, Part::diagonal_1));
}

} // namespace

std::string_view symbol_of(Relation relation) {
    constexpr std::array<std::string_view, 4> symbols{"<", "≤", ">", "≥"};
    return symbols[static_cast<std::size_t>(relation)];
}

std::string symbol_of(const Term& term, const Recipe& recipe) {
    const auto power = [](const std::string& base, int n) {
        return n == 0 ? "" : n == 1 ? base : base + "²";
    };
    const std::string ry = recipe.is_circle() ? "r" : "ry";
    std::string letters = power("rx", term.rx_power) + power(ry, term.ry_power);
    if (term.variable != Variable::none) {
        const std::array<std::string, 5> names{"x", "y", "rx", ry, "p1"};
        std::string name = names[static_cast<std::size_t>(term.variable) - 1];
        if (const int halves = std::abs(term.halves); halves != 0) {
            name = fmt::format("({} {} {}{})", name, term.halves < 0 ? "−" : "+",
                               halves > 1 ? std::to_string(halves / 2) : "",
                               halves % 2 == 1 ? "½" : "");
        }
        // ry·x is not to be read as one name.
        const bool runs_on = !letters.empty() && letters.back() > 0 && name[0] != '(';
        letters += (runs_on ? "·" : "") + power(name, term.power);
    }
    const int quarters = std::abs(term.quarters);
    const int below = quarters % 4 == 0 ? 1 : quarters % 2 == 0 ? 2 : 4;
    const int above = quarters * below / 4;
    return fmt::format("{}{}{}{}", term.quarters < 0 ? "−" : "",
                       above == 1 && !letters.empty() ? "" : std::to_string(above), letters,
                       below == 1 ? "" : fmt::format("/{}", below));
}

std::string p_name(const Recipe& recipe, int region) {
    return recipe.names_regions() ? fmt::format("p{}", region) : "p";
}

std::string text_of(const Recipe& recipe, Part part) {
    std::string text;
    for (const Piece& piece : pieces_of(recipe, part)) {
        text += piece.dropped ? "" : piece.text;
    }
    return text;
}

std::vector<std::vector<Piece>> code_of(const Recipe& recipe) {
    std::vector<Pieces> code;
    if (recipe.walk == Algorithm::exact) {
        for (const char* line :
             {"x = 0,  y = ry", "while x < rx or y > 0:", "    A = (x + 1, y − ½),  B = (x + ½, y)",
              "    C = (x + ½, y − 1)", "    if F(A) ≤ 0 or F(B) ≤ 0:  x += 1",
              "    else if F(C) ≤ 0:  x += 1,  y −= 1", "    else:  y −= 1"}) {
            code.push_back({Piece{line}});
        }
    } else {
        add_region(recipe, 1, code);
    }
    if (recipe.has_region_2) {
        add_region(recipe, 2, code);
    }
    for (const Part part : {Part::loop_2, Part::plot, Part::types, Part::radii}) {
        if (Pieces line = pieces_of(recipe, part); line[0].changed) {
            code.push_back(std::move(line));
        }
    }
    return code;
}

std::vector<std::size_t> lines_run(const Recipe& recipe, const Step& step) {
    const std::size_t first = step.region == 1 ? 0 : 4;
    const std::size_t moves = recipe.walk != Algorithm::exact ? first + (step.diagonal() ? 3 : 2)
                              : step.diagonal()               ? 5
                              : step.to.y == step.from.y      ? 4
                                                              : 6;
    return step.k == 0 ? std::vector{first, moves} : std::vector{moves};
}

Changes after_click(Algorithm walk, Changes changes, std::string_view id) {
    const auto change_it = [&](const Changes& some) {
        bool changed = false;
        for (const Pieces& line : code_of(recipe_with(walk, some))) {
            for (const Piece& piece : line) {
                changed = changed || (piece.change == id && piece.changed);
            }
        }
        return changed;
    };
    if (!change_it(changes)) {
        changes.push_back(change_named(id));
        return changes;
    }
    std::erase_if(changes, [&](ChangeMade made) { return change_it({made}); });
    // Some show only together, as the rounding of a fraction that another brings in.
    return change_it(changes) ? Changes{} : changes;
}

} // namespace ellipse::lesson
