# Run as a script: writes OUTPUT, a source file that defines
# `extern const std::string_view ellipse::embedded::<NAME>` with the bytes of INPUT.
file(READ ${INPUT} bytes HEX)
string(LENGTH "${bytes}" digits)
math(EXPR size "${digits} / 2")
string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
file(WRITE ${OUTPUT} "#include <string_view>
#pragma GCC diagnostic ignored \"-Woverlength-strings\"
namespace ellipse::embedded {
extern const std::string_view ${NAME};
const std::string_view ${NAME}{\"${bytes}\", ${size}};
}
")
