#include "platform/system.hpp"

#include "platform/file.hpp"
#include "platform/native.hpp"

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <shellapi.h>

#include <atomic>
#include <cstdlib>
#include <memory>
#include <new>

namespace ellipse::platform {
namespace {

// The console belongs to the shell, which gets its code pages back.
UINT shell_input_page = 0;
UINT shell_output_page = 0;

std::atomic<bool (*)()> stop_handler = nullptr;

void restore_console() {
    SetConsoleCP(shell_input_page);
    SetConsoleOutputCP(shell_output_page);
}

/// Windows calls this on a new thread.
BOOL WINAPI on_console_event(DWORD event) {
    const auto handle = stop_handler.load();
    if (handle == nullptr || !handle()) {
        restore_console();
        return FALSE; // and so the program ends, without its exit handlers
    }
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) {
        // The console is closing. Returning would end the program at once; waiting gives it a few
        // seconds to finish.
        Sleep(INFINITE);
    }
    return TRUE;
}

void listen_to_console() {
    [[maybe_unused]] static const BOOL once = SetConsoleCtrlHandler(on_console_event, TRUE);
}

} // namespace

/// `argv` is in the local code page, which has lost most of Unicode.
std::vector<std::string> arguments(int /*argc*/, char** /*argv*/) {
    int count = 0;
    const std::unique_ptr<wchar_t*, decltype(&LocalFree)> wide(
        CommandLineToArgvW(GetCommandLineW(), &count), LocalFree);
    if (!wide) {
        throw std::bad_alloc();
    }
    std::vector<std::string> words;
    for (int i = 1; i < count; ++i) {
        words.push_back(utf8(wide.get()[i]));
    }
    return words;
}

void prepare_console() {
    for (const int file :
         {native::standard_input, native::standard_output, native::standard_error}) {
        _setmode(file, _O_BINARY);
    }
    shell_input_page = GetConsoleCP();
    shell_output_page = GetConsoleOutputCP();
    std::atexit(restore_console);
    listen_to_console();
    SetConsoleCP(CP_UTF8);
    SetConsoleOutputCP(CP_UTF8);
}

void native::on_stop_request(bool (*handle)(), bool /*all*/) {
    stop_handler = handle;
    listen_to_console();
}

} // namespace ellipse::platform
