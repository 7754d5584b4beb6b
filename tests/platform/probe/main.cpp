// A small program on the platform layer, which process_test.cpp runs through the system's shell.
#include "platform/file.hpp"
#include "platform/stop.hpp"
#include "platform/system.hpp"

#include <chrono>
#include <csignal>
#include <exception>
#include <future>
#include <thread>

#ifdef _WIN32
#include <windows.h>
#endif

namespace ellipse::platform {
namespace {

void send_stop_request(const std::string& kind) {
#ifdef _WIN32
    SetConsoleCtrlHandler(nullptr, FALSE); // a test runner may have turned Ctrl+C off
    GenerateConsoleCtrlEvent(kind == "interrupt" ? CTRL_C_EVENT : CTRL_BREAK_EVENT, 0);
#else
    std::raise(kind == "interrupt" ? SIGINT : kind == "terminate" ? SIGTERM : SIGHUP);
#endif
}

std::string stop_myself(const std::string& kind) {
    catch_stop_requests();
    std::promise<bool> woken;
    const WakeOnStop wake([&] { woken.set_value(stop_requested()); });
    if (stop_requested()) {
        return "too early";
    }
    send_stop_request(kind);
    std::future<bool> requested = woken.get_future();
    const bool in_time = requested.wait_for(std::chrono::minutes(1)) == std::future_status::ready;
    return in_time && requested.get() ? "stopped" : "missed";
}

void perform(const std::vector<std::string>& words, const Write& write) {
    const std::string& job = words.at(0);
    if (job == "words") {
        for (std::size_t i = 1; i < words.size(); ++i) {
            write('<' + words[i] + '>');
        }
    } else if (job == "copy") {
        InputFile input = InputFile::standard_input();
        for (std::string_view chunk; !(chunk = input.read()).empty();) {
            write(chunk);
        }
    } else if (job == "stop") {
        write(stop_myself(words.at(1)));
    } else if (job == "stop-writing") {
        write_file(path_from(words.at(2)), [&](const Write& to_file) {
            to_file(std::string(200'000, 'x'));
            send_stop_request(words.at(1));
            std::this_thread::sleep_for(std::chrono::seconds(std::stoi(words.at(3))));
        });
    } else if (job == "flood") {
        catch_stop_requests();
        for (int i = 0; i < 1000; ++i) {
            write(std::string(10'000, 'x'));
        }
    }
}

} // namespace
} // namespace ellipse::platform

int main(int argc, char** argv) {
    using namespace ellipse::platform;
    try {
        prepare_console();
        write_stdout([&](const Write& write) { perform(arguments(argc, argv), write); });
        return 0;
    } catch (const std::exception& error) {
        write_stderr(error.what());
        return 1;
    }
}
