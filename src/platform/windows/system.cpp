#include "platform/system.hpp"
#include "platform/file.hpp"

#include <windows.h>

#include <array>
#include <cstdlib>
#include <utility>

namespace ellipse::platform {
namespace {

std::string registry_text(const wchar_t* key, const wchar_t* name) {
    std::array<wchar_t, 256> value{};
    DWORD bytes = sizeof value;
    if (RegGetValueW(HKEY_LOCAL_MACHINE, key, name, RRF_RT_REG_SZ, nullptr, value.data(), &bytes) !=
        ERROR_SUCCESS) {
        return {};
    }
    std::string text = utf8(value.data());
    text.erase(text.find_last_not_of(' ') + 1);
    return text;
}

/// Windows 11 still has the product name of Windows 10, and only its build number tells.
std::string system_name(std::string product, const std::string& build) {
    constexpr std::string_view ten = "Windows 10";
    constexpr int first_build_of_eleven = 22000;
    if (product.starts_with(ten) && std::atoi(build.c_str()) >= first_build_of_eleven) {
        product.replace(0, ten.size(), "Windows 11");
    }
    return product;
}

std::string ram_kb() {
    MEMORYSTATUSEX memory{};
    memory.dwLength = sizeof memory;
    return GlobalMemoryStatusEx(&memory) != 0 ? std::to_string(memory.ullTotalPhys / 1024) : "";
}

} // namespace

System this_system() { return System::windows; }

SystemInfo system_info(std::string gpu, std::string driver) {
    const wchar_t* const version = LR"(SOFTWARE\Microsoft\Windows NT\CurrentVersion)";
    const wchar_t* const processor = LR"(HARDWARE\DESCRIPTION\System\CentralProcessor\0)";
    const std::string build = registry_text(version, L"CurrentBuildNumber");
    return {system_name(registry_text(version, L"ProductName"), build),
            registry_text(processor, L"ProcessorNameString"),
            std::move(gpu),
            ram_kb(),
            build,
            std::move(driver),
            ""};
}

} // namespace ellipse::platform
