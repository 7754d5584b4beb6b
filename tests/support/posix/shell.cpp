#include "support/process.hpp"

#include "platform/system.hpp"

#include <sys/wait.h>

#include <cstdlib>

namespace ellipse::test {

int Scratch::run_in_shell(const std::string& command) const {
    const std::string script =
        platform::shell_command({"cd", path_.native()}) +
        " && export ELLIPSE_LAB_STRICT=1 && PATH=" + platform::shell_command({PROGRAM_FOLDER}) +
        ":$PATH && { " + command + "\n} >.out 2>.err </dev/null";
    const int status = std::system(script.c_str());
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

} // namespace ellipse::test
