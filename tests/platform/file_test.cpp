#include "platform/file.hpp"
#include "platform/system.hpp"

#include "support/process.hpp"

#include <doctest/doctest.h>

#include <set>
#include <stdexcept>

namespace ellipse::platform {
namespace {

namespace fs = std::filesystem;
using Names = std::set<std::string>;

using test::on_windows;

Content text(std::string bytes) {
    return [bytes = std::move(bytes)](const Write& write) { write(bytes); };
}

Names names_in(const test::Scratch& folder) {
    Names names;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder / "")) {
        names.insert(utf8(entry.path().filename()));
    }
    return names;
}

std::string refusal(const fs::path& path, const std::string& reason) {
    return "cannot write " + utf8(path) + ": " + reason;
}

TEST_CASE("a name is UTF-8 on its way to a path and back") {
    CHECK(path_from("é椭圆🙂.txt").u16string() == u"\u00e9\u692d\u5706\U0001f642.txt");
    CHECK(utf8(u"\u00e9\u692d\u5706\U0001f642.txt") == "é椭圆🙂.txt");
    CHECK(utf8(path_from("")).empty());
    CHECK(utf8(path_from("a\xff")) == (on_windows ? "a\xef\xbf\xbd" : "a\xff"));
}

TEST_CASE("a file is written and replaced byte for byte, and nothing else is left") {
    const test::Scratch folder;
    const fs::path path = folder / "é椭圆.txt";
    require_writable(path);
    CHECK(names_in(folder).empty());
    for (const std::string& bytes : {std::string(200'000, '\n'), std::string("a\r\n\x1a\0b", 6)}) {
        write_file(path, text(bytes));
        require_writable(path);
        CHECK((test::read_file(path) == bytes));
        CHECK(names_in(folder) == Names{"é椭圆.txt"});
    }
}

TEST_CASE("a write that fails half way leaves the old file and nothing else") {
    const test::Scratch folder;
    write_file(folder / "a.txt", text("old"));
    const auto failing = [](const Write& write) {
        write(std::string(200'000, 'n'));
        throw std::runtime_error("stop");
    };
    CHECK_THROWS_WITH(write_file(folder / "a.txt", failing), "stop");
    CHECK(test::read_file(folder / "a.txt") == "old");
    CHECK(names_in(folder) == Names{"a.txt"});
}

TEST_CASE("a place that cannot be written is named, with the reason") {
    const test::Scratch folder;
    fs::create_directory(folder / "ö");
    for (const auto& [name, reason] :
         {std::pair{"ö", "Is a directory"}, {"missing/ö", "No such file or directory"}}) {
        const fs::path path = folder / name;
        const std::string message = refusal(path, reason);
        CHECK_THROWS_WITH(require_writable(path), message.c_str());
        CHECK_THROWS_WITH(write_file(path, text("a")), message.c_str());
        CHECK_THROWS_WITH(OutputFile{path}, message.c_str());
    }
    CHECK(names_in(folder) == Names{"ö"});
}

TEST_CASE("a device is written, not replaced") {
    const fs::path device = on_windows ? "NUL" : "/dev/null";
    require_writable(device);
    write_file(device, text("a"));
    CHECK(InputFile(device).read().empty());
}

TEST_CASE("a file that another program holds open stays as it was" * doctest::skip(!on_windows)) {
    const test::Scratch folder;
    write_file(folder / "a.csv", text("old"));
    const InputFile held(folder / "a.csv");
    CHECK_THROWS_WITH(write_file(folder / "a.csv", text("new")),
                      refusal(folder / "a.csv", "Permission denied").c_str());
    CHECK(test::read_file(folder / "a.csv") == "old");
    CHECK(names_in(folder) == Names{"a.csv"});
}

TEST_CASE("a replaced file keeps its links and its permissions" * doctest::skip(on_windows)) {
    const test::Scratch folder;
    write_file(folder / "real", text("old"));
    fs::permissions(folder / "real", fs::perms::owner_all);
    fs::create_symlink("real", folder / "link");
    write_file(folder / "link", text("new"));
    CHECK(fs::is_symlink(folder / "link"));
    CHECK(test::read_file(folder / "real") == "new");
    CHECK(fs::status(folder / "real").permissions() == fs::perms::owner_all);
}

TEST_CASE("an output file can be read after each write, and can be cut back") {
    const test::Scratch folder;
    const fs::path path = folder / "椭圆.json";
    write_file(path, text("what was there before"));
    OutputFile file(path);
    CHECK(file.seekable());
    file.write("[1]\n");
    CHECK(test::read_file(path) == "[1]\n");
    file.seek(2);
    file.write(",2]\n");
    CHECK(test::read_file(path) == "[1,2]\n");
    file.truncate(2);
    CHECK(test::read_file(path) == "[1");
    file.close();
    file.close();
    CHECK_FALSE(file.is_open());
    CHECK_THROWS_WITH(OutputFile(path, "it"), "cannot write it: File exists");
}

TEST_CASE("an input file comes in full chunks, then a short one, and then none") {
    const test::Scratch folder;
    const std::string chunk(InputFile::chunk_size, '\x1a');
    write_file(folder / "ö", text(chunk + "\r\n"));
    InputFile file(folder / "ö");
    CHECK((file.read() == chunk));
    CHECK((file.read() == "\r\n"));
    CHECK(file.read().empty());
    CHECK(file.read().empty());
    CHECK_THROWS_WITH(InputFile{folder / "missing"}, "No such file or directory");
    CHECK_THROWS_WITH(std::ignore = InputFile(folder / ".").read(), "Is a directory");
}

} // namespace
} // namespace ellipse::platform
