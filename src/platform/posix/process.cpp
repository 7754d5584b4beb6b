#include "platform/system.hpp"

#include "platform/native.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <mutex>
#include <system_error>
#include <thread>
#include <tuple>

namespace ellipse::platform {
namespace {

// A signal handler may do almost nothing, so it only passes its number down this pipe to a thread.
std::array<int, 2> stop_pipe{};

void pass_on_stop_request(int signal) {
    const int saved = errno;
    const auto number = static_cast<char>(signal);
    std::ignore = ::write(stop_pipe[1], &number, 1);
    errno = saved;
}

void start_listening(bool (*handle)()) {
    if (::pipe(stop_pipe.data()) != 0) {
        throw std::system_error(errno, std::generic_category(), "cannot listen for signals");
    }
    for (const int end : stop_pipe) {
        ::fcntl(end, F_SETFD, FD_CLOEXEC);
    }
    ::fcntl(stop_pipe[1], F_SETFL, O_NONBLOCK);
    std::thread([handle] {
        for (std::array<char, 1> signal{}; native::read(stop_pipe[0], signal) > 0;) {
            // The shell must see that a signal ended the program, or a loop would go on to the
            // next.
            if (!handle()) {
                std::signal(signal[0], SIG_DFL);
                std::raise(signal[0]);
            }
        }
    }).detach();
}

bool is_ignored(int signal) {
    struct sigaction now {};
    return ::sigaction(signal, nullptr, &now) == 0 && now.sa_handler == SIG_IGN;
}

} // namespace

std::vector<std::string> arguments(int argc, char** argv) {
    return {argv + std::min(argc, 1), argv + argc};
}

void prepare_console() { std::signal(SIGXFSZ, SIG_IGN); }

void native::on_stop_request(bool (*handle)(), bool all) {
    static std::once_flag once;
    std::call_once(once, start_listening, handle);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        if (all || !is_ignored(signal)) {
            std::signal(signal, pass_on_stop_request);
        }
    }
    if (all) {
        std::signal(SIGPIPE, SIG_IGN);
    }
}

} // namespace ellipse::platform
