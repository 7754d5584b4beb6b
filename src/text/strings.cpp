#include "text/strings.hpp"

#include "platform/file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <utf8.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <iterator>
#include <map>
#include <optional>
#include <set>

namespace ellipse::text {
namespace {

struct CharacterRange {
    char32_t first;
    char32_t last;
    std::string_view name;
    std::optional<std::string_view> typed{}; ///< in its place; empty if it has no width
};

/// The first that holds a character describes it.
constexpr auto character_ranges = std::to_array<CharacterRange>({
    {0x00, 0x9f, "control character"},
    {0xa0, 0xa0, "no-break space", " "},
    {0xad, 0xad, "soft hyphen"},
    {0xb0, 0xb0, "degree sign"},
    {0xb7, 0xb7, "middle dot"},
    {0xba, 0xba, "ordinal sign", "°"},
    {0xd7, 0xd7, "multiplication sign", "*"},
    {0xc0, 0xf6, "accented letter"},
    {0xf8, 0x24f, "accented letter"},
    {0x2da, 0x2da, "ring", "°"},
    {0x300, 0x36f, "combining accent"},
    {0x370, 0x3ff, "Greek letter"},
    {0x400, 0x52f, "Cyrillic letter"},
    {0x660, 0x669, "Arabic digit"},
    {0x6f0, 0x6f9, "Persian digit"},
    {0x2000, 0x200a, "typeset space", " "},
    {0x200b, 0x200f, "invisible character", ""},
    {0x2010, 0x2015, "typeset dash", "-"},
    {0x2018, 0x201b, "typeset quotation mark", "'"},
    {0x201c, 0x201f, "typeset quotation mark", "\""},
    {0x202f, 0x202f, "no-break space", " "},
    {0x2028, 0x202e, "invisible character", ""},
    {0x2060, 0x2069, "invisible character", ""},
    {0x2212, 0x2212, "minus sign", "-"},
    {0x2715, 0x2715, "multiplication sign", "*"},
    {0x2a2f, 0x2a2f, "multiplication sign", "*"},
    {0x3000, 0x3000, "full-width space", " "},
    {0xfeff, 0xfeff, "byte-order mark", ""},
    {0xff01, 0xff5e, "full-width character"},
    {replacement_character, replacement_character, "bytes that are not UTF-8, read as"},
    {0x1d400, 0x1d7ff, "mathematical letter or digit"},
    {0, 0x10ffff, "character"},
});

const CharacterRange& range_of(char32_t c) {
    return *std::find_if(character_ranges.begin(), character_ranges.end(),
                         [c](const auto& range) { return range.first <= c && c <= range.last; });
}

bool is_printable_ascii(char32_t c) { return c >= ' ' && c <= '~'; }

} // namespace

char32_t take_character(std::string_view& text) {
    // The checked utf8::next would throw at each bad byte, which is slow on a binary file.
    constexpr std::size_t longest = 4;
    const char* next = text.data();
    if (utf8::find_invalid(next, next + std::min(text.size(), longest)) == next) {
        text.remove_prefix(1);
        return replacement_character;
    }
    const char32_t character = utf8::unchecked::next(next);
    text.remove_prefix(static_cast<std::size_t>(next - text.data()));
    return character;
}

void append_character(std::string& text, char32_t character) {
    utf8::append(character, std::back_inserter(text));
}

std::string quoted(std::string_view text) {
    constexpr int longest = 60;
    std::string shown = "\"";
    for (int count = 0; count < longest && !text.empty(); ++count) {
        const char32_t c = take_character(text);
        const bool is_control = c < 0xa0 && !is_printable_ascii(c);
        const bool unsafe = is_control || range_of(c).typed == "" || c == replacement_character;
        append_character(shown, unsafe ? U'?' : c);
    }
    return shown + (text.empty() ? "\"" : "...\"");
}

std::string quoted_and_spelled(std::string_view text) {
    // The first few are named even if the quotation stops short of them: they may be the fault.
    constexpr std::size_t most = 60;
    std::map<std::string_view, std::set<std::uint32_t>> codes;
    std::size_t count = 0;
    for (std::string_view rest = text; !rest.empty() && count < most;) {
        if (const char32_t c = take_character(rest); !is_printable_ascii(c)) {
            count += codes[range_of(c).name].insert(c).second ? 1U : 0U;
        }
    }
    std::string named;
    for (const auto& [name, list] : codes) {
        named += fmt::format("{} {} U+{:04X}", named.empty() ? " (with" : ",", name,
                             fmt::join(list, " U+"));
    }
    return text::quoted(text) + named + (named.empty() ? "" : ")");
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = 0; (at = text.find(from)) != std::string_view::npos;) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

std::string listed(const std::vector<std::string>& items) {
    std::string list;
    for (std::size_t i = 0; i < items.size(); ++i) {
        list.append(i == 0 ? "" : i + 1 < items.size() ? ", " : " and ").append(items[i]);
    }
    return list;
}

std::string escaped_xml(std::string_view text) {
    return replaced(replaced(replaced(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

std::string_view trimmed(std::string_view text) {
    for (std::size_t size = 0; size != text.size();) {
        size = text.size();
        for (const std::string_view space : {" ", "\t", "\r", "\n", "\xc2\xa0"}) {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

std::filesystem::path path_typed(std::string_view typed) {
    const std::string_view name = trimmed(typed);
    const bool in_quotes =
        name.size() > 2 && name.front() == name.back() && (name[0] == '"' || name[0] == '\'');
    return platform::path_from(in_quotes ? name.substr(1, name.size() - 2) : name);
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

std::string keyboard_form(std::string_view text) {
    if (std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80; })) {
        return std::string(text);
    }
    std::string plain;
    while (!text.empty()) {
        const char32_t c = take_character(text);
        if (const std::optional<std::string_view> typed = range_of(c).typed) {
            plain += *typed;
        } else {
            append_character(plain, c >= U'！' && c <= U'～' ? c - U'！' + U'!' : c);
        }
    }
    return plain;
}

} // namespace ellipse::text
