#include "text/cells.hpp"

#include "text/strings.hpp"

#include <algorithm>
#include <cstddef>

namespace ellipse::text {

std::vector<std::string_view> Splitter::split(std::string_view line) const {
    std::vector<std::string_view> cells;
    std::size_t start = 0;
    const auto end_cell = [&](std::size_t end) {
        const std::string_view cell = trimmed(line.substr(start, end - start));
        if (!merges || !cell.empty()) {
            cells.push_back(cell);
        }
        start = end + 1;
    };
    int depth = 0;
    bool in_quotes = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const char c = line[i];
        depth = std::max(0, depth + (c == '(' || c == '[') - (c == ')' || c == ']'));
        in_quotes = in_quotes != (c == '"');
        const bool in_pair = depth > 0 || (c == ' ' && i > 0 && line[i - 1] == ',');
        const bool kept = (keeps_quoted && in_quotes) || (keeps_pairs && in_pair);
        if (!kept && std::find(separators.begin(), separators.end(), c) != separators.end()) {
            end_cell(i);
        }
    }
    end_cell(line.size());
    return cells;
}

std::vector<std::string> split_cells(std::string_view line, char separator) {
    const Splitter splitter{.separators = {&separator, 1}, .keeps_quoted = true};
    std::vector<std::string> cells;
    for (const std::string_view cell : splitter.split(line)) {
        cells.emplace_back(has(cell, "\"") ? trimmed(replaced(cell, "\"", "")) : cell);
    }
    return cells;
}

std::string plain_name(std::string text) {
    std::erase_if(text, [](char c) { return c == ' ' || c == '-' || c == '_'; });
    return lower_case(text);
}

} // namespace ellipse::text
