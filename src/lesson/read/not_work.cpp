#include "lesson/read/reading.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace ellipse::checker {
namespace {

using namespace std::string_view_literals;

struct FileKind {
    std::string_view start;
    std::string_view name;
    std::string_view advice;
};

constexpr std::string_view copy_text =
    "copy the table or the pixels out of it, and give them as text";
constexpr std::string_view save_text =
    "copy the table out of it as text, or from a spreadsheet save it as CSV";
constexpr std::string_view print_pixels =
    "the lab needs numbers, so make your program print each pixel as it plots it";
constexpr std::string_view run_it =
    "the lab does not run programs, so run it yourself and give what it prints";

constexpr auto file_kinds = std::to_array<FileKind>({
    {"%PDF-", "a PDF", copy_text},
    {"{\\rtf", "a rich-text document", copy_text},
    {"PK\3\4", "a Word document, a workbook or a ZIP archive", save_text},
    {"\xd0\xcf\x11\xe0", "an old Word document or workbook", save_text},
    {"\x89PNG", "a picture", print_pixels},
    {"\xff\xd8\xff", "a picture", print_pixels},
    {"GIF8", "a picture", print_pixels},
    {"BM", "a picture", print_pixels},
    {"RIFF", "a picture or a video", print_pixels},
    {"\177ELF", "an executable", run_it},
    {"MZ\x90", "an executable", run_it},
    {"\xcf\xfa\xed\xfe", "an executable", run_it},
    {"\xca\xfe\xba\xbe", "an executable", run_it},
});

struct Language {
    std::string_view name;
    std::array<std::string_view, 5> signs;
    std::string_view line_to_add;
};

/// The first is taken where nothing tells.
constexpr std::array<Language, 5> languages{
    {{"C or C++",
      {"#include", "putpixel(", "int main", "void main()", "using namespace"},
      R"c(printf("p=%.2f (%d, %d)\n", (double)p, (int)x, (int)y);)c"},
     {"Python",
      {"def ", "elif ", "matplotlib", "pygame", "__main__"},
      R"py(print(f"p={p} ({x}, {y})"))py"},
     {"Java",
      {"import java", "public class", "system.out", "void main(string", "graphics g"},
      R"j(System.out.println("p=" + p + " (" + x + ", " + y + ")");)j"},
     {"JavaScript",
      {"function ", "let ", "document.", "getcontext(", "console.log"},
      "console.log(`p=${p} (${x}, ${y})`);"},
     {"C#",
      {"using system", "console.write", "partial class", "eventargs", "bitmap("},
      R"cs(Console.WriteLine($"p={p} ({x}, {y})");)cs"}}};

/// A line that no program prints, and that prose does not have.
bool is_statement(const TextLine& line) {
    const std::string_view text = text::trimmed(line.text);
    const auto begins = [&](std::initializer_list<std::string_view> words) {
        return std::any_of(words.begin(), words.end(),
                           [&](std::string_view word) { return text.starts_with(word); });
    };
    const bool punctuated = text.ends_with(':') || has(text, "{") || has(text, ";");
    return begins({"#include", "import ", "using ", "while(", "while (", "for(", "for ("}) ||
           (punctuated && begins({"def ", "while ", "void ", "int ", "float ", "double ", "public ",
                                  "static ", "function ", "let ", "var ", "const ", "return"})) ||
           has(text, "+=") || has(text, "++;") || has(text, "--;") ||
           (has(text, ";") && (has(text, "while") || has(text, "else")));
}

} // namespace

void refuse_other_file(std::string_view first_bytes) {
    for (const auto& [start, name, advice] : file_kinds) {
        // BM is too short a mark to trust alone, but text has no zero so soon after it.
        if (first_bytes.starts_with(start) &&
            (start != "BM" || has(first_bytes.substr(0, 10), "\0\0"sv))) {
            throw std::runtime_error(fmt::format("it is {}; {}", name, advice));
        }
    }
}

void refuse_source_code(std::string_view text) {
    constexpr int lines_watched = 20'000;
    int statements = 0;
    std::array<std::ptrdiff_t, languages.size()> votes{};
    for (TextLine line{text}; line.advance() && line.number <= lines_watched;) {
        statements += is_statement(line) ? 1 : 0;
        for (std::size_t i = 0; i < languages.size(); ++i) {
            votes[i] += std::count_if(languages[i].signs.begin(), languages[i].signs.end(),
                                      [&](std::string_view sign) { return has(line.text, sign); });
        }
    }
    if (statements < 2) {
        return;
    }
    const auto most = std::max_element(votes.begin(), votes.end());
    const Language& language = languages[static_cast<std::size_t>(most - votes.begin())];
    throw SourceCode(
        fmt::format("it is {}source code, and the lab does not run programs. Add this line where "
                    "each loop plots, with your own names for p, x and y. Then run the program, "
                    "and give what it prints.\n    {}",
                    *most > 0 ? fmt::format("{} ", language.name) : "", language.line_to_add));
}

} // namespace ellipse::checker
