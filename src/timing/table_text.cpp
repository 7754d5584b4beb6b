#include "timing/table_text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <stdexcept>

namespace ellipse::timing {
namespace {

std::string from_utf16(std::string_view bytes, std::size_t low) {
    std::string text;
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
        const auto unit = static_cast<unsigned char>(bytes[i + low]);
        const bool latin = bytes[i + 1 - low] == 0;
        text += latin && unit < 0x80 ? static_cast<char>(unit) : latin && unit == 0xa0 ? ' ' : '?';
    }
    return text;
}

std::string trimmed(std::string text) {
    constexpr std::string_view no_break_space = "\xc2\xa0";
    for (std::size_t at = 0; (at = text.find(no_break_space, at)) != std::string::npos;) {
        text.replace(at, no_break_space.size(), "  ");
    }
    text.erase(text.find_last_not_of(" \t") + 1);
    return text.erase(0, text.find_first_not_of(" \t"));
}

} // namespace

std::string decode(std::string_view bytes) {
    std::string wide;
    if (bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff")) {
        bytes = wide = from_utf16(bytes.substr(2), bytes[0] == '\xff' ? 0 : 1);
    } else if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        bytes = wide = from_utf16(bytes, bytes[0] == 0 ? 1 : 0);
    } else if (bytes.starts_with("\xef\xbb\xbf")) {
        bytes.remove_prefix(3);
    }
    // A crash can leave zeros at the end, and DOS tools a Ctrl+Z.
    bytes = bytes.substr(0, bytes.find_last_not_of(std::string_view("\0\x1a", 2)) + 1);
    if (bytes.find('\0') != std::string_view::npos) {
        throw std::runtime_error("this is not text; from a spreadsheet, save it as CSV");
    }
    std::string text;
    text.reserve(bytes.size());
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        if (bytes[i] != '\n' || i == 0 || bytes[i - 1] != '\r') {
            text += bytes[i] == '\r' ? '\n' : bytes[i];
        }
    }
    return text;
}

std::vector<std::string> split_cells(std::string_view line, char separator) {
    std::vector<std::string> cells(1);
    bool in_quotes = false;
    for (const char c : line) {
        if (c == '"') {
            in_quotes = !in_quotes;
        } else if (c == separator && !in_quotes) {
            cells.emplace_back();
        } else {
            cells.back() += c;
        }
    }
    for (std::string& cell : cells) {
        cell = trimmed(std::move(cell));
    }
    return cells;
}

std::optional<double> number_in(std::string cell) {
    std::replace(cell.begin(), cell.end(), ',', '.');
    double value = 0;
    const char* const end = cell.data() + cell.size();
    const auto result = std::from_chars(cell.data() + (cell.starts_with('+') ? 1 : 0), end, value);
    return result.ec == std::errc() && result.ptr == end && std::isfinite(value)
               ? std::optional(value)
               : std::nullopt;
}

std::string lower_case(std::string text) {
    for (char& c : text) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return text;
}

std::string printable(std::string_view text) {
    std::string shown(text.substr(0, 60));
    std::replace_if(
        shown.begin(), shown.end(), [](unsigned char c) { return c < ' ' || c > '~'; }, '?');
    return shown;
}

} // namespace ellipse::timing
